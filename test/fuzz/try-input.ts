// A fuzz target is a file in targets/ whose default export is a FuzzTarget. Both runs find it by themselves.
import { AssetError } from 'flamelet';

export interface FuzzTarget {
  /** Whole, valid, self-made files. */
  seeds: (string | Uint8Array)[];
  /** Loads one file, with no network, and uses the result. It may return a promise. Only an AssetError may escape. */
  parse(bytes: Uint8Array): unknown;
}

/** Array buffers lie outside the heap, whose size the long run limits. */
const MAX_BUFFER_GROWTH = 256 * 2 ** 20;

/** Whether the input loaded; false if it gave an AssetError. Anything else is thrown. */
export async function tryInput(target: FuzzTarget, bytes: Uint8Array): Promise<boolean> {
  const before = process.memoryUsage().arrayBuffers;
  let loaded = true;
  try {
    await target.parse(bytes);
  } catch (error) {
    if (!(error instanceof AssetError)) throw error;
    loaded = false;
  }
  const growth = process.memoryUsage().arrayBuffers - before;
  if (growth > MAX_BUFFER_GROWTH) throw new Error(`A file of ${bytes.length} bytes took ${growth} bytes of buffers.`);
  return loaded;
}
