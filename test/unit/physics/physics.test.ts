import { Component, FlameGame, PositionComponent, Vector2 } from 'flamelet';
import { BodyComponent, Forge2DGame, Forge2DWorld } from 'flamelet/physics';
import { mountGame } from 'flamelet/testing';
import { Box, Circle, RevoluteJoint } from 'planck';
import { expect, test } from 'vitest';

const v = (x, y) => new Vector2(x, y);
const dynamic = (x, y, shape, bodyDef) =>
  new BodyComponent({
    position: v(x, y),
    bodyDef: { type: 'dynamic', ...bodyDef },
    fixtureDefs: [{ shape, friction: 0.6 }],
  });
const ball = (x, y, bodyDef) => dynamic(x, y, new Circle(0.5), bodyDef);
/** Its top is at y = 0. */
const ground = () => new BodyComponent({ bodyDef: { position: v(0, 1) }, fixtureDefs: [{ shape: new Box(20, 1) }] });

async function play(bodies, options) {
  const game = new Forge2DGame(options);
  game.world.addAll(bodies);
  const mounted = await mountGame(game);
  const run = (seconds, rate = 60) => {
    for (let i = 0; i < Math.round(seconds * rate); i++) mounted.step(1 / rate);
  };
  return { ...mounted, world: game.world, run };
}

test.each([20, 60, 144])('a body falls by g t² / 2, the same at %d frames a second', async (rate) => {
  const body = ball(0, 0);
  (await play([body])).run(2, rate);
  // Box2D adds gravity before it moves, which puts it g t Δt / 2 further.
  expect(body.y).toBeCloseTo(20 + 10 / 60, 6);
  expect(body.body.getLinearVelocity().y).toBeCloseTo(20, 6);
});

test('a pendulum swings with a period of 2π √(L / g)', async () => {
  const [pivot, bob] = [new BodyComponent(), dynamic(4 * Math.sin(0.1), 4 * Math.cos(0.1), new Circle(0.05))];
  const { world, step } = await play([pivot, bob]);
  world.createJoint(new RevoluteJoint({}, pivot.body, bob.body, v(0, 0)));
  const crossings = [];
  for (let time = 0; time < 14; time += 0.01) {
    const before = bob.x;
    step(0.01);
    if (before > 0 && bob.x <= 0) crossings.push(time);
  }
  expect((crossings[3] - crossings[0]) / 3).toBeCloseTo(2 * Math.PI * Math.sqrt(0.4), 1);
});

async function stack(offset) {
  const boxes = Array.from({ length: 10 }, (_, i) => dynamic((i % 2) * offset, -0.5 - 1.02 * i, new Box(0.5, 0.5)));
  (await play([ground(), ...boxes])).run(10);
  return boxes[9];
}

test.each([0, 0.05])('a stack of ten boxes, %d m out of line, stays up and goes to sleep', async (offset) => {
  const top = await stack(offset);
  expect(Math.abs(top.x)).toBeLessThan(0.1);
  expect(top.y).toBeCloseTo(-9.6, 0);
  expect(top.body.isAwake()).toBe(false);
});

test('a stack 0.02 m out of line, which planck never brings to rest, still stays up', async () => {
  expect((await stack(0.02)).y).toBeCloseTo(-9.6, 0);
});

test('between steps a body and its children move evenly, with no lag, and jumps are not smoothed', async () => {
  const body = ball(0, 0, { linearVelocity: v(3, 0), angularVelocity: 2 });
  const child = body.add(new PositionComponent({ position: v(1, 0) }));
  const { step } = await play([body], { gravity: v(0, 0) });
  let time = 0;
  for (const dt of [0.004, 0.007, 0.03, 0.001, 0.05, 0.002]) {
    step(dt);
    time += dt;
    expect(child.absolutePosition.distanceTo(v(3 * time + Math.cos(2 * time), Math.sin(2 * time)))).toBeLessThan(1e-9);
  }
  body.body.setPosition(v(50, 0));
  step(0.001);
  expect(body.x).toBe(50);
  body.position = v(-7, 2);
  step(0.001);
  expect([body.x, body.body.getPosition().y]).toEqual([-7, 2]);
});

test.each([20, 60, 144])('a force applied in update is as strong at %d frames a second', async (rate) => {
  const body = ball(0, 0);
  body.update = () => body.body.applyForceToCenter(v(4 * body.body.getMass(), 0), true);
  (await play([body], { gravity: v(0, 0) })).run(2, rate);
  expect(body.body.getLinearVelocity().x).toBeCloseTo(8, 0);
});

test('both sides hear of a contact, with its normal and speed, and removal ends it once', async () => {
  const [floor, body] = [ground(), ball(0, -5.5)];
  const log = [];
  let hit = null;
  for (const [name, self, other] of [
    ['floor', floor, body],
    ['ball', body, floor],
  ]) {
    self.beginContact = (met, contact) => {
      log.push(`${name} begins ${met === other} ${Math.round(contact.normal.y)}`);
      hit = contact;
    };
    self.endContact = (met) => log.push(`${name} ends ${met === other}`);
  }
  const { run, world } = await play([floor, body]);
  run(2);
  body.removeFromParent();
  run(1);
  expect(log.sort()).toEqual(['ball begins true 1', 'ball ends true', 'floor begins true -1', 'floor ends true']);
  expect(hit.approachSpeed).toBeCloseTo(10, 0);
  expect(hit.points[0].y).toBeCloseTo(0, 1);
  expect(world.physicsWorld.getBodyCount()).toBe(1);
});

