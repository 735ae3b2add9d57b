import {
  CircleComponent,
  ClipComponent,
  FlameGame,
  Mesh,
  Paint,
  PolygonComponent,
  PositionComponent,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextComponent,
  TextPaint,
  TextureLayer,
} from 'flamelet';
import { Box, Label, ScrollView, withStyle } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { at } from '../../support/pointing.js';
import { imageOf, loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

const paint = (color) => new Paint({ color });

/** One of each kind of quad, each across an edge of a box of 60 × 50. */
function clutter() {
  const image = imageOf(4, 4, (context) => {
    context.fillStyle = 'orange';
    context.fillRect(0, 0, 4, 4);
    context.clearRect(1, 1, 2, 1);
  });
  const outlined = new TextPaint({ fontSize: 20, outline: { color: 'red', width: 2 } });
  return [
    new CircleComponent({ radius: 14, position: at(-9, -11), paint: paint('#0f08') }),
    new SpriteComponent({ sprite: new Sprite(image), size: at(30, 30), position: at(45, -12), angle: 0.4 }),
    new PolygonComponent({ vertices: [at(-10, 30), at(20, 40), at(0, 70)], paint: paint('cyan') }),
    new TextComponent({ text: 'Wide', position: at(25, 36), textRenderer: outlined }),
  ];
}

async function picture(component, { zoom = 1, angle = 0, ...options } = {}) {
  const game = new FlameGame();
  game.camera.viewfinder.position = at(30, 25);
  game.camera.viewfinder.zoom = zoom;
  game.camera.viewfinder.angle = angle;
  game.world.add(new RectangleComponent({ position: at(-20, -20), size: at(100, 90), paint: paint('navy') }));
  game.world.add(component);
  game.world.add(new RectangleComponent({ position: at(50, 20), size: at(25, 8), paint: paint('white') }));
  const widget = await show(game, { width: 101, height: 91, ...options });
  await game.ready();
  for (let i = 0; i < 3; i++) widget.step(0);
  return { widget, pixels: pixelsOf(widget), drawCalls: widget.stats.drawCalls };
}

const hiding = (children) =>
  new Box({
    style: { width: 60, height: 50, overflow: 'hidden' },
    children: children.map((child) => withStyle(child, null)),
  });
const worst = (a, b) => a.data.reduce((most, value, i) => Math.max(most, Math.abs(value - b.data[i])), 0);

test.each([
  ['plainly', {}, 1],
  ['zoomed, at pixel ratio 1.5', { zoom: 1.17, pixelRatio: 1.5 }, 1],
  ['under a turned camera', { angle: 0.3 }, undefined],
])('a box cuts every kind of quad as the scissor does, %s', async (_, options, drawCalls) => {
  const cut = await picture(hiding(clutter()), options);
  const scissored = await picture(ClipComponent.rectangle({ size: at(60, 50), children: clutter() }), options);
  expect(worst(cut.pixels, scissored.pixels)).toBeLessThanOrEqual(1);
  expect(cut.drawCalls).toBe(drawCalls ?? scissored.drawCalls);
});

test.each([
  ['a TextureLayer', (child) => new TextureLayer({ position: at(0, 0), size: at(80, 70), children: [child] })],
  ['a StaticLayer', (child) => new StaticLayer({ children: [child] })],
])('it cuts inside %s', async (_, wrap) => {
  const cut = await picture(wrap(hiding(clutter())));
  const scissored = await picture(wrap(ClipComponent.rectangle({ size: at(60, 50), children: clutter() })));
  expect(worst(cut.pixels, scissored.pixels)).toBeLessThanOrEqual(1);
});

test('a mesh is cut too, and what follows it is not', async () => {
  const mesh = new Mesh({ positions: [-50, -50, 200, -50, -50, 200] });
  const sheet = Object.assign(new PositionComponent(), { render: (canvas) => canvas.drawMesh(mesh, paint('red')) });
  const { pixels } = await picture(hiding([sheet]), { width: 100, height: 90 });
  expect([19, 20].map((x) => pixelAt(pixels, x, 30))).toEqual([
    [0, 0, 128, 255],
    [255, 0, 0, 255],
  ]);
  expect(pixelAt(pixels, 90, 44)).toEqual([255, 255, 255, 255]);
});

test('nested scroll views among 50 labels take one draw call, and each cuts at its own edge', async () => {
  const filler = (color) => new Box({ style: { height: 100, backgroundColor: color, borderRadius: 3 } });
  const inner = new ScrollView({
    showsScrollBar: false,
    style: { height: 20, marginRight: 30 },
    children: [filler('lime')],
  });
  const outer = new ScrollView({
    style: { width: 60, height: 40 },
    children: [new Box({ style: { height: 15 } }), inner, filler('red')],
  });
  const labels = Array.from({ length: 50 }, () => new Label({ text: '.', style: { position: 'absolute', left: 70 } }));
  const menu = new Box({ children: [...labels.slice(0, 25), outer, ...labels.slice(25)] });
  inner.scrollOffset = at(0, 40);
  outer.scrollOffset = at(0, 5);
  const { widget, pixels, drawCalls } = await picture(menu, { width: 100, height: 90 });
  const [navy, lime, red] = [
    [0, 0, 128, 255],
    [0, 255, 0, 255],
    [255, 0, 0, 255],
  ];
  expect([29, 30, 49, 50, 59, 60].map((y) => pixelAt(pixels, 35, y))).toEqual([navy, lime, lime, red, red, navy]);
  expect(drawCalls).toBe(1);
  await loseAndRestore(widget);
  widget.step(0);
  expect(worst(pixelsOf(widget), pixels)).toBe(0);
});
