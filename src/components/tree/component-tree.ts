import { Signal } from '../../math/signal.js';
import type { Vector2 } from '../../math/vector2.js';
import { link, tidy, unlink } from './child-list.js';
import { startLoading } from './loading.js';
import { mount, unmount } from './mounting.js';
import { queueMount } from './tree-edits.js';
import { type Change, LOADED, LOADING, MOUNTED, type NodeTree, REMOVING, type TreeNode } from './tree-node.js';

/** Callbacks that keep adding components could keep the queue alive for ever; the rest waits a tick. */
const MAX_SWEEPS = 2048;

/** The state that one game's components share: the queue of changes, the keys, the size. */
export interface ComponentTree extends NodeTree {
  /** Null until the game has a size. */
  canvasSize: Vector2 | null;
  readonly keys: Map<string | symbol, TreeNode>;
  /** Fired for each node, so that input and collisions can keep lists and need not search the tree. */
  readonly onMounted: Signal<TreeNode>;
  readonly onUnmounted: Signal<TreeNode>;
  /** Fired with dt once every component has updated. */
  readonly afterUpdate: Signal<number>;
  /** Above zero while children are being walked, when they must not change. */
  locks: number;
  /** Set while a failed frame is only being repainted, so that its error is not reported again. */
  isMuted?: boolean;
  /** Whether a widget or a test is running the game. */
  isClaimed?: boolean;
  /** Set by a widget: asks for the code of input handlers, overlays and debug drawing. Then `fetching` is set. */
  demand?: () => void;
  fetching?: Promise<void>;
  /** Applies every queued change that is not waiting for an `onLoad`, then sorts where needed. */
  processQueue(): void;
  /** Resolves when the queue is empty. */
  ready(): Promise<void>;
  /** Tells every loading or loaded component the new size, parents first. */
  resize(node: TreeNode): void;
}

/** An empty tree, whose callbacks' exceptions go to `report`. */
export function createTree(report: NodeTree['report']): ComponentTree {
  let queue: Change[] = [];
  const untidy: TreeNode[] = [];

  /** One pass in order. A loading child holds back later changes to itself and to its parent's children. */
  const sweep = () => {
    const changes = queue;
    const blocked = new Set<TreeNode | null>();
    queue = [];
    const kept = changes.filter((change) => {
      const { node } = change;
      const parent = change.target ?? node.parent;
      return node.pending === change && (blocked.has(parent) || !apply(change, tree)) && blocked.add(parent);
    });
    queue = kept.concat(queue);
    return kept.length < changes.length;
  };

  const processQueue = () => {
    if (tree.locks > 0) return;
    tree.locks++;
    try {
      for (let sweeps = 0; queue.length > 0 && sweeps < MAX_SWEEPS && sweep(); ) sweeps++;
      while (untidy.length > 0) tidy(untidy.pop() as TreeNode);
    } finally {
      tree.locks--;
    }
  };

  const tree: ComponentTree = {
    canvasSize: null,
    keys: new Map(),
    onMounted: new Signal(),
    onUnmounted: new Signal(),
    onOverride: new Signal(),
    afterUpdate: new Signal(),
    locks: 0,
    report,
    processQueue,
    enqueue: (change) => queue.push(change),
    markUntidy: (parent) => untidy.push(parent),
    // Replaced by debug/debug-drawing.ts once that has arrived.
    drawDebug(canvas) {
      canvas.writer.isProvisional = true;
      tree.demand?.();
    },
    async ready() {
      await undefined;
      for (processQueue(); queue.length > 0; processQueue()) {
        const loads = queue.flatMap(({ node }) => (node.flags & LOADING ? [node.extras?.loaded?.promise] : []));
        await new Promise((resolve) => {
          // The timer notices a loading component that is removed, and gives the page a turn while callbacks keep
          // the queue alive.
          const timer = setTimeout(resolve, 20);
          if (loads.length > 0) Promise.allSettled(loads).then(() => resolve(clearTimeout(timer)));
        });
      }
      await tree.fetching;
    },
    resize(node) {
      const size = tree.canvasSize as Vector2;
      try {
        node.owner._layOut(size);
        node.owner.onGameResize(size.clone());
      } catch (error) {
        report(error, node, 'resize');
      }
      for (const child of node.allChildren()) if (child.flags & (LOADING | LOADED)) tree.resize(child);
    },
  };
  return tree;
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
  if (!target) return true;
  node.sequence = change.sequence;
  if (!(target.flags & MOUNTED)) link(target, node);
  else if (target.tree === tree && node.flags & LOADED) mount(node, target, tree);
  else {
    unlink(node);
    queueMount(target, node);
  }
  return true;
}
