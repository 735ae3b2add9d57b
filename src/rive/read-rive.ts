import type { File, FileAsset, Image, ImageAsset, RiveCanvas } from '@rive-app/canvas-advanced';
import { AssetError, messageOf } from '../assets/asset-error.js';
import { decodeImage } from '../assets/decode-image.js';
import { fetchBytes } from '../assets/fetch-bytes.js';
import { abandonRuntime } from './runtime.js';

type Bytes = Uint8Array<ArrayBuffer>;

/** Hands a file to the runtime, with its images, fonts and sounds. `urls` has those that it does not embed. */
export async function readRive(
  runtime: RiveCanvas,
  url: string,
  bytes: Bytes,
  urls: Readonly<Record<string, string>>,
  signal?: AbortSignal,
): Promise<File> {
  const waiting: { asset: FileAsset; contents: Bytes }[] = [];
  const loader = new runtime.CustomFileAssetLoader({
    // Images are taken over even when embedded: the runtime would wait for ever on one that is damaged.
    loadContents: (asset: FileAsset, contents: Bytes) => {
      const isOurs = asset.isImage || ((asset.isFont || asset.isAudio) && contents.length === 0);
      if (isOurs) waiting.push({ asset, contents: contents.slice() });
      return isOurs;
    },
  });
  const file = await runtime.load(bytes, loader, false).catch((cause) => {
    abandonRuntime();
    throw new AssetError(url, `it is damaged (${messageOf(cause)})`, { cause });
  });
  // It is a wasm object too, though the runtime's declarations leave that out.
  (loader as unknown as { delete(): void }).delete();
  if (!file) throw new AssetError(url, 'it is cut off, damaged, or of a version that this Rive runtime cannot read');
  try {
    if (file.artboardCount() === 0) throw new AssetError(url, 'it has no artboard, so it is cut off or empty');
    const missing: string[] = [];
    const fills = waiting.map(async ({ asset, contents }) => {
      if (contents.length > 0) await fill(runtime, asset, url, contents);
      else if (!Object.hasOwn(urls, asset.name)) missing.push(JSON.stringify(asset.name));
      else await fill(runtime, asset, urls[asset.name], await fetchBytes(urls[asset.name], { signal }));
    });
    // All must have ended before the file that they write to is freed.
    for (const result of await Promise.allSettled(fills)) if (result.status === 'rejected') throw result.reason;
    signal?.throwIfAborted();
    if (missing.length > 0) {
      console.warn(`${url.slice(0, 200)} plays without ${missing.join(', ')}. Give their URLs in the assets option.`);
    }
    return file;
  } catch (error) {
    file.unref();
    throw error;
  }
}

async function fill(runtime: RiveCanvas, asset: FileAsset, url: string, contents: Bytes): Promise<void> {
  if (!asset.isImage) return asset.decode(contents);
  (await decodeImage(url, contents)).dispose();
  const image = await new Promise<Image>((resolve) => runtime.decodeImage(contents, resolve));
  (asset as ImageAsset).setRenderImage(image);
  image.unref();
}
