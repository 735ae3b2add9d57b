import type { ComponentOptions } from '../components/component.js';
import { checkPositive } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { FixedAspectRatioViewport } from './fixed-aspect-ratio-viewport.js';

/** The settings of a {@link FixedResolutionViewport}. */
export interface FixedResolutionOptions {
  width: number;
  height: number;
  /**
   * Makes each unit a whole number of device pixels, for pixel art, with bars on all sides if need be. A canvas that
   * is smaller than the resolution still shows all of it. Default false.
   */
  integerScale?: boolean;
}

/** Shows the same `width` × `height` units on any canvas, scaled to fit and centred. The HUD scales too. */
export class FixedResolutionViewport extends FixedAspectRatioViewport {
  /** See {@link FixedResolutionOptions.integerScale}. */
  readonly integerScale: boolean;
  readonly #resolution: Vector2;
  readonly #canvasSize = new Vector2();
  /** Device pixels per canvas pixel. The axes differ a little where the canvas's size was rounded. */
  readonly #ratio = new Vector2(1, 1);

  constructor(options: ComponentOptions & { width: number; height: number });
  constructor(options: ComponentOptions & FixedResolutionOptions);
  constructor(options: ComponentOptions & FixedResolutionOptions) {
    const { width, height } = options;
    super({ ...options, aspectRatio: checkPositive('width', width) / checkPositive('height', height) });
    this.#resolution = new Vector2(width, height);
    this.integerScale = options.integerScale ?? false;
  }

  override get virtualSize(): Vector2 {
    return this.#resolution;
  }

  override get scale(): number {
    return Math.min(this.size.x / this.#resolution.x, this.size.y / this.#resolution.y);
  }

  /** @internal */
  override get _scaleX(): number {
    return this.integerScale ? this.size.x / this.#resolution.x : this.scale;
  }

  /** @internal */
  override get _scaleY(): number {
    return this.integerScale ? this.size.y / this.#resolution.y : this.scale;
  }

  /** @internal */
  override _setPixelRatio(x: number, y: number): void {
    if (!this.integerScale || (x === this.#ratio.x && y === this.#ratio.y)) return;
    this.#ratio.setValues(x, y);
    this._layOut(this.#canvasSize);
  }

  /** @internal */
  override _layOut(canvas: Vector2): void {
    const resolution = this.#resolution;
    const ratio = this.#ratio;
    const device = this.#canvasSize.setFrom(canvas).clone().multiply(ratio);
    const factor = Math.floor(Math.min(device.x / resolution.x, device.y / resolution.y) + 1e-9);
    if (!this.integerScale || factor < 1) {
      super._layOut(canvas);
      return;
    }
    const left = Math.floor((device.x - factor * resolution.x) / 2 + 1e-6) / ratio.x;
    const top = Math.floor((device.y - factor * resolution.y) / 2 + 1e-6) / ratio.y;
    const size = { x: (factor * resolution.x) / ratio.x, y: (factor * resolution.y) / ratio.y };
    this._moveTo(left, top, size.x, size.y);
    this.size = size;
  }
}
