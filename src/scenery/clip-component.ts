import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { nodeOf, setRole, sizeOf } from '../components/tree/node-access.js';
import { DRAWS_CHILDREN, type HitQuery, type TreeNode } from '../components/tree/tree-node.js';
import { hitSubtree } from '../components/walks/hit-test.js';
import { renderChildren } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { Path } from '../draw/paths/path.js';
import { RoundBox } from '../draw/quads/shape-quads.js';
import { clipInBatch } from '../draw/state/batch-clip.js';
import type { ScreenPlacement } from '../input/placement/screen-placement.js';
import { checkInteger, refuse } from '../math/checks.js';
import { Rect, RRect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';

/** The settings of a {@link ClipComponent}. */
export interface ClipComponentOptions extends PositionComponentOptions {
  /** Makes the shape, in its own coordinates, whenever its size has changed. Default: its box. */
  builder?: (size: Vector2) => Rect | RRect | Path;
}

/** Shows only the part of its children that is inside a shape. They cannot be hit outside it either. */
export class ClipComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  readonly #builder: NonNullable<ClipComponentOptions['builder']>;
  readonly #builtSize = new Vector2();
  readonly #box = new RoundBox();
  #built: Rect | Path | undefined;

  constructor(options: ClipComponentOptions = {}) {
    super(options);
    setRole(this, DRAWS_CHILDREN);
    this.#builder = options.builder ?? (({ x, y }) => Rect.fromLTWH(0, 0, x, y));
    if (typeof this.#builder !== 'function') refuse('builder', 'a function', this.#builder);
  }

  /** Clips to its box. */
  static rectangle(options?: PositionComponentOptions): ClipComponent {
    return new ClipComponent(options);
  }

  /** Clips to the largest circle in its box. */
  static circle(options?: PositionComponentOptions): ClipComponent {
    const builder = (size: Vector2) => {
      const side = Math.max(0, Math.min(size.x, size.y));
      return RRect.fromRectAndRadius(Rect.fromCenter(size.scale(0.5), side, side), side / 2);
    };
    return new ClipComponent({ ...options, builder });
  }

  /** Clips to a polygon, whose three or more `points` are fractions of the size. */
  static polygon(options: PositionComponentOptions & { points: readonly Point[] }): ClipComponent {
    checkInteger('The number of a polygon’s points', options?.points?.length, 3);
    const points = options.points.map((point) => Vector2.from(checkPoint('A point', point)));
    const builder = (size: Vector2) => new Path().addPolygon(points.map((point) => point.clone().multiply(size)));
    return new ClipComponent({ ...options, builder });
  }

  override containsLocalPoint(point: Point): boolean {
    const shape = this.#shape();
    if (!(shape instanceof RRect)) return shape.contains(point);
    const radius = Math.min(shape.radius, shape.width / 2, shape.height / 2);
    const dx = Math.max(0, shape.left + radius - point.x, point.x - shape.right + radius);
    const dy = Math.max(0, shape.top + radius - point.y, point.y - shape.bottom + radius);
    return Math.hypot(dx, dy) <= radius;
  }

  /** @internal */
  override _hitTest(point: Vector2, query: HitQuery): Iterable<TreeNode> {
    return this.containsLocalPoint(point) ? hitSubtree(nodeOf(this), point, query) : [];
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    const shape = this.#shape();
    if (shape instanceof Rect) {
      clipInBatch(canvas, this.#box, renderChildren, nodeOf(this), true);
      return;
    }
    const outer = canvas.enter();
    try {
      canvas.clipPath(shape);
      renderChildren(nodeOf(this), canvas);
    } finally {
      canvas.leave(outer);
    }
  }

  /** @internal */
  _adjustPlacement(placement: ScreenPlacement): void {
    placement.clipTo(sizeOf(this));
  }

  #shape(): Rect | Path {
    if (this.#built && this.#builtSize.equals(sizeOf(this))) return this.#built;
    const shape = this.#builder(Vector2.from(sizeOf(this)));
    if (!(shape instanceof Rect || shape instanceof Path))
      refuse('A clip’s shape', 'a Rect, an RRect or a Path', shape);
    this.#builtSize.setFrom(sizeOf(this));
    if (shape instanceof Rect)
      this.#box.set(shape.left, shape.top, shape.width, shape.height, shape instanceof RRect ? shape.radius : 0);
    this.#built = shape;
    return shape;
  }
}
