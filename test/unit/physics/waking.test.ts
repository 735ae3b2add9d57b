import { Vector2 } from 'flamelet';
import { BodyComponent, Forge2DGame } from 'flamelet/physics';
import { mountGame } from 'flamelet/testing';
import { Box, DistanceJoint } from 'planck';
import { expect, test } from 'vitest';

const v = (x, y) => new Vector2(x, y);
const block = (x, y, halfWidth, bodyDef) =>
  new BodyComponent({ position: v(x, y), bodyDef, fixtureDefs: [{ shape: new Box(halfWidth, 0.5) }] });

async function asleepOn(type = 'static') {
  const game = new Forge2DGame();
  const [ledge, crate] = [block(0, 0.5, 4, { type }), block(3, -0.5, 0.5, { type: 'dynamic' })];
  const upper = block(3, -1.5, 0.5, { type: 'dynamic' });
  game.world.addAll([ledge, crate, upper]);
  const { step } = await mountGame(game);
  const run = (seconds) => {
    for (let i = 0; i < seconds * 60; i++) step(1 / 60);
  };
  run(2);
  expect([crate.body.isAwake(), upper.body.isAwake()]).toEqual([false, false]);
  return { game, world: game.world, ledge, crate, upper, run };
}

const CHANGES = {
  'moved away': (ledge) => (ledge.x = 50),
  lowered: (ledge) => (ledge.y = 20),
  turned: (ledge) => (ledge.angle = Math.PI / 2),
  removed: (ledge) => ledge.removeFromParent(),
  'moved through its body': (ledge) => ledge.body.setPosition(v(50, 0)),
  'turned through its body': (ledge) => ledge.body.setAngle(Math.PI / 2),
  'switched off': (ledge) => ledge.body.setActive(false),
  'made a sensor': (ledge) => ledge.body.getFixtureList().setSensor(true),
  'filtered out': (ledge) => ledge.body.getFixtureList().setFilterMaskBits(0),
  'stripped of its shape': (ledge) => ledge.body.destroyFixture(ledge.body.getFixtureList()),
};

test.each(['static', 'kinematic'].flatMap((type) => Object.keys(CHANGES).map((change) => [type, change])))(
  'a sleeping stack falls when the %s ledge under it is %s',
  async (type, change) => {
    const { ledge, crate, upper, run } = await asleepOn(type);
    CHANGES[change](ledge);
    run(1);
    expect(crate.y + 0.5).toBeCloseTo(5, 0);
    expect(upper.y + 1.5).toBeCloseTo(5, 0);
  },
);

test('a wall that is moved into a sleeping body pushes it, and one moved elsewhere lets it sleep', async () => {
  const { world, crate, run } = await asleepOn();
  const wall = world.createBody({ position: v(30, -0.5) });
  wall.createFixture({ shape: new Box(0.5, 0.4) });
  run(0.1);
  wall.setPosition(v(20, -0.5));
  run(0.1);
  expect(crate.body.isAwake()).toBe(false);
  wall.setPosition(v(3.7, -0.5));
  run(1);
  expect(crate.x).toBeLessThan(2.75);
});

test('a sleeping weight follows the hook that it hangs from', async () => {
  const { world, run } = await asleepOn();
  const [hook, weight] = [new BodyComponent({ position: v(20, 0) }), block(20, 2, 0.5, { type: 'dynamic' })];
  world.addAll([hook, weight]);
  run(0.1);
  world.createJoint(new DistanceJoint({}, hook.body, weight.body, hook.position, weight.position));
  run(2);
  expect(weight.body.isAwake()).toBe(false);
  const restingAt = weight.y;
  hook.y = -1;
  run(1);
  expect(weight.y).toBeCloseTo(restingAt - 1, 1);
});

test.each(['beginContact', 'preSolve', 'postSolve', 'endContact'])(
  'a rejected async %s goes to onError',
  async (name) => {
    const { game, world, run } = await asleepOn();
    const paths = new Set();
    game.onError = (error, { path }) => paths.add(`${error.message}: ${path}`);
    const ball = world.add(block(-2, -0.6, 0.5, { type: 'dynamic' }));
    ball[name] = () => Promise.reject(new Error('late'));
    run(0.5);
    ball.y = -9;
    run(0.1);
    await new Promise((resolve) => setTimeout(resolve));
    expect([...paths]).toEqual(['late: Forge2DGame > Forge2DWorld > BodyComponent']);
  },
);