test.each(['beginContact', 'preSolve', 'postSolve'])('adding and removing bodies inside %s is safe', async (name) => {
  const [body, piece] = [ball(0, -1), ball(5, -3)];
  if (name !== 'preSolve') piece.onLoad = () => piece.body.setLinearVelocity(v(0, -1));
  body[name] = () => {
    body.world.add(piece);
    body.removeFromParent();
  };
  const { run, world } = await play([ground(), body]);
  run(3);
  expect([body.isRemoved, world.physicsWorld.getBodyCount()]).toEqual([true, 2]);
  expect(piece.y).toBeCloseTo(-0.5, 1);
});

test('postSolve gives the impulse, and preSolve can let a body through', async () => {
  const [resting, ghost] = [ball(0, -0.5), ball(3, -1)];
  let last = 0;
  resting.postSolve = (_other, _contact, impulse) => (last = impulse);
  ghost.preSolve = (_other, contact) => contact.setEnabled(false);
  (await play([ground(), resting, ghost])).run(2);
  expect(last).toBeCloseTo((resting.body.getMass() * 10) / 60, 3);
  expect(ghost.y).toBeGreaterThan(10);
});

test('exceptions in callbacks and a NaN position are reported, and the world goes on', async () => {
  const body = ball(0, -1);
  const { game, run, world } = await play([ground(), body]);
  const errors = new Set();
  game.onError = (error) => errors.add(error.message);
  body.beginContact = () => body.body.nonsense();
  body.preSolve = () => world.createBody();
  body.x = NaN;
  run(2);
  expect([...errors]).toEqual(
    [/NaN/, /createBody cannot run inside/, /nonsense/].map((text) => expect.stringMatching(text)),
  );
  expect(body.y).toBeCloseTo(-0.5, 1);
});

test('a body keeps its joints when it moves in the tree or its world is set aside', async () => {
  const [pivot, bob, group] = [new BodyComponent(), ball(0, 4), new PositionComponent({ position: v(9, 9), angle: 1 })];
  const { game, run, world } = await play([pivot, bob, group]);
  const joint = world.createJoint(new RevoluteJoint({}, pivot.body, bob.body, v(0, 0)));
  group.add(bob);
  run(1);
  game.world = new Forge2DWorld();
  run(1);
  game.world = world;
  run(1);
  expect(bob.absolutePosition.distanceTo(v(0, 4))).toBeLessThan(0.01);
  expect(bob.absoluteAngle).toBeCloseTo(0);
  bob.removeFromParent();
  run(1);
  world.destroyJoint(joint);
  expect(world.physicsWorld.getJointCount()).toBe(0);
});

test('a body waits while its component loads, is not left behind, and is made again on re-adding', async () => {
  const [slow, pooled] = [ball(0, 0), ball(0, 0)];
  slow.onLoad = () => new Promise(() => slow.body);
  const { run, world } = await play([pooled, new Component({ children: [slow] })]);
  run(1);
  expect(slow.body.getPosition().y).toBe(0);
  slow.removeFromParent();
  pooled.removeFromParent();
  run(1);
  expect(world.physicsWorld.getBodyCount()).toBe(0);
  pooled.position = v(3, 0);
  world.add(pooled);
  run(1);
  expect([pooled.x, Math.round(pooled.y)]).toEqual([3, 5]);
});

test('createBody can be overridden, and a body is hit in its shapes through the zoom', async () => {
  class Plank extends BodyComponent {
    createBody() {
      const body = this.world.createBody({ position: v(2, 0), angle: Math.PI / 2 });
      body.createFixture(new Box(3, 0.5));
      return body;
    }
  }
  const plank = new Plank();
  const { game } = await play([plank], { zoom: 20 });
  expect(game.worldToScreen(plank.position)).toEqual(v(440, 300));
  expect([v(440, 355), v(455, 300)].map((point) => [...game.componentsAtPoint(point)].includes(plank))).toEqual([
    true,
    false,
  ]);
});

test('mistakes are named', async () => {
  expect(() => ball(0, 0).body).toThrow(/not in a Forge2DWorld/);
  expect(() => new BodyComponent({ fixtureDefs: [{ shape: 3 }] })).toThrow(/shape.*is 3/);
  expect(() => new Forge2DGame({ stepTime: -1 })).toThrow(/stepTime.*-1/);
  const game = new FlameGame({ children: [ball(0, 0)] });
  const errors = [];
  game.onError = (error) => errors.push(error.message);
  await mountGame(game);
  expect(errors).toEqual([expect.stringMatching(/must be inside a Forge2DWorld/)]);
});

test('a tap reaches a body inside its shape only, in metres', async () => {
  const body = ball(2, 0);
  const taps = [];
  body.onTapDown = ({ localPosition }) => taps.push(localPosition);
  const { tap } = await play([body], { zoom: 40 });
  tap(v(490, 300));
  tap(v(498, 318));
  expect(taps).toEqual([v(0.25, 0)]);
});
