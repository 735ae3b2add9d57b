import { AssetError, messageOf } from './asset-error.js';
import { escapeUrl } from './asset-url.js';

/** The largest file that any loader reads. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;

/** What every loader accepts. */
export interface LoadOptions {
  /** Cancels the load, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Downloads a file. Every failure but an abort is an `AssetError`. */
export async function fetchBytes(url: string, { signal }: LoadOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(escapeUrl(url), { signal });
    const { ok, status } = response;
    if (!ok) throw new AssetError(url, status === 404 ? 'not found (HTTP 404)' : `the server answered HTTP ${status}`);
    checkSize(url, Number(response.headers.get('content-length')));
    const bytes = new Uint8Array(await response.arrayBuffer());
    checkSize(url, bytes.length);
    checkNotHtml(url, new TextDecoder().decode(bytes.subarray(0, 1024)));
    return bytes;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof AssetError) throw error;
    throw new AssetError(url, `the network request failed (${messageOf(error)})`, { cause: error });
  }
}

/** Dev servers answer a missing file with their index.html and status 200. `start` is how the file begins. */
export function checkNotHtml(url: string, start: string): void {
  if (/^\s*(<[!?][^>]*>\s*)*<(!doctype html|html|head|body|script|meta)\b/i.test(start)) {
    throw new AssetError(url, 'not found (the server sent an HTML page in its place)');
  }
}

function checkSize(url: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new AssetError(url, `it is ${bytes} bytes, and the limit is ${MAX_FILE_BYTES}`);
}
