import type { TreeNode } from '../components/tree/tree-node.js';
import type { Point, Vector2 } from '../math/vector2.js';
import type { BoxGrid } from './box-grid.js';

/** Collision types. */
export const ACTIVE = 0;
export const PASSIVE = 1;
export const INACTIVE = 2;

export const BOX_OUTLINE: readonly Point[] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];

/** The `boxFlips` of a collider that is not an upright box. */
export const NO_BOX = -1;

/** The engine's side of a hitbox. All have this one class, so the loops over them stay monomorphic. */
export class Collider {
  /** Its place among its world's colliders, or −1. Its left, top, right and bottom are at four times this. */
  index = -1;
  type = ACTIVE;
  /** Runs before it is placed, for a hitbox that takes its size from something else. */
  fit: ((collider: Collider) => void) | null = null;
  /** The node that it belongs to: its nearest placed ancestor, or else its own. */
  holder: TreeNode;
  /** While it is known to cover its holder's box exactly, the size that it last took from it. */
  covered: Point | null = null;
  /** Whether it is a circle in the world, and so is described by its bounds alone. */
  isRound = false;
  /** For an upright box, whose corners wait until they are asked for: bit 0 if it is mirrored in x, bit 1 in y. */
  boxFlips = NO_BOX;
  /** Its corners in the world, as x, y, x, y… Read them through `cornersOf`. */
  corners: number[] | null = null;
  /** The grid that it stays in, if it stands still. */
  grid: BoxGrid | null = null;
  /** Its place in that grid, or else among the colliders that are placed in each tick; −1 if it is in neither. */
  slot = -1;
  isSolid = true;
  meetsSiblings = false;
  /** Whether a ray that starts on its outline is inside it, as with the edges of the screen. */
  isRoom = false;
  readonly contacts: Contact[] = [];
  /** Its contact with the collider whose pairs are being looked up, if they have one. */
  mark: Contact | null = null;

  /** `outline` is in fractions of the node's size; null for a circle. */
  constructor(
    readonly node: TreeNode,
    public outline: readonly Point[] | null,
  ) {
    this.holder = node;
  }
}

/** Two colliders that touch. Both are null once it has ended. */
export class Contact {
  a: Collider | null = null;
  b: Collider | null = null;
  /** Its places in their `contacts`. */
  indexInA = 0;
  indexInB = 0;
  wasFound = false;
  /** How many of the listeners have been told of its start. */
  told = 0;
  hasPoints = false;
  readonly points: Vector2[] = [];
}
