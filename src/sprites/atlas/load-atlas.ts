import { AssetError } from '../../assets/asset-error.js';
import { resolveSibling } from '../../assets/asset-url.js';
import { fetchText } from '../../assets/decode-text.js';
import type { LoadOptions } from '../../assets/fetch-bytes.js';
import { readImage } from '../../assets/read-image.js';
import type { GameImage } from '../../draw/images/game-image.js';
import { type AtlasData, checkFrameCount, MAX_PAGES, type PageData } from './atlas-data.js';
import { blaming, parseAtlas } from './parse-atlas.js';

/** The settings of `SpriteAtlas.load`. */
export interface AtlasLoadOptions extends LoadOptions {
  /**
   * Gives the URL of a file that the atlas names, from the name as it is written there ("" if it names no image).
   * For hashed file names, or files that the user picked. Undefined means the usual place, beside the atlas.
   */
  resolve?: (name: string) => string | undefined;
}

/** One file of an atlas, with an image for each of its pages. */
export interface AtlasFile {
  url: string;
  data: AtlasData;
  images: readonly GameImage[];
}

/** Aseprite has long written the image's whole path on the artist's disk. */
const ARTISTS_DISK = /^\/(home|users|volumes|mnt|media|tmp|var|private)\//i;

/** Loads an atlas file, the rest of its multipack, and their images. If anything fails, no image is left over. */
export async function loadAtlasFiles(url: string, options: AtlasLoadOptions): Promise<AtlasFile[]> {
  const files = await loadTexts(url, options);
  const stop = new AbortController();
  const abort = () => stop.abort(options.signal?.reason);
  options.signal?.throwIfAborted();
  options.signal?.addEventListener('abort', abort);
  const loads = files.map((file) => file.data.pages.map((page) => loadPage(file.url, page, options, stop.signal)));
  try {
    await Promise.all(loads.flat());
    options.signal?.throwIfAborted();
    return await Promise.all(files.map(async (file, i) => ({ ...file, images: await Promise.all(loads[i]) })));
  } catch (error) {
    stop.abort();
    for (const load of await Promise.allSettled(loads.flat())) if (load.status === 'fulfilled') load.value.dispose();
    throw error;
  } finally {
    options.signal?.removeEventListener('abort', abort);
  }
}

async function loadTexts(url: string, options: AtlasLoadOptions): Promise<Omit<AtlasFile, 'images'>[]> {
  const read = async (url: string) => ({ url, data: parseAtlas(url, await fetchText(url, options)) });
  const files = [await read(url)];
  const seen = new Set([identityOf(url)]);
  let [frames, pages] = [0, 0];
  const checkPages = (count: number) => {
    if (count > MAX_PAGES) throw new AssetError(url, `it has over ${MAX_PAGES} pages, the limit`);
  };
  // The list grows as it is walked: the files of a multipack all name each other, or each names the next.
  for (const { url: from, data } of files) {
    pages += data.pages.length;
    for (const page of data.pages) frames += page.frames.length;
    checkPages(pages);
    blaming(url, () => checkFrameCount(frames));
    const related = (data.related ?? [])
      .map((name) => options.resolve?.(name) ?? resolveSibling(from, name))
      .filter((other) => !seen.has(identityOf(other)) && seen.add(identityOf(other)));
    checkPages(seen.size);
    files.push(
      ...(await Promise.all(related.map((other) => read(other).catch(missingPart(url, 'its multipack file'))))),
    );
  }
  return files;
}

/** The same for every spelling of one file's URL. */
function identityOf(url: string): string {
  try {
    const { host, pathname } = new URL(url.replaceAll('#', '%23'), globalThis.location?.href ?? 'file:///');
    return host + decodeURIComponent(pathname);
  } catch {
    return url;
  }
}

async function loadPage(url: string, page: PageData, { resolve }: AtlasLoadOptions, signal: AbortSignal) {
  const resolved = resolve?.(page.image ?? '');
  let firstError: unknown;
  for (const place of resolved ? [resolved] : placesOf(url, page)) {
    try {
      return await readImage(place, { signal, premultiplyAlpha: page.isPremultiplied ? 'none' : 'premultiply' });
    } catch (error) {
      firstError ??= error;
      if (!(error instanceof AssetError && /^(not found|the request failed)/.test(error.reason))) {
        firstError = error;
        break;
      }
    }
  }
  return missingPart(url, 'its page')(firstError ?? new AssetError(url, 'it names no image'));
}

/** Where a page's image may be, best first: files get moved, and the names inside them do not follow. */
function placesOf(url: string, { image, isNameDoubtful }: PageData): Set<string> {
  const names: string[] = [];
  if (image) {
    const bare = /^(https?|data|blob):/i.test(image) ? image : (image.split(/[\\/]/).at(-1) as string);
    if (!ARTISTS_DISK.test(image)) names.push(image);
    // macOS stores an accent apart from its letter, and other systems do not.
    names.push(bare, bare.normalize('NFC'));
  }
  const places = new Set(names.map((name) => resolveSibling(url, name)));
  if ((!image || isNameDoubtful) && !/^(data|blob):/i.test(url)) {
    places.add(`${url.split('?')[0].replace(/\.\w+$/, '')}.png`);
  }
  return places;
}

/** Rethrows the failure of a file that the atlas at `url` names, with both URLs. */
function missingPart(url: string, part: string): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof AssetError) || cause.url === url) throw cause;
    throw new AssetError(url, `${part} failed. ${cause.message}`, { cause });
  };
}
