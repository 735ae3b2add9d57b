import {
  Anchor,
  ClipComponent,
  Component,
  FlameGame,
  Game,
  NineTileBoxComponent,
  PackedSprite,
  Paint,
  ParallaxComponent,
  Rect,
  RectangleComponent,
  Sprite,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);
const fill = (context, fillStyle, ...box) => Object.assign(context, { fillStyle }).fillRect(...box);
const picture = (...boxes) =>
  painted(64, 64, (context) => {
    for (const box of [['black', 0, 0, 64, 64], ...boxes]) fill(context, ...box);
  }).pixels();
const square = (color, x, y, side) =>
  new RectangleComponent({ position: v(x, y), size: v(side), paint: new Paint({ color }) });
const crisp = () => new Paint({ filter: 'pixelated' });
const stripe = (color) => imageOf(16, 16, (context) => fill(context, color, 0, 0, 2, 16));

test('parallax layers scroll at their own speeds, repeat, and come back after a lost context', async () => {
  const game = new FlameGame();
  const layers = [stripe('red'), { image: stripe('lime'), fill: 'none' }];
  game.camera.backdrop.add(
    new ParallaxComponent({ layers, baseVelocity: v(3, 0), velocityMultiplierDelta: v(2, 1), paint: crisp() }),
  );
  const widget = await show(game);
  widget.step(1);
  const expected = picture(
    ['red', 0, 0, 2, 64],
    ['red', 58, 0, 6, 64],
    ...[4, 20, 36, 52].map((x) => ['lime', x, 48, 2, 16]),
  );
  expect(difference(pixelsOf(widget), expected).max).toBe(0);
  expect(widget.stats.drawCalls).toBe(1);
  await loseAndRestore(widget);
  expect(difference(pixelsOf(widget), expected).max).toBe(0);
});

test('a parallax follows a camera, and stays inside the size that it is given', async () => {
  const game = new FlameGame();
  const layers = [{ image: stripe('red'), velocityMultiplier: v(0.5) }];
  game.camera.backdrop.add(new ParallaxComponent({ layers, camera: game.camera, position: v(8), size: v(24, 16) }));
  game.camera.moveTo(v(2 + 32e6, 50));
  const expected = picture(['red', 8, 8, 1, 16], ['red', 23, 8, 2, 16]);
  expect(difference(pixelsOf(await show(game)), expected).max).toBe(0);
});

test.each([1, 1.5])(
  'parallax tiles and nine-tile parts neither part nor overlap, at pixel ratio %d',
  async (pixelRatio) => {
    const sheet = imageOf(32, 32, (context) => [
      fill(context, 'magenta', 0, 0, 32, 32),
      fill(context, 'lime', 8, 8, 9, 9),
    ]);
    const sprite = new Sprite(sheet, { srcPosition: v(8), srcSize: v(9) });
    const paint = new Paint({ opacity: 0.4 });
    const layers = [{ image: sprite, scale: 1.37, fill: 'none', repeat: 'repeat' }];
    const box = new NineTileBoxComponent({
      sprite,
      destTileSize: 70.3,
      size: v(160),
      anchor: Anchor.center,
      position: v(32),
      paint,
    });
    const parallax = new ParallaxComponent({ layers, baseVelocity: v(1, -3), paint });
    const widget = await show(new Game({ children: [parallax, box] }), { pixelRatio });
    const expected = painted(64 * pixelRatio, 64 * pixelRatio, (context) =>
      fill(context, 'rgb(0 163 0)', 0, 0, 99, 99),
    );
    for (let i = 0; i < 16; i++) {
      Object.assign(box, { x: 32 + i / 16, angle: i % 2 ? i : 0 });
      widget.step(1 / 16);
      expect(difference(pixelsOf(widget), expected.pixels()).max).toBeLessThanOrEqual(1);
    }
  },
);

