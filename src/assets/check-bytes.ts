import { refuse } from '../math/checks.js';

/** A copy of the contents of a file that the caller has in memory. */
export function checkBytes(bytes: Uint8Array | ArrayBuffer): Uint8Array<ArrayBuffer> {
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes.slice(0));
  return ArrayBuffer.isView(bytes) ? new Uint8Array(bytes) : refuse('bytes', 'a Uint8Array or an ArrayBuffer', bytes);
}
