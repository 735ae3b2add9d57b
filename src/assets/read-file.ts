import { AssetError, messageOf } from './asset-error.js';
import { checkFileSize, fetchBytes, type LoadOptions } from './fetch-bytes.js';

interface FileSystem {
  stat(path: string | URL): Promise<{ size: number; isFile(): boolean }>;
  readFile(path: string | URL, options?: LoadOptions): Promise<Uint8Array>;
}

/** The folder that stands for the page's in Node, ending in a slash. With none, paths are the process's own. */
export const pageFolder: { path?: string } = {};

/** Like `fetchBytes`, but in Node, whose `fetch` takes neither, a path or a `file:` URL is read from the disk. */
export async function readFile(url: string, options?: LoadOptions): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return await fetchBytes(url, options);
  } catch (error) {
    const { process } = globalThis as { process?: { getBuiltinModule?(name: string): FileSystem } };
    // Only a `fetch` that threw leaves a cause: one that answered, as a test's stand-in may, has the last word.
    const isLocal = error instanceof AssetError && error.cause && !/^(https?|data|blob):/i.test(url);
    const disk = isLocal ? process?.getBuiltinModule?.('node:fs/promises') : undefined;
    if (!disk) throw error;
    return readFromDisk(disk, url, options);
  }
}

async function readFromDisk(disk: FileSystem, url: string, options?: LoadOptions): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const path = /^file:/i.test(url) ? new URL(url) : pathOf(url);
    const stats = await disk.stat(path);
    if (!stats.isFile()) throw new AssetError(url, 'it is not a file');
    checkFileSize(url, stats.size);
    return new Uint8Array(await disk.readFile(path, { signal: options?.signal }));
  } catch (cause) {
    options?.signal?.throwIfAborted();
    if (cause instanceof AssetError) throw cause;
    const isMissing = (cause as { code?: string }).code === 'ENOENT';
    throw new AssetError(url, isMissing ? 'not found (there is no such file)' : messageOf(cause), { cause });
  }
}

function pathOf(url: string): string {
  return (pageFolder.path ?? '') + url.split('?')[0].replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
}
