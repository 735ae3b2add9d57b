import type { AtlasSlot } from '../atlas/texture.js';

/** Premultiplied pixels: a decoded bitmap, or RGBA bytes row by row. */
export type Pixels = ImageBitmap | Uint8Array;

/** @internal */
export interface GameImageOptions {
  name: string;
  width: number;
  height: number;
  /** Null for an image that has a size but no pixels: a render target, or any image in Node. */
  pixels: Pixels | null;
  /** The atlas may drop it when it has not been drawn lately: glyphs, rasterised vector art. */
  transient?: boolean;
  /** The pixels are a distance field, drawn by shaders/glyph.glsl. */
  distanceField?: boolean;
}

/**
 * A decoded image; get one from `Images`. It enters the texture atlas when it is first drawn, and keeps its
 * pixels so that a lost WebGL context can be rebuilt. Several games may draw the same image.
 */
export class GameImage {
  /** Its key or URL, for messages. */
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** @internal */
  pixels: Pixels | null;
  /** @internal */
  readonly transient: boolean;
  /** @internal */
  readonly distanceField: boolean;
  /** @internal Its place in each atlas that holds it. */
  readonly slots: AtlasSlot[] = [];
  #disposed = false;

  /** @internal */
  constructor({ name, width, height, pixels, transient = false, distanceField = false }: GameImageOptions) {
    this.name = name;
    this.width = width;
    this.height = height;
    this.pixels = pixels;
    this.transient = transient;
    this.distanceField = distanceField;
  }

  get isDisposed(): boolean {
    return this.#disposed;
  }

  /** @internal Whether it needs a texture to itself, whatever its size. */
  get isTarget(): boolean {
    return false;
  }

  /** Frees its pixels and its atlas space. Sprites cut from it draw nothing afterwards. */
  dispose(): void {
    this.#disposed = true;
    const slots = [...this.slots];
    for (const slot of slots) slot.owner?.release(slot);
    // A frame that has drawn it may still have to upload it; then the pixels are left to the garbage collector.
    if (slots.some((slot) => slot.texture.slots.has(slot))) return;
    (this.pixels as Partial<ImageBitmap> | null)?.close?.();
    this.pixels = null;
  }
}
