export { FlameGame, type FlameGameOptions } from './flame-game.js';
export { type ErrorContext, Game, type GameOptions } from './game.js';
