import {
  Anchor,
  CameraComponent,
  Circle,
  CircularViewport,
  Component,
  FixedAspectRatioViewport,
  FixedSizeViewport,
  FlameGame,
  PositionComponent,
  Rect,
  Vector2,
  World,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const v = (x, y) => new Vector2(x, y);
const edges = ({ left, top, right, bottom }) => [left, top, right, bottom].map((n) => Math.round(n * 1e4) / 1e4 + 0);
const near = (x, y) => ({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) });

async function start(camera = new CameraComponent()) {
  return { ...(await mountGame(new FlameGame({ camera }))), camera, viewfinder: camera.viewfinder };
}

test('a fixed resolution is scaled and centred, and maps points both ways', async () => {
  const { game, camera, viewfinder } = await start(CameraComponent.withFixedResolution({ width: 200, height: 200 }));
  Object.assign(viewfinder, { position: v(10, 20), zoom: 2, angle: Math.PI / 2 });
  expect([game.size, game.canvasSize, camera.viewport.size]).toEqual([v(200, 200), v(800, 600), v(600, 600)]);
  expect(camera.localToGlobal(v(15, 20))).toMatchObject(near(400, 270));
  expect(camera.globalToLocal(v(400, 270))).toMatchObject(near(15, 20));
  expect(edges(camera.visibleWorldRect)).toEqual([-40, -30, 60, 70]);
  expect(() => new CameraComponent().visibleWorldRect).toThrow(/until it is added/);
});

test('an aspect-ratio viewport and visibleGameSize follow a resize', async () => {
  const { camera, viewfinder, resize } = await start(
    new CameraComponent({ viewport: new FixedAspectRatioViewport({ aspectRatio: 2 }) }),
  );
  viewfinder.visibleGameSize = v(10, 10);
  resize(v(300, 100));
  expect([camera.viewport.position, camera.viewport.size, viewfinder.zoom]).toEqual([v(50, 0), v(200, 100), 10]);
});

test.each([
  [false, [0, 0, 640, 480]],
  [true, [160, 120, 480, 360]],
])('with considerViewport %s the viewfinder stays in %j', async (considerViewport, area) => {
  const { camera, viewfinder, step } = await start(CameraComponent.withFixedResolution({ width: 320, height: 240 }));
  camera.setBounds(Rect.fromLTRB(0, 0, 640, 480), { considerViewport });
  const reached = [-1e4, 1e4].flatMap((far) => {
    viewfinder.position = v(far, far);
    step(0);
    return [viewfinder.x, viewfinder.y];
  });
  expect(reached).toEqual(area);
});

test('the view is inside its bounds at once, after a zoom and after a resize, and a small world is centred', async () => {
  const { camera, viewfinder, resize } = await start();
  viewfinder.anchor = Anchor.bottomRight;
  camera.setBounds(Rect.fromLTWH(1000, 2000, 1000, 1000), { considerViewport: true });
  expect(edges(camera.visibleWorldRect)).toEqual([1000, 2000, 1800, 2600]);
  viewfinder.zoom = 0.8;
  expect(edges(camera.visibleWorldRect)).toEqual([1000, 2000, 2000, 2750]);
  resize(v(1600, 600));
  expect(edges(camera.visibleWorldRect)).toEqual([500, 2000, 2500, 2750]);
  camera.setBounds(new Circle(v(0, 0), 10));
  viewfinder.position = v(30, 40);
  expect(camera.globalToLocal(v(1600, 600))).toMatchObject(near(6, 8));
});

test('a followed target holds its screen position under uneven dt, even if the camera updates first', async () => {
  const { game, camera, step } = await start(new CameraComponent({ priority: -Infinity }));
  const carrier = Object.assign(new PositionComponent(), { update: (dt) => carrier.position.addScaled(v(90, 30), dt) });
  const rider = game.world.add(carrier).add(new PositionComponent({ position: v(5, 5) }));
  camera.follow(rider);
  for (const dt of [0.016, 0.09, 0, 0.033]) {
    step(dt);
    expect(camera.localToGlobal(rider.absolutePosition)).toMatchObject(near(400, 300));
  }
});

test.each([30, 60, 144])('smoothed follow halves the gap in its stated time at %d Hz', async (rate) => {
  const { camera, viewfinder, step } = await start();
  camera.follow({ position: v(80, 80) }, { smoothing: 0.5, horizontalOnly: true });
  for (let i = 0; i < rate; i++) step(1 / rate);
  expect(viewfinder.position).toMatchObject(near(60, 0));
});

test('moveTo and moveBy start at the next update, keep their speed, and can be stopped', async () => {
  const { camera, viewfinder, step } = await start();
  camera.moveTo(v(30, 40), { speed: 10 });
  expect(viewfinder.position).toEqual(v(0, 0));
  step(1);
  camera.stop();
  step(1);
  expect(viewfinder.position).toMatchObject(near(6, 8));
  camera.moveBy(v(4, 2));
  step(0);
  expect(viewfinder.position).toMatchObject(near(10, 10));
});

test('canSee needs an overlap, a mounted component and the same world', async () => {
  const { game, camera, step } = await start();
  const [inside, outside] = [399, 400].map((x) =>
    game.world.add(new PositionComponent({ position: v(x, 0), size: v(5, 5) })),
  );
  expect(camera.canSee(inside)).toBe(false);
  step(0);
  expect([
    camera.canSee(inside),
    camera.canSee(outside),
    camera.canSee(inside, { componentWorld: new World() }),
  ]).toEqual([true, false, false]);
});

test('layers are drawn back to front, and hit front to back, inside the viewport’s shape only', async () => {
  const drawn = [];
  const layer = (name) =>
    Object.assign(new PositionComponent({ size: v(99, 99), anchor: Anchor.center }), {
      name,
      render: () => drawn.push(name),
    });
  const hud = Object.assign(layer('hud'), { position: v(50, 50) });
  const { game, camera, step } = await start(
    new CameraComponent({
      viewport: new CircularViewport({ radius: 50 }),
      backdrop: layer('backdrop'),
      hudComponents: [hud],
    }),
  );
  game.world.add(layer('scene'));
  camera.viewfinder.add(layer('finder'));
  step(0);
  const hits = (point) => [...game.componentsAtPoint(point)].map((hit) => hit.name ?? hit.constructor.name);
  expect(drawn).toEqual(['backdrop', 'scene', 'finder', 'hud']);
  expect([hits(v(40, 40)), hits(v(3, 3))]).toEqual([
    ['hud', 'CircularViewport', 'finder', 'scene', 'World', 'FlameGame'],
    ['FlameGame'],
  ]);
});

test('a camera that sees itself stops at maxCamerasDepth', async () => {
  const { game, step } = await start();
  const depths = [];
  game.world.add(Object.assign(new Component(), { render: () => depths.push(CameraComponent.currentCameras.length) }));
  game.world.add(
    new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 100, height: 100 }) }),
  );
  step(0);
  expect([depths, CameraComponent.currentCamera]).toEqual([[1, 2, 3, 4], null]);
  expect([...game.componentsAtPoint(v(470, 370))].length).toBeGreaterThan(3);
});
