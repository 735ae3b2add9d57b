// Foxfire
// A whole platformer in three Tiled levels. Run with the arrows, A and D, a gamepad or the stick on screen. Space or A
// jumps, higher while held, and Down drops through a shelf. Escape or Start pauses.
import { FoxfireGame } from './platformer/foxfire-game.js';

function findStorage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    // In a sandboxed frame, or with cookies blocked, even naming it throws.
    return undefined;
  }
}

export default () => new FoxfireGame({ storage: findStorage(), hasTouch: matchMedia('(any-pointer: coarse)').matches });
