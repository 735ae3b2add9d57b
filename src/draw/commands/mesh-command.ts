import { RetainedBuffer } from '../buffers/retained-buffer.js';
import { WordBuffer } from '../buffers/word-buffer.js';
import { MAX_QUADS, QUAD_INDICES } from '../quads/quad-format.js';
import type { StreamFormat } from './command-list.js';
import { QuadsCommand } from './quads-command.js';

/**
 * The vertex stream has entries of 8 words. Each mesh is a header, then its vertices:
 *
 *   header  0–1 the device pixels that u and v span · 2 the colour of black texels · 4–7 the last four words of a quad
 *   vertex  0–1 position in device pixels · 2–3 uv · 4 premultiplied RGBA · 5 the entry of its header
 */
export const VERTEX_WORDS = 8;
export const VERTICES_PER_ROW = 1024;
/** Entries in one upload: the 2,048 rows that WebGL2 guarantees. */
export const MAX_ENTRIES = 2048 * VERTICES_PER_ROW;
/** An index below this is a corner of a quad; from it on, an entry of the vertex stream. */
export const FIRST_MESH_INDEX = 4 * MAX_QUADS;
export const MESH_VERTICES: StreamFormat = { rowWords: VERTICES_PER_ROW * VERTEX_WORDS };
export const MESH_INDICES: StreamFormat = { rowWords: 8192 };

const NOTHING = /* @__PURE__ */ new WordBuffer(4);

/** Triangles and the quads between them, in paint order. One list of indices names both, so they share a draw call. */
export class MeshCommand extends QuadsCommand {
  vertices = NOTHING;
  indices = NOTHING;
  firstIndex = 0;
  indexCount = 0;
  /** The first quad that has no indices yet. */
  private nextQuad = 0;

  /** Gives indices to the quads before slot `end`, so that triangles can follow them. */
  catchUp(vertices: WordBuffer, indices: WordBuffer, end: number): void {
    if (this.indices === NOTHING) {
      this.vertices = vertices;
      this.indices = indices;
      this.firstIndex = indices.usedWords;
      this.nextQuad = this.first;
    }
    let at = indices.append(6 * (end - this.nextQuad));
    const { words } = indices;
    for (let quad = this.nextQuad; quad < end; quad++) {
      for (let i = 0; i < 6; i++) words[at++] = 4 * quad + QUAD_INDICES[i];
    }
    this.nextQuad = end;
  }

  override finish(): void {
    this.catchUp(this.vertices, this.indices, this.first + this.count);
    this.indexCount = this.indices.usedWords - this.firstIndex;
  }

  override retain(): MeshCommand {
    const kept = new MeshCommand();
    kept.replayFrom(this);
    kept.vertices = retained(this.vertices);
    kept.indices = retained(this.indices);
    return kept;
  }

  override replayFrom({ vertices, indices, firstIndex, indexCount }: MeshCommand): void {
    this.vertices = vertices;
    this.indices = indices;
    this.firstIndex = firstIndex;
    this.indexCount = indexCount;
  }

  override dispose(): void {
    this.vertices.isDisposed = this.indices.isDisposed = true;
  }

  override release(): void {
    super.release();
    this.vertices = this.indices = NOTHING;
  }
}

/** The copy of each stream, so that the commands of one recording share it. */
const copies = /* @__PURE__ */ new WeakMap<WordBuffer, { version: number; copy: RetainedBuffer }>();

function retained(stream: WordBuffer): RetainedBuffer {
  const known = copies.get(stream);
  if (known?.version === stream.version) return known.copy;
  const copy = RetainedBuffer.copyOf(stream);
  copies.set(stream, { version: stream.version, copy });
  return copy;
}
