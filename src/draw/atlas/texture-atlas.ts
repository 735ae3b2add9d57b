import { createShelfPacker, type ShelfPacker } from './shelf-packer.js';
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
  /** Oversized images and render textures, which have a texture each. */
  ownTextures: number;
}

/** Finds each image a place on the GPU when it is first drawn, and takes it back when room runs out. */
export interface TextureAtlas {
  /** The shared pages. */
  readonly texture: Texture;
  /** Textures that the renderer should delete. */
  readonly releasedTextures: Texture[];
  readonly slots: Set<AtlasSlot>;
  /** The longest side of a texture on this device. */
  maxTextureSize: number;
  /** Counts rendered frames. */
  frame: number;
  /** Milliseconds that a frame may spend on making new pictures, when another frame is sure to follow. */
  patience: number;
  /** When that time ends; 0 until this frame's first picture, and −1 once one has been left out. */
  deadline: number;
  readStats(): AtlasStats;
  beginFrame(): void;
  endFrame(): void;
  /** The image's slot, made if need be. Undefined for a disposed image. */
  slotFor(image: SlotImage): AtlasSlot | undefined;
  /** Takes a slot back. Its image stays usable, and comes back when drawn. */
  release(slot: AtlasSlot): void;
}

/** An empty atlas. `maxPages` counts oversized images by their area. */
export function createAtlas(maxPages = 32): TextureAtlas {
  const shared = new Texture(PAGE_SIZE, PAGE_SIZE);
  const slots = new Set<AtlasSlot>();
  const packers: ShelfPacker[] = [];
  /** Released in mid-frame, while quads may still point at them. */
  const leaving: AtlasSlot[] = [];
  let inFrame = false;
  let ownArea = 0;

  const hasRoomFor = (area: number) => ownArea + area <= (maxPages - packers.length) * PAGE_AREA;

  const transientArea = () =>
    [...slots].reduce(
      (sum, { image }) => (image.transient ? sum + padded(image.width) * padded(image.height) : sum),
      0,
    );

  const reclaim = (slot: AtlasSlot) => {
    const { texture } = slot;
    texture.slots.delete(slot);
    texture.pendingUploads.delete(slot);
    if (texture === shared) {
      packers[slot.page].free(slot.x, slot.y, padded(slot.image.width));
      while (packers.at(-1)?.isEmpty()) packers.pop();
      texture.pages = packers.length || 1;
    } else {
      ownArea -= texture.width * texture.height;
      atlas.releasedTextures.push(texture);
    }
  };

  /** Render textures stay: they have no other copy. */
  const evict = (idleFrames: number, wanted: (slot: AtlasSlot) => boolean) => {
    for (const slot of slots) {
      if (atlas.frame - slot.lastUsed >= idleFrames && !slot.image.isTarget && wanted(slot)) atlas.release(slot);
    }
  };

  const ownTexture = ({ width, height }: SlotImage) => {
    // Vector art at a high zoom makes large throw-away images, which should not wait for a full atlas.
    if (transientArea() > PAGE_AREA) evict(2, (slot) => slot.image.transient && slot.texture !== shared);
    if (!hasRoomFor(width * height)) evict(1, () => true);
    if (!hasRoomFor(width * height)) return undefined;
    ownArea += width * height;
    return { texture: new Texture(width, height), page: 0, x: 0, y: 0 };
  };

  const sharedPlace = ({ width, height }: SlotImage) => {
    // Ever harder tries: as it is, without idle throw-away images, without all idle ones, and with a new page.
    for (let attempt = 0; attempt < 4; attempt++) {
      if (attempt === 1 && transientArea() > PAGE_AREA / 2) evict(2, (slot) => slot.image.transient);
      if (attempt === 2 && !hasRoomFor(PAGE_AREA)) evict(1, () => true);
      if (attempt === 3 && hasRoomFor(PAGE_AREA)) shared.pages = packers.push(createShelfPacker(PAGE_SIZE));
      for (const [page, packer] of packers.entries()) {
        const corner = packer.allocate(padded(width), padded(height));
        if (corner) return { texture: shared, page, ...corner };
      }
    }
  };

  const atlas: TextureAtlas = {
    texture: shared,
    releasedTextures: [],
    slots,
    maxTextureSize: 16384,
    frame: 0,
    patience: Infinity,
    deadline: 0,
    readStats() {
      const stats = { pages: packers.length, images: slots.size, usedPixels: 0, ownTextures: 0 };
      for (const { image, texture } of slots) {
        stats.usedPixels += image.width * image.height;
        if (texture !== shared) stats.ownTextures++;
      }
      return stats;
    },
    beginFrame() {
      atlas.frame++;
      atlas.deadline = 0;
      inFrame = true;
    },
    endFrame() {
      inFrame = false;
      while (leaving.length > 0) reclaim(leaving.pop() as AtlasSlot);
    },
    slotFor(image) {
      for (let i = 0; i < image.slots.length; i++) if (image.slots[i].owner === atlas) return image.slots[i];
      if (image.isDisposed) return undefined;
      const { name, width, height } = image;
      const longest = Math.max(width, height);
      if (longest > atlas.maxTextureSize) {
        throw new RangeError(
          `The image "${name}" is ${width}×${height} px, but this device allows ${atlas.maxTextureSize} px a side.`,
        );
      }
      const place = image.isTarget || longest > PAGE_SIZE ? ownTexture(image) : sharedPlace(image);
      if (!place) {
        throw new RangeError(
          `There is no room for the image "${name}" (${width}×${height} px) in this frame. Raise the widget’s maxAtlasPages.`,
        );
      }
      const slot: AtlasSlot = { owner: atlas, image, ...place, lastUsed: atlas.frame };
      image.slots.push(slot);
      slots.add(slot);
      slot.texture.slots.add(slot);
      slot.texture.pendingUploads.add(slot);
      return slot;
    },
    release(slot) {
      const { image } = slot;
      slot.owner = null;
      image.slots.splice(image.slots.indexOf(slot), 1);
      slots.delete(slot);
      if (inFrame && slot.lastUsed === atlas.frame) leaving.push(slot);
      else reclaim(slot);
    },
  };
  return atlas;
}

/** Whether to make one more picture in this frame. The first always is made. */
export function hasTime(atlas: TextureAtlas): boolean {
  const now = performance.now();
  atlas.deadline ||= now + atlas.patience;
  if (now > atlas.deadline) atlas.deadline = -1;
  return atlas.deadline > 0;
}
