import { startLoading } from '../components/loading.js';
import { mount, unmount } from '../components/mounting.js';
import { renderSubtree } from '../components/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance, checkNonNegative } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { Game } from './game.js';

/** Ticks in one frame beyond this are dropped, so a tiny fixed step cannot freeze the page. */
const MAX_FIXED_STEPS = 1000;

/** Takes a game through its life, with no page and no GPU: the widget and `mountGame` both use it. */
export class GameRunner {
  private stopped = false;
  private owns = false;
  /** Time not yet spent on fixed steps. */
  private owed = 0;

  constructor(readonly game: Game) {
    checkInstance('game', game, Game, 'a Game');
  }

  /** Whether the game has loaded and has not been stopped. */
  get isRunning(): boolean {
    return this.owns && this.game.isMounted;
  }

  /** Sizes, loads and mounts the game. A game that was stopped starts again without loading. */
  async start(size: Point): Promise<void> {
    const { game } = this;
    const tree = game._tree;
    if (tree.isClaimed || game.parent) {
      throw new Error('This game is already running. Dispose its widget first, or make a new game.');
    }
    tree.isClaimed = this.owns = true;
    game._node.tree = tree;
    this.resize(size);
    startLoading(game._node, tree);
    await game.loaded;
    if (this.stopped) return;
    // Locked, so that a `stop` from `onMount` waits until there is something to unmount.
    tree.locks++;
    mount(game._node, null, tree);
    tree.locks--;
    this.update(0);
  }

  resize(size: Point): void {
    if (!this.owns) return;
    this.game._tree.canvasSize = Vector2.from(size);
    this.game._tree.resize(this.game._node);
  }

  /** One tick of exactly `dt`. */
  update(dt: number): void {
    const { game } = this;
    game._beforeUpdate.emit(checkNonNegative('dt', dt));
    game._keys.inTick = true;
    try {
      if (this.isRunning) game.updateTree(dt);
    } catch (error) {
      game._report(error, 'update');
    }
    game._keys.inTick = false;
    game._keys.forgetChanges();
    game._pointers.afterTick(dt / (game.timeScale || 1));
  }

  /** The ticks that `elapsed` real seconds call for, after `maxDt`, `timeScale` and `fixedTimeStep`. */
  advance(elapsed: number): void {
    const { game } = this;
    const dt = Math.min(checkNonNegative('elapsed', elapsed), game.maxDt) * game.timeScale;
    const step = game.fixedTimeStep;
    if (step === null) {
      this.update(dt);
      return;
    }
    this.owed = Math.min(this.owed + dt, MAX_FIXED_STEPS * step);
    while (this.owed >= step * (1 - 1e-9) && !game.paused && this.isRunning) {
      this.owed -= step;
      this.update(step);
    }
  }

  render(canvas: Canvas): void {
    const tree = this.game._tree;
    tree.locks++;
    try {
      renderSubtree(this.game._node, canvas);
    } finally {
      tree.locks--;
    }
  }

  /** Unmounts every component. Inside a tick, that waits until the tick's code has returned. */
  stop(): void {
    const { _tree: tree, _node: node } = this.game;
    this.stopped = true;
    if (!this.owns) return;
    // At once, so that a widget made in the same tick declares its overlays. It starts after the microtask below.
    tree.isClaimed = false;
    if (tree.locks > 0) {
      queueMicrotask(() => this.stop());
      return;
    }
    this.owns = false;
    this.game._keys.releaseAll();
    this.game._pointers.cancelAll();
    if (this.game.isMounted) unmount(node, tree);
    tree.processQueue();
  }
}
