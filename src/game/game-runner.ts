import { watchGame } from '#watch-game';
import { startLoading } from '../components/tree/loading.js';
import { mount, unmount } from '../components/tree/mounting.js';
import { nodeOf, reportRejection } from '../components/tree/node-access.js';
import { renderSubtree } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance, checkNonNegative } from '../math/checks.js';
import { type SeedSource, seeds } from '../math/seeds.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { Game } from './game.js';

/** Ticks in one frame beyond this are dropped, so a tiny fixed step cannot freeze the page. */
const MAX_FIXED_STEPS = 1000;

/** Takes a game through its life, with no page and no GPU: the widget and `mountGame` both use it. */
export class GameRunner {
  /** What a `Random` with no seed starts from, from the start of this run. */
  readonly source: SeedSource = { seed: Math.random(), count: 0 };
  #hasStopped = false;
  #ownsGame = false;
  /** Time not yet spent on fixed steps. */
  #owed = 0;
  /** Ends the development warnings, which production builds leave out. */
  #stopWatching: (() => void) | undefined;

  /** It can start `game` once. */
  constructor(private readonly game: Game) {
    checkInstance('game', game, Game, 'a Game');
  }

  /** Whether the game has loaded and has not been stopped. */
  get isRunning(): boolean {
    return this.#ownsGame && this.game.isMounted;
  }

  /** Sizes, loads and mounts the game. A game that was stopped starts again without loading; a running one throws. */
  start(size: Point): Promise<void> {
    const { game } = this;
    const tree = game._tree;
    const node = nodeOf(game);
    if (tree.isClaimed || game.parent) {
      throw new Error('This game is already running. Dispose its widget first, or make a new game.');
    }
    tree.isClaimed = this.#ownsGame = true;
    node.tree = tree;
    seeds.source = this.source;
    this.#stopWatching = watchGame(game);
    this.resize(size);
    startLoading(node, tree);
    return game.loaded.then(() => {
      if (this.#hasStopped) return;
      // Locked, so that a `stop` from `onMount` waits until there is something to unmount.
      tree.locks++;
      mount(node, null, tree);
      tree.locks--;
      this.update(0);
    });
  }

  resize(size: Point): void {
    if (!this.#ownsGame) return;
    const { game } = this;
    game._tree.canvasSize = Vector2.from(size);
    game._tree.resize(nodeOf(game));
  }

  /** One tick of exactly `dt`. */
  update(dt: number): void {
    const { game } = this;
    const keys = game._keys;
    game._beforeUpdate.emit(checkNonNegative('dt', dt));
    game._tree.ticks++;
    keys.inTick = true;
    try {
      if (this.isRunning) reportRejection(game, game.updateTree(dt), 'update');
    } catch (error) {
      game._report(error, 'update');
    }
    keys.inTick = false;
    keys.forgetChanges();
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
    this.#owed = Math.min(this.#owed + dt, MAX_FIXED_STEPS * step);
    while (this.#owed >= step * (1 - 1e-9) && !game.paused && this.isRunning) {
      this.#owed -= step;
      this.update(step);
    }
  }

  render(canvas: Canvas): void {
    const { game } = this;
    game._tree.locks++;
    try {
      game._tree.debugOverrides.refresh();
      renderSubtree(nodeOf(game), canvas);
    } finally {
      game._tree.locks--;
    }
  }

  /** Unmounts every component. Inside a tick, that waits until the tick's code has returned. */
  stop(): void {
    const { game } = this;
    const tree = game._tree;
    this.#hasStopped = true;
    if (!this.#ownsGame) return;
    // At once, so that a widget made in the same tick declares its overlays. It starts after the microtask below.
    tree.isClaimed = false;
    if (tree.locks > 0) {
      queueMicrotask(() => this.stop());
      return;
    }
    this.#ownsGame = false;
    this.#stopWatching?.();
    game._releaseInput();
    if (game.isMounted) unmount(nodeOf(game), tree);
    tree.processQueue();
  }
}
