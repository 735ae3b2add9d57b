import type { Component } from '../components/component.js';
import { reportRejection } from '../components/tree/node-access.js';
import type { NodeTree, TreeNode } from '../components/tree/tree-node.js';
import { Vector2 } from '../math/vector2.js';
import type { PairSink } from './box-grid.js';
import type { BroadPhase } from './broad-phase.js';
import { ACTIVE, type Collider, Contact, INACTIVE } from './collider.js';
import type { CollisionCallbacks } from './collision-callbacks.js';
import { NarrowPhase } from './narrow-phase.js';

/** Who hears of a contact: each of the two hitboxes, and its parent. Bit 0 picks the parent, bit 1 the side. */
const LISTENERS = 4;
/** Contacts kept for reuse; a burst of more is left to the garbage collector. */
const MAX_SPARE = 16384;

/** Remembers which colliders of a world touch, and tells their components what has changed. */
export class Contacts implements PairSink {
  /** The first `count` are in use, and the rest are spare. */
  private readonly all: Contact[] = [];
  private count = 0;
  private readonly narrow: NarrowPhase;
  /** The collider whose partners hold their contact with it in `mark`. */
  private marked: Collider | null = null;

  constructor(
    private readonly broad: BroadPhase,
    private readonly tree: NodeTree,
  ) {
    this.narrow = new NarrowPhase(broad);
  }

  /** Finds what touches, then runs the callbacks: ends first. No callback runs during the search. */
  update(): void {
    const { all } = this;
    this.broad.refresh();
    this.broad.findPairs(this);
    this.marked = null;
    let kept = 0;
    for (let i = 0; i < this.count; i++) {
      const contact = all[i];
      if (contact.wasFound && contact.a) {
        all[i] = all[kept];
        all[kept++] = contact;
      } else this.end(contact);
      contact.wasFound = contact.hasPoints = false;
    }
    this.count = kept;
    if (all.length > kept + MAX_SPARE) all.length = kept + MAX_SPARE;
    for (let i = 0; i < kept; i++) {
      if (all[i].told === 0) this.start(all[i]);
      if (all[i].told > 0) this.continue(all[i]);
    }
  }

  pair(searcher: number, found: number): void {
    const a = this.broad.colliders[searcher];
    const b = this.broad.colliders[found];
    if (a.holder === b.holder && !(a.meetsSiblings && b.meetsSiblings)) return;
    if (!this.narrow.touches(a, b)) return;
    // Pairs come grouped by searcher, so marking its partners once makes each look-up constant.
    if (this.marked !== a) {
      for (let i = 0; i < a.contacts.length; i++) otherOf(a.contacts[i], a).mark = a.contacts[i];
      this.marked = a;
    }
    const { mark } = b;
    const isKnown = mark !== null && ((mark.a === a && mark.b === b) || (mark.a === b && mark.b === a));
    (isKnown ? mark : this.open(a, b)).wasFound = true;
  }

  /** Ends every contact of a collider that is leaving. */
  endAll(collider: Collider): void {
    while (collider.contacts.length > 0) this.end(collider.contacts[collider.contacts.length - 1]);
    collider.mark = null;
  }

  private open(a: Collider, b: Collider): Contact {
    if (this.count === this.all.length) this.all.push(new Contact());
    const contact = this.all[this.count++];
    contact.a = a;
    contact.b = b;
    contact.indexInA = a.contacts.push(contact) - 1;
    contact.indexInB = b.contacts.push(contact) - 1;
    return contact;
  }

  private start(contact: Contact): void {
    const { a, b } = contact;
    if (!a || !b) return;
    // An earlier callback of this tick may have switched one off, as a bullet that hits only once does.
    if (a.type === INACTIVE || b.type === INACTIVE || (a.type !== ACTIVE && b.type !== ACTIVE)) {
      this.end(contact);
      return;
    }
    for (let i = 0; i < LISTENERS && contact.a; i++) {
      contact.told++;
      const node = listenerOf(i, a, b);
      const listener = callbacksOf(node);
      try {
        const result = listener.onCollisionStart?.(this.pointsOf(contact).map(Vector2.from), seenBy(i, a, b));
        reportRejection(listener, result, 'update');
      } catch (error) {
        this.tree.report(error, node, 'update');
      }
    }
  }

  private continue(contact: Contact): void {
    const { a, b } = contact;
    for (let i = 0; i < LISTENERS && a && b && contact.a; i++) {
      const node = listenerOf(i, a, b);
      try {
        const result = callbacksOf(node).onCollision?.(this.pointsOf(contact), seenBy(i, a, b));
        reportRejection(callbacksOf(node), result, 'update');
      } catch (error) {
        this.tree.report(error, node, 'update');
      }
    }
  }

  private end(contact: Contact): void {
    const { a, b, told } = contact;
    if (!a || !b) return;
    detach(a, contact.indexInA);
    detach(b, contact.indexInB);
    contact.a = contact.b = null;
    contact.told = 0;
    for (let i = 0; i < told; i++) {
      const node = listenerOf(i, a, b);
      try {
        reportRejection(callbacksOf(node), callbacksOf(node).onCollisionEnd?.(seenBy(i, a, b)), 'update');
      } catch (error) {
        this.tree.report(error, node, 'update');
      }
    }
  }

  /** Worked out only if someone listens. */
  private pointsOf(contact: Contact): Vector2[] {
    const { narrow } = this;
    const { points } = contact;
    if (contact.hasPoints) return points;
    contact.hasPoints = true;
    narrow.findPoints(contact.a as Collider, contact.b as Collider);
    while (points.length < narrow.count) points.push(new Vector2());
    while (points.length > narrow.count) points.pop();
    for (let i = 0; i < points.length; i++) {
      points[i].x = narrow.points[2 * i];
      points[i].y = narrow.points[2 * i + 1];
    }
    return points;
  }
}

/** The collider at the far end of one of `collider`'s contacts. */
export function otherOf(contact: Contact, collider: Collider): Collider {
  return (contact.a === collider ? contact.b : contact.a) as Collider;
}

function listenerOf(listener: number, a: Collider, b: Collider): TreeNode {
  const { node, holder } = listener & 2 ? b : a;
  if (!(listener & 1)) return node;
  return holder === node ? (node.parent ?? node) : holder;
}

function seenBy(listener: number, a: Collider, b: Collider): unknown {
  const other = listener & 2 ? a : b;
  return (listener & 1 ? other.holder : other.node).owner;
}

function callbacksOf(node: TreeNode): Component & CollisionCallbacks<unknown> {
  return node.owner as Component;
}

function detach(collider: Collider, index: number): void {
  const last = collider.contacts.pop() as Contact;
  if (index === collider.contacts.length) return;
  collider.contacts[index] = last;
  if (last.a === collider) last.indexInA = index;
  else last.indexInB = index;
}
