import { ShelfPacker } from './shelf-packer.js';
import { type AtlasSlot, type SlotImage, Texture } from './texture.js';

/** The side of an atlas page: the largest texture that WebGL2 guarantees. */
export const PAGE_SIZE = 2048;
const PAGE_AREA = PAGE_SIZE * PAGE_SIZE;

/** Slots sit on a grid of 8, so the first three mipmaps of an image do not depend on where it landed. */
const padded = (length: number) => (length + 7) & ~7;

/** What the device and the game allow. */
export interface AtlasLimits {
  /** The longest side of a texture. */
  maxTextureSize: number;
  /** Pages of 2048 × 2048 pixels, counting oversized images by their area. */
  maxPages: number;
}

/** How full the atlas is. */
export interface AtlasStats {
  /** Pages of 2048 × 2048 pixels. */
  pages: number;
  /** Images and glyphs on the GPU. */
  images: number;
  /** Their area in pixels. */
  usedPixels: number;
  /** Oversized images and render textures, which have a texture each. */
  ownTextures: number;
}

/** Finds each image a place on the GPU when it is first drawn, and takes it back when room runs out. */
export class TextureAtlas {
  /** The shared pages. */
  readonly texture = new Texture(PAGE_SIZE, PAGE_SIZE);
  /** Textures that the renderer should delete. */
  readonly releasedTextures: Texture[] = [];
  readonly slots = new Set<AtlasSlot>();
  /** Counts rendered frames. */
  frame = 0;
  /** Milliseconds that a frame may spend on making new pictures, when another frame is sure to follow. */
  patience = Infinity;
  /** Whether this frame has run out of that time, and left something out. */
  isUnfinished = false;
  private deadline = 0;
  private readonly packers: ShelfPacker[] = [];
  /** Released in mid-frame, while quads may still point at them. */
  private readonly leaving: AtlasSlot[] = [];
  private inFrame = false;
  private transientArea = 0;
  private ownArea = 0;

  constructor(readonly limits: AtlasLimits = { maxTextureSize: 16384, maxPages: 32 }) {}

  get stats(): AtlasStats {
    const stats = { pages: this.packers.length, images: this.slots.size, usedPixels: 0, ownTextures: 0 };
    for (const { image, texture } of this.slots) {
      stats.usedPixels += image.width * image.height;
      if (texture !== this.texture) stats.ownTextures++;
    }
    return stats;
  }

  beginFrame(): void {
    this.frame++;
    this.inFrame = true;
    this.isUnfinished = false;
    this.deadline = 0;
  }

  /** Whether to make one more picture in this frame. The first always is made. */
  hasTime(): boolean {
    const now = performance.now();
    this.deadline ||= now + this.patience;
    this.isUnfinished = now > this.deadline;
    return !this.isUnfinished;
  }

  endFrame(): void {
    this.inFrame = false;
    while (this.leaving.length > 0) this.reclaim(this.leaving.pop() as AtlasSlot);
  }

  /** The image's slot, made if need be. Undefined for a disposed image. */
  slotFor(image: SlotImage): AtlasSlot | undefined {
    for (let i = 0; i < image.slots.length; i++) if (image.slots[i].owner === this) return image.slots[i];
    if (image.isDisposed) return undefined;
    const { name, width, height } = image;
    const longest = Math.max(width, height);
    if (longest > this.limits.maxTextureSize) {
      throw new RangeError(
        `The image "${name}" is ${width}×${height} px, but this device allows ${this.limits.maxTextureSize} px a side.`,
      );
    }
    const place = image.isTarget || longest > PAGE_SIZE ? this.ownTexture(image) : this.sharedPlace(image);
    const slot: AtlasSlot = { owner: this, image, ...place, lastUsed: this.frame };
    if (image.transient) this.transientArea += padded(width) * padded(height);
    image.slots.push(slot);
    this.slots.add(slot);
    slot.texture.slots.add(slot);
    slot.texture.pendingUploads.add(slot);
    return slot;
  }

  release(slot: AtlasSlot): void {
    const { image } = slot;
    slot.owner = null;
    image.slots.splice(image.slots.indexOf(slot), 1);
    this.slots.delete(slot);
    if (image.transient) this.transientArea -= padded(image.width) * padded(image.height);
    if (this.inFrame && slot.lastUsed === this.frame) this.leaving.push(slot);
    else this.reclaim(slot);
  }

  /** Lets go of every image. They stay usable, and come back when drawn. */
  clear(): void {
    for (const slot of this.slots) this.release(slot);
  }

  private reclaim(slot: AtlasSlot): void {
    const { texture } = slot;
    texture.slots.delete(slot);
    texture.pendingUploads.delete(slot);
    if (texture === this.texture) {
      this.packers[slot.page].free(slot.x, slot.y, padded(slot.image.width));
      while (this.packers.at(-1)?.isEmpty) this.packers.pop();
      texture.pages = Math.max(1, this.packers.length);
    } else {
      this.ownArea -= texture.width * texture.height;
      this.releasedTextures.push(texture);
    }
  }

  private ownTexture(image: SlotImage) {
    const area = image.width * image.height;
    // Vector art at a high zoom makes large throw-away images, which should not wait for a full atlas.
    if (this.transientArea > PAGE_AREA) this.evict((slot) => slot.image.transient && slot.texture !== this.texture, 2);
    if (!this.hasRoomFor(area)) this.evict(() => true, 1);
    if (!this.hasRoomFor(area)) this.refuse(image);
    this.ownArea += area;
    return { texture: new Texture(image.width, image.height), page: 0, x: 0, y: 0 };
  }

  private sharedPlace(image: SlotImage) {
    let place = this.allocate(image);
    if (!place && this.transientArea > PAGE_AREA / 2) {
      this.evict((slot) => slot.image.transient, 2);
      place = this.allocate(image);
    }
    if (!place && !this.hasRoomFor(PAGE_AREA)) {
      this.evict(() => true, 1);
      place = this.allocate(image);
    }
    if (!place && this.hasRoomFor(PAGE_AREA)) {
      this.texture.pages = this.packers.push(new ShelfPacker(PAGE_SIZE));
      place = this.allocate(image);
    }
    return place ?? this.refuse(image);
  }

  private allocate({ width, height }: SlotImage) {
    for (let page = 0; page < this.packers.length; page++) {
      const corner = this.packers[page].allocate(padded(width), padded(height));
      if (corner) return { texture: this.texture, page, ...corner };
    }
    return undefined;
  }

  private hasRoomFor(area: number): boolean {
    return this.packers.length * PAGE_AREA + this.ownArea + area <= this.limits.maxPages * PAGE_AREA;
  }

  /** Render textures stay: they have no other copy. */
  private evict(wanted: (slot: AtlasSlot) => boolean, idleFrames: number): void {
    for (const slot of this.slots) {
      if (this.frame - slot.lastUsed >= idleFrames && !slot.image.isTarget && wanted(slot)) this.release(slot);
    }
  }

  private refuse({ name, width, height }: SlotImage): never {
    throw new RangeError(
      `There is no room for the image "${name}" (${width}×${height} px): this frame already draws all that ` +
        `${this.limits.maxPages} atlas pages hold. Use smaller images, or raise the widget’s maxAtlasPages.`,
    );
  }
}
