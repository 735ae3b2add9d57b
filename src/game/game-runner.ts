import { startLoading } from '../components/tree/loading.js';
import { mount, unmount } from '../components/tree/mounting.js';
import { renderSubtree } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance, checkNonNegative } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { Game } from './game.js';

/** Ticks in one frame beyond this are dropped, so a tiny fixed step cannot freeze the page. */
const MAX_FIXED_STEPS = 1000;

/** Takes a game through its life, with no page and no GPU: the widget and `mountGame` both use it. */
export interface GameRunner {
  /** Whether the game has loaded and has not been stopped. */
  isRunning(): boolean;
  /** Sizes, loads and mounts the game. A game that was stopped starts again without loading; a running one throws. */
  start(size: Point): Promise<void>;
  resize(size: Point): void;
  /** One tick of exactly `dt`. */
  update(dt: number): void;
  /** The ticks that `elapsed` real seconds call for, after `maxDt`, `timeScale` and `fixedTimeStep`. */
  advance(elapsed: number): void;
  render(canvas: Canvas): void;
  /** Unmounts every component. Inside a tick, that waits until the tick's code has returned. */
  stop(): void;
}

/** A runner that can start `game` once. */
export function createRunner(game: Game): GameRunner {
  const { _tree: tree, _node: node, _keys: keys } = checkInstance('game', game, Game, 'a Game');
  let hasStopped = false;
  let owns = false;
  /** Time not yet spent on fixed steps. */
  let owed = 0;

  const isRunning = () => owns && game.isMounted;

  const resize = (size: Point) => {
    if (!owns) return;
    tree.canvasSize = Vector2.from(size);
    tree.resize(node);
  };

  const update = (dt: number) => {
    game._beforeUpdate.emit(checkNonNegative('dt', dt));
    keys.inTick = true;
    try {
      if (isRunning()) game.updateTree(dt);
    } catch (error) {
      game._report(error, 'update');
    }
    keys.inTick = false;
    keys.forgetChanges();
    game._pointers?.afterTick(dt / (game.timeScale || 1));
  };

  const stop = () => {
    hasStopped = true;
    if (!owns) return;
    // At once, so that a widget made in the same tick declares its overlays. It starts after the microtask below.
    tree.isClaimed = false;
    if (tree.locks > 0) return queueMicrotask(stop);
    owns = false;
    game._releaseInput();
    if (game.isMounted) unmount(node, tree);
    tree.processQueue();
  };

  return {
    isRunning,
    resize,
    update,
    stop,
    start(size) {
      if (tree.isClaimed || game.parent) {
        throw new Error('This game is already running. Dispose its widget first, or make a new game.');
      }
      tree.isClaimed = owns = true;
      node.tree = tree;
      resize(size);
      startLoading(node, tree);
      return game.loaded.then(() => {
        if (hasStopped) return;
        // Locked, so that a `stop` from `onMount` waits until there is something to unmount.
        tree.locks++;
        mount(node, null, tree);
        tree.locks--;
        update(0);
      });
    },
    advance(elapsed) {
      const dt = Math.min(checkNonNegative('elapsed', elapsed), game.maxDt) * game.timeScale;
      const step = game.fixedTimeStep;
      if (step === null) return update(dt);
      owed = Math.min(owed + dt, MAX_FIXED_STEPS * step);
      while (owed >= step * (1 - 1e-9) && !game.paused && isRunning()) {
        owed -= step;
        update(step);
      }
    },
    render(canvas) {
      tree.locks++;
      try {
        renderSubtree(node, canvas);
      } finally {
        tree.locks--;
      }
    },
  };
}
