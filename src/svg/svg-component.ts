import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { paintOf, sizeOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import { checkChoice, checkInstance } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { Svg, type SvgFit, type SvgRenderOptions } from './svg.js';

/** The settings of an {@link SvgComponent}. */
export interface SvgComponentOptions extends PaintedComponentOptions {
  /** May be set later, as in `onLoad`. It is not disposed with the component. */
  svg?: Svg | null;
  /** Default `contain`, unless the file has `preserveAspectRatio="none"`. */
  fit?: SvgFit;
}

/** Shows an {@link Svg}, sharp at any zoom. It takes the picture's size unless given one. */
export class SvgComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  #svg: Svg | null = null;
  /** The size that it last took by itself; undefined if it was given one. */
  #ownSize: Readonly<Vector2> | undefined;
  readonly #drawing: SvgRenderOptions = { size: undefined, fit: undefined, overridePaint: undefined };

  constructor(options: SvgComponentOptions = {}) {
    super(options);
    if (!options.size) this.#ownSize = new Vector2();
    this.svg = options.svg ?? null;
    this.fit = options.fit;
  }

  /** With none, it draws nothing. */
  get svg(): Svg | null {
    return this.#svg;
  }
  set svg(value: Svg | null) {
    this.#svg = value ? checkInstance('svg', value, Svg as never, 'an Svg from Svg.load') : null;
    if (!value || !this.#ownSize?.equals(sizeOf(this))) return;
    this.#ownSize = value.size;
    this.size = value.size.clone();
  }

  /** See {@link SvgComponentOptions.fit}. */
  get fit(): SvgFit | undefined {
    return this.#drawing.fit;
  }
  set fit(value: SvgFit | undefined) {
    this.#drawing.fit = value && checkChoice('fit', value, ['contain', 'fill']);
  }

  override render(canvas: Canvas): void {
    const drawing = this.#drawing;
    drawing.size = sizeOf(this);
    drawing.overridePaint = paintOf(this);
    this.#svg?.render(canvas, drawing);
  }
}
