/** Runs a call that reserves GPU memory, and turns running out of it into an error that says how much. */
export function allocate(gl: WebGL2RenderingContext, bytes: number, reserve: () => void): void {
  reserve();
  // Asking waits for the GPU process, so small allocations go unchecked.
  if (bytes >= 1 << 22 && gl.getError() === gl.OUT_OF_MEMORY) {
    throw new RangeError(
      `The GPU is out of memory: ${Math.ceil(bytes / 2 ** 20)} MB were refused. Use fewer or smaller images.`,
    );
  }
}
