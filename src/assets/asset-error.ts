/** A file could not be loaded. The message has its URL and the cause. */
export class AssetError extends Error {
  override readonly name = 'AssetError';
  readonly url: string;
  /** The cause alone, such as "not found (HTTP 404)". */
  readonly reason: string;

  constructor(url: string, reason: string, options?: { cause?: unknown }) {
    const shown = url.startsWith('data:') && url.length > 80 ? `${url.slice(0, 80)}…` : url;
    super(`Could not load ${shown}: ${reason}`, options);
    this.url = url;
    this.reason = reason;
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
