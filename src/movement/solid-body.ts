import { BOX_OUTLINE } from '../collisions/collider.js';
import { OutlinePath } from '../collisions/outline-path.js';
import { PolygonHitbox } from '../collisions/polygon-hitbox.js';
import { type HitboxOptions, ShapeHitbox } from '../collisions/shape-hitbox.js';
import type { GameRoot } from '../components/game-root.js';
import type { PositionComponent } from '../components/position-component.js';
import { CircleComponent } from '../components/shapes/circle-component.js';
import { PolygonComponent } from '../components/shapes/polygon-component.js';
import { nodeOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import type { Path } from '../draw/paths/path.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { convexParts } from '../tiles/solids/convex-parts.js';
import { ShapeSolid } from './solids/shape-solid.js';
import { SolidSpace } from './solids/solid-space.js';

const CIRCLE_CORNERS = 32;

/** The settings of a {@link SolidBody}. Its `collisionType` defaults to `inactive`. */
export interface SolidBodyOptions extends HitboxOptions {
  /** Whether it stops only what comes down on its top. Default false. */
  oneWay?: boolean;
  /** Makes it a polygon, which may be concave. With no `position`, it lies at these points in its parent. */
  vertices?: readonly Point[];
  /** Whether it stops anything. Default true. */
  isEnabled?: boolean;
}

/**
 * A wall, floor or platform, which stops kinematic bodies and rays. With no size or vertices it covers its parent: the
 * outline of a `PolygonComponent` or `CircleComponent`, or else the box. When it moves, it carries and pushes bodies.
 */
export class SolidBody<G extends GameRoot = GameRoot> extends ShapeHitbox<G> {
  #oneWay: boolean;
  #isEnabled: boolean;
  #path: OutlinePath | undefined;
  #mounted: { space: SolidSpace; solid: ShapeSolid } | undefined;

  constructor({ vertices, ...options }: SolidBodyOptions = {}) {
    const polygon = vertices && new PolygonHitbox({ ...options, vertices, children: [], key: undefined });
    const place = polygon && { position: polygon.position, size: polygon.size };
    super(
      { ...options, ...place, collisionType: options.collisionType ?? 'inactive' },
      polygon?._collider.outline ?? BOX_OUTLINE,
    );
    this.#oneWay = options.oneWay ?? false;
    this.#isEnabled = options.isEnabled ?? true;
  }

  /** See {@link SolidBodyOptions.oneWay}. */
  get oneWay(): boolean {
    return this.#oneWay;
  }
  set oneWay(value: boolean) {
    if (this.#mounted && value !== this.#oneWay) this.#mounted.space.version++;
    this.#oneWay = value;
  }

  /** See {@link SolidBodyOptions.isEnabled}. */
  get isEnabled(): boolean {
    return this.#isEnabled;
  }
  set isEnabled(value: boolean) {
    if (this.#mounted && value !== this.#isEnabled) this.#mounted.space.version++;
    this.#isEnabled = value;
  }

  override containsLocalPoint(point: Point): boolean {
    return this.#outline().contains(point);
  }

  override renderDebugMode(canvas: Canvas): void {
    this._drawShape(canvas, this.debugPaint);
  }

  /** @internal */
  override _drawShape(canvas: Canvas, paint: Paint): void {
    if (this._collider.outline === BOX_OUTLINE) canvas.drawBox(0, 0, this.width, this.height, 0, paint);
    else canvas.drawPath(this.#outline(), paint);
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    const collider = this._collider;
    if (collider.fit) collider.outline = outlineOf(this.hitboxParent);
    const outline = collider.outline as readonly Point[];
    const isBox = outline === BOX_OUTLINE;
    const parts = (isBox ? [outline] : convexParts(outline)).map((part) => part.flatMap(({ x, y }) => [x, y]));
    this.#mounted = { space: SolidSpace.around(nodeOf(this)), solid: new ShapeSolid(this, parts, isBox) };
    this.#mounted.space.add(this.#mounted.solid);
  }

  /** @internal */
  override _unmount(): void {
    this.#mounted?.space.remove(this.#mounted.solid);
    this.#mounted = undefined;
    super._unmount();
  }

  #outline(): Path {
    this.#path ??= new OutlinePath();
    return this.#path.of(this._collider);
  }
}

/** In fractions of the parent's size. */
function outlineOf(parent: PositionComponent): readonly Point[] {
  const { width, height } = parent;
  if (!(width > 0 && height > 0)) return BOX_OUTLINE;
  if (parent instanceof PolygonComponent) return parent.vertices.map(({ x, y }) => ({ x: x / width, y: y / height }));
  if (!(parent instanceof CircleComponent)) return BOX_OUTLINE;
  return Array.from({ length: CIRCLE_CORNERS }, (_, i) => {
    const { x, y } = Vector2.fromAngle((2 * Math.PI * i) / CIRCLE_CORNERS, parent.radius);
    return { x: 0.5 + x / width, y: 0.5 + y / height };
  });
}
