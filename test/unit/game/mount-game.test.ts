import { fileURLToPath } from 'node:url';
import { Component, FlameGame } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';

test('a game loads its sprites from the disk', async () => {
  const game = new FlameGame();
  game.images.prefix = `${fileURLToPath(new URL('../../../playground/public/assets/images', import.meta.url))}/`;
  await mountGame(game);
  expect((await game.loadSprite('meadow.png')).size).toEqual({ x: 256, y: 64 });
});

test('step throws what would have paused a real game', async () => {
  const log = vi.spyOn(console, 'error').mockReturnValue();
  const { game, step } = await mountGame(new FlameGame());
  game.add(new Component()).update = () => JSON.parse('{');
  expect(() => step(0)).toThrow(SyntaxError);
  log.mockRestore();
});
