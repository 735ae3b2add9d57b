import type { GameRoot } from '../components/game-root.js';
import { sizeOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import { checkFinite, checkInteger } from '../math/checks.js';
import { Rect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { isInside } from './narrow-phase.js';
import { OutlinePath } from './outline-path.js';
import { type HitboxOptions, ShapeHitbox } from './shape-hitbox.js';

/** The settings of a {@link PolygonHitbox}. */
export interface PolygonHitboxOptions extends HitboxOptions {
  /** Three or more, in either direction. With no `position`, the hitbox lies at these points in its parent. */
  vertices: readonly Point[];
}

/** A hitbox with straight edges, which may be concave. Its size starts as the box around the vertices. */
export class PolygonHitbox<G extends GameRoot = GameRoot> extends ShapeHitbox<G> {
  #path: OutlinePath | undefined;

  constructor(options: PolygonHitboxOptions) {
    super(options ?? {}, []);
    this.vertices = options?.vertices;
    if (options.size) this.size = options.size;
    const { left, top } = Rect.enclosing(options.vertices);
    if (!options.position) this.position = Vector2.from(this.anchor).multiply(sizeOf(this)).add({ x: left, y: top });
  }

  /** A polygon whose vertices run from −1 to 1 across the parent, (0, 0) being its centre. */
  static relative(
    relation: readonly Point[],
    options: Omit<HitboxOptions, 'size'> & { parentSize: Point },
  ): PolygonHitbox {
    const half = Vector2.from(checkPoint('parentSize', options?.parentSize)).scale(0.5);
    const vertices = checkVertices(relation).map((point) => Vector2.from(point).multiply(half).add(half));
    return new PolygonHitbox({ ...options, vertices });
  }

  /** In its own coordinates. Assigning new ones fits the size to them. */
  get vertices(): Vector2[] {
    return (this._collider.outline ?? []).map((point) => Vector2.from(point).multiply(sizeOf(this)));
  }
  set vertices(value: readonly Point[]) {
    const { left, top, size } = Rect.enclosing(checkVertices(value));
    this._collider.outline = value.map(({ x, y }) => ({ x: (x - left) / (size.x || 1), y: (y - top) / (size.y || 1) }));
    this.size = size;
  }

  override containsLocalPoint(point: Point): boolean {
    const corners = this.vertices.flatMap(({ x, y }) => [x, y]);
    return isInside(corners, point);
  }

  override renderDebugMode(canvas: Canvas): void {
    const { vertices } = this;
    for (const [i, vertex] of vertices.entries()) {
      canvas.drawLine(vertex, vertices[(i + 1) % vertices.length], this.debugPaint);
    }
  }

  /** @internal */
  override _drawShape(canvas: Canvas, paint: Paint): void {
    this.#path ??= new OutlinePath();
    canvas.drawPath(this.#path.of(this._collider), paint);
  }
}

function checkVertices(vertices: readonly Point[]): readonly Point[] {
  checkInteger('The number of a polygon’s vertices', vertices?.length, 3);
  for (const vertex of vertices) {
    checkFinite('A vertex’s x', checkPoint('A vertex', vertex).x);
    checkFinite('A vertex’s y', vertex.y);
  }
  return vertices;
}
