import { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import { GameRunner } from '../game/game-runner.js';
import { filterKey } from '../input/key-filters.js';
import type { Sample } from '../input/pointer-event.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { drawToNowhere, goHeadless } from './headless.js';

/** Which pointer a test acts with. */
export interface TestPointer {
  /** Default 1. */
  pointerId?: number;
  /** Default `'mouse'`. */
  pointerType?: string;
  /** 0 is the main button, 1 the middle and 2 the right. Default 0. */
  button?: number;
}

/** A game that is running with no page. */
export interface MountedGame<G extends Game> {
  readonly game: G;
  /** @internal */
  readonly _runner: GameRunner;
  /** The CSS cursor that the canvas would show now, or `''` for the page's own. */
  readonly cursor: string;
  /** Updates by exactly `dt`, and renders to nowhere. Throws what would have paused a real game. */
  step(dt: number): void;
  /** One frame of the real loop: `paused`, `maxDt`, `timeScale` and `fixedTimeStep` apply. */
  advance(elapsed: number): void;
  resize(size: Point): void;
  /** A pointer goes down and up at a point of the canvas. Like all input here, it is handled before it returns. */
  tap(at: Point, pointer?: TestPointer): void;
  pointerDown(at: Point, pointer?: TestPointer): void;
  pointerMove(at: Point, pointer?: TestPointer): void;
  pointerUp(at: Point, pointer?: TestPointer): void;
  scroll(at: Point, delta: Point): void;
  /** `code` is as in `'KeyW'`. `key`, what it types, is the same by default. */
  keyDown(code: string, key?: string): void;
  keyUp(code: string): void;
  /** Unmounts every component. */
  dispose(): void;
}

/**
 * Loads and mounts a game with no DOM and no GPU: for tests, and for a game's server. The default size is
 * 800 × 600. `overlays` names those that the game may add; none of them is built.
 */
export async function mountGame<G extends Game>(
  game: G,
  { size = { x: 800, y: 600 }, overlays = [] }: { size?: Point; overlays?: Iterable<string> } = {},
): Promise<MountedGame<G>> {
  const runner = new GameRunner(game);
  goHeadless(game, overlays);
  const canvas = new Canvas();
  const failures: unknown[] = [];
  const stopListening = game._onFailure.listen(({ error }) => failures.push(error));
  const dispose = () => {
    stopListening();
    stopClock();
    runner.stop();
  };
  const throwFailure = () => {
    if (failures.length > 0) throw failures.splice(0)[0];
  };
  const frame = (update: () => void) => {
    update();
    drawToNowhere(game, runner, canvas);
    throwFailure();
  };
  let time = 0;
  const stopClock = game._beforeUpdate.listen((dt) => (time += dt));
  const sampleOf = (at: Point, { pointerId = 1, pointerType = 'mouse' }: TestPointer = {}): Sample => {
    const point = Vector2.from(checkPoint('The position', at));
    return { pointerId, pointerType, time, canvas: point, device: point };
  };
  const input =
    <A extends unknown[]>(send: (...values: A) => unknown) =>
    (...values: A) => {
      send(...values);
      throwFailure();
    };
  const pointers = game._pointers;
  const keys = game._keys;
  const pointerDown = input((at: Point, pointer?: TestPointer) =>
    pointers.down(sampleOf(at, pointer), pointer?.button ?? 0),
  );
  const pointerUp = input((at: Point, pointer?: TestPointer) =>
    pointers.up(sampleOf(at, pointer), pointer?.button ?? 0),
  );
  try {
    await runner.start(checkPoint('size', size));
    throwFailure();
  } catch (error) {
    dispose();
    throw error;
  }
  return {
    game,
    _runner: runner,
    get cursor() {
      return pointers.cursor.current;
    },
    step: (dt) => frame(() => runner.update(dt)),
    advance: (elapsed) => frame(() => game.paused || runner.advance(elapsed)),
    resize: (next) => runner.resize(checkPoint('size', next)),
    tap: (at, pointer) => {
      pointerDown(at, pointer);
      pointerUp(at, pointer);
    },
    pointerDown,
    pointerMove: input((at, pointer) => pointers.move(sampleOf(at, pointer))),
    pointerUp,
    scroll: input((at, delta) => pointers.scroll(sampleOf(at), Vector2.from(checkPoint('delta', delta)))),
    keyDown: input((code, key) => filterKey(game, code, key ?? code) || keys.down(code, key ?? code)),
    keyUp: input((code) => keys.up(code)),
    dispose,
  };
}
