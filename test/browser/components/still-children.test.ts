import fc from 'fast-check';
import {
  Anchor,
  CameraComponent,
  Component,
  FixedSizeViewport,
  FlameGame,
  MoveEffect,
  Paint,
  Random,
  RectangleComponent,
  RectangleHitbox,
  Sprite,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { nodeOf } from '../../../src/components/tree/node-access.js';
import { imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);
const sprites = ['red', 'lime', 'blue', 'yellow'].map((color) => new Sprite(imageOf(8, 8, color)));
const huge = new Sprite(imageOf(700, 700, '#fff4'));
const SPAN = 600;

/** A world of sprites. Reading `position` keeps each out of the index, which gives the picture to compare with. */
async function field({ isIndexed = true, count = 3000 } = {}) {
  const game = new FlameGame();
  const random = new Random(5);
  const all = Array.from({ length: count }, (_, i) => {
    const position = v(random.between(-SPAN, SPAN) / 2, random.between(-SPAN, SPAN) / 2);
    const sprite = new SpriteComponent({
      sprite: sprites[i % 4],
      position,
      angle: i,
      size: i % 3 ? undefined : v(14, 5),
    });
    if (i % 5 === 0) sprite.add(new RectangleHitbox({ collisionType: 'passive' }));
    if (!isIndexed) sprite.position;
    return game.world.add(sprite);
  });
  const widget = await show(game);
  widget.step(0);
  return { game, all, widget, other: game.world.add(new Component()) };
}

/** Counts the sprites whose place the engine reads while `work` runs. */
function visited(all, work) {
  const seen = new Set();
  for (const node of all.map(nodeOf)) {
    for (const name of ['position', 'children']) {
      const value = node[name];
      Object.defineProperty(node, name, { configurable: true, get: () => seen.add(node) && value });
    }
  }
  work();
  return seen.size;
}

const big = () => new RectangleComponent({ position: v(-700), size: v(1400), paint: new Paint({ color: '#f0f3' }) });
const CHANGES = {
  x: (sprite, at) => Object.assign(sprite, { x: at.x, y: at.y }),
  position: (sprite, at) => Object.assign(sprite, { position: at }),
  inPlace: (sprite, at) => sprite.position.setFrom(at),
  center: (sprite, at) => Object.assign(sprite, { center: at }),
  size: (sprite) => Object.assign(sprite, { size: v(900) }),
  width: (sprite) => Object.assign(sprite, { width: 900, height: 500 }),
  scale: (sprite) => Object.assign(sprite, { scale: v(-90, 90) }),
  scaleInPlace: (sprite) => sprite.scale.setValues(90, -90),
  anchor: (sprite, at) => {
    const { x, y } = sprite.toLocal(at);
    sprite.anchor = new Anchor(sprite.anchor.x - x / sprite.width, sprite.anchor.y - y / sprite.height);
  },
  sprite: (sprite) => Object.assign(sprite, { sprite: huge }),
  child: (sprite) => sprite.add(big()),
  grandchild: (sprite) => sprite.children[0]?.add(big()),
  childRender: (sprite) =>
    Object.assign(sprite.children[0] ?? {}, { render: (canvas) => canvas.drawCircle(v(0), 300, big().paint) }),
  render: (sprite) => Object.assign(sprite, { render: (canvas) => canvas.drawCircle(v(0), 300, big().paint) }),
  update: (sprite, at) => Object.assign(sprite, { update: () => sprite.position.setFrom(at) }),
  effect: (sprite, at) => sprite.add(MoveEffect.to(at, { duration: 0.01 })),
  hide: (sprite) => Object.assign(sprite, { isVisible: !sprite.isVisible }),
  priority: (sprite, at) => Object.assign(sprite, { position: at, priority: Math.sign(at.x) }),
  remove: (sprite) => sprite.removeFromParent(),
  away: (sprite, at, { other }) => other.add(Object.assign(sprite, { position: at })),
  back: (sprite, _, { game }) => game.world.add(sprite),
  add: (_, at, { game }) => game.world.add(new SpriteComponent({ sprite: sprites[0], position: at })),
  look: (_, at, { game }) => Object.assign(game.camera.viewfinder, { position: at.clone().scale(9), angle: at.x }),
  zoom: (_, at, { game }) => Object.assign(game.camera.viewfinder, { zoom: 2 ** (at.x / 10) }),
  sort: (_, at, { game }) => Object.assign(game.world, { sortChildrenByY: at.x > -10 }),
};

function expectSame(a, b, what) {
  const [first, second] = [a, b].map(({ widget }) => pixelsOf(widget).data);
  expect(
    first.findIndex((value, i) => value !== second[i]),
    what,
  ).toBe(-1);
}

test('a frame visits the sprites near the view, also while others come and go', async () => {
  const { game, all, widget } = await field();
  const count = visited(all, () => {
    for (let i = 0; i < 3; i++) {
      const bullet = game.world.add(Object.assign(new Component(), { update() {} }));
      widget.step(0.01);
      bullet.removeFromParent();
    }
  });
  expect(widget.stats.quads).toBeGreaterThan(25);
  expect(count).toBeLessThan(all.length / 10);
});

test('each way to change a far sprite shows in the next frame', async () => {
  const both = [await field(), await field({ isIndexed: false })];
  const far = both[0].all.flatMap(({ x, y }, i) =>
    i % 15 === 5 && Math.hypot(x, y) > 80 && Math.hypot(x, y) < 250 ? [i] : [],
  );
  for (const [n, [name, change]] of Object.entries(CHANGES).entries()) {
    for (const one of both) {
      change(one.all[far[n]], v(3, 4), one);
      one.widget.step(0.02);
    }
    expectSame(...both, name);
    for (const { all } of both) all[far[n]].removeFromParent();
  }
});

test('after random changes, the picture is that of visiting every sprite', async () => {
  const both = [await field(), await field({ isIndexed: false })];
  const place = fc.integer({ min: -30, max: 30 });
  const steps = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(20), place, place);
  for (const [i, [name, index, x, y]] of fc.sample(steps, { numRuns: 250, seed: 1 }).entries()) {
    for (const one of both) {
      // Those that were made large would soon hide all else.
      if (i % 10 === 0)
        one.game.world.removeAll(one.all.splice(0, 21).filter(({ parent }) => parent === one.game.world));
      if (i % 10 === 0) one.other.removeAll(one.other.children);
      CHANGES[name](one.all[index], v(x, y), one);
      one.widget.step(0.02);
    }
    expectSame(...both, `${i}: ${name}`);
  }
});

