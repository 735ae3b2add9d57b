import type { ComponentTree } from '../components/tree/component-tree.js';
import { IS_GAME, IS_ROUTE, IS_WORLD, type TreeNode } from '../components/tree/tree-node.js';
import { BroadPhase } from './broad-phase.js';
import type { Collider } from './collider.js';
import { Contacts } from './contacts.js';

/** Keyed by world, so no two games share an entry. */
const spaces = /* @__PURE__ */ new WeakMap<TreeNode, CollisionSpace>();

/** The hitboxes of one world or route, or those of a game that are in neither. It runs only while it has any. */
export class CollisionSpace {
  readonly broad: BroadPhase;
  private contacts: Contacts | undefined;
  private stopListening: (() => void) | undefined;
  /** True during the callbacks, whose contact points need the places that the search saw. */
  isReporting = false;

  private constructor(readonly root: TreeNode) {
    this.broad = new BroadPhase(root);
  }

  /** The space of the nearest world, route or game at or above `node`, if there is one. */
  static around(node: TreeNode): CollisionSpace | undefined {
    let root: TreeNode | null = node;
    while (root && !(root.flags & (IS_WORLD | IS_GAME | IS_ROUTE))) root = root.parent;
    if (root && !spaces.has(root)) spaces.set(root, new CollisionSpace(root));
    return root ? spaces.get(root) : undefined;
  }

  add(collider: Collider): void {
    this.broad.add(collider);
    if (this.contacts) return;
    const tree = this.root.tree as ComponentTree;
    const contacts = new Contacts(this.broad, tree);
    this.contacts = contacts;
    const stopWatching = tree.onRoam.listen((node) => this.broad.noteRoam(node));
    const stopTicking = tree.afterUpdate.listen(() => {
      if ((this.root.owner as { timeScale?: number }).timeScale === 0 || isInPausedRoute(this.root)) return;
      this.isReporting = true;
      contacts.update();
      this.isReporting = false;
      this.broad.isStale = true;
    });
    this.stopListening = () => {
      stopWatching();
      stopTicking();
    };
  }

  remove(collider: Collider): void {
    this.broad.remove(collider);
    this.contacts?.endAll(collider);
    if (this.broad.count > 0) return;
    this.stopListening?.();
    this.contacts = undefined;
  }
}

function isInPausedRoute(node: TreeNode): boolean {
  for (let at: TreeNode | null = node; at; at = at.parent) {
    if (at.flags & IS_ROUTE && (at.owner as { isPaused?: boolean }).isPaused) return true;
  }
  return false;
}
