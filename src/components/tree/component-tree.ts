import { Signal } from '../../math/signal.js';
import type { Vector2 } from '../../math/vector2.js';
import { DebugOverrides } from '../debug/debug-overrides.js';
import { link, tidy, unlink } from './child-list.js';
import { startLoading } from './loading.js';
import { mount, unmount } from './mounting.js';
import { watchResult } from './rejections.js';
import { queueMount } from './tree-edits.js';
import {
  type Change,
  LOADED,
  LOADING,
  MOUNTED,
  type NodeTree,
  type PointerState,
  REMOVING,
  type TreeNode,
} from './tree-node.js';

/** Callbacks that keep adding components could keep the queue alive for ever; the rest waits a tick. */
const MAX_SWEEPS = 2048;

/** The state that one game's components share: the queue of changes, the keys, the size. */
export class ComponentTree implements NodeTree {
  /** Null until the game has a size. */
  canvasSize: Vector2 | null = null;
  readonly keys = new Map<string | symbol, TreeNode>();
  /** Fired for each node, so that input and collisions can keep lists and need not search the tree. */
  readonly onMounted = new Signal<TreeNode>();
  readonly onUnmounted = new Signal<TreeNode>();
  readonly onOverride = new Signal<TreeNode>();
  readonly onNotify = new Signal<TreeNode>();
  readonly onRoam = new Signal<TreeNode>();
  readonly debugOverrides = new DebugOverrides();
  pointers: PointerState | undefined;
  /** Fired with dt once every component has updated. */
  readonly afterUpdate = new Signal<number>();
  /** Above zero while children are being walked, when they must not change. */
  locks = 0;
  /** Set while a failed frame is only being repainted, so that its error is not reported again. */
  isMuted = false;
  /** The game's `pixelArt` option, which its cameras go by. */
  isPixelArt = false;
  /** Whether a widget or a test is running the game. */
  isClaimed = false;
  /** How many ticks the game has had, with the one of no time that starts it. */
  ticks = 0;
  private queue: Change[] = [];
  private readonly untidy: TreeNode[] = [];

  /** `report` gets the exceptions of callbacks. */
  constructor(readonly report: NodeTree['report']) {}

  /** A method of the tree, so that a replay can make each load end when it did in the recording. */
  load(node: TreeNode): void | PromiseLike<void> {
    return node.owner._load();
  }

  enqueue(change: Change): void {
    this.queue.push(change);
  }

  markUntidy(parent: TreeNode): void {
    this.untidy.push(parent);
  }

  /** Applies every queued change that is not waiting for an `onLoad`, then sorts where needed. */
  processQueue(): void {
    if (this.locks > 0) return;
    this.locks++;
    try {
      for (let sweeps = 0; this.queue.length > 0 && sweeps < MAX_SWEEPS && this.sweep(); ) sweeps++;
      while (this.untidy.length > 0) tidy(this.untidy.pop() as TreeNode);
    } finally {
      this.locks--;
    }
  }

  /** Resolves when the queue is empty. */
  async ready(): Promise<void> {
    await undefined;
    for (this.processQueue(); this.queue.length > 0; this.processQueue()) {
      const loads = this.queue.flatMap(({ node }) => (node.flags & LOADING ? [node.extras?.loaded?.promise] : []));
      await new Promise((resolve) => {
        // The timer notices a loading component that is removed, and gives the page a turn while callbacks keep
        // the queue alive.
        const timer = setTimeout(resolve, 20);
        if (loads.length > 0) Promise.allSettled(loads).then(() => resolve(clearTimeout(timer)));
      });
    }
  }

  /** Tells every loading or loaded component the new size, parents first. */
  resize(node: TreeNode): void {
    const size = this.canvasSize as Vector2;
    try {
      node.owner._layOut(size);
      watchResult(node, node.owner.onGameResize(size.clone()), 'resize');
    } catch (error) {
      this.report(error, node, 'resize');
    }
    for (const child of node.allChildren()) if (child.flags & (LOADING | LOADED)) this.resize(child);
  }

  /** One pass in order. A loading child holds back later changes to itself and to its parent's children. */
  private sweep(): boolean {
    const changes = this.queue;
    const blocked = new Set<TreeNode | null>();
    const kept: Change[] = [];
    this.queue = [];
    for (const change of changes) {
      const { node } = change;
      const parent = change.target ?? node.parent;
      if (node.pending !== change || (!blocked.has(parent) && apply(change, this))) continue;
      blocked.add(parent);
      kept.push(change);
    }
    this.queue = kept.concat(this.queue);
    return kept.length < changes.length;
  }
}

/** False if the change has to wait. */
function apply(change: Change, tree: ComponentTree): boolean {
  const { node, target } = change;
  const joining = target !== null && target === node.parent && node.index < 0;
  if (joining && target.flags & MOUNTED) {
    startLoading(node, tree);
    if (node.pending !== change) return true;
    if (!(node.flags & LOADED)) return false;
  }
  // A move under its own descendant waits for that descendant to leave, which is queued too.
  for (let at = joining ? null : target; at; at = at.parent) if (at === node) return false;
  if (!joining) {
    unmount(node, tree);
    // A callback may have asked for something else in the meantime.
    if (node.pending !== change) return true;
    node.flags &= ~REMOVING;
    node.parent = target;
  }
  node.pending = null;
  if (!target) {
    node.extras?.onDetached?.();
    return true;
  }
  node.sequence = change.sequence;
  if (!(target.flags & MOUNTED)) link(target, node);
  else if (target.tree === tree && node.flags & LOADED) mount(node, target, tree);
  else {
    unlink(node);
    queueMount(target, node);
  }
  return true;
}
