import {
  Curves,
  Game,
  MoveEffect,
  NoiseEffectController,
  PositionComponent,
  Random,
  RotateAroundEffect,
  SequenceEffect,
  SineEffectController,
  ZigzagEffectController,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

const round = (n) => Math.round(n * 1e6) / 1e6 + 0;
const swing = (controller) => MoveEffect.by({ x: 10, y: 0 }, controller);

/** The x, y and angle after each step, of a component that starts at (100, 0). */
async function track(children, steps) {
  const box = new PositionComponent({ position: { x: 100, y: 0 }, children });
  const { step } = await mountGame(new Game({ children: [box] }));
  return steps.map((dt) => {
    step(dt);
    return [box.x, box.y, box.angle].map(round);
  });
}
const offsets = async (effect, count, dt) =>
  (await track([effect], Array(count).fill(dt))).map(([x]) => round(x - 100));

test('a sine and a zigzag swing to both sides, and end at the start', async () => {
  const half = round(10 * Math.SQRT1_2);
  const sine = swing(new SineEffectController({ period: 8 }));
  expect(await offsets(sine, 9, 1)).toEqual([half, 10, half, 0, -half, -10, -half, 0, 0]);
  expect(await offsets(swing(new ZigzagEffectController({ period: 8 })), 9, 1)).toEqual([
    5, 10, 5, 0, -5, -10, -5, 0, 0,
  ]);
  expect(sine.isCompleted).toBe(true);
});

test('they wait, rest and repeat, and play backwards in a group', async () => {
  const repeated = new ZigzagEffectController({ period: 4, startDelay: 1, atMinDuration: 1, repeatCount: 2 });
  expect(await offsets(swing(repeated), 12, 1)).toEqual([0, 10, 0, -10, 0, 0, 10, 0, -10, 0, 0, 0]);
  expect(await offsets(swing(new SineEffectController({ period: 4, infinite: true })), 2, 4001)).toEqual([10, 0]);
  const group = new SequenceEffect({ effects: [swing(new ZigzagEffectController({ period: 4 }))], alternate: true });
  expect(await offsets(group, 8, 1)).toEqual([10, 0, -10, 0, -10, 0, 10, 0]);
});

test('a noise is the same for a seed at any frame rate, swings as often as it is told, and dies down', async () => {
  const noise = (seed, more = {}) =>
    swing(new NoiseEffectController({ duration: 2, frequency: 10, random: new Random(seed), ...more }));
  const fine = await offsets(noise(1), 400, 1 / 200);
  expect(await offsets(noise(1), 20, 0.1)).toEqual(fine.filter((_, i) => i % 20 === 19));
  expect(await offsets(noise(2), 400, 1 / 200)).not.toEqual(fine);
  const reach = (values) => Math.max(...values.map(Math.abs));
  expect(reach(fine)).toBeLessThanOrEqual(10);
  expect(reach(fine.slice(0, 100))).toBeGreaterThan(2.5);
  expect(reach(fine.slice(-40))).toBeLessThan(0.5);
  expect(reach(fine.map((x, i) => x - (fine[i - 1] ?? 0)))).toBeLessThan(1.6);
  expect(fine.filter((x, i) => x * fine[i + 1] < 0)).toHaveLength(19);
  expect(fine.at(-1)).toBe(0);
  const untapered = await offsets(noise(1, { taperingCurve: () => 0 }), 20, 0.1);
  expect(Math.min(...untapered.slice(0, -1).map(Math.abs))).toBeGreaterThanOrEqual(2.5);
  expect(untapered.at(-1)).toBe(0);
});

test('a rotate-around effect circles clockwise, and turns the target unless told not to', async () => {
  const orbit = (more = {}) =>
    new RotateAroundEffect({ angle: Math.PI, center: { x: 60, y: 0 }, controller: { speed: Math.PI / 2 }, ...more });
  expect(await track([orbit()], [1, 5])).toEqual([
    [60, 40, round(Math.PI / 2)],
    [20, 0, round(Math.PI)],
  ]);
  expect(await track([orbit({ angle: -Math.PI, alignRotation: false })], [1])).toEqual([[60, -40, 0]]);
  expect(await track([orbit({ controller: { duration: 1, alternate: true } })], [0.3, 9])).toContainEqual([100, 0, 0]);
});

test('an orbit keeps its radius under a shake', async () => {
  const orbit = new RotateAroundEffect({
    angle: Math.PI,
    center: { x: 60, y: 0 },
    controller: { duration: 1, startDelay: 1 },
  });
  expect((await track([swing({ duration: 1, alternate: true }), orbit], [1, 0.3, 0.7])).at(-1)).toEqual([
    20,
    0,
    round(Math.PI),
  ]);
});

test.each([
  [() => new SineEffectController({ period: 0 }), /period .* 0/],
  [() => new ZigzagEffectController(2), /period .* undefined/],
  [() => new NoiseEffectController({ duration: 1, frequency: -1 }), /frequency .* -1/],
  [() => new NoiseEffectController({ duration: 1, random: 7 }), /random must be a Random/],
  [() => new NoiseEffectController({ duration: 1, taperingCurve: 'ease' }), /taperingCurve .* "ease"/],
  [() => new RotateAroundEffect({ angle: 1, controller: { duration: 1 } }), /center/],
  [() => new RotateAroundEffect({ center: { x: 0, y: 0 }, controller: { duration: 1 } }), /angle .* undefined/],
])('a bad argument throws at the call: %#', (make, message) => {
  expect(make).toThrow(message);
});

test.each([
  [() => swing({ duration: 1, ease: Curves.easeIn }), /option ease\. Did you mean curve/],
  [() => swing({ duration: 1, yoyo: true }), /option yoyo\. Did you mean alternate/],
  [() => new SequenceEffect({ effects: [swing({ duration: 1 })], yoyo: true }), /option yoyo\. Did you mean alternate/],
  [() => new SineEffectController({ period: 1, loop: true }), /option loop\. Did you mean infinite/],
  [() => MoveEffect.by({ x: 1, y: 1 }, { duration: 1 }, { onEnd() {} }), /option onEnd\. Did you mean onComplete/],
])('an option of another library is warned of: %#', (make, message) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  make();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
});
