export { type MountedGame, mountGame, type TestPointer } from './mount-game.js';
