import type { Pixels } from '../../draw/images/game-image.js';
import { scratchContext } from '../../math/scratch-context.js';
import { framebufferOn } from './framebuffer.js';

/** The bitmaps taken from a canvas, which cannot be uploaded as they are in every browser. */
const fromCanvas = /* @__PURE__ */ new WeakSet<Pixels>();
/** For each context, what `keepsPremultipliedAlpha` found. */
const verdicts = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, boolean>();

/** Empties a canvas into a bitmap that reaches the GPU premultiplied. */
export function takeBitmap(canvas: OffscreenCanvas): ImageBitmap {
  const bitmap = canvas.transferToImageBitmap();
  fromCanvas.add(bitmap);
  return bitmap;
}

/**
 * Calls `send` with what puts these pixels in a texture premultiplied. It is typed as bytes, since GL's overloads
 * for bytes and for pictures take the same arguments.
 */
export function uploadWith(gl: WebGL2RenderingContext, pixels: Pixels, send: (source: Uint8Array) => void): void {
  if (fromCanvas.has(pixels) && !verdicts.has(gl)) verdicts.set(gl, keepsPremultipliedAlpha(gl));
  if (pixels instanceof Uint8Array || !fromCanvas.has(pixels) || verdicts.get(gl)) {
    send(pixels as Uint8Array);
    return;
  }
  const context = scratchContext(pixels.width, pixels.height);
  context.drawImage(pixels, 0, 0);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  send(context.canvas as unknown as Uint8Array);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
}

/**
 * Whether a bitmap taken from a canvas reaches a texture premultiplied. No specification says that it must, and
 * WebKit marks it as straight. Waits for the GPU.
 */
function keepsPremultipliedAlpha(gl: WebGL2RenderingContext): boolean {
  const halfWhite = new ImageData(Uint8ClampedArray.of(255, 255, 255, 128), 1);
  const context = scratchContext(1, 1);
  context.putImageData(halfWhite, 0, 0);
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, context.canvas.transferToImageBitmap());
  const { framebuffer } = framebufferOn(gl, texture, 1, 1);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, halfWhite.data);
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
  return halfWhite.data[0] < 192;
}
