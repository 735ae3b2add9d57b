import { paintFrames } from '../../assets/aseprite/paint-frames.js';
import { parseAseprite } from '../../assets/aseprite/parse-aseprite.js';
import { blamingAsync } from '../../assets/blaming.js';
import { tagLength } from '../aseprite-data.js';
import type { AtlasFile } from './atlas-data.js';

/** Up to this many pixels in all frames, they are left whole, since untrimmed sprites draw a little faster. */
const TRIM_ABOVE = 2 ** 20;

/** Reads an `.aseprite` file as an atlas with one page for each frame. The frames are named "0", "1" and so on. */
export function readAsepriteAtlas(
  url: string,
  bytes: Uint8Array<ArrayBuffer>,
  signal?: AbortSignal,
): Promise<AtlasFile> {
  return blamingAsync(url, signal, async () => {
    const file = parseAseprite(bytes);
    const { width, height, frames, tags, slices } = file;
    for (const tag of tags) tagLength(tag, frames.length);
    const painted = await paintFrames(url, file, frames, { signal, trim: width * height * frames.length > TRIM_ABOVE });
    const pages = painted.map(({ area }, i) => {
      const trim = { size: { x: width, y: height }, offset: { x: area.left, y: area.top } };
      return {
        image: undefined,
        frames: [{ name: `${i}`, duration: frames[i].milliseconds / 1000, options: { trim } }],
      };
    });
    const data = { pages, tags, slices: new Map(slices.map(({ name, keys }) => [name, keys])) };
    return { url, data, images: painted.map(({ image }) => image) };
  });
}
