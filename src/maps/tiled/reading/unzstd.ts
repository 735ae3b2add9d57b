const MAGIC = 0xfd2fb528;
/** The format asks every decoder to offer a window of this size. */
const USUAL_WINDOW = 8 * 2 ** 20;
const RLE_BLOCK = 1;

/** Decompresses a Zstandard frame of at most `maxBytes`. The decoder is fetched at the first call. */
export async function unzstd(bytes: Uint8Array, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const frame = firstFrame(bytes, maxBytes);
  const { Decompress } = await import('fzstd');
  const whole = new Uint8Array(maxBytes);
  let length = 0;
  const decoder = new Decompress((piece) => {
    length += piece.length;
    whole.set(piece, length - piece.length);
  });
  try {
    decoder.push(frame, true);
  } catch (cause) {
    throw length > maxBytes ? tooLarge(maxBytes) : damaged(cause);
  }
  return whole.subarray(0, length);
}

/**
 * The decoder allocates whatever window a header asks for, and moves all of it for each block. So the headers are
 * read here first, as RFC 8878 lays them out, and held to what `maxBytes` can need.
 */
function firstFrame(bytes: Uint8Array, maxBytes: number): Uint8Array {
  const numberAt = (at: number, size: number) => {
    if (at + size > bytes.length) throw damaged();
    return bytes.subarray(at, at + size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  };
  if (numberAt(0, 4) !== MAGIC) throw damaged();
  const descriptor = numberAt(4, 1);
  const hasWindow = !(descriptor & 0x20);
  const window = hasWindow ? 2 ** (10 + (numberAt(5, 1) >> 3)) : 0;
  const sizeAt = (hasWindow ? 6 : 5) + [0, 1, 2, 4][descriptor & 3];
  const sizeBytes = [hasWindow ? 0 : 1, 2, 4, 8][descriptor >> 6];
  if (numberAt(sizeAt, sizeBytes) > maxBytes || window > Math.max(USUAL_WINDOW, 2 * maxBytes)) throw tooLarge(maxBytes);
  let at = sizeAt + sizeBytes;
  for (let blocks = 16 + maxBytes / 4096; blocks > 0; blocks--) {
    const header = numberAt(at, 3);
    at += 3 + (((header >> 1) & 3) === RLE_BLOCK ? 1 : header >> 3);
    if (at > bytes.length) break;
    if (header & 1) return bytes.subarray(0, at + (descriptor & 4 ? 4 : 0));
  }
  throw damaged();
}

function damaged(cause?: unknown): RangeError {
  return new RangeError('its zstd data is damaged or cut off', { cause });
}

function tooLarge(maxBytes: number): RangeError {
  return new RangeError(`its zstd data inflates to over ${maxBytes} bytes, the most that it may hold`);
}
