// Foxfire
// A whole platformer in three Tiled levels, for keys, a gamepad or touch. The arrows run, Space jumps, Down drops
// through a shelf, and Escape pauses.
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
