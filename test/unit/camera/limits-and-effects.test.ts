import {
  Anchor,
  AnchorEffect,
  CameraComponent,
  Circle,
  CircularViewport,
  Curves,
  Effect,
  FixedSizeViewport,
  FlameGame,
  MoveAlongPathEffect,
  MoveEffect,
  Path,
  PositionComponent,
  Rect,
  RotateEffect,
  ScaleEffect,
  SequenceEffect,
  SineEffectController,
  TimerComponent,
  Vector2,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { describe, expect, test, vi } from 'vitest';

const v = (x, y = 0) => new Vector2(x, y);
const round = (n) => Math.round(n * 1e6) / 1e6 + 0;
const second = { duration: 1 };
const thereAndBack = { duration: 1, alternate: true };

async function start(camera = new CameraComponent()) {
  const mounted = await mountGame(new FlameGame({ camera }));
  /** The point of the world in the middle of the canvas, after some seconds. */
  const wait = (seconds) => {
    for (let i = 0; i < Math.round(seconds * 20); i++) mounted.step(0.05);
    const { x, y } = camera.globalToLocal(v(400, 300));
    return [round(x), round(y)];
  };
  return { ...mounted, camera, viewfinder: camera.viewfinder, wait };
}

class OwnShake extends Effect {
  apply(progress) {
    this.target.x += 12 * (progress - this.previousProgress);
  }
}

// Each holds the camera at (100, 0), with no room to the right.
describe.each([
  ['follow', (camera) => camera.follow({ position: v(100) })],
  ['smoothed follow', (camera) => camera.follow({ position: v(100) }, { smoothing: 0.2, maxSpeed: 5 })],
  ['rectangle bounds', (camera) => camera.setBounds(Rect.fromLTRB(0, -50, 100, 50))],
  ['bounds on the view', (camera) => camera.setBounds(Rect.fromLTRB(-900, -300, 500, 300), { considerViewport: true })],
  ['circle bounds', (camera) => camera.setBounds(new Circle(v(0), 100))],
  ['follow against bounds', (camera) => [camera.follow({ position: v(700) }), camera.setBounds(new Circle(v(0), 100))]],
])('under %s', (_, limit) => {
  test.each([
    ['an alternating move', () => MoveEffect.by(v(12), thereAndBack)],
    ['an alternating "to"', () => MoveEffect.to(v(112), thereAndBack)],
    ['an alternating group', () => new SequenceEffect({ effects: [MoveEffect.by(v(12), second)], alternate: true })],
    [
      'steps that cancel out',
      () => new SequenceEffect({ effects: [12, -24, 12].map((x) => MoveEffect.by(v(x), second)) }),
    ],
    ['a sine', () => MoveEffect.by(v(12), new SineEffectController({ period: 4 }))],
    [
      'a path',
      () => new MoveAlongPathEffect({ path: new Path().moveTo(0, 0).lineTo(12, 0), controller: thereAndBack }),
    ],
    ['an effect of the game’s own', () => new OwnShake({ controller: thereAndBack })],
  ])('%s moves the picture in full, and leaves it where it was', async (_, make) => {
    const { camera, viewfinder, wait } = await start();
    viewfinder.x = 100;
    limit(camera);
    viewfinder.add(make());
    expect([wait(1), wait(4)]).toEqual([
      [112, 0],
      [100, 0],
    ]);
  });
});

test('a shake rides on a moving target, also from outside the viewfinder', async () => {
  const { game, camera, viewfinder, wait } = await start();
  const player = game.world.add(new PositionComponent({ children: [MoveEffect.by(v(0, 30), { duration: 3 })] }));
  camera.follow(player);
  game.add(MoveEffect.by(v(12), thereAndBack, { target: viewfinder }));
  expect([wait(1), wait(1), wait(1)]).toEqual([
    [12, 10],
    [0, 20],
    [0, 30],
  ]);
});

test('a one-way move shows while the camera follows, and then the camera returns', async () => {
  const { camera, viewfinder, wait } = await start();
  camera.follow({ position: v(100) });
  viewfinder.add(MoveEffect.by(v(40), second, { removeOnFinish: false }));
  expect([wait(0.5), wait(0.5), wait(0.05)]).toEqual([
    [120, 0],
    [140, 0],
    [100, 0],
  ]);
});

test('a shake does not change where moveTo ends, and moveBy does not count it', async () => {
  const { camera, viewfinder, wait } = await start();
  camera.moveTo(v(30), { speed: 20 });
  viewfinder.add(MoveEffect.by(v(0, 12), { ...thereAndBack, infinite: true }));
  expect([wait(1), wait(1), wait(1)]).toEqual([
    [20, 12],
    [30, 0],
    [30, 12],
  ]);
  camera.moveBy(v(5));
  expect(wait(1)).toEqual([35, 0]);
});

describe.each([
  ['rectangle', Rect.fromLTRB(-100, -100, 100, 100)],
  ['circle', new Circle(v(0), 100)],
])('with %s bounds', (_, bounds) => {
  async function bounded() {
    const started = await start();
    started.camera.setBounds(bounds);
    return started;
  }

  test('a one-way move stops at the edge, and the next sets out from there', async () => {
    const { viewfinder, wait } = await bounded();
    viewfinder.add(new SequenceEffect({ effects: [MoveEffect.to(v(400), second), MoveEffect.by(v(-30), second)] }));
    expect([wait(0.5), wait(0.5), wait(0.5), wait(1)]).toEqual([
      [100, 0],
      [100, 0],
      [85, 0],
      [70, 0],
    ]);
  });

  test('an overshoot is cut off, and the move still arrives', async () => {
    const { viewfinder, wait } = await bounded();
    viewfinder.add(MoveEffect.to(v(99), { duration: 1, curve: Curves.easeOutBack }));
    expect([wait(0.6), wait(1)]).toEqual([
      [100, 0],
      [99, 0],
    ]);
  });

  test('a move that starts outside arrives', async () => {
    const { viewfinder, wait } = await bounded();
    viewfinder.x = 500;
    viewfinder.add(MoveEffect.to(v(20), second));
    expect([wait(0.5), wait(1)]).toEqual([
      [60, 0],
      [20, 0],
    ]);
  });

  test('pushing against the edge stores nothing up while an effect runs', async () => {
    const { viewfinder, wait } = await bounded();
    viewfinder.add(RotateEffect.by(1, { ...thereAndBack, infinite: true }));
    for (const x of [300, 300, -10]) {
      viewfinder.x += x;
      wait(0.1);
    }
    expect(wait(1)).toEqual([90, 0]);
  });

  test('moveTo ends as near as it can, and holds nothing afterwards', async () => {
    const { camera, viewfinder, wait } = await bounded();
    camera.moveTo(v(-120), { speed: 100 });
    expect([wait(0.5), wait(0.5)]).toEqual([
      [-50, 0],
      [-100, 0],
    ]);
    wait(0.05);
    viewfinder.position = v(50, 10);
    expect(wait(1)).toEqual([50, 10]);
  });
});

test.each([
  ['zoom', () => ScaleEffect.by(0.5, thereAndBack)],
  ['turn', () => RotateEffect.by(0.5, thereAndBack)],
  ['anchor', () => AnchorEffect.to(Anchor.bottomRight, thereAndBack)],
])('a pulse of the %s keeps the view inside the bounds, and leaves the camera in its corner', async (_, make) => {
  const { camera, viewfinder, wait } = await start();
  camera.setBounds(Rect.fromLTWH(0, 0, 4000, 4000), { considerViewport: true });
  viewfinder.add(make());
  wait(1);
  expect([camera.visibleWorldRect.left, camera.visibleWorldRect.top].map(round)).toEqual([0, 0]);
  expect(viewfinder.x).toBeGreaterThan(450);
  expect(wait(2)).toEqual([400, 300]);
});

test('a pulse of the zoom keeps visibleGameSize, also across a resize', async () => {
  const { viewfinder, wait, resize } = await start();
  viewfinder.visibleGameSize = v(400, 300);
  viewfinder.add(ScaleEffect.by(1.5, thereAndBack));
  wait(1);
  expect(viewfinder.zoom).toBeCloseTo(3);
  resize(v(400, 300));
  wait(2);
  expect([viewfinder.zoom, viewfinder.visibleGameSize]).toEqual([1, v(400, 300)]);
});

test.each([
  [{ verticalOnly: true }, [0, 40]],
  [{ horizontalOnly: true }, [30, 0]],
  [{ verticalOnly: true, snap: true, smoothing: 9 }, [0, 40]],
])('following with %j leaves the other axis', async (options, expected) => {
  const { camera, wait } = await start();
  camera.follow({ position: v(30, 40) }, options);
  expect(wait(1)).toEqual(expected);
});

test('following on neither axis is refused, and what was followed still is', async () => {
  const { camera, wait } = await start();
  camera.follow({ position: v(30, 40) });
  expect(() => camera.follow({ position: v(0) }, { horizontalOnly: true, verticalOnly: true })).toThrow(
    /both horizontalOnly and verticalOnly/,
  );
  expect(wait(1)).toEqual([30, 40]);
});

test.each([
  ['default', () => new CameraComponent()],
  ['fixed-size', () => new CameraComponent({ viewport: new FixedSizeViewport({ width: 80, height: 60 }) })],
  ['round', () => new CameraComponent({ viewport: new CircularViewport({ radius: 40 }) })],
  ['fixed-resolution', () => CameraComponent.withFixedResolution({ width: 60, height: 60 })],
])('effects and timers run on a %s viewport', async (_, make) => {
  const { camera, wait } = await start(make());
  const onTick = vi.fn();
  const before = camera.localToGlobal(v(0));
  camera.viewport.addAll([MoveEffect.by(v(20, 10), second), new TimerComponent({ period: 1, onTick })]);
  wait(2);
  expect(camera.localToGlobal(v(0)).sub(before)).toEqual(v(20, 10));
  expect(onTick).toHaveBeenCalledOnce();
});

test('a centred viewport that is resized in mid-shake ends centred', async () => {
  const { camera, wait, resize } = await start(CameraComponent.withFixedResolution({ width: 60, height: 60 }));
  camera.viewport.add(MoveEffect.by(v(12), thereAndBack));
  wait(1);
  resize(v(1000, 600));
  wait(2);
  expect(camera.viewport.position).toEqual(v(200, 0));
});

test('a scale effect on a viewport says what to do instead', async () => {
  const { camera, wait } = await start();
  camera.viewport.add(ScaleEffect.to(2, second));
  expect(() => wait(1)).toThrow(/MaxViewport.* Zoom a viewfinder/);
});

test('what a camera hides takes no taps through it, but does through another', async () => {
  const { game, camera, step, tap } = await start();
  const tapped = [];
  const button = (name) =>
    Object.assign(new PositionComponent({ size: v(20, 20), anchor: Anchor.center }), {
      onTapDown: () => tapped.push(name),
    });
  game.world.add(button('under'));
  const hidden = game.world.add(new PositionComponent({ children: [button('hidden')] }));
  game.add(new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 100, height: 100 }) }));
  camera.hiddenComponents = [hidden];
  step(0);
  tap(v(400, 300));
  tap(v(50, 50));
  expect(tapped).toEqual(['under', 'hidden']);
  expect([...game.componentsAtPoint(v(400, 300))]).not.toContain(hidden.children[0]);
  camera.hiddenComponents = [game.world];
  tap(v(400, 300));
  expect(tapped).toHaveLength(2);
});
