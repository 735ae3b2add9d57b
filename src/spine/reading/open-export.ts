import { messageOf } from '../../assets/asset-error.js';
import { textOfFile } from '../../assets/decode-text.js';

/** The version of the editor whose exports the runtime reads. It follows the peer dependency. */
const VERSION = '4.3';

/** A binary export, or a parsed JSON one. */
export type SpineExport = Uint8Array<ArrayBuffer> | Record<string, unknown>;

/** Tells the two kinds of export apart by their contents, and refuses one of another version of the editor. */
export function openExport(url: string, bytes: Uint8Array<ArrayBuffer>): SpineExport {
  if (bytes.length === 0) throw new Error('it is empty');
  const binaryVersion = versionOfBinary(bytes);
  if (binaryVersion) {
    checkVersion(binaryVersion);
    return bytes;
  }
  const text = textOfFile(url, bytes).trim();
  if (!text.startsWith('{')) {
    throw new Error('it is not a Spine skeleton: export it from the editor as JSON or binary, or it may be damaged');
  }
  let root: { skeleton?: { spine?: unknown } };
  try {
    root = JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not valid JSON (${messageOf(cause)})`, { cause });
  }
  const version = root.skeleton?.spine;
  if (typeof version !== 'string') throw new Error('it is not a Spine skeleton: it has no "skeleton.spine" version');
  checkVersion(version);
  return root;
}

/** The version follows a hash: eight bytes since 4.0, and a string before. A string starts with its length plus one. */
function versionOfBinary(bytes: Uint8Array): string | undefined {
  return [8, Math.max(1, bytes[0])]
    .filter((at) => bytes[at] < 32)
    .map((at) => String.fromCharCode(...bytes.subarray(at + 1, at + bytes[at])))
    .find((text) => /^\d\.\d+([.-][\w.-]*)?$/.test(text));
}

function checkVersion(version: string): void {
  if (/^\d+\.\d+/.exec(version)?.[0] === VERSION) return;
  throw new Error(
    `it was exported by Spine ${version.slice(0, 40)}, but this runtime reads Spine ${VERSION}: export it again with ${VERSION}`,
  );
}
