import { AssetError } from '../assets/asset-error.js';

/**
 * Decodes SVG markup in an `<img>`, where its scripts never run and it can fetch nothing. `fileUrl` is the
 * original file, if there is one: the last resort under a content security policy that allows neither `data:`
 * nor `blob:` images.
 */
export async function decodeSvg(name: string, text: string, fileUrl?: string): Promise<HTMLImageElement> {
  const blobUrl = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
  // data: comes first, since some browsers taint a canvas that a blob: SVG with a <foreignObject> is drawn on.
  const dataUrl = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'))}`;
  let cause: unknown;
  try {
    for (const url of fileUrl ? [dataUrl, blobUrl, fileUrl] : [dataUrl, blobUrl]) {
      const element = Object.assign(new Image(), { crossOrigin: url === fileUrl ? '' : null, src: url });
      try {
        await element.decode();
        return element;
      } catch (error) {
        cause ??= error;
      }
    }
  } finally {
    URL.revokeObjectURL(blobUrl);
  }
  throw new AssetError(name, 'the browser refused it: it is damaged, or the page’s img-src lacks data:', { cause });
}
