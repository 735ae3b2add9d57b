/**
 * Whether a bitmap taken from a canvas reaches a texture premultiplied. No specification says that it must, and
 * WebKit marks it as straight. Waits for the GPU, and changes bindings.
 */
export function keepsPremultipliedAlpha(gl: WebGL2RenderingContext, framebuffer: WebGLFramebuffer): boolean {
  const halfWhite = new ImageData(Uint8ClampedArray.of(255, 255, 255, 128), 1);
  const canvas = new OffscreenCanvas(1, 1);
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(halfWhite, 0, 0);
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, canvas.transferToImageBitmap());
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, halfWhite.data);
  gl.deleteTexture(texture);
  return halfWhite.data[0] < 192;
}
