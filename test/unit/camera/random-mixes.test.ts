import fc from 'fast-check';
import {
  Circle,
  CombinedEffect,
  Curves,
  FlameGame,
  MoveEffect,
  PositionComponent,
  Rect,
  RotateEffect,
  ScaleEffect,
  SequenceEffect,
  SineEffectController,
  ZigzagEffectController,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

// The model knows three rules. What comes back leaves no trace. Of the "to" effects that do not, the last to start
// wins. A camera ends at the nearest place in its bounds.

const whole = (min, max) => fc.integer({ min, max });
const tenths = (min, max) => whole(min, max).map((n) => n / 10);
const point = fc.record({ x: whole(-300, 300), y: whole(-300, 300) });
const frames = fc.array(
  fc.oneof(
    tenths(0, 15),
    whole(1, 6).map((n) => n / 60),
  ),
  { minLength: 1, maxLength: 30, size: 'max' },
);
const plan = (...kinds) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    amount: point,
    duration: tenths(1, 15),
    startDelay: tenths(0, 20),
    curve: fc.constantFrom(Curves.linear, Curves.easeOutBack, Curves.elasticOut),
    group: fc.constantFrom(null, SequenceEffect, CombinedEffect),
  });
const RETURNING = ['alternating by', 'alternating to', 'sine', 'zigzag', 'alternating group', 'steps'];

function build({ kind, amount, duration, startDelay, curve, group }) {
  const timing = { duration, startDelay, curve };
  const back = { x: -amount.x, y: -amount.y };
  const effect = {
    to: () => MoveEffect.to(amount, timing),
    by: () => MoveEffect.by(amount, timing),
    'alternating by': () => MoveEffect.by(amount, { ...timing, alternate: true, repeatCount: 2 }),
    'alternating to': () => MoveEffect.to(amount, { ...timing, alternate: true }),
    sine: () => MoveEffect.by(amount, new SineEffectController({ period: duration, startDelay })),
    zigzag: () => MoveEffect.by(amount, new ZigzagEffectController({ period: duration, startDelay })),
    'alternating group': () =>
      new SequenceEffect({
        effects: [MoveEffect.by(back, timing), MoveEffect.to(amount, { duration })],
        alternate: true,
      }),
    steps: () => new SequenceEffect({ effects: [MoveEffect.by(amount, timing), MoveEffect.by(back, { duration })] }),
    zoom: () => ScaleEffect.by(0.5, { ...timing, alternate: true }),
    turn: () => RotateEffect.by(1, { ...timing, alternate: true }),
  }[kind]();
  return group ? new group({ effects: [effect] }) : effect;
}

/** Where effects leave a point that starts at (0, 0). They have "to" or "by" effects that stay, but not both. */
function destination(plans) {
  const last = plans
    .filter(({ kind }) => kind === 'to')
    .sort((a, b) => a.startDelay - b.startDelay)
    .at(-1);
  const steps = last ? [last] : plans.filter(({ kind }) => kind === 'by');
  return steps.reduce((sum, { amount }) => ({ x: sum.x + amount.x, y: sum.y + amount.y }), { x: 0, y: 0 });
}

const mixOf = (...kinds) => fc.array(plan(...kinds), { maxLength: 5, size: 'max' });
const mix = fc.oneof(mixOf('to', 'to', 'to', ...RETURNING), mixOf('by', 'by', ...RETURNING));

const LIMITS = {
  none: { bounds: null, nearest: (at) => at },
  rectangle: { bounds: Rect.fromLTRB(-100, 0, 150, 80), nearest: (at) => clamp(at) },
  view: { bounds: Rect.fromLTRB(-500, -300, 550, 380), considerViewport: true, nearest: (at) => clamp(at) },
  circle: {
    bounds: new Circle({ x: 0, y: 0 }, 120),
    nearest: ({ x, y }) => {
      const shrink = Math.min(1, 120 / Math.hypot(x, y));
      return { x: x * shrink, y: y * shrink };
    },
  },
};
const clamp = ({ x, y }) => ({ x: Math.max(-100, Math.min(150, x)), y: Math.max(0, Math.min(80, y)) });
const limit = fc.constantFrom(...Object.keys(LIMITS));

async function play(limitName, steps, setUp) {
  const { game, step } = await mountGame(new FlameGame());
  const { bounds, considerViewport } = LIMITS[limitName];
  game.camera.setBounds(bounds, { considerViewport });
  setUp(game);
  for (const dt of [...steps, 5, 5, 5, 5, 5]) step(dt);
  return game.camera.viewfinder;
}

function expectAt({ x, y }, expected) {
  expect({ x, y }).toEqual({ x: expect.closeTo(expected.x, 5), y: expect.closeTo(expected.y, 5) });
}

test('a player ends where its effects lead, and a shaken camera that follows it ends as near as it may', async () => {
  const shakes = mixOf('to', 'by', 'zoom', 'turn', ...RETURNING);
  const property = fc.asyncProperty(
    mix,
    shakes,
    limit,
    fc.constantFrom(0, 0.05),
    frames,
    async (moves, shakes, name, smoothing, steps) => {
      const player = new PositionComponent({ children: moves.map(build) });
      const viewfinder = await play(name, steps, ({ world, camera }) => {
        camera.follow(world.add(player), { smoothing });
        camera.viewfinder.addAll(shakes.map(build));
      });
      expectAt(player, destination(moves));
      expectAt(viewfinder, LIMITS[name].nearest(destination(moves)));
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

test('a shaken camera that is sent somewhere ends as near as it may', async () => {
  const property = fc.asyncProperty(point, mixOf(...RETURNING), limit, frames, async (goal, shakes, name, steps) => {
    const viewfinder = await play(name, steps, ({ camera }) => {
      camera.moveTo(goal, { speed: 200 });
      camera.viewfinder.addAll(shakes.map(build));
    });
    expectAt(viewfinder, LIMITS[name].nearest(goal));
  });
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

test('a camera that effects alone move ends as near as it may', async () => {
  const shakes = mixOf('zoom', 'turn', ...RETURNING);
  const property = fc.asyncProperty(
    fc.array(plan('to'), { maxLength: 3 }),
    shakes,
    limit,
    frames,
    async (pans, shakes, name, steps) => {
      const viewfinder = await play(name, steps, ({ camera }) =>
        camera.viewfinder.addAll([...shakes, ...pans].map(build)),
      );
      expectAt(viewfinder, LIMITS[name].nearest(destination(pans)));
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 300 });
});
