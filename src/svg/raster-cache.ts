import type { Canvas } from '../draw/canvas.js';
import { RasterShape, SvgRaster } from './svg-raster.js';

/** The longest side of a raster. A picture that is larger on screen is magnified. */
const MAX_SIDE = 4096;
/** Sizes in use at once that get a raster of their own. Any others share the stand-ins. */
const MAX_EXACT = 8;
/** Frames for which a size must hold before it counts as settled. */
const SETTLE_FRAMES = 2;
/** Rasters that nobody draws are kept up to these totals, for a zoom that comes back. */
const KEPT_RASTERS = 16;
const KEPT_PIXELS = 2 ** 23;

/** A size that was drawn with a stand-in, and the frames over which it was. */
class Wish extends RasterShape {
  first = 0;
  last = -1000;
}

/**
 * Picks the raster for each draw of one SVG. A size that holds still gets an exact one. A size that keeps changing
 * shares a stand-in, up to twice as large, so that a zoom costs one rasterisation for each doubling.
 */
export class RasterCache {
  /** Set this to the size on screen, then call `pick`. It waits in fields so that no number is boxed. */
  readonly wanted = new RasterShape();
  private readonly rasters: SvgRaster[] = [];
  private readonly wishes = Array.from({ length: MAX_EXACT }, () => new Wish());
  /** Counts the frames that drew this SVG, in any game. */
  private clock = 0;
  private atlasFrame = -1;
  /** The last frame that asked for a size with no exact raster, and the last such before the current frame. */
  private lastMiss = -1000;
  private earlierMiss = -1000;

  constructor(
    private readonly name: string,
    private readonly element: HTMLImageElement,
  ) {}

  pick(canvas: Canvas): SvgRaster {
    const { wanted, rasters } = this;
    if (canvas.frameNumber !== this.atlasFrame) {
      this.atlasFrame = canvas.frameNumber;
      this.earlierMiss = this.lastMiss;
      this.clock++;
    }
    const maxSide = Math.min(MAX_SIDE, canvas.atlas.maxTextureSize);
    const excess = Math.max(wanted.width, wanted.height) / (maxSide - 1);
    if (excess > 1) {
      wanted.width /= excess;
      wanted.height /= excess;
      wanted.left = wanted.top = 0;
    }
    let exactInUse = 0;
    for (let i = 0; i < rasters.length; i++) if (rasters[i].shape.matches(wanted)) return rasters[i];
    for (let i = 0; i < rasters.length; i++) if (rasters[i].isExact && rasters[i].idleFrames <= 1) exactInUse++;

    this.lastMiss = this.clock;
    if (exactInUse < MAX_EXACT) {
      const wish = this.wish();
      const wasStill = this.clock - this.earlierMiss > SETTLE_FRAMES;
      if (wasStill || (wish && this.clock - wish.first >= SETTLE_FRAMES)) {
        return this.add(new RasterShape().copy(wanted), true);
      }
      canvas.noteStandIn();
    }
    return this.standIn(maxSide);
  }

  dispose(): void {
    for (const { region } of this.rasters.splice(0)) region.image.dispose();
  }

  /** The record of the wanted size, begun now if there is none. Undefined if all are taken by other sizes. */
  private wish(): Wish | undefined {
    let free: Wish | undefined;
    for (let i = 0; i < MAX_EXACT; i++) {
      const wish = this.wishes[i];
      if (this.clock - wish.last > SETTLE_FRAMES) free = wish;
      else if (wish.matches(this.wanted)) {
        wish.last = this.clock;
        return wish;
      }
    }
    if (free) free.copy(this.wanted).first = free.last = this.clock;
    return free;
  }

  private standIn(maxSide: number): SvgRaster {
    const { wanted, rasters } = this;
    for (let i = 0; i < rasters.length; i++) {
      const across = rasters[i].shape.width / Math.max(1, wanted.width);
      const down = rasters[i].shape.height / Math.max(1, wanted.height);
      if (Math.min(across, down) > 0.999 && Math.max(across, down) < 2.001) return rasters[i];
    }
    // The longer side goes up to a power of two and the other keeps the proportion, so both run out together.
    const longest = Math.max(wanted.width, wanted.height);
    const scale = Math.min(maxSide, 2 ** Math.ceil(Math.log2(longest))) / longest;
    const [width, height] = [Math.max(1, wanted.width * scale), Math.max(1, wanted.height * scale)];
    return this.add(Object.assign(new RasterShape(), { left: 0, top: 0, width, height }), false);
  }

  private add(shape: RasterShape, isExact: boolean): SvgRaster {
    const { rasters } = this;
    const area = () => rasters.reduce((sum, { shape }) => sum + shape.width * shape.height, 0);
    rasters.sort((a, b) => a.idleFrames - b.idleFrames);
    while ((rasters.length >= KEPT_RASTERS || area() > KEPT_PIXELS) && rasters[rasters.length - 1].idleFrames > 1) {
      rasters.pop()?.region.image.dispose();
    }
    const raster = new SvgRaster(this.name, this.element, shape, isExact);
    rasters.push(raster);
    return raster;
  }
}
