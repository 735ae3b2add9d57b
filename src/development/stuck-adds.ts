import { nodeOf } from '../components/tree/node-access.js';
import { type Change, IS_WORLD, LOADING, type TreeNode } from '../components/tree/tree-node.js';
import { TextHolder } from '../labels/text-holder.js';
import { codeOf } from './class-code.js';
import { draws } from './draws.js';
import type { Warnings } from './warnings.js';
import type { WatchedGame } from './watched-game.js';

/** Milliseconds between looks. They go by the wall clock, since a game that is loading or paused has no ticks. */
const INTERVAL = 250;
/** After this many looks, a load is left alone. */
const MAX_LOOKS = 40;

/** Finds components that were added and cannot mount: the game is paused, or an `onLoad` waits for the mount. */
export class StuckAdds {
  readonly #game: WatchedGame;
  readonly #warnings: Warnings;
  readonly #isLoadingImages: () => boolean;
  /** The parents that have been given children since the last look. */
  readonly #parents = new Set<TreeNode>();
  /** The components in their `onLoad`, with the number of looks so far. */
  readonly #loads = new Map<TreeNode, number>();
  #addedInPause: Change | undefined;
  #hasToldOfPause = false;
  #inTick = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(game: WatchedGame, warnings: Warnings, isLoadingImages: () => boolean) {
    this.#game = game;
    this.#warnings = warnings;
    this.#isLoadingImages = isLoadingImages;
    this.#loads.set(nodeOf(game), 0);
    this.#lookSoon();
    // The tree has no signal for this, and one would cost every game a call for each add.
    const tree = game._tree;
    const { enqueue } = tree;
    tree.enqueue = (change) => {
      enqueue.call(tree, change);
      this.#notice(change);
    };
  }

  beginTick(): void {
    this.#inTick = true;
  }

  endTick(): void {
    this.#inTick = false;
  }

  /** For a node that has been unmounted. */
  forget(node: TreeNode): void {
    this.#parents.delete(node);
  }

  dispose(): void {
    clearTimeout(this.#timer);
    Reflect.deleteProperty(this.#game._tree, 'enqueue');
  }

  #notice(change: Change): void {
    const { node, target } = change;
    if (!target) return;
    this.#parents.add(target);
    this.#lookSoon();
    if (!this.#game.paused || this.#hasToldOfPause || isWaiting(this.#addedInPause) || !showsAnything(node)) return;
    // The tick in which a game pauses runs to its end, and what it spawns in the world can wait. A message cannot.
    if (!this.#inTick || !isInWorld(target) || node.owner instanceof TextHolder) this.#addedInPause = change;
  }

  #lookSoon(): void {
    if (this.#timer !== undefined) return;
    this.#timer = setTimeout(this.#look, INTERVAL);
    // So that Node does not wait for it.
    (this.#timer as { unref?(): void }).unref?.();
  }

  readonly #look = (): void => {
    this.#timer = undefined;
    for (const parent of this.#parents) {
      for (const child of parent.extras?.waiting ?? []) {
        if (child.flags & LOADING && !this.#loads.has(child)) this.#loads.set(child, 0);
      }
    }
    this.#parents.clear();
    for (const [node, looks] of this.#loads) {
      const isOver = !(node.flags & LOADING) || this.#warnOfDeadlock(node, looks) || looks === MAX_LOOKS;
      if (isOver) this.#loads.delete(node);
      else this.#loads.set(node, looks + 1);
    }
    if (this.#loads.size > 0) this.#lookSoon();
    this.#warnOfPause();
  };

  #warnOfDeadlock(node: TreeNode, looks: number): boolean {
    const awaited = !this.#isLoadingImages() && findAwaited(node);
    if (!awaited) return false;
    // Asking for the promise is no mistake: `mounted.then(…)` beside a slow load is fine.
    const isAwaited = /\b(await|return)\b[^;]*(?<!game|parent)\.mounted\b(?!\s*\.then)/.test(loadingCodeOf(node));
    // The await may be in a function whose source is out of sight.
    const isOverdue = looks === MAX_LOOKS && awaited !== node && !/\.mounted\s*\.then/.test(codeOf(node.owner));
    if (!isAwaited && !isOverdue) return false;
    const name = awaited === node ? 'its own' : `${awaited.owner.constructor.name}'s`;
    this.#warnings.write(
      node,
      `onLoad seems to await ${name} mounted, and would never finish: nothing in it mounts until onLoad is over. Await a child's loaded instead, or move the code to onMount.`,
    );
    return true;
  }

  #warnOfPause(): void {
    const change = this.#addedInPause;
    // A dialog mounts in a pause, but only once it has loaded.
    if (change && this.#loads.has(change.node)) return;
    this.#addedInPause = undefined;
    if (!change || !isWaiting(change) || !this.#game.paused || this.#isLoadingImages()) return;
    this.#hasToldOfPause = true;
    this.#warnings.write(
      change.node,
      'It was added while the game is paused, so it does not show until the game resumes. For a pause menu, use a Route with pausesBelow or an overlay, or set world.timeScale = 0 instead of pausing.',
    );
  }
}

function isWaiting(change: Change | undefined): boolean {
  return !!change && change.node.pending === change;
}

function showsAnything(node: TreeNode): boolean {
  return draws(node) || node.allChildren().some(showsAnything);
}

function isInWorld(node: TreeNode | null): boolean {
  return !!node && ((node.flags & IS_WORLD) !== 0 || isInWorld(node.parent));
}

/** A descendant whose `mounted` has been asked for, or else the node if its own has. */
function findAwaited(node: TreeNode): TreeNode | undefined {
  return node.allChildren().map(findAwaited).find(Boolean) ?? (node.extras?.mounted && node);
}

/** The source of `onLoad`, and of the methods that it awaits. */
function loadingCodeOf({ owner }: TreeNode): string {
  const code = String(owner.onLoad);
  return /\b(await|return)\s+(this\.#?\w+|super\.onLoad)\(/.test(code) ? codeOf(owner) : code;
}
