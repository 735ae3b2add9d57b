import { Game, GameAudio } from 'flamelet';
import { expect, test } from 'vitest';

test('in Node, audio is silent and game code runs unchanged', async () => {
  const audio = new GameAudio({ game: new Game() });
  await audio.loadAll(['jump.wav']);
  const sound = await audio.play('jump.wav');
  await sound.ended;
  expect([audio.keys, sound.isPlaying, audio.output]).toEqual([['jump.wav'], false, undefined]);
});

test('a wrong argument throws at the call, showing the value', () => {
  expect(() => new GameAudio({ volume: -1 })).toThrow('-1');
  expect(() => new GameAudio({ game: {} })).toThrow('a Game');
  expect(() => new GameAudio().play('a.wav', { pan: 2 })).toThrow('pan must be from -1 to 1, but is 2');
});
