import type { TextureAtlas } from '../atlas/texture-atlas.js';
import { ImageRegion } from '../images/image-region.js';
import { RenderTexture } from './render-texture.js';

/** Textures come in steps of this, so that a zoom does not need a new one in every frame. */
const SIZE_STEP = 64;
/** A free texture serves for a picture of down to this fraction of its area. */
const LEAST_USE = 1 / 4;

/** A pooled texture, and the picture in its top-left corner. */
export class RenderTarget {
  /** The picture, to draw with `canvas.drawRegion`. */
  readonly region: ImageRegion;
  isFree = false;
  /** The last frame in which it was acquired. */
  lastUsed = 0;
  /** Whether its picture holds a stand-in, whose better version is on its way. */
  isProvisional = false;

  constructor(readonly texture: RenderTexture) {
    this.region = new ImageRegion(texture);
    this.region.isSmooth = true;
  }

  /** Hands it back. Draws of it that were recorded stay right, since commands run in order. */
  release(): void {
    this.isFree = true;
  }
}

/** The textures that passes draw into. A frame like the last one allocates none, and one that is not used is freed. */
export class RenderTargetPool {
  private readonly targets: RenderTarget[] = [];

  constructor(private readonly atlas: TextureAtlas) {}

  /** A target for a picture of this many pixels. It is the caller's until released, in this frame or a later one. */
  acquire(width: number, height: number): RenderTarget {
    const target = this.bestFit(this.roundUp(width), this.roundUp(height));
    target.isFree = false;
    target.lastUsed = this.atlas.frame;
    target.region.width = width;
    target.region.height = height;
    target.region.slot = null;
    return target;
  }

  endFrame(): void {
    const { targets } = this;
    for (let i = targets.length - 1; i >= 0; i--) {
      if (targets[i].isFree && targets[i].lastUsed !== this.atlas.frame) targets.splice(i, 1)[0].texture.dispose();
    }
  }

  private bestFit(width: number, height: number): RenderTarget {
    let best: RenderTarget | undefined;
    let mostArea = (width * height) / LEAST_USE;
    for (let i = this.targets.length - 1; i >= 0; i--) {
      const { isFree, texture } = this.targets[i];
      const area = texture.width * texture.height;
      if (!isFree || texture.width < width || texture.height < height || area > mostArea) continue;
      best = this.targets[i];
      mostArea = area;
    }
    if (best) return best;
    best = new RenderTarget(new RenderTexture({ width, height }));
    this.targets.push(best);
    return best;
  }

  private roundUp(length: number): number {
    return Math.max(length, Math.min(this.atlas.maxTextureSize, Math.ceil(length / SIZE_STEP) * SIZE_STEP));
  }
}
