import { AssetError } from '../assets/asset-error.js';
import { parseXml } from '../assets/parse-xml.js';

/** An SVG file, made ready for an `<img>`. */
export interface SvgSource {
  /** Its natural size, in CSS pixels. */
  width: number;
  height: number;
  /** Whether it asks to be stretched: `preserveAspectRatio="none"`. */
  stretches: boolean;
  /** The markup, with a size in whole pixels and a `viewBox`, so that every browser scales it alike. */
  text: string;
}

const MAX_CHARACTERS = 32 * 2 ** 20;
const MAX_SIDE = 1e9;
/** CSS pixels in each unit. Font-relative ones assume the default font size. */
const UNITS = new Map(
  Object.entries({
    '': 1,
    px: 1,
    pt: 4 / 3,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    em: 16,
    rem: 16,
    ex: 8,
  }),
);
/** Browsers round an image's size to whole pixels, so a fractional one is scaled up to this, where that is harmless. */
const FINE_SIDE = 4096;

/** Reads the root element and rewrites its size. The rest is left to the browser. */
export function readSvgSource(url: string, file: string): SvgSource {
  if (file.length > MAX_CHARACTERS) throw new AssetError(url, 'it is over the limit of 32 MiB for an SVG');
  // The declaration goes: it may name an encoding that the text is no longer in.
  const text = file.replace(/^\s*<\?xml\s[^>]*>/, '');
  if (!/^\s*</.test(text)) throw new AssetError(url, 'it is not an SVG file');
  const { name, attributes, start, end } = parseXml(url, text);
  if (!/^(\w+:)?svg$/.test(name)) throw new AssetError(url, `it is not an SVG: its root is <${name.slice(0, 40)}>`);

  const box =
    attributes.viewBox
      ?.trim()
      .split(/[\s,]+/, 5)
      .map(Number) ?? [];
  const hasBox = box.length === 4 && box.every(Number.isFinite) && box[2] > 0 && box[3] > 0;
  const [givenWidth, givenHeight] = [pixelsIn(attributes.width), pixelsIn(attributes.height)];
  // 300 × 150 is what CSS gives an image with no size.
  const width = givenWidth ?? (hasBox ? box[2] * (givenHeight ? givenHeight / box[3] : 1) : 300);
  const height = givenHeight ?? (hasBox ? (width * box[3]) / box[2] : 150);
  if (!(Math.min(width, height) > 1 / MAX_SIDE && Math.max(width, height) < MAX_SIDE)) {
    throw new AssetError(url, `its size is ${width}×${height} px`);
  }

  const longest = Math.max(width, height);
  const isWhole = Number.isInteger(width) && Number.isInteger(height) && longest <= FINE_SIDE;
  // A non-scaling stroke is measured in the image's own pixels, so those must keep their size.
  const scale = isWhole || (longest >= 16 && text.includes('non-scaling-stroke')) ? 1 : FINE_SIDE / longest;
  const whole = (length: number) => Math.max(1, Math.round(length * scale));
  const added = [
    `width="${whole(width)}" height="${whole(height)}" viewBox="${(hasBox ? box : [0, 0, width, height]).join(' ')}"`,
    // Markup copied out of an HTML page lacks the namespaces, without which an <img> refuses it.
    attributes.xmlns ? '' : 'xmlns="http://www.w3.org/2000/svg"',
    attributes['xmlns:xlink'] ? '' : 'xmlns:xlink="http://www.w3.org/1999/xlink"',
  ];
  const afterName = start + 1 + name.length;
  const others = text
    .slice(afterName, end)
    .replace(/\s*([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/gy, (all, key) => (/^(width|height|viewBox)$/.test(key) ? '' : all));
  return {
    width,
    height,
    stretches: attributes.preserveAspectRatio?.trim() === 'none',
    text: `${text.slice(0, afterName)} ${added.join(' ')}${others}${text.slice(end)}`,
  };
}

/** Undefined for a percentage, `auto`, or nothing at all. */
function pixelsIn(length = ''): number | undefined {
  const [, number, unit] = /^([+-]?[\d.]+(?:e[+-]?\d+)?) *([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  const pixels = Number(number) * (UNITS.get(unit) ?? Number.NaN);
  return Number.isNaN(pixels) ? undefined : pixels;
}
