import { AssetError } from '../../assets/asset-error.js';
import { parseXml, type XmlElement } from '../../assets/parse-xml.js';

/** One character of a BMFont file, in pixels. */
export interface BmChar {
  char: string;
  page: number;
  x: number;
  y: number;
  width: number;
  height: number;
  xOffset: number;
  yOffset: number;
  advance: number;
}

/** What a BMFont file says. */
export interface BmFont {
  lineHeight: number;
  base: number;
  /** File names, by page id. */
  pages: Map<number, string>;
  chars: BmChar[];
  /** By the two characters of a pair. */
  kerning: Record<string, number>;
}

type Entry = Pick<XmlElement, 'name' | 'attributes'>;

const MAX_PAGES = 256;

/** Reads AngelCode's BMFont format, as text or as XML. Throws an `AssetError` that names `url`. */
export function parseBmFont(url: string, text: string): BmFont {
  const fail = (problem: string): never => {
    throw new AssetError(url, problem);
  };
  if (text.startsWith('BMF')) fail('it is a binary BMFont file; export it as text or XML');
  const entries = /^\s*</.test(text) ? descendants(parseXml(url, text)) : text.split(/[\r\n]/).map(parseLine);
  const all = (name: string) => entries.filter((entry) => entry.name === name);
  const number = ({ name, attributes }: Entry, key: string, fallback?: number): number => {
    const value = attributes[key]?.trim() ? Number(attributes[key]) : fallback;
    if (Math.abs(value as number) <= 0x10ffff) return value as number;
    return fail(`it is damaged or cut short: a "${name}" has ${key}=${attributes[key]?.slice(0, 20) ?? 'nothing'}`);
  };
  // Exporters give the picture for missing characters the id −1.
  const character = (code: number) => (code < 0 ? '\ufffd' : String.fromCodePoint(Math.floor(code)));

  const common = all('common')[0] ?? fail('it is not a BMFont file: it has no "common" entry');
  const lineHeight = number(common, 'lineHeight');
  if (lineHeight < 1) fail(`its lineHeight is ${lineHeight}`);
  const pages = new Map<number, string>();
  for (const page of all('page')) pages.set(number(page, 'id', 0), page.attributes.file || fail('a page has no file'));
  if (pages.size > MAX_PAGES) fail(`it has ${pages.size} pages, and the limit is ${MAX_PAGES}`);
  const isPacked = Number(common.attributes.packed) === 1;
  const chars = all('char').map((entry) => {
    const [id, x, y, width, height, advance] = ['id', 'x', 'y', 'width', 'height', 'xadvance'].map((key) =>
      number(entry, key),
    );
    const [page, xOffset, yOffset] = ['page', 'xoffset', 'yoffset'].map((key) => number(entry, key, 0));
    if (!pages.has(page)) fail(`character ${id} is on page ${page}, which the file does not list`);
    if (isPacked && [1, 2, 4, 8].includes(Number(entry.attributes.chnl))) {
      fail('it has packed=1, with other characters in each colour channel; export it unpacked');
    }
    return { char: character(id), page, x, y, width, height, xOffset, yOffset, advance };
  });
  if (chars.length === 0) fail('it has no characters: it may be cut short');
  const kerning: Record<string, number> = Object.create(null);
  for (const pair of all('kerning')) {
    kerning[character(number(pair, 'first')) + character(number(pair, 'second'))] = number(pair, 'amount');
  }
  return { lineHeight, base: number(common, 'base', lineHeight), pages, chars, kerning };
}

function descendants(element: XmlElement): Entry[] {
  return [element, ...element.children.flatMap(descendants)];
}

function parseLine(line: string): Entry {
  const attributes: Record<string, string> = Object.create(null);
  // A value with no quotes runs up to the next key, since some exporters leave spaces in file names.
  const pattern = /[ \t](\w+)=(?:"("|[^"]*)"|((?:(?![ \t]\w+=).)*))/gs;
  for (const [, key, quoted, bare] of line.matchAll(pattern)) attributes[key] ??= quoted ?? bare.trim();
  return { name: /\w+/.exec(line)?.[0] ?? '', attributes };
}
