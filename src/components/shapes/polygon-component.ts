import type { Canvas } from '../../draw/canvas.js';
import { Path } from '../../draw/paths/path.js';
import { checkInteger } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import type { GameRoot } from '../game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../painted-component.js';
import { inTapShapes } from '../walks/hit-test.js';

/** The settings of a {@link PolygonComponent}. */
export interface PolygonComponentOptions extends PaintedComponentOptions {
  /** Three or more. With no `position`, the polygon lies at these points in its parent. */
  vertices: readonly Point[];
}

/** Fills or outlines a polygon, which may be concave. Its size starts as the box around the vertices. */
export class PolygonComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  /** As fractions of the size, so that the polygon stretches with it. */
  #shape: Vector2[] = [];
  readonly #pathSize = new Vector2();
  #path: Path | undefined;

  constructor(options: PolygonComponentOptions) {
    super(options);
    this.vertices = options.vertices;
    if (options.size) this.size = options.size;
    if (!options.position) {
      const { left, top } = Rect.enclosing(options.vertices);
      this.position.setValues(left + this.anchor.x * this.width, top + this.anchor.y * this.height);
    }
  }

  /** A polygon whose vertices run from −1 to 1 across `parentSize`, (0, 0) being the centre. */
  static relative(
    relation: readonly Point[],
    options: Omit<PaintedComponentOptions, 'size'> & { parentSize: Point },
  ): PolygonComponent {
    const half = Vector2.from(checkPoint('parentSize', options?.parentSize)).scale(0.5);
    const { parentSize, ...rest } = options;
    const vertices = relation?.map((point) => Vector2.from(checkPoint('A vertex', point)).multiply(half).add(half));
    return new PolygonComponent({ ...rest, vertices });
  }

  /** In its own coordinates. Assigning new ones fits the size to them. */
  get vertices(): Vector2[] {
    return this.#shape.map((point) => point.clone().multiply(this.size));
  }
  set vertices(value: readonly Point[]) {
    checkInteger('The number of a polygon’s vertices', value?.length, 3);
    const { left, top, width, height } = Rect.enclosing(value);
    this.#shape = value.map(({ x, y }) => new Vector2((x - left) / (width || 1), (y - top) / (height || 1)));
    this.size.setValues(width, height);
    this.#path = undefined;
  }

  /** @internal The vertices as fractions of the size. It is a new array whenever they change. */
  get _corners(): readonly Point[] {
    return this.#shape;
  }

  override render(canvas: Canvas): void {
    canvas.drawPath(this.#outline(), this._node.paint ?? canvas.plainPaint);
  }

  override containsLocalPoint(point: Point): boolean {
    return inTapShapes(this._node, point) ?? this.#outline().contains(point);
  }

  #outline(): Path {
    if (!this.#path || !this.#pathSize.equals(this.size)) this.#path = new Path().addPolygon(this.vertices);
    this.#pathSize.setFrom(this.size);
    return this.#path;
  }
}
