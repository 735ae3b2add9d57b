/** What a texture needs to know of an image. */
export interface SlotImage {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly pixels: ImageBitmap | Uint8Array | null;
  readonly transient: boolean;
  readonly distanceField: boolean;
  readonly isTarget: boolean;
  readonly isDisposed: boolean;
  /** Its pixels come from a video or a canvas, and keep changing. */
  readonly isLive?: boolean;
  readonly slots: AtlasSlot[];
  /** The GPU lost its copy, and there is no other. */
  contextRestored?(): void;
}

/** Where an image sits in a texture. */
export interface AtlasSlot {
  /** The atlas that made it; null once the space has been given up. */
  owner: { release(slot: AtlasSlot): void } | null;
  readonly image: SlotImage;
  readonly texture: Texture;
  /** Its layer in the texture. */
  readonly page: number;
  readonly x: number;
  readonly y: number;
  /** The last frame that drew it. */
  lastUsed: number;
}

/** Describes a texture array with no GL: the renderer builds the real one from this, as often as needed. */
export class Texture {
  pages = 1;
  readonly slots = new Set<AtlasSlot>();
  readonly pendingUploads = new Set<AtlasSlot>();
  /** Fixed-point steps per texel in a quad's source rectangle: as many as fit 16 bits. */
  readonly unit: number;

  constructor(
    readonly width: number,
    readonly height: number,
    /** It is drawn into, so like the screen it is stored bottom row first, and edges fall on the same pixels. */
    readonly isTarget = false,
  ) {
    this.unit = 2 ** Math.floor(Math.log2(65535 / Math.max(width, height)));
  }
}
