import { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import { GameRunner } from '../game/game-runner.js';
import { Color } from '../math/color.js';
import { checkPoint, type Point } from '../math/vector2.js';

/** A game that is running with no page. */
export interface MountedGame<G extends Game> {
  readonly game: G;
  /** Updates by exactly `dt`, and renders to nowhere. Throws what would have paused a real game. */
  step(dt: number): void;
  /** One frame of the real loop: `paused`, `maxDt`, `timeScale` and `fixedTimeStep` apply. */
  advance(elapsed: number): void;
  resize(size: Point): void;
  /** Unmounts every component. */
  dispose(): void;
}

/** Loads and mounts a game with no DOM and no GPU: for tests, and for a game's server. The default size is 800 × 600. */
export async function mountGame<G extends Game>(
  game: G,
  { size = { x: 800, y: 600 } }: { size?: Point } = {},
): Promise<MountedGame<G>> {
  const runner = new GameRunner(game);
  const canvas = new Canvas();
  const failures: unknown[] = [];
  const stopListening = game._onFailure.listen(({ error }) => failures.push(error));
  const dispose = () => {
    stopListening();
    runner.stop();
  };
  const throwFailure = () => {
    if (failures.length > 0) throw failures.splice(0)[0];
  };
  const frame = (update: () => void) => {
    update();
    if (runner.isRunning) {
      canvas.beginFrame(Math.ceil(game.canvasSize.x), Math.ceil(game.canvasSize.y), Color.black);
      runner.render(canvas);
      canvas.endFrame();
    }
    throwFailure();
  };
  try {
    await runner.start(checkPoint('size', size));
    throwFailure();
  } catch (error) {
    dispose();
    throw error;
  }
  return {
    game,
    step: (dt) => frame(() => runner.update(dt)),
    advance: (elapsed) => frame(() => game.paused || runner.advance(elapsed)),
    resize: (next) => runner.resize(checkPoint('size', next)),
    dispose,
  };
}
