import type { WordBuffer } from '../buffers/word-buffer.js';
import { QUAD_WORDS, RECORD } from '../quads/quad-format.js';

const CHUNK_QUADS = 256;
/** Grid cells that the overlap test may visit, per quad, before sorting is given up as not worth it. */
const MAX_VISITS_PER_QUAD = 64;

/** A run of quads, and the box around them. */
export interface Chunk {
  first: number;
  count: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Cuts `count` quads from `first` into chunks to cull by. With `reorder`, neighbours are brought together first. */
export function cutIntoChunks(buffer: WordBuffer, first: number, count: number, reorder: boolean): Chunk[] {
  const keys = reorder && count > 4 * CHUNK_QUADS ? sortByPlace(buffer, first, count) : undefined;
  const chunks: Chunk[] = [];
  for (let start = 0, i = 1; i <= count; i++) {
    const leavesCell = keys && keys[i] !== keys[i - 1] && i - start >= CHUNK_QUADS / 8;
    if (i < count && i - start < CHUNK_QUADS && !leavesCell) continue;
    chunks.push(measure(buffer, first + start, i - start, {} as Chunk));
    start = i;
  }
  return chunks;
}

/** Makes `chunk` that of `count` quads from `first`. */
export function measure({ words, floats }: WordBuffer, first: number, count: number, chunk: Chunk): Chunk {
  chunk.first = first;
  chunk.count = count;
  chunk.left = chunk.top = Infinity;
  chunk.right = chunk.bottom = -Infinity;
  for (let at = first * QUAD_WORDS; at < (first + count) * QUAD_WORDS; at += QUAD_WORDS) {
    if (words[at + 11] === RECORD) continue;
    for (let k = at; k < at + 8; k += 2) {
      chunk.left = Math.min(chunk.left, floats[k]);
      chunk.right = Math.max(chunk.right, floats[k]);
      chunk.top = Math.min(chunk.top, floats[k + 1]);
      chunk.bottom = Math.max(chunk.bottom, floats[k + 1]);
    }
  }
  return chunk;
}

/**
 * Groups quads by the cell of a coarse grid, but never moves one before an earlier quad that it may overlap:
 * such a quad waits for the next pass over the grid. A fine grid remembers the latest turn taken at each spot.
 * Returns each quad's turn, in the new order.
 */
function sortByPlace(buffer: WordBuffer, first: number, count: number): Float64Array | undefined {
  const { left, top, right, bottom } = measure(buffer, first, count, {} as Chunk);
  const longest = Math.max(right - left, bottom - top);
  const spacing = Math.sqrt(((right - left) * (bottom - top)) / count);
  const coarse = Math.max(spacing * Math.sqrt(CHUNK_QUADS), longest / 256);
  const fine = Math.max(spacing, longest / 1024);
  if (!(fine > 0 && fine < Infinity)) return undefined;
  const across = (size: number, length: number) => Math.floor(length / size) + 1;
  const columns = across(coarse, right - left);
  const cells = columns * across(coarse, bottom - top);
  const fineColumns = across(fine, right - left);
  const fineRows = across(fine, bottom - top);
  const latest = new Float64Array(fineColumns * fineRows);
  const turns = new Float64Array(count);
  const box = {} as Chunk;
  let work = count * MAX_VISITS_PER_QUAD + 8 * latest.length;
  for (let i = 0; i < count; i++) {
    measure(buffer, first + i, 1, box);
    // The margin covers the smooth edge of a shape.
    const x0 = Math.max(0, Math.floor((box.left - 1 - left) / fine));
    const y0 = Math.max(0, Math.floor((box.top - 1 - top) / fine));
    const x1 = Math.min(fineColumns, across(fine, box.right + 1 - left));
    const y1 = Math.min(fineRows, across(fine, box.bottom + 1 - top));
    work -= (x1 - x0) * (y1 - y0);
    if (!(work > 0)) return undefined;
    let after = 0;
    for (let y = y0; y < y1; y++) for (let x = x0; x < x1; x++) after = Math.max(after, latest[y * fineColumns + x]);
    const cell = Math.floor((box.top - top) / coarse) * columns + Math.floor((box.left - left) / coarse);
    turns[i] = cell + Math.max(0, Math.ceil((after - cell) / cells)) * cells;
    for (let y = y0; y < y1; y++) latest.fill(turns[i], y * fineColumns + x0, y * fineColumns + x1);
  }
  const order = Uint32Array.from(turns.keys()).sort((a, b) => turns[a] - turns[b] || a - b);
  const old = buffer.words.slice(first * QUAD_WORDS, (first + count) * QUAD_WORDS);
  order.forEach((from, to) => {
    buffer.words.set(old.subarray(from * QUAD_WORDS, (from + 1) * QUAD_WORDS), (first + to) * QUAD_WORDS);
  });
  return turns.sort();
}
