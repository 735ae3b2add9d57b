import { PaintedComponent } from '../../components/painted-component.js';
import { paintOf } from '../../components/tree/node-access.js';
import type { Canvas } from '../../draw/canvas.js';
import type { GameImage } from '../../draw/images/game-image.js';
import { ImageRegion } from '../../draw/images/image-region.js';
import type { Paint } from '../../draw/paint/paint.js';
import { VisibleBox } from '../../draw/visible-box.js';
import type { Rect } from '../../math/rect.js';
import type { TiledImageLayer } from './tiled-layer.js';

/** Along one axis, so that a tiny image under a far camera cannot stall the frame. */
const MAX_COPIES = 512;

/** The picture of an image layer, repeated over the view along either axis. */
export class LayerImage extends PaintedComponent {
  readonly #region: ImageRegion;
  readonly #view = new VisibleBox();

  /** `mapBounds`, in its own coordinates, is what it repeats over in a recording, which has no view. */
  constructor(
    private readonly layer: TiledImageLayer,
    image: GameImage,
    private readonly mapBounds: Rect,
    paint: Paint | undefined,
  ) {
    super({ size: { x: image.width, y: image.height }, paint });
    this.#region = new ImageRegion(image);
  }

  override render(canvas: Canvas): void {
    const { width, height } = this.#region;
    const { repeatsX, repeatsY } = this.layer;
    if (!this.#view.read(canvas)) return;
    const area = canvas.isRecording ? this.mapBounds : this.#view;
    const firstX = repeatsX ? Math.floor(area.left / width) : 0;
    const firstY = repeatsY ? Math.floor(area.top / height) : 0;
    const columns = repeatsX ? Math.min(MAX_COPIES, Math.ceil(area.right / width) - firstX) : 1;
    const rows = repeatsY ? Math.min(MAX_COPIES, Math.ceil(area.bottom / height) - firstY) : 1;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        canvas.drawRegion(
          this.#region,
          (firstX + column) * width,
          (firstY + row) * height,
          width,
          height,
          paintOf(this),
        );
      }
    }
  }
}
