import { PAGES_PER_TEXTURE } from '../quads/quad-format.js';
import { ShelfPacker } from './shelf-packer.js';
import { type AtlasSlot, type SlotImage, Texture } from './texture.js';

/** The side of an atlas page: the largest texture that WebGL2 guarantees. */
export const PAGE_SIZE = 2048;
const PAGE_AREA = PAGE_SIZE * PAGE_SIZE;

/** Slots sit on a grid of 8, so the first three mipmaps of an image do not depend on where it landed. */
const padded = (length: number) => (length + 7) & ~7;

/** How full the atlas is. */
export interface AtlasStats {
  /** Pages of 2048 × 2048 pixels. */
  pages: number;
  /** Images and glyphs on the GPU. */
  images: number;
  /** Their area in pixels. */
  usedPixels: number;
  /** Oversized images, render textures, videos and live canvases, which have a texture each. */
  ownTextures: number;
}

type Place = Pick<AtlasSlot, 'texture' | 'page' | 'x' | 'y'>;

/** Finds each image a place on the GPU when it is first drawn, and takes it back when room runs out. */
export class TextureAtlas {
  /** The textures of the shared pages: just one, unless there are very many pages. */
  readonly shared: Texture[] = [];
  /** Textures that the renderer should delete. */
  readonly releasedTextures: Texture[] = [];
  readonly slots = new Set<AtlasSlot>();
  /** The longest side of a texture on this device. */
  maxTextureSize = 16384;
  /** Counts rendered frames. */
  frame = 0;
  private readonly packers: ShelfPacker[] = [];
  /** Released in mid-frame, while quads may still point at them. */
  private readonly leaving: AtlasSlot[] = [];
  private inFrame = false;
  private ownArea = 0;
  private transientArea = 0;

  /** `maxPages` counts oversized images by their area. */
  constructor(private readonly maxPages = 32) {}

  readStats(): AtlasStats {
    const stats = { pages: this.packers.length, images: this.slots.size, usedPixels: 0, ownTextures: 0 };
    for (const slot of this.slots) {
      stats.usedPixels += slot.image.width * slot.image.height;
      if (this.pageOf(slot) < 0) stats.ownTextures++;
    }
    return stats;
  }

  /** Which of all the shared pages a slot is on; −1 if it has a texture of its own. */
  pageOf({ texture, page }: AtlasSlot): number {
    const index = this.shared.indexOf(texture);
    return index < 0 ? -1 : index * PAGES_PER_TEXTURE + page;
  }

  beginFrame(): void {
    this.frame++;
    this.inFrame = true;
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
    this.checkSize(image);
    const isAlone = image.isTarget || image.isLive || Math.max(width, height) > PAGE_SIZE;
    const place = isAlone ? this.ownTexture(image) : this.sharedPlace(image);
    if (!place) {
      throw new RangeError(
        `There is no room for the image "${name}" (${width}×${height} px) in this frame. Raise the widget’s maxAtlasPages.`,
      );
    }
    const slot: AtlasSlot = { owner: this, image, ...place, lastUsed: this.frame };
    image.slots.push(slot);
    this.slots.add(slot);
    slot.texture.slots.add(slot);
    slot.texture.pendingUploads.add(slot);
    if (image.transient) this.transientArea += padded(width) * padded(height);
    return slot;
  }

  /** Throws if no texture of this device can hold the image. */
  checkSize({ name, width, height }: SlotImage): void {
    if (Math.max(width, height) <= this.maxTextureSize) return;
    throw new RangeError(
      `The image "${name}" is ${width}×${height} px, but this device allows ${this.maxTextureSize} px a side.`,
    );
  }

  /** Takes a slot back. Its image stays usable, and comes back when drawn. */
  release(slot: AtlasSlot): void {
    const { image } = slot;
    slot.owner = null;
    image.slots.splice(image.slots.indexOf(slot), 1);
    this.slots.delete(slot);
    if (image.transient) this.transientArea -= padded(image.width) * padded(image.height);
    if (this.inFrame && slot.lastUsed === this.frame) this.leaving.push(slot);
    else this.reclaim(slot);
  }

  releaseAll(): void {
    for (const slot of this.slots) this.release(slot);
  }

  private hasRoomFor(area: number): boolean {
    return this.ownArea + area <= (this.maxPages - this.packers.length) * PAGE_AREA;
  }

  private reclaim(slot: AtlasSlot): void {
    const { texture } = slot;
    const page = this.pageOf(slot);
    texture.slots.delete(slot);
    texture.pendingUploads.delete(slot);
    if (page < 0) {
      this.ownArea -= texture.width * texture.height;
      this.releasedTextures.push(texture);
      return;
    }
    this.packers[page].free(slot.x, slot.y, padded(slot.image.width));
    while (this.packers.at(-1)?.isEmpty()) this.packers.pop();
    this.countPages();
  }

  /** Render textures stay: they have no other copy. */
  private evict(idleFrames: number, isWanted: (slot: AtlasSlot) => boolean): void {
    for (const slot of this.slots) {
      if (this.frame - slot.lastUsed >= idleFrames && !slot.image.isTarget && isWanted(slot)) this.release(slot);
    }
  }

  private ownTexture({ width, height, isTarget }: SlotImage): Place | undefined {
    // Vector art at a high zoom makes large throw-away images, which should not wait for a full atlas.
    if (this.transientArea > PAGE_AREA) this.evict(2, (slot) => slot.image.transient && this.pageOf(slot) < 0);
    if (!this.hasRoomFor(width * height)) this.evict(1, () => true);
    if (!this.hasRoomFor(width * height)) return undefined;
    this.ownArea += width * height;
    return { texture: new Texture(width, height, isTarget), page: 0, x: 0, y: 0 };
  }

  /** Ever harder tries: as it is, without idle throw-away images, without all idle ones, and with a new page. */
  private sharedPlace(image: SlotImage): Place | undefined {
    let place = this.pack(image);
    if (!place && this.transientArea > PAGE_AREA / 2) {
      this.evict(2, (slot) => slot.image.transient);
      place = this.pack(image);
    }
    if (!place && !this.hasRoomFor(PAGE_AREA)) {
      this.evict(1, () => true);
      place = this.pack(image);
    }
    if (place || !this.hasRoomFor(PAGE_AREA)) return place;
    this.packers.push(new ShelfPacker(PAGE_SIZE));
    this.countPages();
    return this.pack(image);
  }

  private pack({ width, height }: SlotImage): Place | undefined {
    for (const [page, packer] of this.packers.entries()) {
      const corner = packer.allocate(padded(width), padded(height));
      const texture = this.shared[Math.floor(page / PAGES_PER_TEXTURE)];
      if (corner) return { texture, page: page % PAGES_PER_TEXTURE, ...corner };
    }
    return undefined;
  }

  /** Deals the pages out to the shared textures. */
  private countPages(): void {
    const { shared, packers } = this;
    if (packers.length > shared.length * PAGES_PER_TEXTURE) shared.push(new Texture(PAGE_SIZE, PAGE_SIZE));
    for (const [i, texture] of shared.entries()) {
      texture.pages = Math.max(1, Math.min(PAGES_PER_TEXTURE, packers.length - i * PAGES_PER_TEXTURE));
    }
  }
}
