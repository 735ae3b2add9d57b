import { refuse } from '../math/checks.js';
import type { Signal } from '../math/signal.js';

/** What sound and video need of a `Game`, which is in a layer above. */
export interface GameSignals {
  readonly paused: boolean;
  readonly _onPausedChange: Signal<boolean>;
  readonly _tree: { readonly onUnmounted: Signal<{ readonly owner: unknown }> };
}

/** Checks the `game` of an options object. */
export function signalsOf(game: { readonly paused: boolean } | undefined): GameSignals | undefined {
  const signals = game as GameSignals | undefined;
  return signals && !signals._onPausedChange ? refuse('game', 'a Game', game) : signals || undefined;
}
