import type { Component } from '../../components/component.js';
import type { PositionComponent } from '../../components/position-component.js';
import { CircleComponent } from '../../components/shapes/circle-component.js';
import { sizeOf } from '../../components/tree/node-access.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { Point } from '../../math/vector2.js';
import { Extent } from '../../tiles/grids/lattice.js';
import type { NodePlacement } from '../placing/node-placement.js';

const CIRCLE_CORNERS = 32;

/** A `ShadowCaster`, as its shape sees it. */
export interface Caster extends PositionComponent {
  readonly vertices: readonly Point[] | null;
  readonly lightDepth: number;
}

/** The outline of a shadow caster, worked out anew for each picture, so that it follows whatever it covers. */
export class CasterShape {
  /** Corners as x, y pairs: only the first `count` corners. After `place`, they are in device pixels. */
  points = new Float64Array(8);
  count = 0;
  /** After `place`, in device pixels. */
  readonly extent = new Extent();
  depth = 0.5;

  constructor(readonly caster: Caster) {}

  get coversParent(): boolean {
    const size = sizeOf(this.caster);
    return this.caster.vertices === null && size.x === 0 && size.y === 0;
  }

  /** Whether it only says how the solid tiles of its parent cast their shadows. */
  get coversTiles(): boolean {
    return this.coversParent && 'findSolids' in (this.caster.parent as Component);
  }

  /** False if it has no outline. */
  place(placement: NodePlacement): boolean {
    this.trace();
    const { a, b, c, d, e, f } = placement;
    const { points, extent } = this;
    extent.left = extent.top = Infinity;
    extent.right = extent.bottom = -Infinity;
    for (let i = 0; i < 2 * this.count; i += 2) {
      const x = a * points[i] + c * points[i + 1] + e;
      const y = b * points[i] + d * points[i + 1] + f;
      points[i] = x;
      points[i + 1] = y;
      extent.include(x, y);
    }
    this.depth = this.caster.lightDepth * placement.scale;
    return this.count > 0;
  }

  drawOutline(canvas: Canvas, paint: Paint): void {
    this.trace();
    const cornerAt = (i: number) => ({ x: this.points[2 * i], y: this.points[2 * i + 1] });
    for (let i = 0; i < this.count; i++) canvas.drawLine(cornerAt(i), cornerAt((i + 1) % this.count), paint);
  }

  /** In the caster's own coordinates. */
  private trace(): void {
    const { caster } = this;
    const covered = this.coversParent ? (caster.parent as Component) : caster;
    const size = sizeOf(covered);
    // Not `instanceof PolygonComponent`, which would bring the triangulator to every game with shadows.
    const corners = caster.vertices ?? (covered as { _corners?: readonly Point[] })._corners;
    if (corners) {
      const points = this.reserve(corners.length);
      for (let i = 0; i < corners.length; i++) {
        points[2 * i] = corners[i].x * (caster.vertices ? 1 : size.x);
        points[2 * i + 1] = corners[i].y * (caster.vertices ? 1 : size.y);
      }
    } else if (!size || this.coversTiles) this.count = 0;
    else if (covered instanceof CircleComponent) {
      const points = this.reserve(CIRCLE_CORNERS);
      const radius = Math.min(size.x, size.y) / 2;
      for (let i = 0; i < CIRCLE_CORNERS; i++) {
        points[2 * i] = size.x / 2 + radius * Math.cos((2 * Math.PI * i) / CIRCLE_CORNERS);
        points[2 * i + 1] = size.y / 2 + radius * Math.sin((2 * Math.PI * i) / CIRCLE_CORNERS);
      }
    } else {
      const points = this.reserve(4);
      points[0] = points[1] = points[3] = points[6] = 0;
      points[2] = points[4] = size.x;
      points[5] = points[7] = size.y;
    }
  }

  private reserve(count: number): Float64Array {
    if (this.points.length < 2 * count) this.points = new Float64Array(2 * count);
    this.count = count;
    return this.points;
  }
}
