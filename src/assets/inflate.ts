import { joinBytes } from './join-bytes.js';

/** Browsers inflate all of a piece before handing any of it over, and a piece grows 1,032-fold at most. */
const PIECE_BYTES = 8192;

/**
 * Inflates zlib or gzip data. It stops as soon as the result passes `maxBytes`, so a small file cannot fill the
 * memory. Bad data rejects with a `RangeError`, whose message reads well after the name of a place and a colon.
 */
export async function inflate(
  bytes: Uint8Array<ArrayBuffer>,
  format: 'zlib' | 'gzip',
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = inPieces(bytes)
    .pipeThrough(new DecompressionStream(format === 'zlib' ? 'deflate' : 'gzip'))
    .getReader();
  const read = () =>
    reader.read().catch((cause) => {
      throw new RangeError(`its ${format} data is damaged or cut off`, { cause });
    });
  const pieces: Uint8Array[] = [];
  let length = 0;
  for (let piece = await read(); !piece.done; piece = await read()) {
    length += piece.value.length;
    if (length > maxBytes) {
      reader.cancel().catch(() => {});
      throw new RangeError(`its ${format} data inflates to over ${maxBytes} bytes, the most that it may hold`);
    }
    pieces.push(piece.value);
  }
  return joinBytes(pieces);
}

function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(at, at + PIECE_BYTES));
      at += PIECE_BYTES;
    },
  });
}
