import { AssetError, messageOf } from '../../assets/asset-error.js';
import { MAX_FILE_BYTES } from '../../assets/fetch-bytes.js';
import { loadDecoder } from './font-libraries.js';

/** A plain TrueType or OpenType file. */
export interface Sfnt {
  /** A copy that belongs to the caller. */
  bytes: Uint8Array<ArrayBuffer>;
  /** Where each table's record is in the directory, by tag. */
  records: Map<string, number>;
}

const PLAIN = ['\0\x01\0\0', 'OTTO', 'true'];

/** Unpacks WOFF and WOFF2, and checks that every table is whole. */
export async function unpackFont(name: string, file: Uint8Array): Promise<Sfnt> {
  const signature = tagAt(file, 0);
  if (signature === 'ttcf') throw new AssetError(name, 'it is a font collection (TTC); export the one face as a file');
  const isPacked = signature === 'wOFF' || signature === 'wOF2';
  if (!isPacked && !PLAIN.includes(signature)) {
    throw new AssetError(name, `it is ${file.length ? '' : 'empty, '}not a font file (TTF, OTF, WOFF or WOFF2)`);
  }
  const bytes = new Uint8Array(isPacked ? await decompress(name, file) : file);
  const view = new DataView(bytes.buffer);
  checkLength(name, bytes, 12);
  const end = 12 + 16 * view.getUint16(4);
  checkLength(name, bytes, end);
  const records = new Map<string, number>();
  for (let at = 12; at < end; at += 16) {
    checkLength(name, bytes, view.getUint32(at + 8) + view.getUint32(at + 12));
    records.set(tagAt(bytes, at), at);
  }
  const missing = ['cmap', 'head', 'hhea', 'hmtx', 'maxp'].find((tag) => !records.has(tag));
  if (missing) throw new AssetError(name, `the font is damaged: it has no ${missing} table`);
  return { bytes, records };
}

async function decompress(name: string, file: Uint8Array): Promise<Uint8Array> {
  checkLength(name, file, 44);
  const header = new DataView(file.buffer, file.byteOffset);
  checkLength(name, file, header.getUint32(8));
  const size = header.getUint32(16);
  if (size > MAX_FILE_BYTES) throw new AssetError(name, `it unpacks to ${size} bytes; the limit is ${MAX_FILE_BYTES}`);
  const decode = await loadDecoder(name, tagAt(file, 0) === 'wOFF' ? 'WOFF' : 'WOFF2');
  try {
    return await decode(file);
  } catch (cause) {
    throw new AssetError(name, `the font is damaged: it could not be unpacked (${messageOf(cause)})`, { cause });
  }
}

function checkLength(name: string, bytes: Uint8Array, needed: number): void {
  if (bytes.length >= needed) return;
  throw new AssetError(name, `the font is cut short (truncated): it has ${bytes.length} of at least ${needed} bytes`);
}

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}
