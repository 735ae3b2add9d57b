import type { Canvas } from '../../draw/canvas.js';
import { VisibleBox } from '../../draw/visible-box.js';
import { checkFinite } from '../../math/checks.js';
import type { Rect } from '../../math/rect.js';
import type { Point } from '../../math/vector2.js';

/** How a layer of a map seems nearer or further than the rest. It moves the picture only, not hitboxes or taps. */
export interface LayerParallax {
  /** 1 keeps pace with the world, and 0 stays with the camera. */
  readonly factor: Point;
  /** The layer is in its place when the middle of the view is here. In the layer's own coordinates. */
  readonly origin: Point;
  /** Scales the layer about `origin`. Default 1. */
  readonly scale?: number;
}

/** What every layer of a map takes. */
export interface MapLayerOptions {
  name: string;
  /** From 0 to 1. Default 1. */
  opacity?: number;
  parallax?: LayerParallax;
  /** Nothing of it shows outside this, which is in its own coordinates. */
  clip?: Rect;
}

/** The fade, parallax and clip that a layer of a map puts on all that it draws. */
export class LayerLook {
  readonly #parallax: LayerParallax | undefined;
  readonly #clip: Rect | undefined;
  readonly #view = new VisibleBox();
  #opacity = 1;

  constructor({ opacity = 1, parallax, clip }: MapLayerOptions) {
    this.opacity = opacity;
    this.#parallax = parallax;
    this.#clip = clip;
  }

  get opacity(): number {
    return this.#opacity;
  }
  set opacity(value: number) {
    this.#opacity = Math.min(1, Math.max(0, checkFinite('opacity', value)));
  }

  /** Changes the canvas for the rest of the layer's turn. False if nothing would show. */
  apply(canvas: Canvas): boolean {
    const view = this.#view;
    if (this.#opacity === 0) return false;
    if (this.#opacity < 1) canvas.multiplyOpacity(this.#opacity);
    // Read from the canvas, so that each camera gets its own. A recording is for every view, and so gets none.
    if (this.#parallax && !canvas.isRecording && view.read(canvas)) {
      const { factor, origin, scale = 1 } = this.#parallax;
      canvas.translate(
        ((view.left + view.right) / 2 - origin.x) * (1 - factor.x) + origin.x * (1 - scale),
        ((view.top + view.bottom) / 2 - origin.y) * (1 - factor.y) + origin.y * (1 - scale),
      );
      canvas.scale(scale);
    }
    if (this.#clip) canvas.clipRect(this.#clip);
    return true;
  }
}
