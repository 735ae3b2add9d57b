import fc from 'fast-check';
import { Component, FlameGame, PositionComponent } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const COUNT = 7;
const ROOT = COUNT;
const index = fc.nat(COUNT - 1);
const edit = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('add'),
      child: index,
      parent: fc.nat(ROOT + 1).map((i) => Math.min(i, ROOT)),
    }),
  },
  fc.record({ kind: fc.constant('remove'), child: index }),
  fc.record({ kind: fc.constant('priority'), child: index, priority: fc.integer({ min: -1, max: 1 }) }),
);
const CALLBACKS = ['onLoad', 'onGameResize', 'onMount', 'onRemove', 'onChildrenChanged', 'update', 'render'];

/** The reference: every edit applies at once, and the engine must agree once its queue is empty. */
class Model {
  nodes = Array.from({ length: COUNT + 1 }, () => ({ parent: null, priority: 0 }));

  isUnder(node, ancestor) {
    return node !== null && (node === ancestor || this.isUnder(this.nodes[node].parent, ancestor));
  }

  apply({ kind, child, parent, priority }) {
    Object.assign(this.nodes[child], kind === 'priority' ? { priority } : { parent: kind === 'add' ? parent : null });
  }
}

/** Runs rounds of edits, some made directly and some from inside whichever callback comes next. */
async function check(rounds) {
  const game = new FlameGame();
  const errors = [];
  game.onError = (error) => errors.push(error);
  const { step } = await mountGame(game);
  const model = new Model();
  const order = [];
  const waiting = [];
  const perform = (change) => {
    const child = parts[change.child];
    if (change.kind === 'add') {
      if (model.isUnder(change.parent, change.child)) return;
      order.push(change.child);
    }
    model.apply(change);
    if (change.kind === 'add') parts[change.parent].add(child);
    else if (change.kind === 'remove') child.removeFromParent();
    else child.priority = change.priority;
  };
  const parts = Array.from({ length: COUNT }, () => {
    const part = Object.assign(new Component(), { calls: [] });
    for (const name of CALLBACKS) {
      part[name] = () => {
        part.calls.push(name);
        if (waiting[0]?.from === name) perform(waiting.shift().change);
      };
    }
    return part;
  });
  parts.push(game.world);

  for (const { direct, deferred } of rounds) {
    waiting.push(...deferred);
    direct.forEach(perform);
    step(0);
    waiting.length = 0;
    step(0);
    const before = parts.slice(0, COUNT).map(({ calls }) => calls.length);
    step(0);
    for (const [i, part] of parts.entries()) {
      const expected = [...model.nodes.keys()]
        .filter((child) => model.nodes[child].parent === i)
        .sort(
          (a, b) => model.nodes[a].priority - model.nodes[b].priority || order.lastIndexOf(a) - order.lastIndexOf(b),
        );
      expect(part.children.map((child) => parts.indexOf(child))).toEqual(expected);
      if (i === ROOT) continue;
      const live = model.isUnder(i, ROOT);
      expect([part.isMounted, part.isRemoving, parts.indexOf(part.parent)]).toEqual([
        live,
        false,
        model.nodes[i].parent ?? -1,
      ]);
      expect(part.calls.slice(before[i])).toEqual(live ? ['update', 'render'] : []);
      const lives = part.calls.filter((name) => /onLoad|onMount|onRemove/.test(name)).join('');
      expect(lives).toMatch(live ? /^onLoad(onMountonRemove)*onMount$/ : /^(onLoad(onMountonRemove)*)?$/);
    }
  }
  expect(errors).toEqual([]);
}

test('random edits from every callback leave the tree that a simple model predicts', async () => {
  const deferred = fc.array(fc.record({ from: fc.constantFrom(...CALLBACKS), change: edit }), { maxLength: 6 });
  const rounds = fc.array(fc.record({ direct: fc.array(edit), deferred }), { maxLength: 8 });
  await fc.assert(fc.asyncProperty(rounds, check), { seed: 1, numRuns: Number(process.env.RUNS ?? 1500) });
});

test('sorting by priority and y agrees with a plain sort, however the keys clump', async () => {
  const key = fc.oneof(
    fc.integer({ min: -2, max: 2 }),
    fc.double({ noNaN: true }),
    fc.double({ min: 0, max: 1, noNaN: true }),
  );
  const items = fc.array(fc.record({ priority: fc.oneof(fc.constant(0), key), y: key }), {
    maxLength: 400,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(items, async (list) => {
      const { game, step } = await mountGame(new FlameGame());
      const drawn = [];
      game.world.sortChildrenByY = true;
      for (const [i, { priority, y }] of list.entries()) {
        game.world.add(
          Object.assign(new PositionComponent({ priority, position: { x: 0, y } }), { render: () => drawn.push(i) }),
        );
      }
      step(0);
      expect(drawn).toEqual(
        [...list.keys()].sort((a, b) => list[a].priority - list[b].priority || list[a].y - list[b].y || a - b),
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});
