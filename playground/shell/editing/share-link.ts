// A link ends in #code/<version>/<data>. In version 1 the data is base64url of zlib of the UTF-8 of
// {"files":[[path, text], …]}. Links live on in other people's pages: a change of format needs a new version.
import type { Files } from './files.js';

const START = 'code/';
const VERSION = 1;
const MAX_LINK_CHARACTERS = 200_000;
const MAX_CODE_BYTES = 1_000_000;
const MAX_FILES = 200;
const TOO_LARGE = 'A link holds up to 200 files and 1 MB of code, in 200,000 characters.';

/** Whether an address's part after the # claims to hold code. */
export const isShareLink = (hash: string): boolean => hash.startsWith(START);

/** The part of a link after the #. It holds every file, so it outlives changes to the example. */
export async function writeShareLink(files: Files): Promise<string> {
  const json = new Blob([JSON.stringify({ files: [...files] })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const hash = `${START}${VERSION}/${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (json.size > MAX_CODE_BYTES || hash.length > MAX_LINK_CHARACTERS || files.size > MAX_FILES) {
    throw new RangeError(`This code is too large to share. ${TOO_LARGE}`);
  }
  return hash;
}

/** The files in a link. It rejects with a message for the visitor. */
export async function readShareLink(hash: string): Promise<Files> {
  const tooLarge = new RangeError(`This link is too large to open. ${TOO_LARGE}`);
  if (hash.length > MAX_LINK_CHARACTERS) throw tooLarge;
  const [, version, data = ''] = /^code\/(\d{1,6})\/(.*)$/.exec(hash) ?? [];
  if (Number(version) > VERSION) {
    throw new Error(`This link is of version ${version}, from a newer playground. This one opens version ${VERSION}.`);
  }
  try {
    if (Number(version) !== VERSION) throw new Error('It has no version.');
    const json = await unpack(data);
    if (json === null) throw tooLarge;
    const { files } = JSON.parse(json);
    if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) throw new Error('It lists no files.');
    if (files.length > MAX_FILES) throw tooLarge;
    return new Map(files);
  } catch (cause) {
    if (cause === tooLarge) throw cause;
    throw new Error('This link is damaged: part of it may have been cut off or changed. Ask for it again.', { cause });
  }
}

function isFile(file: unknown): boolean {
  if (!Array.isArray(file) || typeof file[0] !== 'string' || typeof file[1] !== 'string') return false;
  return file[0].length < 200 && /^([\w-]+\/)*[\w.-]+\.(ts|json)$/.test(file[0]);
}

/** Null if it is too large, which shows before much has been unpacked. */
async function unpack(data: string): Promise<string | null> {
  const packed = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  // A piece at a time: zlib can grow a thousandfold.
  const pieces = new ReadableStream<BufferSource>({
    start(stream) {
      for (let at = 0; at < packed.length; at += 1024) stream.enqueue(packed.subarray(at, at + 1024));
      stream.close();
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); read.value; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_CODE_BYTES) return reader.cancel().then(() => null);
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}
