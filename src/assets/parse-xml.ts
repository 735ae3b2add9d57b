import { AssetError } from './asset-error.js';

/** An XML element. Comments and declarations are dropped, and `leadingText` gives its text. */
export interface XmlElement {
  readonly name: string;
  /** Has no prototype, so any name is only a name. Entities are resolved. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  /** Where its opening tag starts and ends in the text. */
  readonly start: number;
  readonly end: number;
}

const MAX_DEPTH = 256;
const MAX_ELEMENTS = 1_000_000;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
/** Markup with no elements in it, by how it starts and ends. */
const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
];

/**
 * The root element of an XML data file, in linear time and with no DOM. It forgives what exporters get wrong: a
 * bare `&` or `<` in a value, and a value of `"""`. Entities that a DOCTYPE defines are never expanded.
 * Throws an `AssetError` that names `url` and the line.
 */
export function parseXml(url: string, text: string): XmlElement {
  const opening = /<([^\s<>/="']+)/y;
  const attribute = /\s*([^\s<>/="']+)\s*=\s*(?:"("|[^"]*)"|'([^']*)')/y;
  const openingEnd = /\s*(\/?)>/y;
  const closing = /<\/([^\s<>]+)\s*>/y;
  const open: XmlElement[] = [];
  let count = 0;
  let at = 0;

  const fail = (problem: string): never => {
    let line = 1;
    for (let i = 0; i < at; i++) if (text[i] === '\n') line++;
    throw new AssetError(url, `its XML is damaged or cut off: ${problem} on line ${line}`);
  };
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const skipPast = (end: string) => {
    const found = text.indexOf(end, at);
    at = found < 0 ? fail(`"${end}" is missing`) : found + end.length;
  };

  for (let next = text.indexOf('<'); next >= 0; next = text.indexOf('<', at)) {
    at = next;
    const skipped = SKIPPED.find(([start]) => text.startsWith(start, at));
    if (skipped) {
      skipPast(skipped[1]);
    } else if (text[at + 1] === '!') {
      // The declarations inside a DOCTYPE come round again as markup of their own.
      take(/<!(?:[^<>"']+|"[^"]*"|'[^']*'){0,64}/y);
    } else if (text[at + 1] === '/') {
      const name = take(closing)?.[1];
      const element = open.pop();
      if (!element || element.name !== name) return fail(`a closing tag does not match <${element?.name ?? ''}>`);
      if (open.length === 0) return element;
    } else {
      const name = take(opening)?.[1] ?? fail('a tag has no name');
      const attributes: Record<string, string> = Object.create(null);
      for (let pair = take(attribute); pair; pair = take(attribute)) {
        attributes[pair[1]] = resolveEntities(pair[2] ?? pair[3]);
      }
      const isEmpty = (take(openingEnd) ?? fail(`<${name.slice(0, 40)}> is malformed`))[1];
      if (++count > MAX_ELEMENTS) throw new AssetError(url, `it has over ${MAX_ELEMENTS} XML elements, the limit`);
      if (open.length >= MAX_DEPTH) throw new AssetError(url, `its XML is nested over ${MAX_DEPTH} deep, the limit`);
      const element = { name, attributes, children: [], start: next, end: at };
      open.at(-1)?.children.push(element);
      if (!isEmpty) open.push(element);
      else if (open.length === 0) return element;
    }
  }
  at = text.length;
  return fail(open.length > 0 ? `<${open[open.length - 1].name.slice(0, 40)}> is not closed` : 'there is no element');
}

/** The text between an element's opening tag and the next tag. `text` is what was parsed. */
export function leadingText(text: string, { end }: XmlElement): string {
  if (text[end - 2] === '/') return '';
  let found = '';
  for (let at = end; ; ) {
    const next = text.indexOf('<', at);
    found += resolveEntities(text.slice(at, next));
    const skipped = SKIPPED.find(([start]) => text.startsWith(start, next));
    if (!skipped) return found;
    at = text.indexOf(skipped[1], next) + skipped[1].length;
    if (skipped[0] === '<![CDATA[') found += text.slice(next + skipped[0].length, at - skipped[1].length);
  }
}

function resolveEntities(value: string): string {
  if (!value.includes('&')) return value;
  return value.replace(/&(#x[\da-f]{1,8}|#\d{1,8}|[a-z]{2,4});/gi, (whole, name: string) => {
    if (name[0] !== '#') return ENTITIES.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
