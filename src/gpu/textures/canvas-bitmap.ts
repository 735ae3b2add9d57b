import { scratchContext } from '../../math/scratch-context.js';

/** A bitmap that cannot be uploaded as it is in every browser. */
export interface CanvasBitmap extends ImageBitmap {
  /** What to upload in its place. It may turn UNPACK_PREMULTIPLY_ALPHA_WEBGL on, and changes bindings. */
  forUpload(gl: WebGL2RenderingContext): TexImageSource;
}

/** For each context, what `keepsPremultipliedAlpha` found. */
const verdicts = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, boolean>();

/** Empties a canvas into a bitmap that reaches the GPU premultiplied. */
export function takeBitmap(canvas: OffscreenCanvas): CanvasBitmap {
  return Object.assign(canvas.transferToImageBitmap(), { forUpload });
}

/** The bitmap itself if its alpha can be trusted, or else a canvas, which GL is set to premultiply. */
function forUpload(this: ImageBitmap, gl: WebGL2RenderingContext): TexImageSource {
  if (!verdicts.has(gl)) verdicts.set(gl, keepsPremultipliedAlpha(gl));
  if (verdicts.get(gl)) return this;
  const context = scratchContext(this.width, this.height);
  context.drawImage(this, 0, 0);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  return context.canvas;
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
  const framebuffer = gl.createFramebuffer();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, context.canvas.transferToImageBitmap());
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, halfWhite.data);
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
  return halfWhite.data[0] < 192;
}
