import { Dispatcher } from '../input/dispatcher.js';
import { PointerRouter } from '../input/pointer-router.js';
import { Receivers } from '../input/receivers.js';
import type { Game } from './game.js';

/** Makes a game's key and pointer handlers work, and returns what takes its pointers. */
export function connectInput(game: Game): PointerRouter {
  const { _node: root, _tree: tree } = game;
  game._pointers ??= new PointerRouter(new Dispatcher(root, tree, new Receivers(root, tree)));
  game._keys.listener = game._pointers.dispatcher;
  return game._pointers;
}
