import type { SinCos } from '../../math/angles.js';
import type { Texture } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import type { ImageRegion } from '../images/image-region.js';
import type { Paint } from '../paint/paint.js';
import { DrawState } from '../state/draw-state.js';
import { QUAD_WORDS } from './quad-format.js';
import type { QuadWriter } from './quad-writer.js';

/**
 * A stretch of the quad stream, for a hot loop that keeps the canvas's state in local variables: that takes half the
 * time of a call for each quad. The loop writes quads from `start` up to `end`, then calls `commit`.
 */
export class QuadRun {
  view: Readonly<DrawState> = new DrawState();
  floats = new Float32Array(0);
  words = new Int32Array(0);
  /** In words. */
  start = 0;
  end = 0;
  /** Quads with a plain paint and this texture need no `reserve`. Null if there is none. */
  texture: Texture | null = null;
  readonly atlas: TextureAtlas;
  readonly turn: SinCos;

  constructor(private readonly writer: QuadWriter) {
    this.atlas = writer.atlas;
    this.turn = writer.turn;
  }

  /** Reads where the stream stands now. */
  open(): this {
    const { list, state, recordedSlots } = this.writer;
    this.view = state;
    this.floats = list.quads.floats;
    this.words = list.quads.words;
    this.start = list.quadCount * QUAD_WORDS;
    this.end = list.capacity * QUAD_WORDS;
    // A recording has to hear of every image, which it does through `use`.
    this.texture = state.clip === list.fastClip && recordedSlots === null ? list.fastTexture : null;
    return this;
  }

  /** Puts a region in the atlas, and notes it as used. False if its image was disposed. */
  use(region: ImageRegion): boolean {
    return this.writer.use(region) !== undefined;
  }

  /**
   * Makes room for `quads` of a region that is in use, or of shapes, and returns bits for their last word. With
   * `isFramed` they cover a packed region's whole frame. Commit first, and read the fields again afterwards.
   */
  reserve(region: ImageRegion | null, paint: Paint, quads: number, isFramed = false): number {
    const bits = this.writer.prepare(region, paint, quads, isFramed);
    this.open();
    return bits | paint.flags;
  }

  /** Counts the quads before the word `at` as written. `features` are the USES_ bits that they need. */
  commit(at: number, features: number): void {
    if (at === this.start) return;
    const { list } = this.writer;
    list.quadCount = at / QUAD_WORDS;
    list.features |= features;
    this.start = at;
  }
}
