import type { RiveCanvas } from '@rive-app/canvas-advanced';
import { AssetError, messageOf } from '../assets/asset-error.js';
import { fetchBytes } from '../assets/fetch-bytes.js';

// One for the page, not for each game: every copy of the runtime takes one of the browser's few WebGL contexts.
let shared: Promise<RiveCanvas> | undefined;

/** Rive's runtime, started on first use. A failure is not kept. */
export function loadRuntime(wasmUrl?: string): Promise<RiveCanvas> {
  shared ??= start(wasmUrl).catch((error) => {
    shared = undefined;
    throw error;
  });
  return shared;
}

/** Makes later loads start afresh, after a file has crashed the runtime and may have spoilt its memory. */
export function abandonRuntime(): void {
  shared = undefined;
}

async function start(wasmUrl?: string): Promise<RiveCanvas> {
  if (typeof document === 'undefined') throw new Error('Rive files load only in a page: its runtime needs a DOM.');
  // The bundler copies the wasm out of the package, and gives its URL.
  const url = wasmUrl ?? (await import('@rive-app/canvas-advanced/rive.wasm?url')).default;
  const [{ default: create }, wasm] = await Promise.all([import('@rive-app/canvas-advanced'), fetchBytes(url)]);
  try {
    return await create({ locateFile: () => url, wasmBinary: wasm.buffer });
  } catch (cause) {
    throw new AssetError(url, `Rive’s runtime could not start (${messageOf(cause)})`, { cause });
  }
}
