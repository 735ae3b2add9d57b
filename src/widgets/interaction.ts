// The root of what a widget fetches on demand. These files take only types and constants from the rest of the
// engine: a chunk that imported a game's entry file could not run while that file awaits `widget.ready`.

import { drawDebug } from '../components/debug/debug-drawing.js';
import type { KeyEvent } from '../components/input/input-events.js';
import { connectInput } from '../game/connect-input.js';
import type { Game } from '../game/game.js';
import type { Lifetime } from './lifetime.js';
import { showOverlays } from './overlay-stack.js';
import { listenToPointers } from './page-pointers.js';
import type { Stage } from './stage.js';

/** Gives a game its input handlers, overlays and debug drawing. `missed` is the input that came meanwhile. */
export function attach(game: Game, stage: Stage, lifetime: Lifetime, missed: (PointerEvent | KeyEvent)[]): void {
  const pointers = connectInput(game);
  game._tree.drawDebug = drawDebug;
  listenToPointers(pointers, stage, lifetime);
  for (const event of missed) {
    // A copy, since not every browser keeps an event's offsets after it has been dispatched.
    if (event instanceof Event) stage.canvas.dispatchEvent(new PointerEvent(event.type, event));
    else pointers.dispatcher.sendKey(event, game.keyboard.keysPressed);
  }
  game.mounted.then(() => lifetime.hasEnded || showOverlays(game, stage.canvas, lifetime));
}
