import { AssetError, messageOf } from './asset-error.js';
import { escapeUrl } from './asset-url.js';
import { joinBytes } from './join-bytes.js';

/** The largest file that any loader reads. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;

/** What every loader accepts. */
export interface LoadOptions {
  /** Cancels the load, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Downloads a file. Every failure but an abort is an `AssetError`. */
export async function fetchBytes(url: string, { signal }: LoadOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  let reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined;
  try {
    const response = await fetch(escapeUrl(url), { signal });
    const { ok, status } = response;
    reader = response.body?.getReader();
    if (!ok) throw new AssetError(url, `${status === 404 ? 'not found' : 'the request failed'} (HTTP ${status})`);
    checkFileSize(url, Number(response.headers.get('content-length')));
    // Counted as it arrives, since a server need not announce the length.
    const chunks = [];
    let length = 0;
    for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
      chunks.push(read.value);
      length += read.value.length;
      checkFileSize(url, length);
    }
    const bytes = joinBytes(chunks);
    checkNotHtml(url, new TextDecoder().decode(bytes.subarray(0, 1024)));
    return bytes;
  } catch (cause) {
    reader?.cancel().catch(() => {});
    signal?.throwIfAborted();
    if (cause instanceof AssetError) throw cause;
    throw new AssetError(url, `the network request failed (${messageOf(cause)})`, { cause });
  }
}

/** Dev servers answer a missing file with their index.html and status 200. `start` is how the file begins. */
export function checkNotHtml(url: string, start: string): void {
  if (/^\s*(<[!?][^>]*>\s*)*<(!doctype html|html|head|body|script)/i.test(start)) {
    throw new AssetError(url, 'not found (the server sent an HTML page in its place)');
  }
}

/** Refuses a file of more than `MAX_FILE_BYTES`. */
export function checkFileSize(url: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new AssetError(url, 'it is over the limit of 256 MiB');
}
