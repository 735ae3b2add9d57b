export type { AudioClip } from './audio-clip.js';
export { GameAudio, type GameAudioOptions } from './game-audio.js';
export type { Sound, SoundOptions } from './sound.js';
