import { Anchor, FlameGame, Game, Paint, PositionComponent, Rect, Sprite, SpriteComponent, StatsPanel } from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, loseAndRestore, pixelAt, pixelsOf, show, showDrawing } from '../../support/stage.js';

const MAGENTA = [255, 0, 255, 255];
const BLACK = [0, 0, 0, 255];
const at = (x, y) => ({ x, y });
const boxAt = (x, y) => new PositionComponent({ position: at(x, y), size: at(20, 20), anchor: Anchor.center });

test('debug mode shows bounds and anchor in the next step, survives a lost context, and goes away', async () => {
  const child = boxAt(30.5, 30.5);
  const widget = await show(new Game({ children: [child] }));
  const plain = pixelsOf(widget);
  widget.game.debugMode = true;
  widget.step(0);
  const marked = pixelsOf(widget);
  const probes = [at(20, 25), at(40, 25), at(25, 20), at(25, 40), at(32, 30), at(30, 28), at(25, 25)];
  expect(probes.map(({ x, y }) => pixelAt(marked, x, y))).toEqual([...Array(6).fill(MAGENTA), BLACK]);
  expect(widget.stats.drawCalls).toBe(1);
  await loseAndRestore(widget);
  widget.step(0);
  expect(difference(pixelsOf(widget), marked).max).toBe(0);

  child.debugColor = 'lime';
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 20, 25)).toEqual([0, 255, 0, 255]);
  child.debugPaint = new Paint({ color: 'blue' });
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 25, 25)).toEqual([0, 0, 255, 255]);
  widget.game.debugMode = false;
  widget.step(0);
  expect(difference(pixelsOf(widget), plain).max).toBe(0);
});

test('coordinates are written in built-in digits, or by debugTextPaint, to the given precision', async () => {
  const child = boxAt(11, 30);
  const widget = await show(new Game({ children: [child] }));
  child.debugMode = true;
  widget.step(0);
  const pixels = pixelsOf(widget);
  // The third character of "x:1 y:20", in dots of 2 px.
  const row = (y) => [0, 1, 2].map((x) => (pixelAt(pixels, 17 + 2 * x, 6 + 2 * y)[0] ? '#' : '.')).join('');
  expect([0, 1, 2, 3, 4].map(row)).toEqual(['.#.', '##.', '.#.', '.#.', '###']);

  const texts = [];
  child.debugTextPaint = { render: (_, text) => texts.push(text) };
  child.debugCoordinatesPrecision = 1;
  widget.step(0);
  child.debugCoordinatesPrecision = null;
  widget.step(0);
  expect(texts).toEqual(['x:1.0 y:20.0', 'x:21.0 y:40.0']);
});

test('the camera shows its viewport, its bounds and where it looks', async () => {
  const game = new FlameGame();
  game.camera.setBounds(Rect.fromLTRB(-20.5, -20.5, 20.5, 20.5));
  game.debugMode = true;
  const pixels = pixelsOf(await show(game));
  expect([pixelAt(pixels, 0, 20), pixelAt(pixels, 11, 20), pixelAt(pixels, 5, 20)]).toEqual([MAGENTA, MAGENTA, BLACK]);
  expect(pixelAt(pixels, 38, 32)[0]).toBeGreaterThan(100);
});

test('among 50,000 components, those out of view draw nothing and at most 100 get coordinates', async () => {
  let labels = 0;
  const debugTextPaint = { render: () => labels++ };
  const game = new Game();
  for (let i = 0; i < 50_000; i++) Object.assign(game.add(boxAt(i < 500 ? 30 : 1000, 30)), { debugTextPaint });
  const widget = await show(game);
  game.debugMode = true;
  widget.step(0);
  widget.step(0);
  expect([widget.stats.quads, labels]).toEqual([500 * 3, 2 * 2 * 100]);
});

test('the stats panel says why each batch ended', async () => {
  const paints = [new Paint(), new Paint({ blendMode: 'multiply' }), new Paint()];
  const widget = await showDrawing((canvas) => {
    for (const paint of paints) canvas.drawRect(Rect.fromLTWH(0, 0, 9, 9), paint);
  });
  const { element } = new StatsPanel({ widget });
  expect(element.textContent).toMatch(/ms · 3 draw calls · 3 quads.*1–2\. blend mode.*3\. end of frame/s);
});

test('the stats panel pictures the atlas pages, and goes away with its widget', async () => {
  const widget = await show(new Game());
  const panel = new StatsPanel({ widget });
  widget.game.add(new SpriteComponent({ sprite: new Sprite(imageOf(1024, 1024, 'red')) }));
  widget.step(0);
  panel.refresh();
  const [page, ...others] = panel.element.querySelectorAll('canvas');
  expect([page.title, others]).toEqual(['Atlas page 1, 25% full', []]);
  const pixels = pixelsOf(page);
  expect([pixelAt(pixels, 120, 120)[3], pixelAt(pixels, 136, 120)[3]]).toEqual([255, 0]);
  widget.dispose();
  expect(panel.element.parentElement).toBe(null);
});
