/** Makes and binds a texture, then runs `reserve`. If the GPU has no room for its `bytes`, throws, saying how much. */
export function allocate(gl: WebGL2RenderingContext, target: GLenum, bytes: number, reserve: () => void): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(target, texture);
  reserve();
  // Asking waits for the GPU process, so small allocations go unchecked.
  if (bytes < 1 << 22 || gl.getError() !== gl.OUT_OF_MEMORY) return texture;
  gl.deleteTexture(texture);
  throw new RangeError(
    `The GPU is out of memory: ${Math.ceil(bytes / 2 ** 20)} MB were refused. Use fewer or smaller images.`,
  );
}
