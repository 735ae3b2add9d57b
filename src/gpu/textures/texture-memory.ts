/** Asking whether an allocation worked waits for the GPU process, so smaller ones go unchecked. */
const CHECKED_BYTES = 4 * 2 ** 20;
/** A context that is lost on a texture of this size was lost because of it. */
const SUSPECT_BYTES = 256 * 2 ** 20;

/** Makes textures, and turns every way in which a driver refuses one into an error. It outlives a lost context. */
export class TextureMemory {
  /** The least size that has cost the context. Asking for it again would lose the next one too. */
  private fatalBytes = Infinity;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Makes and binds a texture, then runs `reserve`, which gives it storage. Throws a `RangeError` if that is refused. */
  allocate(target: GLenum, bytes: number, reserve: () => void): WebGLTexture {
    const { gl } = this;
    if (bytes >= this.fatalBytes) throw refusal(bytes);
    const wasLost = gl.isContextLost();
    const texture = gl.createTexture();
    gl.bindTexture(target, texture);
    reserve();
    if (bytes < CHECKED_BYTES || wasLost) return texture;
    // Too large a texture gives OUT_OF_MEMORY, or INVALID_OPERATION, or a lost context, by driver. The second may
    // also be left over from some other call, so the texture is asked whether it has storage.
    const hasStorage = gl.getError() !== gl.OUT_OF_MEMORY && gl.getTexParameter(target, gl.TEXTURE_IMMUTABLE_FORMAT);
    if (hasStorage) return texture;
    if (gl.isContextLost() || hasStorage === null) {
      if (bytes < SUSPECT_BYTES) return texture;
      this.fatalBytes = bytes;
    }
    gl.deleteTexture(texture);
    throw refusal(bytes);
  }
}

function refusal(bytes: number): RangeError {
  return new RangeError(
    `The GPU is out of memory: ${Math.ceil(bytes / 2 ** 20)} MB were refused. Use fewer or smaller images.`,
  );
}
