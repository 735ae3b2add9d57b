import { isAseprite } from '../../assets/aseprite/parse-aseprite.js';
import { AssetError } from '../../assets/asset-error.js';
import { resolveSibling } from '../../assets/asset-url.js';
import { blaming } from '../../assets/blaming.js';
import { fetchText, textOfFile } from '../../assets/decode-text.js';
import type { LoadOptions } from '../../assets/fetch-bytes.js';
import { failedPart } from '../../assets/find-image.js';
import { loadNamedImage } from '../../assets/load-named-image.js';
import { readFile } from '../../assets/read-file.js';
import { readAsepriteAtlas } from './aseprite-atlas.js';
import { type AtlasFile, checkFrameCount, MAX_PAGES, type PageData } from './atlas-data.js';
import { parseAtlas } from './parse-atlas.js';

/** The settings of `SpriteAtlas.load`. */
export interface AtlasLoadOptions extends LoadOptions {
  /**
   * Gives the URL of a file that the atlas names, from the name as it is written there ("" if it names no image).
   * For hashed file names, or files that the user picked. Undefined means the usual place, beside the atlas.
   */
  resolve?: (name: string) => string | undefined;
}

type AtlasText = Omit<AtlasFile, 'images'>;

/** Loads an atlas file, the rest of its multipack, and their images. If anything fails, no image is left over. */
export async function loadAtlasFiles(url: string, options: AtlasLoadOptions): Promise<AtlasFile[]> {
  const bytes = await readFile(url, options);
  if (isAseprite(bytes)) return [await readAsepriteAtlas(url, bytes, options.signal)];
  const files = await loadTexts({ url, data: parseAtlas(url, textOfFile(url, bytes)) }, options);
  const stop = new AbortController();
  const abort = () => stop.abort(options.signal?.reason);
  options.signal?.throwIfAborted();
  options.signal?.addEventListener('abort', abort);
  const loads = files.map((file) => file.data.pages.map((page) => loadPage(file, page, options, stop.signal)));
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

async function loadTexts(first: AtlasText, options: AtlasLoadOptions): Promise<AtlasText[]> {
  const { url } = first;
  const read = async (url: string) => ({ url, data: parseAtlas(url, await fetchText(url, options)) });
  const files = [first];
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
      ...(await Promise.all(related.map((other) => read(other).catch(failedPart(url, 'its multipack file'))))),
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

function loadPage({ url, data }: AtlasText, page: PageData, { resolve }: AtlasLoadOptions, signal: AbortSignal) {
  const among = data.pages.map(({ image }) => image ?? '');
  return loadNamedImage(
    { from: url, name: page.image ?? '', role: 'its page', among },
    { resolve, signal, premultiplyAlpha: page.isPremultiplied ? 'none' : 'premultiply' },
  );
}