test('a nine-tile box keeps its corners, from a plain, trimmed or turned sprite', async () => {
  // Upright, the art is 10 × 8 in a 12 × 12 frame: blue, with a red top-left corner.
  const art = (context) => [fill(context, 'blue', 0, 0, 10, 8), fill(context, 'red', 0, 0, 3, 2)];
  const trim = { size: v(12), offset: v(1, 2) };
  const sprites = [
    new Sprite(imageOf(12, 12, (context) => [context.translate(1, 2), art(context)])),
    new PackedSprite(imageOf(10, 8, art), { trim }),
    new PackedSprite(
      imageOf(8, 10, (context) => [context.transform(0, 1, -1, 0, 8, 0), art(context)]),
      { trim, rotation: 'clockwise' },
    ),
  ];
  for (const sprite of sprites) {
    const box = new NineTileBoxComponent({
      sprite,
      center: Rect.fromLTRB(4, 4, 9, 7),
      destTileSize: 8,
      size: v(60, 40),
      paint: crisp(),
    });
    const widget = await show(new Game({ children: [box] }));
    expect(difference(pixelsOf(widget), picture(['blue', 2, 4, 56, 32], ['red', 2, 4, 6, 4])).max).toBe(0);
    box.size = v(60, 9);
    widget.step(0);
    expect(difference(pixelsOf(widget), picture(['blue', 1, 2, 58, 5], ['red', 1, 2, 3, 2])).max).toBe(0);
  }
});

test.each([
  ['rectangle', 'M8 8h48v32h-48Z'],
  ['circle', 'M16 24a16 16 0 0 0 32 0a16 16 0 0 0-32 0'],
  ['polygon', 'M8 8H56L32 40Z'],
])('a %s clip cuts the drawing and the hits of its children', async (kind, outline) => {
  const child = square('white', -8, -8, 64);
  const clip = ClipComponent[kind]({
    position: v(8),
    size: v(5),
    points: [v(0), v(1, 0), v(0.5, 1)],
    children: [child],
  });
  const game = new Game({ children: [clip, square('white', 60, 60, 4)] });
  const widget = await show(game);
  clip.size = v(48, 32);
  widget.step(0);
  const expected = painted(64, 64, (context) => {
    fill(context, 'black', 0, 0, 64, 64);
    fill(context, 'white', 60, 60, 4, 4);
    context.fill(new Path2D(outline));
  }).pixels();
  expect(difference(pixelsOf(widget), expected, 64).count).toBeLessThan(4);
  for (const [x, y] of [
    [32, 20],
    [10, 36],
    [10, 9],
    [4, 20],
  ]) {
    expect([...game.componentsAtPoint(v(x, y))].includes(child)).toBe(pixelAt(expected, x, y)[0] > 128);
  }
});

test('an invisible component hides its children too, and keeps updating', async () => {
  const parent = square('red', 0, 0, 8);
  const child = parent.add(square('lime', 8, 0, 8));
  child.update = (dt) => (child.y += dt);
  const widget = await show(new Game({ children: [parent] }));
  parent.isVisible = false;
  widget.step(4);
  expect(difference(pixelsOf(widget), picture()).max).toBe(0);
  parent.isVisible = true;
  widget.step(0);
  expect(difference(pixelsOf(widget), picture(['red', 0, 0, 8, 8], ['lime', 8, 4, 8, 8])).max).toBe(0);
});

test('y-sorting draws and hits the lower child in front, unless priority says otherwise', async () => {
  const [red, lime] = [square('red', 0, 8, 32), square('lime', 0, 4, 32)];
  const group = new Component({ sortChildrenByY: true, children: [red, lime] });
  const widget = await show(new Game({ children: [group] }));
  const front = () =>
    [widget.step(0), pixelAt(pixelsOf(widget), 16, 20)[0], [...group.componentsAtPoint(v(16, 20))][0] === red].slice(1);
  expect(front()).toEqual([255, true]);
  lime.y = 12;
  expect(front()).toEqual([0, false]);
  red.priority = 1;
  expect(front()).toEqual([255, true]);
});

test('bad arguments throw at the call, with the value', () => {
  const sprite = new Sprite(imageOf(9, 9, 'red'));
  expect(() => ClipComponent.polygon({ points: [v(0), v(1)] })).toThrow(/points.*is 2/);
  expect(() => new NineTileBoxComponent({ sprite, tileSize: 5 })).toThrow(/Rect\(5, 5, 4, 4\).*9×9/);
  expect(() => new ParallaxComponent({ layers: ['sky.png'] })).toThrow(/"sky.png"/);
  expect(() => new ParallaxComponent({ layers: [sprite], fill: 'both' })).toThrow(/"both"/);
});
