import { CircleHitbox, Game, Paint, PolygonHitbox, PositionComponent, RectangleHitbox, Vector2 } from 'flamelet';
import { expect, test } from 'vitest';
import { pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);

test.each([
  ['circle', () => new CircleHitbox(), [26, 12]],
  ['rectangle', () => new RectangleHitbox(), [20, 10]],
  ['polygon', () => new PolygonHitbox({ vertices: [v(0), v(20, 0), v(0, 20)] }), [20, 20]],
])('a %s hitbox draws its outline in debug mode, and nothing otherwise', async (_name, create, onOutline) => {
  const hitbox = Object.assign(create(), { debugColor: 'lime' });
  const parent = new PositionComponent({ position: v(10.5), size: v(20), children: [hitbox] });
  const widget = await show(new Game({ children: [parent] }));
  expect(pixelsOf(widget).data.every((value, i) => value === 0 || i % 4 === 3)).toBe(true);
  hitbox.debugMode = true;
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), ...onOutline)[1]).toBeGreaterThan(40);
  expect(pixelAt(pixelsOf(widget), 17, 17)).toEqual([0, 0, 0, 255]);
});

test.each([
  ['circle', (options) => new CircleHitbox(options), [0, 0]],
  ['rectangle', (options) => new RectangleHitbox(options), [255, 255]],
  ['polygon', (options) => new PolygonHitbox({ vertices: [v(0), v(20, 0), v(0, 20)], ...options }), [255, 0]],
])('a %s hitbox fills its shape with its paint while renderShape is on', async (_name, create, corners) => {
  const hitbox = create({ paint: new Paint({ color: 'red' }) });
  const parent = new PositionComponent({ position: v(10), size: v(20), children: [hitbox] });
  const widget = await show(new Game({ children: [parent] }));
  const reds = () => [17, 11, 28].map((at) => pixelAt(pixelsOf(widget), at, at)[0]);
  expect(reds()).toEqual([0, 0, 0]);
  hitbox.renderShape = true;
  widget.step(0);
  expect(reds()).toEqual([255, ...corners]);
  expect(pixelAt(pixelsOf(widget), 17, 17)).toEqual([255, 0, 0, 255]);
  hitbox.renderShape = false;
  widget.step(0);
  expect(reds()).toEqual([0, 0, 0]);
});

test('a subclass may set renderShape and paint as fields', async () => {
  class Shown extends RectangleHitbox {
    renderShape = true;
    paint = new Paint({ color: 'blue' });
  }
  const widget = await show(new Game({ children: [new Shown({ size: v(20) })] }));
  expect(pixelAt(pixelsOf(widget), 5, 5)).toEqual([0, 0, 255, 255]);
});
