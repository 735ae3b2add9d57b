import { MAX_IMAGE_SIDE } from '../assets/decode-image.js';
import { GameImage } from '../draw/images/game-image.js';
import { type LiveHost, LiveTextures } from '../gpu/textures/live-textures.js';
import { checkInteger } from '../math/checks.js';
import type { Point, Vector2 } from '../math/vector2.js';

/**
 * An image whose pixels keep changing: a `VideoImage` or a `CanvasImage`. It has a texture of its own, which gets
 * a new frame only when there is one and the image is drawn. Its size is fixed, and every frame is stretched to it.
 */
export abstract class LiveImage extends GameImage {
  /** @internal */
  readonly isLive = true;
  /** @internal */
  _version = 0;
  /** @internal */
  abstract readonly _frame: TexImageSource | null;
  /** The size that its video or canvas has now, in pixels. */
  abstract readonly sourceSize: Readonly<Vector2>;

  /** @internal */
  constructor(name: string, size: Point) {
    const width = checkInteger(`The width of "${name}"`, size.x, 1, MAX_IMAGE_SIDE);
    const height = checkInteger(`The height of "${name}"`, size.y, 1, MAX_IMAGE_SIDE);
    super({ name, width, height, pixels: null });
  }

  /** Says that there is a new frame. Call it after drawing on a canvas; a video calls it by itself. */
  invalidate(): void {
    const { slots } = this;
    this._version++;
    for (let i = 0; i < slots.length; i++) slots[i].texture.pendingUploads.add(slots[i]);
  }

  /** @internal */
  _texturesOn(host: LiveHost): LiveTextures {
    host.live ??= new LiveTextures(host);
    return host.live;
  }
}
