import { Game } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

test('a pause in one fixed step stops the rest of that frame’s steps', async () => {
  const { game, advance } = await mountGame(new Game({ fixedTimeStep: 0.01 }));
  let ticks = 0;
  game.update = () => {
    if (++ticks === 2) game.pauseEngine();
  };
  advance(0.05);
  expect(ticks).toBe(2);
});
