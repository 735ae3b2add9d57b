export { type MountedGame, mountGame } from './mount-game.js';
