import { Frame } from '../../collisions/frame.js';
import type { PositionComponent } from '../../components/position-component.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { Vector2 } from '../../math/vector2.js';

/** Takes the convex pieces of solids, in world coordinates. */
export interface PieceSink {
  /** The left, top, right and bottom of what is wanted. */
  readonly area: Float64Array;
  /** Where a solid writes a piece: a box's left, top, right and bottom, or clockwise corners as x, y, x, y… */
  readonly numbers: number[];
  addBox(solid: Solid, isOneWay: boolean): void;
  addPolygon(solid: Solid, isOneWay: boolean, cornerCount: number): void;
}

/** Something that stops bodies, where it was when last noted. */
export abstract class Solid {
  readonly frame = new Frame();
  /** Whether it has just moved. It is true only while bodies are being carried and pushed. */
  hasMoved = false;
  private readonly before = new Frame();
  /** How far its middle went. */
  readonly shift = new Vector2();
  private readonly point = new Vector2();

  /** `owner` is what a body is told that it has met. */
  constructor(
    readonly node: TreeNode,
    readonly owner: PositionComponent,
  ) {}

  abstract givePieces(sink: PieceSink): void;

  /** Notes where it is now. `latest` is scratch space. True if anything has changed. */
  refresh(root: TreeNode, latest: Frame): boolean {
    const { frame, before, shift } = this;
    if (latest.read(this.node, root).equals(frame)) return false;
    before.setFrom(frame);
    frame.setFrom(latest);
    const { size } = this.node;
    frame.toWorld(shift.setFrom(size).scale(0.5)).sub(before.toWorld(this.point.setFrom(size).scale(0.5)));
    const width = Math.abs(frame.a * size.x) + Math.abs(frame.c * size.y);
    const height = Math.abs(frame.b * size.x) + Math.abs(frame.d * size.y);
    // Further than its own size is a jump, as when a lift wraps round, and takes nobody along.
    this.hasMoved = shift.length <= width + height;
    return true;
  }

  /** About how far its last move turned it, in radians. */
  get turn(): number {
    const { before, frame } = this;
    return Math.abs(before.a * frame.b - before.b * frame.a) / (frame.a * frame.a + frame.b * frame.b);
  }

  /** Moves a point of the world as its last move would have, had the point been fixed to it. */
  carry(point: Vector2): Vector2 {
    const { before, frame } = this;
    // One that turns round by flipping does not throw its riders to its other end.
    const hasFlipped = !(before.a * frame.a + before.b * frame.b > 0 && before.determinant * frame.determinant > 0);
    return hasFlipped ? point.add(this.shift) : frame.toWorld(before.toLocal(point));
  }
}
