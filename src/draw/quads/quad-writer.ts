import { SinCos } from '../../math/angles.js';
import type { Point } from '../../math/vector2.js';
import type { Texture } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import type { Batcher } from '../commands/command-list.js';
import type { ImageRegion } from '../images/image-region.js';
import type { Paint } from '../paint/paint.js';
import { DrawState } from '../state/draw-state.js';
import {
  FLAG_PIXELATED,
  fadeColor,
  KIND_SHAPE,
  MAX_STOPS,
  packFractions,
  QUAD_WORDS,
  USES_IMAGES,
  USES_MIPMAPS,
  USES_SHAPES,
} from './quad-format.js';

/** A box of `size`, scaled and turned about its anchor, which sits at `position`. */
export interface Placement {
  readonly position: Point;
  readonly size: Point;
  readonly scale: Point;
  readonly anchor: Point;
  readonly angle: number;
}

/**
 * Writes quads. First describe a parallelogram with `setBox`, then call `image` or `shape`.
 * It waits in fields because V8 allocates a box for every fractional argument of a call it does not inline.
 */
export class QuadWriter {
  state = new DrawState();
  /** The parallelogram in device pixels: a corner, and the two edges that leave it. */
  x = 0.5;
  y = 0.5;
  ux = 0.5;
  uy = 0.5;
  vx = 0.5;
  vy = 0.5;
  /** For `shape`: corner radii and stroke thickness, as fractions of the half size. A thickness of 1 fills. */
  radiusX = 0.5;
  radiusY = 0.5;
  thicknessX = 0.5;
  thicknessY = 0.5;
  /** For a recording. Set by a draw that would differ at another zoom: a path, a hairline, rasterised art. */
  dependsOnScale = false;
  /** For a recording. Set by a draw whose better version is on its way, so that it is not kept. */
  isProvisional = false;
  readonly turn = new SinCos();
  /** GLSL that a feature adds before it first draws, so that a game without the feature ships none of it. */
  readonly shaderParts = new Set<string>();

  constructor(
    public batcher: Batcher,
    readonly atlas: TextureAtlas,
  ) {}

  setBox(left: number, top: number, width: number, height: number): void {
    const { a, b, c, d, e, f } = this.state;
    this.x = a * left + c * top + e;
    this.y = b * left + d * top + f;
    this.ux = a * width;
    this.uy = b * width;
    this.vx = c * height;
    this.vy = d * height;
  }

  /** Whether the parallelogram comes within a pixel of the clip. One with a NaN does not. */
  isVisible(): boolean {
    const { x, y, ux, uy, vx, vy } = this;
    const { left, top, right, bottom } = this.state.clip;
    return (
      Math.abs(2 * x + ux + vx - left - right) < Math.abs(ux) + Math.abs(vx) + (right - left + 2) &&
      Math.abs(2 * y + uy + vy - top - bottom) < Math.abs(uy) + Math.abs(vy) + (bottom - top + 2)
    );
  }

  /** Fills the parallelogram with a region of an image. */
  image(region: ImageRegion, paint: Paint): void {
    if (!this.isVisible()) return;
    const { atlas, batcher, state } = this;
    let slot = region.slot;
    if (slot === null || slot.owner !== atlas) {
      slot = region.locate(atlas) ?? null;
      if (slot === null) return;
    }
    slot.lastUsed = atlas.frame;
    region.trim?.narrow(this);
    let meta = region.meta | paint.flags;
    if (
      paint.isSpecial ||
      slot.texture !== batcher.fastTexture ||
      state.clip !== batcher.fastClip ||
      batcher.count === batcher.capacity
    ) {
      meta |= this.prepare(slot.texture, paint, 1);
      batcher.usedSlots?.add(slot);
    }
    const { ux, uy, vx, vy } = this;
    const shrunk = ux * ux + uy * uy < region.mipmapU && vx * vx + vy * vy < region.mipmapV;
    // FLAG_PIXELATED shifted by 4 is USES_PIXELATED.
    batcher.features |= USES_IMAGES | ((meta & FLAG_PIXELATED) << 4) | (shrunk ? USES_MIPMAPS : 0);
    const at = this.corners();
    const { words } = batcher.buffer;
    words[at + 8] = region.sourceFrom;
    words[at + 9] = region.sourceTo;
    words[at + 10] = fadeColor(paint.imageColor, state.opacity);
    words[at + 11] = meta;
  }

  /** Fills or outlines the parallelogram, with smooth edges and round corners. */
  shape(paint: Paint): void {
    if (!this.isVisible()) return;
    const { batcher, state } = this;
    let meta = KIND_SHAPE | paint.flags;
    if (paint.isSpecial || state.clip !== batcher.fastClip || batcher.count === batcher.capacity) {
      meta |= this.prepare(null, paint, 1);
    }
    batcher.features |= USES_SHAPES;
    const at = this.corners();
    const { words } = batcher.buffer;
    words[at + 8] = packFractions(this.radiusX, this.radiusY);
    words[at + 9] = packFractions(this.thicknessX, this.thicknessY);
    words[at + 10] = fadeColor(paint.fillColor, state.opacity);
    words[at + 11] = meta;
  }

  /** Opens a batch that suits the paint and has room for `quads`. Returns the bits that point them at its style. */
  prepare(texture: Texture | null, paint: Paint, quads: number): number {
    const { styled } = paint;
    this.batcher.prepare(texture, paint, this.state.clip, styled ? quads + 1 + MAX_STOPS : quads);
    return styled ? styled.writeStyle(this, paint) : 0;
  }

  private corners(): number {
    const { x, y, ux, uy, vx, vy, batcher } = this;
    const { floats } = batcher.buffer;
    const at = batcher.count++ * QUAD_WORDS;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = x + ux;
    floats[at + 3] = y + uy;
    floats[at + 4] = x + vx;
    floats[at + 5] = y + vy;
    floats[at + 6] = x + ux + vx;
    floats[at + 7] = y + uy + vy;
    return at;
  }
}
