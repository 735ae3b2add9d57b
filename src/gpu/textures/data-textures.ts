import type { BufferCopy, WordBuffer } from '../../draw/buffers/word-buffer.js';
import { type Mirror, MirrorCache } from '../mirror-cache.js';
import type { FrameCounters } from '../render-stats.js';
import { framebufferOn } from './framebuffer.js';
import type { TextureMemory } from './texture-memory.js';

/** Writing a texture that a recent frame drew from waits for the GPU in Safari, so this many take turns. */
const COPIES = 3;

/** One integer texture with a buffer's words. */
class DataTexture implements BufferCopy {
  version = -1;
  readonly handle: WebGLTexture;
  private readonly source: Uint32Array;
  private readonly rowWords: number;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    memory: TextureMemory,
    private readonly counters: FrameCounters,
    { words, rowWords }: WordBuffer,
  ) {
    this.source = new Uint32Array(words.buffer);
    this.rowWords = rowWords;
    this.handle = memory.allocate(gl.TEXTURE_2D, words.length * 4, () => {
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32UI, rowWords / 4, words.length / rowWords);
    });
  }

  /** One call: part of a row, or whole rows. The texture must be bound. */
  upload(from: number, to: number): void {
    const { gl, rowWords } = this;
    const row = Math.floor(from / rowWords);
    const rows = Math.ceil(to / rowWords) - row;
    const start = rows > 1 ? row * rowWords : from;
    const width = (rows > 1 ? rowWords : to - from) / 4;
    const column = (start % rowWords) / 4;
    gl.texSubImage2D(gl.TEXTURE_2D, 0, column, row, width, rows, gl.RGBA_INTEGER, gl.UNSIGNED_INT, this.source, start);
    this.counters.uploadedBytes += width * rows * 16;
  }

  /** Takes the contents of its twin on the GPU, so that only later changes have to be uploaded. */
  copyFrom(twin: DataTexture): void {
    const { gl } = this;
    const [width, height] = [this.rowWords / 4, this.source.length / this.rowWords];
    const { framebuffer } = framebufferOn(gl, twin.handle, width, height);
    gl.bindTexture(gl.TEXTURE_2D, this.handle);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    gl.deleteFramebuffer(framebuffer);
    this.version = twin.version;
  }
}

/** The textures of one buffer, the latest first. */
interface Ring extends Mirror {
  /** The array that they were sized for. */
  words: Int32Array;
  textures: DataTexture[];
}

/** Keeps integer textures in step with each `WordBuffer` that is drawn. */
export class DataTextures {
  private readonly rings = new MirrorCache<WordBuffer, Ring>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly memory: TextureMemory,
    private readonly counters: FrameCounters,
  ) {}

  /** A texture that holds the buffer as it is now. It may change the bound texture and framebuffer. */
  textureFor(buffer: WordBuffer): WebGLTexture {
    const known = this.rings.get(buffer);
    const { textures } = known?.words === buffer.words ? known : this.createRing(buffer);
    const latest = textures[0];
    if (latest?.version === buffer.version) return latest.handle;
    // A retained buffer gets more than one texture only if it changes.
    const wanted = buffer.isRetained ? Math.min(COPIES, textures.length + 1) : COPIES;
    while (textures.length < wanted) {
      const texture = new DataTexture(this.gl, this.memory, this.counters, buffer);
      if (latest && buffer.isRetained) texture.copyFrom(latest);
      textures.push(texture);
    }
    const oldest = textures[textures.length - 1];
    textures.copyWithin(1, 0)[0] = oldest;
    this.gl.bindTexture(this.gl.TEXTURE_2D, oldest.handle);
    buffer.refresh(oldest);
    return oldest.handle;
  }

  endFrame(): void {
    this.rings.endFrame();
  }

  private createRing(buffer: WordBuffer): Ring {
    const textures: DataTexture[] = [];
    const dispose = () => {
      for (const { handle } of textures) this.gl.deleteTexture(handle);
    };
    this.rings.delete(buffer);
    return this.rings.add(buffer, { words: buffer.words, textures, dispose });
  }
}
