import { leadingText, parseXml, type XmlElement } from '../../../assets/parse-xml.js';
import { type JsonObject, readObject } from '../../../sprites/atlas/json-values.js';

/** What a Tiled file can hold. `project` is a project's file, or the property types exported from it. */
export type FileKind = 'map' | 'tileset' | 'template' | 'project';

/** Parsing blocks the page, so these files have a lower limit than others. */
const MAX_CHARACTERS = 128 * 2 ** 20;
/** For each element: the JSON list that it goes into. */
const LISTS = new Map(
  Object.entries({
    tileset: 'tilesets',
    layer: 'layers',
    objectgroup: 'layers',
    imagelayer: 'layers',
    group: 'layers',
    object: 'objects',
    tile: 'tiles',
  }),
);

/** A Tiled file in the shape of its JSON form, whichever it was saved as. From XML, numbers and flags stay text. */
export function parseFile(url: string, text: string, kind: FileKind): JsonObject {
  if (text.length > MAX_CHARACTERS) throw new RangeError('it is over the limit of 128 MiB; save its layers compressed');
  const first = /\S/.exec(text)?.[0];
  if (!first) throw new RangeError('it is empty');
  if (first === '<') {
    const root = parseXml(url, text);
    if (root.name !== kind) throw new RangeError(`it is not a Tiled ${kind}: its root is <${root.name.slice(0, 40)}>`);
    return convert(root, text);
  }
  if (first !== '{' && first !== '[') throw new RangeError(`it is not a Tiled ${kind}: it is neither XML nor JSON`);
  const json = readObject('The file', parseJson(text));
  const marks = { map: json.layers, tileset: json.tilewidth && !json.layers, template: json.object, project: true };
  if (!marks[kind]) throw new RangeError(`it is not a Tiled ${kind}`);
  return json;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`its JSON is damaged or cut off (${(cause as Error).message})`, { cause });
  }
}

function convert(element: XmlElement, text: string): JsonObject {
  const json: Record<string, unknown> = { ...element.attributes };
  const lists = new Map<string, unknown[]>();
  for (const child of element.children) {
    const { name, attributes } = child;
    const isSingle = element.name === 'template' || (element.name === 'tile' && name === 'objectgroup');
    const list = LISTS.get(name);
    if (list && isSingle) json[name] = convert(child, text);
    else if (list) {
      const item = {
        ...convert(child, text),
        ...(list === 'layers' && { type: name === 'layer' ? 'tilelayer' : name }),
      };
      if (!lists.get(list)?.push(item)) lists.set(list, [item]);
    } else if (name === 'properties')
      json.properties = child.children.map((property) => convertProperty(property, text));
    else if (name === 'data') Object.assign(json, convertData(child, text));
    else if (name === 'image')
      Object.assign(json, { image: attributes.source ?? '', transparentcolor: attributes.trans });
    else if (name === 'animation') json.animation = child.children.map((frame) => frame.attributes);
    else if (name === 'tileoffset' || name === 'grid') json[name] = attributes;
    else if (name === 'ellipse' || name === 'point' || name === 'capsule') json[name] = true;
    else if (name === 'polygon' || name === 'polyline') json[name] = convertPoints(attributes.points ?? '');
    else if (name === 'text') json.text = { ...attributes, text: leadingText(text, child) };
  }
  return { ...json, ...Object.fromEntries(lists) };
}

function convertPoints(points: string): JsonObject[] {
  return points
    .split(/\s+/)
    .filter(Boolean)
    .map((pair) => ({ x: pair.split(',')[0], y: pair.split(',')[1] }));
}

/** A class keeps its members as a list of typed properties, which says more than JSON's plain object. */
function convertProperty(element: XmlElement, text: string): JsonObject {
  const { attributes, children } = element;
  const inner =
    attributes.type === 'class' ? (children.find(({ name }) => name === 'properties')?.children ?? []) : children;
  const isNested = attributes.type === 'class' || attributes.type === 'list';
  return {
    ...attributes,
    value: isNested
      ? inner.map((child) => convertProperty(child, text))
      : (attributes.value ?? leadingText(text, element)),
  };
}

function convertData(element: XmlElement, text: string): JsonObject {
  const { encoding, compression } = element.attributes;
  const cellsOf = (holder: XmlElement) =>
    encoding ? leadingText(text, holder) : holder.children.map(({ attributes }) => Number(attributes.gid ?? 0));
  const chunks = element.children
    .filter(({ name }) => name === 'chunk')
    .map((chunk) => ({ ...chunk.attributes, data: cellsOf(chunk) }));
  return { encoding, compression, ...(chunks.length > 0 ? { chunks } : { data: cellsOf(element) }) };
}
