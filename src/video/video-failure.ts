import { AssetError, messageOf } from '../assets/asset-error.js';
import { escapeUrl } from '../assets/asset-url.js';
import { checkNotHtml } from '../assets/fetch-bytes.js';

/** What a video element's error means. */
export function reasonOf(error: MediaError | null): string {
  const detail = error?.message ? ` (${error.message})` : '';
  return error && error.code === error.MEDIA_ERR_NETWORK
    ? `the network request failed${detail}`
    : `it could not be decoded: it is damaged, or is not a video that this browser plays${detail}`;
}

/**
 * A video element gives one error for a missing, a forbidden and a damaged file, so the start of the file is asked
 * for again. Undefined if that arrives.
 */
export async function diagnose(url: string, signal?: AbortSignal): Promise<string | undefined> {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  try {
    const { ok, status, body } = await fetch(escapeUrl(url), { signal });
    reader = body?.getReader();
    if (!ok) return `${status === 404 ? 'not found' : 'the request failed'} (HTTP ${status})`;
    checkNotHtml(url, new TextDecoder().decode((await reader?.read())?.value?.subarray(0, 1024)));
    return undefined;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof AssetError) return error.reason;
    const isForeign = /^(https?:)?\/\//i.test(url) && !url.includes(`//${location.host}/`);
    return isForeign
      ? `its server cannot be reached, or does not allow ${location.origin} with an Access-Control-Allow-Origin header`
      : `the network request failed (${messageOf(error)})`;
  } finally {
    reader?.cancel().catch(() => {});
  }
}
