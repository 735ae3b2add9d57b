import {
  CollisionDetection,
  FadeTransition,
  PositionComponent,
  RectangleHitbox,
  Route,
  World,
  WorldRoute,
} from 'flamelet';
import { describe, expect, test } from 'vitest';
import { at, logging, piece } from '../../support/pointing.js';
import { componentWith, Page, pageRoute, route } from '../../support/routes.js';

const hint = () => new Route(() => new PositionComponent(), { transparent: true });
const holders = {
  'a page': (parts) => new Route(() => new PositionComponent({ position: at(400, 300), children: parts })),
  'a world': (parts) => new WorldRoute(() => new World({ children: parts })),
};

describe.each(Object.entries(holders))('%s under another route', (_name, hold) => {
  test('loses its drag, its hover and its held keys, and gets nothing more', async () => {
    const log = [];
    const names = [
      'onDragStart',
      'onDragCancel',
      'onDragEnd',
      'onHoverEnter',
      'onHoverExit',
      'onKeyDown',
      'onKeyUp',
      'onScroll',
    ];
    const game = await route({ level: hold([piece(logging(log, ...names))]), hint: hint() });
    game.pointerDown(at(410, 310));
    game.pointerMove(at(430, 330));
    game.keyDown('KeyD');
    log.length = 0;
    game.router.pushNamed('hint');
    expect(log.splice(0).sort()).toEqual(['onDragCancel', 'onHoverExit', 'onKeyUp']);
    game.pointerUp(at(420, 320));
    game.keyUp('KeyD');
    game.keyDown('KeyA');
    game.scroll(at(420, 320), at(0, 1));
    await game.tick();
    expect(log).toEqual([]);
    game.router.pop();
    await game.tick();
    game.keyDown('KeyS');
    expect(log).toEqual(['onHoverEnter', 'onKeyDown']);
  });

  test('polls no keys while it runs on', async () => {
    const seen = [];
    const player = componentWith({ update: () => seen.push(player.game.keyboard.isPressed('KeyD')) });
    const { router, keyDown, step } = await route({ level: hold([player]), hint: hint() });
    keyDown('KeyD');
    step(0.1);
    router.pushNamed('hint');
    step(0.1);
    expect(seen.slice(-2)).toEqual([true, false]);
  });

  test.each([{}, { transparent: true, pausesBelow: true }])('does not collide under %o', async (options) => {
    const log = [];
    const box = () =>
      piece(logging(log, 'onCollisionStart', 'onCollision', 'onCollisionEnd'), { children: [new RectangleHitbox()] });
    const other = piece({}, { position: at(400, 300), children: [new RectangleHitbox()] });
    const { router, step } = await route({ level: hold([box(), box()]), menu: new Route(() => other, options) });
    log.length = 0;
    router.pushNamed('menu');
    step(0.1);
    expect([log, CollisionDetection.of(other).hitboxesAt(at(410, 310)).length]).toEqual([[], 1]);
    router.pop();
    step(0.1);
    expect(log).toEqual(['onCollision', 'onCollision']);
  });
});

const byHandler = (act) => ({ onKeyDown: act });
const byPolling = (act) => ({
  update() {
    if (this.game.keyboard.justPressed('Escape')) act();
  },
});

test.each([
  [byHandler, byHandler],
  [byHandler, byPolling],
  [byPolling, byHandler],
  [byPolling, byPolling],
])('one key opens and closes a menu, once for each press (%#)', async (opens, closes) => {
  const { router, keyDown, keyUp, tick } = await route({
    level: new Route(() => componentWith(opens(() => router.pushNamed('pause')))),
    pause: new Route(() => componentWith(closes(() => router.pop())), { transparent: true, pausesBelow: true }),
  });
  for (const expected of ['pause', 'level', 'pause', 'level']) {
    keyDown('Escape');
    for (let i = 0; i < 3; i++) await tick();
    keyUp('Escape');
    await tick();
    expect(router.currentRoute.name).toBe(expected);
  }
});

test('the press that opens a route is no tap in it', async () => {
  const opener = Object.assign(new Page(), { onTapDown: () => router.pushNamed('b') });
  const { router, page, pointerDown, pointerUp, tick } = await route({ a: new Route(() => opener), b: pageRoute() });
  pointerDown(at(5, 5));
  await tick();
  pointerUp(at(5, 5));
  expect([opener.taps, page('b').taps]).toEqual([0, 0]);
});

test('a double tap on Resume pops once, though the menu is still fading', async () => {
  const resume = Object.assign(new Page(), { onTapUp: () => router.pop() });
  const pause = new Route(() => resume, { transparent: true, transition: new FadeTransition() });
  const { router, tap, tick, errors, names } = await route({ a: pageRoute(), pause });
  router.pushNamed('pause');
  await tick(1);
  tap(at(5, 5));
  await tick();
  tap(at(5, 5));
  expect([resume.isMounted, names(), errors]).toEqual([true, ['a'], []]);
});
