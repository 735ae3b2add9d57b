import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { paintOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInteger, checkNonNegative, refuse } from '../math/checks.js';
import type { ColorLike } from '../math/color.js';
import { checkPoint, type Point, type Vector2 } from '../math/vector2.js';
import type { Sprite } from '../sprites/sprite.js';
import { vertexColor } from './read-geometry.js';
import { RopeStrip } from './rope-strip.js';

/** The settings of a {@link RopeComponent}. */
export interface RopeComponentOptions<P extends Point = Vector2> extends PaintedComponentOptions {
  /** In its own coordinates. The array is kept, not copied: move, add and remove points at any time. */
  points?: P[];
  /** Its left edge lies on the first point, and its right on the last. With none, the rope has the paint's colour. */
  sprite?: Sprite | null;
  /** Across the rope. Default: the sprite's height, or 1 with no sprite. */
  thickness?: number;
  /** At the last point, for a trail that tapers. Default: `thickness`. */
  endThickness?: number;
  /** Lays copies of the sprite end to end, in proportion to `thickness`, in place of stretching one. Default false. */
  repeat?: boolean;
  /** Spread evenly from the first point to the last, and multiplied with the sprite. Default white. */
  colors?: readonly ColorLike[] | null;
}

/** Bends a sprite along a line of points: a rope, a tentacle, a trail, a road. It is hit where it is drawn. */
export class RopeComponent<G extends GameRoot = GameRoot, P extends Point = Vector2> extends PaintedComponent<G> {
  /** See {@link RopeComponentOptions.repeat}. */
  repeat: boolean;
  readonly #strip: RopeStrip;
  readonly #line = { points: [] as readonly Point[], thickness: 0.5, endThickness: 0.5, repeats: false };
  #points: P[] = [];
  #thickness: number | null = null;
  #endThickness: number | null = null;
  #colors: readonly ColorLike[] | null = null;

  constructor(options: RopeComponentOptions<P> = {}) {
    super(options);
    this.#strip = new RopeStrip(options.sprite);
    this.points = options.points ?? [];
    this.repeat = options.repeat ?? false;
    this.colors = options.colors ?? null;
    if (options.thickness !== undefined) this.thickness = options.thickness;
    if (options.endThickness !== undefined) this.endThickness = options.endThickness;
  }

  /** With fewer than two, it draws nothing. */
  get points(): P[] {
    return this.#points;
  }
  set points(value: P[]) {
    if (!Array.isArray(value)) refuse('points', 'an array of points', value);
    for (const [i, point] of value.entries()) checkPoint(`points[${i}]`, point);
    this.#points = value;
  }

  get sprite(): Sprite | null {
    return this.#strip.sprite;
  }
  set sprite(value: Sprite | null) {
    this.#strip.sprite = value;
  }

  /** Across the rope, at its first point. */
  get thickness(): number {
    return this.#thickness ?? this.sprite?.size.y ?? 1;
  }
  set thickness(value: number) {
    this.#thickness = checkNonNegative('thickness', value);
  }

  get endThickness(): number {
    return this.#endThickness ?? this.thickness;
  }
  set endThickness(value: number) {
    this.#endThickness = checkNonNegative('endThickness', value);
  }

  get colors(): readonly ColorLike[] | null {
    return this.#colors;
  }
  set colors(value: readonly ColorLike[] | null) {
    if (value) checkInteger('The number of a rope’s colours', value.length, 1);
    this.#strip.ramp = value && Int32Array.from(value, vertexColor);
    this.#colors = value && [...value];
  }

  override render(canvas: Canvas): void {
    canvas.drawMesh(this.#currentStrip(), paintOf(this));
  }

  override containsLocalPoint(point: Point): boolean {
    return this.#currentStrip().containsPoint(point);
  }

  #currentStrip(): RopeStrip {
    const line = this.#line;
    line.points = this.#points;
    line.thickness = this.thickness;
    line.endThickness = this.endThickness;
    line.repeats = this.repeat;
    this.#strip.follow(line);
    return this.#strip;
  }
}
