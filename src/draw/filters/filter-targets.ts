import type { Texture } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import { ImageRegion } from '../images/image-region.js';
import { RenderTexture } from '../targets/render-texture.js';

/** A texture that has not been needed for this many frames is freed. An animation that repeats sooner allocates none. */
const IDLE_FRAMES = 1200;
/** All are freed once there has been no filter for this many. */
const UNFILTERED_FRAMES = 120;
/** A tiled GPU loads and stores all of a texture for each pass, so a small picture does not borrow a huge one. */
const MOST_WASTE = 16;
const SMALL_AREA = 256 * 256;

/** A texture for filters' pictures. */
export class FilterTarget {
  readonly region: ImageRegion;
  isFree = false;
  lastUsed = 0;
  /** The pool's `clock` when it was last released. */
  releasedAt = 0;

  constructor(
    readonly image: RenderTexture,
    readonly texture: Texture,
  ) {
    this.region = new ImageRegion(image);
    this.region.isSmooth = true;
  }
}

/** The textures of filters. Their pictures change size in every frame, so these only grow, and wait a while unused. */
export class FilterTargets {
  /** Counts releases, which tells in what order textures were used. */
  clock = 0;
  /** The last frame that had a filter, even one that was off or out of view. */
  lastWanted = 0;
  private readonly targets: FilterTarget[] = [];

  constructor(private readonly atlas: TextureAtlas) {}

  /** A target of at least this size, which nothing has used since the `clock` read `since`. */
  acquire(width: number, height: number, since = this.clock): FilterTarget {
    const { targets, atlas } = this;
    const wanted = this.roundUp(width) * this.roundUp(height);
    let best: FilterTarget | undefined;
    let outgrown: FilterTarget | undefined;
    let mostArea = Math.max(SMALL_AREA, wanted * MOST_WASTE);
    for (let i = targets.length - 1; i >= 0; i--) {
      const target = targets[i];
      const { texture } = target;
      const area = texture.width * texture.height;
      if (!target.isFree || target.releasedAt > since) continue;
      if (texture.width < width || texture.height < height) {
        const grown = Math.max(texture.width, this.roundUp(width)) * Math.max(texture.height, this.roundUp(height));
        if (grown <= 2 * Math.min(wanted, 2 * area)) outgrown = target;
      } else if (area <= mostArea) {
        best = target;
        mostArea = area;
      }
    }
    best ??= this.create(this.roundUp(width), this.roundUp(height), outgrown);
    best.isFree = false;
    best.lastUsed = atlas.frame;
    // The atlas then keeps the texture to the end of the frame, even if it is replaced.
    if (best.image.slots.length > 0) best.image.slots[0].lastUsed = atlas.frame;
    return best;
  }

  /** Draws of it that were recorded stay right, since commands run in order. */
  release(target: FilterTarget): void {
    target.isFree = true;
    target.releasedAt = ++this.clock;
  }

  endFrame(): void {
    const { targets } = this;
    const { frame } = this.atlas;
    for (let i = targets.length - 1; i >= 0; i--) {
      const isIdle = frame - targets[i].lastUsed >= IDLE_FRAMES || frame - this.lastWanted >= UNFILTERED_FRAMES;
      if (isIdle) this.drop(targets[i]);
    }
  }

  private create(width: number, height: number, outgrown: FilterTarget | undefined): FilterTarget {
    if (outgrown) this.drop(outgrown);
    const image = new RenderTexture({
      width: Math.max(width, outgrown?.texture.width ?? 0),
      height: Math.max(height, outgrown?.texture.height ?? 0),
    });
    const target = new FilterTarget(image, this.atlas.slotFor(image)?.texture as Texture);
    this.targets.push(target);
    return target;
  }

  private drop(target: FilterTarget): void {
    this.targets.splice(this.targets.indexOf(target), 1);
    target.image.dispose();
  }

  /** Powers of two up to 256, then steps of that. */
  private roundUp(length: number): number {
    const rounded = length <= 256 ? Math.max(64, 1 << (32 - Math.clz32(length - 1))) : (length + 255) & ~255;
    return Math.max(length, Math.min(this.atlas.maxTextureSize, rounded));
  }
}
