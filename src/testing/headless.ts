import { readImage } from '../assets/read-image.js';
import type { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import type { GameRunner } from '../game/game-runner.js';
import { Color } from '../math/color.js';

/** Readies a game to run with no page. It may add the overlays that are named, and none of them is built. */
export function goHeadless(game: Game, overlays: Iterable<string>): void {
  for (const name of overlays) game.overlays.addEntry(name, () => document.createElement('div'));
  game.images._read = (url, signal) => readImage(url, { signal, maxSize: game.images.maxSize });
}

/** Runs every `render` of a running game, on a canvas that no GPU reads. */
export function drawToNowhere(game: Game, runner: GameRunner, canvas: Canvas): void {
  if (!runner.isRunning) return;
  canvas.beginFrame(Math.ceil(game.canvasSize.x), Math.ceil(game.canvasSize.y), Color.black);
  runner.render(canvas);
  canvas.endFrame();
}
