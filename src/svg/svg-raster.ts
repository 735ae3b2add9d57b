import type { TextureAtlas } from '../draw/atlas/texture-atlas.js';
import { GameImage } from '../draw/images/game-image.js';
import { ImageRegion } from '../draw/images/image-region.js';
import { takeBitmap } from '../gpu/textures/canvas-bitmap.js';
import { scratchContext } from '../math/scratch-context.js';

/** Sizes closer than this, in pixels, are the same: turning a quad jiggles the last digits. */
const TOLERANCE = 0.01;

/** Where a picture lies among a bitmap's pixels. */
export class RasterShape {
  /** From 0 up to 1: the fraction of a pixel before the picture starts. */
  left = 0.5;
  top = 0.5;
  width = 0.5;
  height = 0.5;

  copy(other: RasterShape): this {
    this.left = other.left;
    this.top = other.top;
    this.width = other.width;
    this.height = other.height;
    return this;
  }

  matches(other: RasterShape): boolean {
    const { abs } = Math;
    const size = abs(this.width - other.width) + abs(this.height - other.height);
    return size + abs(this.left - other.left) + abs(this.top - other.top) < TOLERANCE;
  }
}

/** An SVG drawn by the browser at one size. */
export class SvgRaster {
  readonly region: ImageRegion;

  /** `isExact` if it was made for a size on screen, and not as a stand-in for a range of sizes. */
  constructor(
    name: string,
    element: HTMLImageElement,
    readonly shape: RasterShape,
    readonly isExact: boolean,
  ) {
    const width = Math.max(1, Math.ceil(shape.left + shape.width - TOLERANCE));
    const height = Math.max(1, Math.ceil(shape.top + shape.height - TOLERANCE));
    const context = scratchContext(width, height);
    context.setTransform(shape.width / element.width, 0, 0, shape.height / element.height, shape.left, shape.top);
    context.drawImage(element, 0, 0, element.width, element.height);
    const pixels = takeBitmap(context.canvas);
    this.region = new ImageRegion(new GameImage({ name, width, height, pixels, transient: true }));
  }

  /** Frames since any game last drew it. The atlas knows of replays by a static layer, which never reach the SVG. */
  get idleFrames(): number {
    const { slots } = this.region.image;
    let idle = 2 ** 29;
    for (let i = 0; i < slots.length; i++) {
      idle = Math.min(idle, (slots[i].owner as TextureAtlas).frame - slots[i].lastUsed);
    }
    return idle;
  }
}
