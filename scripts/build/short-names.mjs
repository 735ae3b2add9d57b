/** The letters that are commonest in minified code come first, since gzip gives those the shortest codes. */
const LETTERS = [...'etnriasolcudhfpmgvybxwkjqzETNRIASOLCUDHFPMGVYBXWKJQZ'];

/** Yields every name of one or two letters that is not `taken`, shortest first, each after `prefix`. */
export function* shortNames(prefix, taken) {
  for (const second of ['', ...LETTERS]) {
    for (const first of LETTERS) if (!taken.has(prefix + first + second)) yield prefix + first + second;
  }
}
