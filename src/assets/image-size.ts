import { type ImageSize, pngSize } from './decode-image.js';

/** The size that a PNG, JPEG, GIF, WebP or BMP file declares, upright. Undefined for any other file. */
export function readImageSize(bytes: Uint8Array): ImageSize | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (start.startsWith('\xff\xd8')) return jpegSize(view);
    if (start.startsWith('GIF8')) return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
    if (start.startsWith('BM')) return { width: view.getUint32(18, true), height: Math.abs(view.getInt32(22, true)) };
    if (start.startsWith('WEBPVP8', 8)) return webpSize(view, start[15]);
    return pngSize(bytes);
  } catch {
    // The header runs past the end of the file.
    return undefined;
  }
}

function webpSize(view: DataView, kind: string): ImageSize {
  const bits = (at: number, shift: number, count: number) => (view.getUint32(at, true) >>> shift) % 2 ** count;
  if (kind === 'X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  if (kind === 'L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
}

function jpegSize(view: DataView): ImageSize | undefined {
  const EXIF = 0x45786966;
  let isTurned = false;
  for (let at = 2; view.getUint8(at) === 0xff; ) {
    const marker = view.getUint8(at + 1);
    if (marker === 0xe1 && view.getUint32(at + 4) === EXIF) isTurned = exifOrientation(view, at + 10) >= 5;
    // C0 to CF start a frame, but for the tables and the extension among them.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const [height, width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
      return isTurned ? { width: height, height: width } : { width, height };
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

/** From 1 to 8; 5 and above swap the sides. `tiff` is where the TIFF header starts. */
function exifOrientation(view: DataView, tiff: number): number {
  const little = view.getUint8(tiff) === 0x49;
  const directory = tiff + view.getUint32(tiff + 4, little);
  for (let i = 0; i < Math.min(256, view.getUint16(directory, little)); i++) {
    const entry = directory + 2 + 12 * i;
    if (view.getUint16(entry, little) === 0x112) return view.getUint16(entry + 8, little);
  }
  return 1;
}
