import { Component, FlameGame } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

async function start() {
  const game = Object.assign(new FlameGame(), { errors: [] });
  game.onError = (error) => game.errors.push(error.message);
  return { game, mounted: await mountGame(game) };
}

test.each(['onLoad', 'onMount'])('a component that adds its like in %s is stopped at the depth limit', async (hook) => {
  const { game, mounted } = await start();
  const make = () => Object.assign(new Component(), { [hook]: grow });
  function grow() {
    this.add(make());
  }
  game.world.add(make());
  for (let i = 0; i < 3; i++) mounted.step(0);
  expect(game.errors).toEqual([expect.stringMatching(/at most 1000 levels/)]);
});

test('a component that adds a sibling whenever it mounts holds up neither a tick nor the page', async () => {
  const { game, mounted } = await start();
  let mounts = 0;
  let isEndless = true;
  class Relay extends Component {
    onMount() {
      if (isEndless && ++mounts < 200_000) game.world.add(new Relay());
      this.removeFromParent();
    }
  }
  game.world.add(new Relay());
  mounted.step(0);
  expect(mounts).toBe(2048);
  setTimeout(() => {
    isEndless = false;
  });
  await game.ready();
  expect(mounts).toBeLessThan(200_000);
});
