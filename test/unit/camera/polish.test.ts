import { Anchor, CameraComponent, FlameGame, PositionComponent, Rect, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { describe, expect, test, vi } from 'vitest';

const v = (x, y = 0) => new Vector2(x, y);

async function start(camera = new CameraComponent()) {
  const game = new FlameGame({ camera });
  const player = game.world.add(new PositionComponent());
  const { step } = await mountGame(game);
  const run = (seconds, each = () => {}, rate = 60) => {
    for (let i = 0; i < Math.round(seconds * rate); i++) {
      step(1 / rate);
      each();
    }
  };
  /** Moves the player at an even speed for a second. */
  const walk = (x, y, rate = 60) => {
    for (let i = 0; i < rate; i++) {
      player.position.add(v(x / rate, y / rate));
      step(1 / rate);
    }
    return [camera.viewfinder.x, camera.viewfinder.y].map((n) => Math.round(n * 1e6) / 1e6 + 0);
  };
  return { game, camera, viewfinder: camera.viewfinder, player, step, run, walk };
}

/** How far from the canvas's middle the viewfinder's position is shown, in each frame. */
function offsets({ camera, run }, seconds, rate = 60) {
  const found = [];
  run(seconds, () => found.push(camera.localToGlobal(camera.viewfinder.position).minus(v(400, 300))), rate);
  return found;
}
const longest = (points) => Math.max(...points.map(({ length }) => length));

describe('a shake', () => {
  test.each([0.25, 1, 4])('goes every way, within its intensity on the screen, at zoom %d', async (zoom) => {
    const stage = await start();
    stage.viewfinder.zoom = zoom;
    stage.camera.shake({ intensity: 10, duration: 1 });
    const seen = offsets(stage, 1);
    expect(longest(seen)).toBeLessThanOrEqual(10);
    for (const axis of ['x', 'y']) {
      const values = seen.map((point) => point[axis]);
      expect(Math.max(...values)).toBeGreaterThan(5);
      expect(Math.min(...values)).toBeLessThan(-5);
      expect(Math.abs(values.reduce((a, b) => a + b) / values.length)).toBeLessThan(0.5);
    }
    expect(longest(seen.slice(45))).toBeLessThan(2.5);
  });

  test('shows against the bounds, and leaves a smoothed follow exactly where it would have been', async () => {
    const [shaken, calm] = [await start(), await start()];
    for (const { camera, player } of [shaken, calm]) {
      camera.setBounds(Rect.fromLTWH(0, 0, 2000, 600), { considerViewport: true });
      camera.follow(player, { smoothing: 0.2, deadZone: 30, lookAhead: 20 });
      player.position.setValues(900, 0);
    }
    shaken.camera.shake({ intensity: 10, duration: 0.5 });
    expect(Math.max(...offsets(shaken, 0.5).map(({ y }) => y))).toBeGreaterThan(4);
    calm.run(0.5);
    expect([...shaken.camera.viewMatrix]).toEqual([...calm.camera.viewMatrix]);
  });

  test('is the same at 30, 60 and 120 frames a second', async () => {
    const paths = [];
    for (const rate of [30, 60, 120]) {
      const stage = await start();
      stage.camera.shake({ intensity: 10, duration: 0.5 });
      paths.push(offsets(stage, 0.5, rate).filter((_, i) => (i + 1) % (rate / 30) === 0));
    }
    expect(longest(paths[0])).toBeGreaterThan(8);
    for (const path of paths) expect(longest(path.map((point, i) => point.minus(paths[0][i])))).toBeLessThan(1e-6);
  });

  test('a hundred at once are as strong as one, and a short one does not end a long one', async () => {
    const stage = await start();
    stage.camera.shake({ intensity: 2, duration: Infinity });
    for (let i = 0; i < 100; i++) stage.camera.shake({ intensity: 10, duration: 0.2 });
    expect(longest(offsets(stage, 0.5))).toBeLessThanOrEqual(10);
    expect(longest(offsets(stage, 0.5))).toBeCloseTo(2, 3);
    stage.camera.clearEffects();
    expect(longest(offsets(stage, 0.1))).toBe(0);
  });

  test('outlasts a new follow, which ends move effects', async () => {
    const stage = await start();
    stage.camera.shake({ intensity: 10, duration: 1 });
    stage.camera.follow(stage.player);
    expect(longest(offsets(stage, 0.2))).toBeGreaterThan(5);
  });
});

test.each(['shake', 'flash', 'fade'])(
  'the promise of a %s resolves at its end, or when it is cleared',
  async (name) => {
    const { camera, run } = await start();
    const ended = vi.fn();
    camera[name]({ duration: 0.5 }).then(ended);
    run(29 / 60);
    await null;
    expect(ended).not.toHaveBeenCalled();
    run(1 / 60);
    await null;
    expect(ended).toHaveBeenCalledOnce();
    await camera[name]({ duration: 0 });
    const long = camera[name]({ duration: 9 });
    camera.clearEffects();
    await long;
  },
);

test('bad settings are refused by name', async () => {
  const { camera, player, viewfinder } = await start();
  expect(() => camera.shake({ intensity: Number.NaN })).toThrow(/intensity .* NaN/);
  expect(() => camera.shake({ duration: -1 })).toThrow(/duration .* -1/);
  expect(() => camera.fade({ to: 255 })).toThrow('to must be from 0 to 1, but is 255');
  expect(() => camera.flash({ color: 'blurple' })).toThrow('blurple');
  expect(() => camera.follow(player, { deadZone: { x: -4, y: 0 } })).toThrow(/deadZone .* -4/);
  expect(() => camera.follow(player, { lookAhead: 'far' })).toThrow('lookAhead');
  expect(() => camera.zoomAt(v(1, 1), 0)).toThrow(/zoom .* 0/);
  expect([viewfinder.x, viewfinder.zoom]).toEqual([0, 1]);
});

describe('zoomAt', () => {
  test('keeps the point in place through a turned, anchored, letterboxed camera', async () => {
    const { camera, viewfinder } = await start(CameraComponent.withFixedResolution({ width: 320, height: 180 }));
    Object.assign(viewfinder, { angle: 0.7, anchor: Anchor.topRight, position: v(50, -20), zoom: 1.5 });
    const point = v(123, 400);
    const under = camera.globalToLocal(point);
    for (const zoom of [4, 0.3, 1.5]) {
      camera.zoomAt(point, zoom);
      expect(viewfinder.zoom).toBe(zoom);
      expect(camera.localToGlobal(under).distanceTo(point)).toBeLessThan(1e-9);
    }
  });

  test('takes nothing from a shake, and stays in the bounds', async () => {
    const { camera, viewfinder, run } = await start();
    camera.setBounds(Rect.fromLTWH(-400, -300, 800, 600), { considerViewport: true });
    camera.shake({ intensity: 20, duration: 0.5 });
    run(0.1);
    camera.zoomAt(v(0, 0), 2);
    run(0.4);
    expect([viewfinder.x, viewfinder.y]).toEqual([-200, -150]);
    camera.zoomAt(v(800, 600), 1);
    expect(camera.visibleWorldRect).toEqual(Rect.fromLTWH(-400, -300, 800, 600));
  });
});

describe('following', () => {
  test.each([1, 3])('a dead zone holds the camera until the target pushes its edge, at zoom %d', async (zoom) => {
    const { camera, viewfinder, player, walk } = await start();
    viewfinder.zoom = zoom;
    camera.follow(player, { deadZone: { x: 100, y: 40 } });
    expect(walk(45, -15)).toEqual([0, 0]);
    expect(walk(55, -15)).toEqual([50, -10]);
    expect(walk(-95, 35)).toEqual([50, -10]);
    expect(walk(-25, 0)).toEqual([30, -10]);
  });

  test('a dead zone starts where the camera is, or with snap on the target', async () => {
    const { camera, player, walk } = await start();
    player.x = 300;
    camera.follow(player, { deadZone: 100 });
    expect(walk(0, 0)).toEqual([250, 0]);
    camera.follow(player, { deadZone: 100, snap: true });
    expect(walk(0, 0)).toEqual([300, 0]);
  });

  test.each([30, 144])('look-ahead leads, stays at rest, and changes sides, at %d Hz', async (rate) => {
    const { camera, player, walk } = await start();
    camera.follow(player, { lookAhead: { x: 60, y: 0 }, snap: true });
    expect(walk(20, 0, rate)).toEqual([40, 0]);
    expect(walk(180, 50, rate)).toEqual([260, 50]);
    expect(walk(0, 0, rate)).toEqual([260, 50]);
    expect(walk(-200, 0, rate)).toEqual([-60, 50]);
  });

  test('look-ahead ignores steps inside the dead zone, is not thrown by a teleport, and survives NaN', async () => {
    const { camera, player, walk } = await start();
    camera.follow(player, { lookAhead: 50, deadZone: 20, snap: true });
    expect(walk(8, -8)).toEqual([0, 0]);
    player.x = 1e6;
    expect(walk(0, 0)).toEqual([1e6 - 10 + 50, 0]);
    player.position.x = Number.NaN;
    expect(walk(0, 0)).toEqual([1e6 + 40, 0]);
    player.position.x = 0;
    expect(walk(0, 0)).toEqual([10 - 50, 0]);
  });
});
