import { checkChoice, checkPositive } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { type AtlasData, checkFrameCount, type FrameData, naming, type PageData, readNumber } from './atlas-data.js';

type Fields = Map<string, string>;

const REGION_KEYS = ['bounds', 'xy', 'rotate', 'orig', 'offset', 'offsets', 'index', 'split', 'pad'];
const KNOWN_KEYS = new Set([...REGION_KEYS, 'size', 'format', 'filter', 'repeat', 'pma', 'scale']);
/** Degrees counterclockwise, by how the file may spell them. */
const TURNS: Readonly<Record<string, number>> = { false: 0, 0: 0, true: 90, 90: 90, 180: 180, 270: 270 };

/**
 * Reads the line-based atlas of libGDX and Spine, legacy or current: names, each followed by `key: value` lines.
 * Pages are told from regions by their keys, so blank lines may be anywhere, or missing.
 */
export function readLibgdxAtlas(text: string): AtlasData {
  const pages: PageData[] = [];
  let resolution = 1;
  let count = 0;
  for (const [name, fields] of entries(text)) {
    const page = pages.at(-1);
    if (page && REGION_KEYS.some((key) => fields.has(key))) {
      checkFrameCount(++count);
      page.frames.push(naming('the region', name, () => readRegion(name, fields, resolution)));
    } else if (fields.size > 0 || /\.\w+$/.test(name)) {
      resolution = checkPositive('scale', readNumber('scale', fields.get('scale') ?? 1));
      pages.push({ image: name, isPremultiplied: fields.get('pma') === 'true', frames: [] });
    } else {
      throw cutOffAt(name);
    }
    // Two pages in a row are not an atlas, and saying so now keeps a long stray file from filling the list.
    if (page && page !== pages.at(-1) && page.frames.length === 0) throw cutOffAt(page.image);
  }
  if (!pages.at(-1)?.frames.length) throw cutOffAt(pages.at(-1)?.image);
  return { pages };
}

function cutOffAt(name = ''): Error {
  return new RangeError(`it is damaged or cut off: "${name.slice(0, 80)}" has no regions and no bounds`);
}

function* entries(text: string): Generator<[string, Fields]> {
  let entry: [string, Fields] | undefined;
  for (const [untrimmed] of text.matchAll(/[^\n]+/g)) {
    const line = untrimmed.trim();
    const colon = line.indexOf(':');
    const [key, value] = [line.slice(0, Math.max(0, colon)).trim(), line.slice(colon + 1).trim()];
    // A custom field holds numbers. Any other line with a colon is a name, such as "ui:button".
    if (KNOWN_KEYS.has(key) || (key && /^-?\d[\d\s,.-]*$/.test(value))) {
      if ((key === 'bounds' || key === 'xy') && entry?.[1].has(key)) {
        throw new RangeError(`"${entry[0].slice(0, 80)}" has ${key} twice: is a name missing, or like "walk:1"?`);
      }
      entry?.[1].set(key, value);
    } else if (line) {
      if (entry) yield entry;
      entry = [line, new Map()];
    }
  }
  if (entry) yield entry;
}

function readRegion(name: string, fields: Fields, resolution: number): FrameData {
  const numbers = (key: string, count: number) => {
    const values = fields.get(key)?.split(',', count);
    return values && Array.from({ length: count }, (_, i) => readNumber(`Value ${i + 1} of ${key}`, values[i]));
  };
  const [x, y, width, height] = numbers('bounds', 4) ?? [...(numbers('xy', 2) ?? []), ...(numbers('size', 2) ?? [])];
  if (height === undefined) throw new RangeError('it has no bounds; is the file cut off?');
  const [left, bottom, fullWidth, fullHeight] = numbers('offsets', 4) ?? [
    ...(numbers('offset', 2) ?? [0, 0]),
    ...(numbers('orig', 2) ?? [width, height]),
  ];
  const turn = TURNS[checkChoice('rotate', fields.get('rotate')?.toLowerCase() ?? 'false', Object.keys(TURNS))];
  const rotation = turn === 90 ? 'counterclockwise' : turn === 270 ? 'clockwise' : undefined;
  const [index] = numbers('index', 1) ?? [-1];
  const split = numbers('split', 4);
  // An original size of 0 means that nothing was trimmed.
  const size = { x: fullWidth || width, y: fullHeight || height };
  return {
    // The packer takes the index from a file name that ends in "_7", so this is the artist's name again.
    name: index < 0 ? name : `${name}_${index}`,
    sequence: index < 0 ? undefined : name,
    options: {
      srcPosition: { x, y },
      srcSize: rotation ? { x: height, y: width } : { x: width, y: height },
      // The offset counts from the bottom.
      trim: { size, offset: { x: left, y: size.y - height - bottom } },
      rotation,
      resolution,
    },
    isUpsideDown: turn === 180,
    center: split && Rect.fromLTRB(split[0], split[2], size.x - split[1], size.y - split[3]),
  };
}
