import type { Collider } from '../../collisions/collider.js';
import type { Frame } from '../../collisions/frame.js';
import { visitTops } from '../../collisions/rays/one-way.js';
import type { OutlineQuery } from '../../collisions/rays/outline.js';
import type { ShapeHitbox } from '../../collisions/shape-hitbox.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { Vector2 } from '../../math/vector2.js';
import { type PieceSink, Solid } from './solid.js';

/** A `SolidBody`, as this file sees it. */
export interface SolidSettings extends ShapeHitbox {
  readonly oneWay: boolean;
  readonly isEnabled: boolean;
}

/** The engine's side of a `SolidBody`. */
export class ShapeSolid extends Solid {
  /** Its left, top, right and bottom. */
  readonly bounds = [0.5, 0.5, 0.5, 0.5];
  /** Its place in the index that holds it. */
  index = -1;
  private readonly collider: Collider;
  private readonly size = new Vector2(-1, -1);
  /** Its convex pieces in the world. */
  private readonly pieces: number[][];
  private readonly scaled: number[] = [];

  /** `parts` are convex and clockwise, as x, y, x, y… in fractions of its size. */
  constructor(
    private readonly body: SolidSettings,
    private readonly parts: readonly (readonly number[])[],
    private readonly isBox: boolean,
  ) {
    super(body._collider.node, body.hitboxParent);
    this.collider = body._collider;
    this.pieces = parts.map(() => []);
  }

  override refresh(root: TreeNode, latest: Frame): boolean {
    const { collider, size, scaled, bounds } = this;
    collider.fit?.(collider);
    if (!super.refresh(root, latest) && size.equals(collider.node.size)) return false;
    size.setFrom(collider.node.size);
    bounds[0] = bounds[1] = Infinity;
    bounds[2] = bounds[3] = -Infinity;
    for (let i = 0; i < this.parts.length; i++) {
      const part = this.parts[i];
      for (let k = 0; k < part.length; k++) scaled[k] = part[k] * (k & 1 ? size.y : size.x);
      const piece = this.frame.cornersToWorld(scaled, part.length / 2, this.pieces[i]);
      for (let k = 0; k < piece.length; k++) {
        bounds[k & 1] = Math.min(bounds[k & 1], piece[k]);
        bounds[2 + (k & 1)] = Math.max(bounds[2 + (k & 1)], piece[k]);
      }
    }
    return true;
  }

  override givePieces(sink: PieceSink): void {
    const { body, frame, pieces } = this;
    const { numbers } = sink;
    if (!body.isEnabled) return;
    if (this.isBox && frame.b === 0 && frame.c === 0) {
      for (let i = 0; i < 4; i++) numbers[i] = this.bounds[i];
      sink.addBox(this, body.oneWay);
      return;
    }
    for (let i = 0; i < pieces.length; i++) {
      for (let k = 0; k < pieces[i].length; k++) numbers[k] = pieces[i][k];
      sink.addPolygon(this, body.oneWay, pieces[i].length / 2);
    }
  }

  giveOutlines(query: OutlineQuery): void {
    const { body } = this;
    if (!body.isEnabled || !query.accepts(body)) return;
    for (const corners of this.pieces) {
      const outline = { corners, x: 0, y: 0, radius: 0, hitbox: body, cell: null };
      if (body.oneWay) visitTops(outline, this.frame, query);
      else query.visit(outline);
    }
  }
}
