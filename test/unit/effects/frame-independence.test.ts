import fc from 'fast-check';
import { CombinedEffect, Curves, Game, MoveEffect, PositionComponent, SequenceEffect } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

// Tenths land on each other's boundaries, where rounding is most likely to show.
const tenths = (max) => fc.integer({ min: 0, max }).map((n) => n / 10);
const curve = fc.constantFrom(Curves.linear, Curves.easeInOut, Curves.elasticOut, Curves.bounceOut);
const repeat = fc.record({ alternate: fc.boolean(), repeatCount: fc.integer({ min: 1, max: 3 }) });
const controller = fc
  .tuple(
    fc.oneof(fc.record({ duration: tenths(10) }), fc.record({ speed: fc.constantFrom(100, 250) })),
    fc.record(
      {
        curve,
        reverseCurve: curve,
        reverseDuration: tenths(5),
        startDelay: tenths(5),
        atMaxDuration: tenths(3),
        atMinDuration: tenths(3),
      },
      { requiredKeys: [] },
    ),
    repeat,
  )
  .map((parts) => Object.assign({}, ...parts));
const move = (kinds) =>
  fc.record({ kind: fc.constantFrom(...kinds), x: fc.integer({ min: -99, max: 99 }), controller });
const tree = (moves, groups, depth = 3) =>
  depth === 0
    ? move(moves)
    : fc.oneof(
        move(moves),
        fc.record({
          group: fc.constantFrom(...groups),
          parts: fc.array(tree(moves, groups, depth - 1), { minLength: 1, maxLength: 3 }),
          repeat,
        }),
      );
const relative = tree(['by'], ['sequence', 'combined']);
const anyTree = fc.oneof(relative, tree(['by', 'to'], ['sequence']));
const frames = fc.array(
  fc.oneof(
    tenths(20),
    fc.integer({ min: 1, max: 60 }).map((n) => n / 60),
  ),
  { minLength: 2, maxLength: 40, size: 'max' },
);

function build({ group, parts, repeat, kind, x, controller }, playsBack = false) {
  if (!group) return MoveEffect[kind]({ x, y: 0 }, controller);
  const effects = parts.map((part) => build(part, playsBack || repeat.alternate));
  // A group that only repeats is refused inside one that alternates.
  const options = playsBack && !repeat.alternate ? { effects } : { effects, ...repeat };
  return group === 'sequence' ? new SequenceEffect(options) : new CombinedEffect(options);
}

async function run(plans, steps) {
  const effects = plans.map((plan) => build(plan));
  const target = new PositionComponent({ children: effects });
  const { step } = await mountGame(new Game({ children: [target] }));
  for (const dt of steps) step(dt);
  return { x: target.x, done: effects.every((effect) => effect.isCompleted) };
}

test('the result does not depend on how time is cut into frames', async () => {
  const property = fc.asyncProperty(anyTree, frames, async (plan, steps) => {
    const cut = await run([plan], steps);
    const whole = await run([plan], [steps.reduce((sum, dt) => sum + dt)]);
    expect(cut.x).toBeCloseTo(whole.x, 4);
    expect(cut.done).toBe(whole.done);
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('effects together move a target by the sum of what each does alone', async () => {
  const property = fc.asyncProperty(relative, relative, frames, async (first, second, steps) => {
    const sum = (await run([first], steps)).x + (await run([second], steps)).x;
    expect((await run([first, second], steps)).x).toBeCloseTo(sum, 4);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a group that alternates brings its target home', async () => {
  const property = fc.asyncProperty(anyTree, async (plan) => {
    const { x, done } = await run([{ group: 'sequence', parts: [plan], repeat: { alternate: true } }], [0.3, 1e7]);
    expect(done).toBe(true);
    expect(x).toBeCloseTo(0, 4);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a "to" effect that starts with others measures from where they all started', async () => {
  const plans = ['by', 'to'].map((kind) => ({ kind, x: 50, controller: { duration: 1 } }));
  expect((await run(plans, [1])).x).toBe(100);
  expect((await run(plans, [0.25, 0.75])).x).toBe(100);
});
