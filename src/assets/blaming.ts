import { AssetError, messageOf } from './asset-error.js';

/** Runs `read`. What it throws becomes an `AssetError` about `url`. */
export function blaming<T>(url: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw asAssetError(url, cause);
  }
}

/** Like {@link blaming}, for work that waits. If `signal` has aborted, it rejects with the reason. */
export async function blamingAsync<T>(
  url: string,
  signal: AbortSignal | undefined,
  read: () => Promise<T>,
): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    signal?.throwIfAborted();
    throw asAssetError(url, cause);
  }
}

function asAssetError(url: string, cause: unknown): AssetError {
  return cause instanceof AssetError ? cause : new AssetError(url, messageOf(cause), { cause });
}
