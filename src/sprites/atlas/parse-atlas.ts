import { blaming } from '../../assets/blaming.js';
import { parseXml } from '../../assets/parse-xml.js';
import type { AtlasData } from './atlas-data.js';
import { readJsonAtlas } from './json-atlas.js';
import { parseOrderedJson } from './json-values.js';
import { readLibgdxAtlas } from './libgdx-atlas.js';
import { readStarlingAtlas } from './starling-atlas.js';

/** Parsing blocks the page, so an atlas has a lower limit than other files. */
const MAX_CHARACTERS = 64 * 2 ** 20;

/** Reads an atlas file of any format, which its content decides. */
export function parseAtlas(url: string, text: string): AtlasData {
  return blaming(url, () => {
    if (text.length > MAX_CHARACTERS) throw new RangeError('it is over the limit of 64 MiB for an atlas');
    const content = text.trim();
    if (content === '') throw new RangeError('it is empty');
    if (content[0] === '{') return readJsonAtlas(parseOrderedJson(text));
    if (content[0] === '<') return readStarlingAtlas(parseXml(url, text));
    if (/^[ \t]*(size|bounds|xy|filter|format)[ \t]*:/m.test(text)) return readLibgdxAtlas(text);
    throw new RangeError(
      'it is not an atlas: expected an .aseprite file, Aseprite or TexturePacker JSON, libGDX text or Starling XML',
    );
  });
}
