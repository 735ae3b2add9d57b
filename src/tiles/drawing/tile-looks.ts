import type { AtlasSlot, Texture } from '../../draw/atlas/texture.js';
import { RetainedBuffer } from '../../draw/buffers/retained-buffer.js';
import type { Canvas } from '../../draw/canvas.js';
import { QUAD_WORDS, QUADS_PER_ROW, storeCorners } from '../../draw/quads/quad-format.js';
import type { TileCells } from '../cells/tile-cells.js';
import type { TilePose } from '../cells/tile-pose.js';
import type { PageRing } from './page-ring.js';

/**
 * The quad of each palette place that a view holds, on the GPU. An animation changes one of them, however many cells
 * show it; and images of tiles that are far out of view may leave the atlas.
 */
export class TileLooks {
  readonly buffer = new RetainedBuffer(QUADS_PER_ROW * QUAD_WORDS);
  /** The textures that the looks are in: only the first `textureCount`. */
  readonly textures: Texture[] = [];
  textureCount = 0;
  /** The last words of the looks, or-ed together. */
  meta = 0;
  /** Whether any is trimmed or turned. */
  hasPacked = false;
  /** The least size of a texel, in the layer's units. */
  leastTexel = 0.5;
  /** What each look was written from. */
  private readonly poses: (TilePose | null)[] = [];
  private readonly slots: (AtlasSlot | null)[] = [];
  private readonly quad = { x: 0.5, y: 0.5, ux: 0.5, uy: 0.5, vx: 0.5, vy: 0.5 };

  constructor(private readonly cells: TileCells) {}

  /** Puts the images of a ring's tiles in the atlas, and writes again the looks that have moved or changed frame. */
  refresh(canvas: Canvas, { used, usedCount }: PageRing): void {
    const { entries } = this.cells.palette;
    const { poses, slots } = this;
    const run = canvas.openRun();
    this.buffer.extend(entries.length * QUAD_WORDS);
    while (poses.length < entries.length) slots[poses.push(null) - 1] = null;
    const { words } = this.buffer;
    this.textureCount = this.meta = 0;
    this.hasPacked = false;
    this.leastTexel = Infinity;
    for (let i = 0; i < usedCount; i++) {
      const place = used[i];
      const pose = entries[place].shown;
      const { region } = pose;
      const slot = run.use(region) ? region.slot : null;
      const texture = slot === null ? -1 : this.numberOf(slot.texture);
      if (poses[place] !== pose || slots[place] !== slot || words[place * QUAD_WORDS + 10] !== texture) {
        this.write(place, pose, texture);
        poses[place] = pose;
        slots[place] = slot;
      }
      this.meta |= region.meta;
      if (region.trim !== null) this.hasPacked = true;
      if (pose.texelSize < this.leastTexel) this.leastTexel = pose.texelSize;
    }
  }

  private numberOf(texture: Texture): number {
    for (let i = 0; i < this.textureCount; i++) if (this.textures[i] === texture) return i;
    this.textures[this.textureCount] = texture;
    return this.textureCount++;
  }

  private write(place: number, { matrix, region }: TilePose, texture: number): void {
    const { quad, buffer } = this;
    const { columnStep, lineStep } = this.cells.grid.lattice;
    const at = place * QUAD_WORDS;
    quad.ux = matrix[0] / columnStep;
    quad.uy = matrix[1] / lineStep;
    quad.vx = matrix[2] / columnStep;
    quad.vy = matrix[3] / lineStep;
    quad.x = matrix[4] / columnStep;
    quad.y = matrix[5] / lineStep;
    region.trim?.narrow(quad);
    storeCorners(buffer.floats, at, quad.x, quad.y, quad.ux, quad.uy, quad.vx, quad.vy);
    buffer.words[at + 8] = region.sourceFrom;
    buffer.words[at + 9] = region.sourceTo;
    buffer.words[at + 10] = texture;
    buffer.words[at + 11] = region.meta;
    buffer.touch(at);
    buffer.touch(at + QUAD_WORDS - 1);
  }
}
