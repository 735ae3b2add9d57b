import { BLOCK_SHIFT, type WordBuffer } from '../draw/word-buffer.js';
import { allocate } from './allocate.js';
import type { FrameCounters } from './render-stats.js';

/** A buffer that has not been drawn for this many frames gives its GPU memory back. */
const IDLE_FRAMES = 600;
/** Changes this many blocks apart share an upload, since many small ones cost more than a larger one. */
const MERGE_BLOCKS = 16;

interface Mirror {
  handle: WebGLTexture;
  /** The array that it was sized for. */
  words: Uint32Array;
  version: number;
  lastUsed: number;
}

/** Keeps an integer texture in step with each `WordBuffer` that is drawn. */
export class DataTextures {
  private readonly mirrors = new Map<WordBuffer, Mirror>();
  private frame = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly counters: FrameCounters,
  ) {}

  /** Uploads what changed. Changes bindings. */
  sync(buffer: WordBuffer): WebGLTexture {
    let mirror = this.mirrors.get(buffer);
    if (mirror?.words.buffer !== buffer.words.buffer) mirror = this.create(buffer);
    // A buffer that another game also draws may have had its changes taken there.
    if (mirror.version !== buffer.version) this.upload(mirror, buffer.rowWords, 0, buffer.usedWords);
    else if (buffer.isDirty) this.uploadChanges(mirror, buffer);
    mirror.version = buffer.markClean();
    mirror.lastUsed = this.frame;
    return mirror.handle;
  }

  endFrame(): void {
    this.frame++;
    this.mirrors.forEach(this.sweep);
  }

  private readonly sweep = (mirror: Mirror, buffer: WordBuffer): void => {
    if (!buffer.isDisposed && this.frame - mirror.lastUsed < IDLE_FRAMES) return;
    this.gl.deleteTexture(mirror.handle);
    this.mirrors.delete(buffer);
  };

  private create(buffer: WordBuffer): Mirror {
    const { gl } = this;
    const words = new Uint32Array(buffer.words.buffer);
    gl.deleteTexture(this.mirrors.get(buffer)?.handle ?? null);
    this.mirrors.delete(buffer);
    const mirror = { handle: gl.createTexture(), words, version: -1, lastUsed: 0 };
    gl.bindTexture(gl.TEXTURE_2D, mirror.handle);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    allocate(gl, mirror.handle, words.byteLength, () =>
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32UI, buffer.rowWords / 4, words.length / buffer.rowWords),
    );
    this.mirrors.set(buffer, mirror);
    return mirror;
  }

  private uploadChanges(mirror: Mirror, { dirty, rowWords, usedWords }: WordBuffer): void {
    for (let first = dirty.indexOf(1); first >= 0; ) {
      let end = first + 1;
      for (let block = end; block < dirty.length && block <= end + MERGE_BLOCKS; block++)
        if (dirty[block]) end = block + 1;
      this.upload(mirror, rowWords, first << BLOCK_SHIFT, Math.min(usedWords, end << BLOCK_SHIFT));
      first = dirty.indexOf(1, end);
    }
  }

  /** One call: part of a row, or whole rows. */
  private upload({ handle, words }: Mirror, rowWords: number, from: number, to: number): void {
    if (to <= from) return;
    const { gl } = this;
    const row = Math.floor(from / rowWords);
    const rows = Math.ceil(to / rowWords) - row;
    const column = rows === 1 ? (from % rowWords) >> 2 : 0;
    const columns = rows === 1 ? Math.ceil((to - row * rowWords) / 4) - column : rowWords / 4;
    gl.bindTexture(gl.TEXTURE_2D, handle);
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      column,
      row,
      columns,
      rows,
      gl.RGBA_INTEGER,
      gl.UNSIGNED_INT,
      words,
      row * rowWords + column * 4,
    );
    this.counters.uploadedBytes += columns * rows * 16;
  }
}
