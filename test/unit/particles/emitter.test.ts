import fc from 'fast-check';
import {
  CallbackParticleRenderer,
  Circle,
  FlameGame,
  ParticleEmitter,
  ParticleEmitterComponent,
  PositionComponent,
  Random,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

async function start(emitter, options = {}) {
  const mounted = await mountGame(new FlameGame());
  let seen = [];
  const renderer = new CallbackParticleRenderer({
    render: (_, { position, velocity, ...rest }) => seen.push({ ...position, vx: velocity.x, vy: velocity.y, ...rest }),
  });
  const component = new ParticleEmitterComponent({ emitter, renderer, random: new Random(3), ...options });
  const ship = mounted.game.world.add(new PositionComponent({ children: [component] }));
  /** The particles that the frame drew. */
  const step = (dt) => {
    seen = [];
    mounted.step(dt);
    return seen;
  };
  return { component, ship, step };
}

test('a particle flies as gravity and drag say', async () => {
  const emitter = {
    bursts: [{ count: 1 }],
    speed: 100,
    spread: 0,
    gravity: { x: 0, y: 10 },
    lifespan: 4,
    spin: 2,
    scaleOverLife: [1, 0],
    opacityOverLife: [1, 0],
  };
  const [thrown] = (await start(emitter)).step(2);
  expect(thrown).toMatchObject({
    x: 200,
    y: 20,
    vy: 20,
    angle: 4,
    progress: 0.5,
    size: expect.closeTo(4),
    opacity: expect.closeTo(0.5),
  });
  const [slowed] = (await start({ ...emitter, drag: 1 })).step(2);
  expect(slowed.x).toBeCloseTo(100 * (1 - Math.exp(-2)), 9);
  expect(slowed.vy).toBeCloseTo(10 * (1 - Math.exp(-2)), 9);
});

test('the same seed gives the same particles, however time is cut', async () => {
  const emitter = new ParticleEmitter({
    rate: 30,
    bursts: [{ count: 5 }, { count: 3, time: 0.25 }],
    duration: 0.7,
    loop: true,
    lifespan: [0.5, 3],
    speed: [10, 90],
    gravity: { x: 3, y: 40 },
    drag: 0.8,
    spin: [-1, 1],
    shape: new Circle({ x: 0, y: 0 }, 9),
  });
  const frames = fc.array(
    fc.integer({ min: 0, max: 12 }).map((n) => n / 60),
    { minLength: 2, maxLength: 14 },
  );
  const property = fc.asyncProperty(frames, async (steps) => {
    const cut = steps.map((await start(emitter)).step).at(-1);
    const whole = (await start(emitter)).step(steps.reduce((sum, dt) => sum + dt));
    expect(cut).toEqual(
      whole.map((particle) =>
        Object.fromEntries(Object.entries(particle).map(([key, value]) => [key, expect.closeTo(value, 6)])),
      ),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('one emitter serves bursts at many places, up to its capacity, and stays', async () => {
  const { component, step } = await start({ maxParticles: 5, speed: 10, spread: 0 });
  expect(component.emit(2, { x: 100, y: 0 })).toBe(2);
  expect(component.emit(9, { x: 0, y: 50 }, { direction: Math.PI / 2, velocity: { x: 4, y: 0 } })).toBe(3);
  expect(step(0.5).map(({ x, y }) => `${Math.round(x)},${y}`)).toEqual(['105,0', '105,0', '2,55', '2,55', '2,55']);
  expect(step(0.5)).toEqual([]);
  step(1);
  expect(component.isMounted).toBe(true);
});

test('a timed emitter leaves once its last particle has died, and plays again when added again', async () => {
  const { component, ship, step } = await start({ rate: 10, duration: 1 });
  expect(step(1)).toHaveLength(10);
  expect(step(0.95)).toHaveLength(1);
  expect(component.isRemoving).toBe(false);
  step(0.05);
  expect(component.isRemoving).toBe(true);
  step(0);
  ship.add(component);
  expect(step(0.5)).toHaveLength(5);
});

test('stopping pauses the stream, and the rate can change', async () => {
  const { component, step } = await start({ rate: 10, lifespan: 99 });
  component.stop();
  expect(step(1)).toHaveLength(0);
  component.start();
  component.rate = 3;
  expect(step(1)).toHaveLength(3);
  component.clearParticles();
  expect(component.particleCount).toBe(0);
});

test('in world space a moving emitter leaves an even trail, aimed as its parent is', async () => {
  const { ship, step } = await start(
    { rate: 4, lifespan: 9, speed: 8, spread: 0 },
    { worldSpace: true, position: { x: 5, y: 0 } },
  );
  ship.angle = Math.PI / 2;
  step(0);
  ship.x = 100;
  expect(step(1).map(({ x, y }) => [Math.round(x), Math.round(y)])).toEqual([
    [25, 11],
    [50, 9],
    [75, 7],
    [100, 5],
  ]);
});

test('a huge dt, a huge rate and a tiny loop do not hang', async () => {
  expect((await start({ rate: 1e15, maxParticles: 50 })).step(1e9)).toHaveLength(50);
  expect((await start({ bursts: [{ count: 1 }], duration: 0.5, loop: true })).step(1e9)).toHaveLength(2);
  expect(
    (await start({ bursts: [{ count: 1 }], duration: 1e-12, loop: true, maxParticles: 9 })).step(0.5),
  ).toHaveLength(9);
});

test.each([
  [{ lifespan: 0 }, /lifespan .* 0/],
  [{ speed: [5, 1] }, /speed .*5,1/],
  [{ maxParticles: 1e9 }, /maxParticles .* 1000000000/],
  [{ loop: true }, /duration .* undefined/],
  [{ bursts: [{ count: 1, time: 3 }], duration: 1 }, /time .* 3/],
  [{ colorOverLife: ['red', 'nope'] }, /"nope"/],
  [{ scaleOverLife: () => Number.NaN }, /scaleOverLife .* NaN/],
  [{ shape: 'circle' }, /shape/],
])('bad settings throw at the call: %j', (options, message) => {
  expect(() => new ParticleEmitter(options)).toThrow(message);
});
