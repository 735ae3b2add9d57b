/** Runs a call that reserves GPU memory for `texture`. If there is none, deletes it and throws, saying how much. */
export function allocate(gl: WebGL2RenderingContext, texture: WebGLTexture, bytes: number, reserve: () => void): void {
  reserve();
  // Asking waits for the GPU process, so small allocations go unchecked.
  if (bytes >= 1 << 22 && gl.getError() === gl.OUT_OF_MEMORY) {
    gl.deleteTexture(texture);
    throw new RangeError(
      `The GPU is out of memory: ${Math.ceil(bytes / 2 ** 20)} MB were refused. Use fewer or smaller images.`,
    );
  }
}
