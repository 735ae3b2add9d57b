import { Component, ComponentKey, Game, Random } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { Matches } from '../../../src/inspector/tree/matches.js';
import { Outline } from '../../../src/inspector/tree/outline.js';

const rowsOf = (source) => Array.from({ length: source.measure() }, (_, i) => source.rowAt(i));

test('the rows equal a plain walk of the open components, through random adds, removals, moves and sorts', async () => {
  const random = new Random(7);
  const { game, step } = await mountGame(new Game());
  const outline = new Outline(game._node);
  const open = new Set([game]);
  const walk = (component, level) => [
    [component, level],
    ...(open.has(component) ? component.children.flatMap((child) => walk(child, level + 1)) : []),
  ];
  outline.setOpen(game._node, true);
  let deepest = 0;
  for (let round = 0; round < 400; round++) {
    const all = game.descendants({ includeSelf: true });
    const [one, other] = [0, 0].map(() => all[random.nextInt(all.length)]);
    const action = one === game ? 0 : random.nextInt(12);
    if (action < 4) one.addAll([new Component(), new Component()]);
    else if (action === 4) one.removeFromParent();
    else if (action === 5 && !other.ancestors({ includeSelf: true }).includes(one)) other.add(one);
    else if (action === 6) one.priority = random.nextInt(5);
    else {
      open[action > 7 ? 'add' : 'delete'](one);
      outline.setOpen(one._node, action > 7);
    }
    step(0);
    const expected = walk(game, 1);
    const rows = rowsOf(outline);
    expect(rows.length).toBe(expected.length);
    expect(rows.every(({ node, level }, i) => node.owner === expected[i][0] && level === expected[i][1])).toBe(true);
    const indexOf = (component) => expected.findIndex(([shown]) => shown === component);
    expect(all.map((component) => outline.indexOf(component._node))).toEqual(all.map(indexOf));
    deepest = Math.max(deepest, ...rows.map(({ level }) => level));
  }
  expect(deepest).toBeGreaterThan(4);
});

test('finding a row reads one child, however many there are', async () => {
  const { game } = await mountGame(new Game({ children: Array.from({ length: 5000 }, () => new Component()) }));
  const last = game.children[4999]._node;
  const outline = new Outline(game._node);
  let reads = 0;
  game._node.children = new Proxy(game._node.children, {
    get(list, name) {
      if (name !== 'length') reads++;
      return list[name];
    },
  });
  outline.reveal(last);
  expect([outline.measure(), outline.indexOf(last), outline.rowAt(5000).node === last]).toEqual([5001, 5000, true]);
  expect(reads).toBe(1);
});

test('a search finds classes, keys and text in any case, and follows adds and removals', async () => {
  class Bat extends Component {}
  class Broken extends Component {
    get text() {
      throw new Error('Not ready.');
    }
  }
  const found = [
    new Bat(),
    new (class extends Bat {})(),
    new Component({ key: 'combat' }),
    new Component({ key: ComponentKey.named('BATH') }),
    Object.assign(new Component(), { text: 'To battle!' }),
  ];
  const others = [new Component({ key: ComponentKey.unique() }), new Broken()];
  const { game, step } = await mountGame(new Game({ children: [...found, ...others] }));
  const matches = new Matches(game, 'bAt');
  const places = (source, list) => rowsOf(source).map(({ node }) => list.indexOf(node.owner));
  expect(places(matches, found)).toEqual([0, 1, 2, 3, 4]);
  expect(places(new Matches(game, '#bat'), found)).toEqual([3]);
  found.push(others[0].add(new Bat()));
  found[1].removeFromParent();
  step(0);
  expect(places(matches, found)).toEqual([0, 2, 3, 4, 5]);
});
