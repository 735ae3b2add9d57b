import { AssetError } from './asset-error.js';
import { resolveSibling } from './asset-url.js';
import type { LoadOptions } from './fetch-bytes.js';

/** What every loader of a file that names other files accepts. */
export interface ResolveOptions extends LoadOptions {
  /**
   * Gives the URL of a file that this one names, from the name as it is written there. For hashed file names, or
   * files that the user picked. Undefined means the usual places, beside the file that names it.
   */
  resolve?: (name: string) => string | undefined;
}

/** An image, as another file names it. */
export interface ImageReference {
  /** The URL of the file that names it. */
  from: string;
  /** As that file spells it. Empty if the file gives no name. */
  name: string;
  /** What it is to that file, for messages: `its page`, `the image of the tileset "cave"`. */
  role: string;
  /**
   * The names of all the images in that file, this one included. They decide its namesake: `hero.png` for the only
   * image of `hero.json`, and `hero_1.png` for `old_1.png` beside `old_0.png`. Default: it is the only one. With
   * an empty list, no namesake is tried.
   */
  among?: readonly string[];
  /** Whether a failure's `url` and `reason` are the image's, and not those of `from`. Its message has both anyway. */
  blamesImage?: boolean;
}

/** Aseprite has long written the image's whole path on the artist's disk. */
const ARTISTS_DISK = /^\/(home|users|volumes|mnt|media|tmp|var|private)\//i;

/**
 * Gives what `read` makes of an image, from the first place that has it. Files get moved and renamed, and the names
 * inside them do not follow, so it tries the written path, then the bare name, then the namesake. A URL from
 * `resolve` replaces all three. A failure is an `AssetError` about `reference.from` that names the image too.
 */
export async function findImage<T>(
  reference: ImageReference,
  { resolve }: ResolveOptions,
  read: (url: string) => Promise<T>,
): Promise<T> {
  const resolved = resolve?.(reference.name);
  let firstError: unknown;
  for (const place of resolved ? [resolved] : placesOf(reference)) {
    try {
      return await read(place);
    } catch (error) {
      const isMissing = error instanceof AssetError && /^(not found|the request failed)/.test(error.reason);
      if (!isMissing || !firstError) firstError = error;
      if (!isMissing) break;
    }
  }
  const { from, role, blamesImage } = reference;
  return failedPart(from, role, blamesImage)(firstError ?? new AssetError(from, 'it names no image'));
}

/** A handler that rethrows the failure of a file that the file at `url` names, with both URLs. */
export function failedPart(url: string, role: string, blamesPart = false): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof AssetError) || cause.url === url) throw cause;
    const error = new AssetError(url, `${role} failed. ${cause.message}`, { cause });
    throw blamesPart ? Object.assign(error, { url: cause.url, reason: cause.reason }) : error;
  };
}

function placesOf({ from, name, among = [name] }: ImageReference): Set<string> {
  const isUrl = /^(https?|data|blob):/i.test(name);
  const bare = isUrl ? name : bareName(name);
  // macOS stores an accent apart from its letter, and other systems do not.
  const names = [ARTISTS_DISK.test(name) ? '' : name, bare, bare.normalize('NFC')].filter(Boolean);
  const places = new Set(names.map((name) => resolveSibling(from, name)));
  if (isUrl || /^(data|blob):/i.test(from)) return places;
  // Unity and some hosts need `hero.atlas.txt`, and some packers write `hero.png.json`.
  const stem = from.split('?')[0].replace(/(\.(atlas|fnt|png))?\.\w+$/i, '');
  for (const ending of namesakeEndings(bare, among)) places.add(stem + ending);
  return places;
}

/** What follows the file's own name in the name of its namesake. Two pages never get the same one. */
function namesakeEndings(bare: string, among: readonly string[]): string[] {
  const partsOf = (name: string) => /([-_]?\d{0,3})(\.\w{1,8})?$/.exec(name.slice(-16)) as RegExpExecArray;
  const stemOf = (name: string) => name.slice(0, name.length - partsOf(name)[0].length);
  const [, number, extension = '.png'] = partsOf(bare);
  if (new Set(among).size === 1) return [extension, '.png'];
  const isSeries = among.length > 0 && among.every((other) => stemOf(bareName(other)) === stemOf(bare));
  const isAlone = among.filter((other) => bareName(other) === bare).length === 1;
  return isSeries && isAlone ? [number + extension] : [];
}

function bareName(path: string): string {
  return path.split(/[\\/]/).at(-1) as string;
}