test('two cameras, one of them inside the world, each see their own part, sorted by y', async () => {
  const both = [await field(), await field({ isIndexed: false })];
  for (const { game, widget } of both) {
    game.world.sortChildrenByY = true;
    for (const [i, parent] of [game, game.world].entries()) {
      const viewport = new FixedSizeViewport({ width: 20, height: 20 });
      const camera = parent.add(new CameraComponent({ world: game.world, viewport, priority: i ? 0 : 2 ** 31 - 1 }));
      camera.viewfinder.position = v(200 * i - 100);
    }
    await game.ready();
    widget.step(0);
  }
  expectSame(...both);
});

test('what is out of view is still found at its point, in y order, and shows after a long way', async () => {
  const { game, widget } = await field();
  const pair = [4, 0].map((y, i) => new SpriteComponent({ sprite: sprites[i], position: v(1e7, 1e7 + y) }));
  game.world.sortChildrenByY = true;
  game.world.addAll([...pair, ...Array.from({ length: 2000 }, () => new SpriteComponent({ position: v(-999) }))]);
  widget.step(0);
  expect([...game.world.componentsAtPoint(v(1e7 + 1, 1e7 + 5))].slice(0, 2)).toEqual(pair);
  game.camera.viewfinder.position = v(1e7);
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 34, 38)).toEqual([255, 0, 0, 255]);
});
