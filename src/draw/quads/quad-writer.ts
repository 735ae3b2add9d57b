import { SinCos } from '../../math/angles.js';
import type { Point } from '../../math/vector2.js';
import { PictureBudget } from '../atlas/picture-budget.js';
import type { AtlasSlot } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import type { CommandList } from '../commands/command-list.js';
import type { ImageRegion } from '../images/image-region.js';
import type { Paint } from '../paint/paint.js';
import { DrawState } from '../state/draw-state.js';
import {
  fadeColor,
  imageFeatures,
  KIND_SHAPE,
  MAX_STOPS,
  MIPMAP_BELOW,
  packFractions,
  QUAD_WORDS,
  storeCorners,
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
  readonly budget = new PictureBudget();
  /** While a recording is being made: the images that its quads point at. */
  recordedSlots: Set<AtlasSlot> | null = null;

  constructor(
    public list: CommandList,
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

  /** The region's place in the atlas, noted as used in this frame. Undefined if its image was disposed. */
  use(region: ImageRegion): AtlasSlot | undefined {
    const { atlas } = this;
    const slot = region.slot !== null && region.slot.owner === atlas ? region.slot : region.locate(atlas);
    if (slot === undefined) return undefined;
    slot.lastUsed = atlas.frame;
    if (this.recordedSlots !== null) this.recordedSlots.add(slot);
    return slot;
  }

  /** Fills the parallelogram with a region of an image. */
  image(region: ImageRegion, paint: Paint): void {
    if (!this.isVisible()) return;
    const { list, state } = this;
    const slot = this.use(region);
    if (slot === undefined) return;
    // A shader may draw in the margins that the packer cut off.
    const isFramed = region.trim !== null && paint.shader !== null;
    let meta = region.meta | paint.flags;
    if (
      paint.isSpecial ||
      slot.texture !== list.fastTexture ||
      state.clip !== list.fastClip ||
      list.quadCount === list.capacity
    ) {
      meta |= this.prepare(region, paint, 1, isFramed);
    }
    // A recording may be drawn smaller later.
    const hasMargins = region.ink !== null && paint.shader === null && this.recordedSlots === null;
    if (hasMargins || (region.trim !== null && !isFramed)) region = region.narrow(this);
    const { ux, uy, vx, vy } = this;
    const isShrunk = isFramed
      ? this.shrinksFrame(region)
      : ux * ux + uy * uy < region.mipmapU && vx * vx + vy * vy < region.mipmapV;
    list.features |= imageFeatures(meta) | (isShrunk ? USES_MIPMAPS : 0);
    const at = this.corners();
    const { words } = list.quads;
    words[at + 8] = region.sourceFrom;
    words[at + 9] = region.sourceTo;
    words[at + 10] = fadeColor(paint.imageColor, state.opacity);
    words[at + 11] = meta;
  }

  /** Fills or outlines the parallelogram, with smooth edges and round corners. */
  shape(paint: Paint): void {
    if (!this.isVisible()) return;
    const { list, state } = this;
    let meta = KIND_SHAPE | paint.flags;
    if (paint.isSpecial || state.clip !== list.fastClip || list.quadCount === list.capacity) {
      meta |= this.prepare(null, paint, 1);
    }
    list.features |= USES_SHAPES;
    const at = this.corners();
    const { words } = list.quads;
    words[at + 8] = packFractions(this.radiusX, this.radiusY);
    words[at + 9] = packFractions(this.thicknessX, this.thicknessY);
    words[at + 10] = fadeColor(paint.fillColor, state.opacity);
    words[at + 11] = meta;
  }

  /**
   * Opens a command that suits the paint and a region that is in use, with room for `quads`. Returns the bits that
   * point them at their records. With `isFramed`, they cover the whole frame of a packed region.
   */
  prepare(region: ImageRegion | null, paint: Paint, quads: number, isFramed = false): number {
    const { list, state } = this;
    const records = (paint.isStyled ? 1 + MAX_STOPS : 0) + (isFramed ? 2 : 0);
    list.prepare(region?.slot?.texture ?? null, paint.material, state.clip, quads + records);
    const frame = isFramed && region?.trim ? region.trim.writeFrame(list, region) : 0;
    const style = paint.gradient ?? paint.colorFilter;
    return style ? frame | style._writeStyle(list, state, paint) : frame;
  }

  /** Whether the region's whole frame, drawn over the parallelogram, needs mipmaps. */
  shrinksFrame({ frameWidth, frameHeight }: ImageRegion): boolean {
    const { ux, uy, vx, vy } = this;
    return ux * ux + uy * uy < frameWidth ** 2 * MIPMAP_BELOW && vx * vx + vy * vy < frameHeight ** 2 * MIPMAP_BELOW;
  }

  private corners(): number {
    const at = this.list.quadCount++ * QUAD_WORDS;
    storeCorners(this.list.quads.floats, at, this.x, this.y, this.ux, this.uy, this.vx, this.vy);
    return at;
  }
}
