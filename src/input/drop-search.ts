import { DROP } from '../components/input/handler-kinds.js';
import type { PositionComponent } from '../components/position-component.js';
import { nodeOf, reportError } from '../components/tree/node-access.js';
import { REMOVING, type TreeNode } from '../components/tree/tree-node.js';
import type { DropZone } from './drop-zone.js';
import { hostOf } from './input-host.js';
import type { Sample, Target } from './pointer-event.js';

/** Keeps track of the drop zone that one carried item is over. */
export class DropSearch {
  #over: { target: Target; at: Sample } | undefined;

  get isOverZone(): boolean {
    return this.#over !== undefined;
  }

  /** Finds the front zone under the pointer, through whichever camera is there. */
  moveTo(item: PositionComponent, at: Sample): void {
    const carried = nodeOf(item);
    const zones = hostOf(carried)._pointers.dispatcher.at(at.canvas, DROP);
    const target = zones.find(({ node }) => canTake(node, carried));
    if (target?.node !== this.#over?.target.node) this.leave(item);
    this.#over = target && { target, at };
    if (target) zoneOf(target)._hover(item, true);
  }

  leave(item: PositionComponent): void {
    const over = this.#over;
    this.#over = undefined;
    if (over) zoneOf(over.target)._hover(item, false);
  }

  /** Lets the item go, and returns the zone that took it. */
  drop(item: PositionComponent): DropZone | null {
    if (!this.#over) return null;
    const { target, at } = this.#over;
    const point = hostOf(nodeOf(item))._pointers.dispatcher.toParentOf(target, at.canvas);
    const zone = zoneOf(target);
    this.leave(item);
    try {
      return zone.drop(item, point) ? zone : null;
    } catch (error) {
      reportError(zone, error, 'input');
      return null;
    }
  }
}

function zoneOf({ node }: Target): DropZone {
  return node.owner as DropZone;
}

/** Not a zone that travels with the item, nor one that is on its way out. */
function canTake(zone: TreeNode | null, carried: TreeNode): boolean {
  return zone === null || (zone !== carried && !(zone.flags & REMOVING) && canTake(zone.parent, carried));
}
