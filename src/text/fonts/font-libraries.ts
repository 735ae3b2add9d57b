/// <reference path="./opentype.d.ts" />
import type * as HarfBuzz from 'harfbuzzjs';
import type * as OpenType from 'opentype.js/dist/opentype.mjs';
import { AssetError, messageOf } from '../../assets/asset-error.js';
import { loadOnce } from '../../assets/load-once.js';

/** The libraries that read fonts, which are downloaded with the first one. */
export interface FontLibraries {
  harfBuzz: typeof HarfBuzz;
  openType: typeof OpenType;
}

const harfBuzzModule = /* @__PURE__ */ loadOnce(() => import('harfbuzzjs'));
const openTypeModule = /* @__PURE__ */ loadOnce(() => import('opentype.js/dist/opentype.mjs'));
const woffModule = /* @__PURE__ */ loadOnce(() => import('woff-lib/woff/decode'));
const woff2Module = /* @__PURE__ */ loadOnce(() => import('woff-lib/woff2/decode'));

/** The libraries that read every font. `name` is the font that waits for them. */
export async function loadLibraries(name: string): Promise<FontLibraries> {
  try {
    const [harfBuzz, openType] = await Promise.all([harfBuzzModule(), openTypeModule()]);
    // The package's own copy starts through this promise in place of a top-level await.
    await (harfBuzz as { ready?: Promise<void> }).ready;
    return { harfBuzz, openType };
  } catch (cause) {
    const hint = 'its download may have failed, and a content security policy must allow wasm-unsafe-eval';
    throw new AssetError(name, `the font reader did not start; ${hint} (${messageOf(cause)})`, { cause });
  }
}

/** What unpacks a WOFF or a WOFF2 file. */
export async function loadDecoder(
  name: string,
  format: 'WOFF' | 'WOFF2',
): Promise<(file: Uint8Array) => Uint8Array | Promise<Uint8Array>> {
  try {
    return format === 'WOFF' ? (await woffModule()).woffDecode : (await woff2Module()).woff2Decode;
  } catch (cause) {
    throw new AssetError(name, `the ${format} decoder could not be downloaded (${messageOf(cause)})`, { cause });
  }
}
