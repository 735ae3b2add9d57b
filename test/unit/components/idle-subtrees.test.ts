import { Component, FlameGame } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';
import { nodeOf } from '../../../src/components/tree/node-access.js';

async function nested() {
  const [leaf, spare] = [new Component(), new Component()];
  const middle = new Component({ children: [leaf, spare] });
  const game = new FlameGame();
  const top = game.world.add(new Component({ children: [middle] }));
  const { step } = await mountGame(game);
  step(0.01);
  return { game, top, middle, leaf, spare, step };
}

test('a tick does not enter a subtree in which nothing updates', async () => {
  const { game, top } = await nested();
  const { children } = nodeOf(top);
  const read = vi.fn(() => children);
  Object.defineProperty(nodeOf(top), 'children', { get: read });
  // Not a whole tick, after which the development warnings look through the tree.
  game.world.updateTree(0.01);
  expect(read).not.toHaveBeenCalled();
});

const busy = (update) => Object.assign(new Component(), { update });
test.each([
  ['is given an update', ({ leaf }, update) => Object.assign(leaf, { update })],
  ['gains a first child that updates', ({ leaf }, update) => leaf.add(busy(update))],
  ['gains a busy sibling', ({ middle }, update) => middle.add(busy(update))],
  [
    'swaps a sibling for a busy one',
    ({ middle, spare }, update) => [spare.removeFromParent(), middle.add(busy(update))],
  ],
])('it wakes when something deep inside %s', async (_, change) => {
  const tree = await nested();
  const update = vi.fn();
  change(tree, update);
  tree.step(0.01);
  tree.step(0.01);
  expect(update).toHaveBeenCalledTimes(2);
});
