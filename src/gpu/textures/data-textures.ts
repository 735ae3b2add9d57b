import type { BufferCopy, WordBuffer } from '../../draw/buffers/word-buffer.js';
import type { FrameCounters } from '../render-stats.js';
import { allocate } from './allocate.js';

/** The texture that copies a buffer. */
interface Mirror extends BufferCopy {
  handle: WebGLTexture;
  /** The array that it was sized for. */
  words: Int32Array;
}

/** Keeps an integer texture in step with each `WordBuffer` that is drawn. */
export interface DataTextures {
  /** Binds a buffer's texture to a unit, and uploads what changed. */
  bind(buffer: WordBuffer, unit: number): void;
  free(buffer: WordBuffer): void;
  /** Set once there are retained buffers, which can fall out of use. */
  endFrame?(): void;
}

/** The data textures of one life of a context. */
export function createDataTextures(gl: WebGL2RenderingContext, counters: FrameCounters): DataTextures {
  const mirrors = new Map<WordBuffer, Mirror>();

  const free = (buffer: WordBuffer) => {
    gl.deleteTexture(mirrors.get(buffer)?.handle ?? null);
    mirrors.delete(buffer);
  };

  const create = (buffer: WordBuffer) => {
    const { words, rowWords } = buffer;
    const unsigned = new Uint32Array(words.buffer);
    free(buffer);
    const handle = allocate(gl, gl.TEXTURE_2D, words.length * 4, () => {
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32UI, rowWords / 4, words.length / rowWords);
    });
    // One call: part of a row, or whole rows.
    const upload = (from: number, to: number) => {
      const row = Math.floor(from / rowWords);
      const rows = Math.ceil(to / rowWords) - row;
      const start = rows > 1 ? row * rowWords : from;
      const width = (rows > 1 ? rowWords : to - from) / 4;
      const column = (start % rowWords) / 4;
      gl.texSubImage2D(gl.TEXTURE_2D, 0, column, row, width, rows, gl.RGBA_INTEGER, gl.UNSIGNED_INT, unsigned, start);
      counters.uploadedBytes += width * rows * 16;
    };
    const mirror = { handle, words, version: -1, upload };
    mirrors.set(buffer, mirror);
    return mirror;
  };

  return {
    bind(buffer, unit) {
      let mirror = mirrors.get(buffer);
      gl.activeTexture(gl.TEXTURE0 + unit);
      if (mirror?.words !== buffer.words) mirror = create(buffer);
      gl.bindTexture(gl.TEXTURE_2D, mirror.handle);
      buffer.refresh(mirror);
    },
    free,
  };
}
