import {
  Anchor,
  CircleComponent,
  Component,
  PolygonComponent,
  PositionComponent,
  Rect,
  RectangleComponent,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';

const v = (x, y) => new Vector2(x, y);
const near = (x, y) => ({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) });

test('anchor and scale place the corners', () => {
  const box = new PositionComponent({ size: v(50, 100), position: v(500, 700), scale: v(2, 1), anchor: Anchor.center });
  expect([Anchor.topLeft, Anchor.bottomRight].map((anchor) => box.positionOfAnchor(anchor))).toEqual([
    v(450, 650),
    v(550, 750),
  ]);
  expect([box.positionOf(v(-3, 2)), box.positionOf(v(7, 16)), box.scaledSize]).toEqual([
    v(444, 652),
    v(464, 666),
    v(100, 100),
  ]);
});

test('absolute positions compose through position components only', () => {
  const child = new PositionComponent({ position: v(12, 19) }).add(
    new PositionComponent({ position: v(11, -1), size: v(4, 6) }),
  );
  expect([child.absolutePosition, child.center, child.absoluteCenter]).toEqual([v(23, 18), v(13, 2), v(25, 21)]);
  child.center = v(5, 5);
  expect([child.position, child.absolutePosition]).toEqual([v(3, 2), v(15, 21)]);
  const at = (x, y) => new PositionComponent({ position: v(x, y) });
  const inner = at(10, 20).add(new Component()).add(at(-1, -1)).add(new Component()).add(at(5, 0));
  expect(inner.absoluteToLocal(v(14, 19))).toEqual(v(0, 0));
});

test('a turned parent turns the absolute rectangle, angle and hit test', () => {
  const child = new PositionComponent({ angle: Math.PI / 2 }).add(new PositionComponent({ size: v(4, 2) }));
  const { left, top, right, bottom } = child.toAbsoluteRect();
  expect([left, top, right, bottom, child.absoluteAngle]).toEqual(
    [-2, 0, 0, 4, Math.PI / 2].map((n) => expect.closeTo(n)),
  );
  expect([child.containsPoint(v(-1, 3)), child.containsPoint(v(3, 1))]).toEqual([true, false]);
});

test('flipping around the centre keeps the box where it is', () => {
  const box = new PositionComponent({ position: v(10, 10), size: v(4, 2), angle: 0.3 });
  const { x, y } = box.center;
  box.flipHorizontallyAroundCenter();
  expect([box.center, box.isFlippedHorizontally, box.isFlippedVertically]).toMatchObject([near(x, y), true, false]);
});

test('lookAt faces the target, also when flipped under a turned parent', () => {
  const ship = new PositionComponent({ nativeAngle: Math.PI / 2, scale: v(-1, 1) });
  expect(new PositionComponent().angleTo(v(1, 0))).toBeCloseTo(Math.PI / 2);
  new PositionComponent({ angle: 1, children: [ship] });
  ship.lookAt(v(0, 5));
  expect(ship.absolutePositionOf(v(5, 0))).toMatchObject(near(0, 5));
});

test('lookAt its own position leaves the angle alone, also under a turned parent', () => {
  const lone = new PositionComponent({ position: v(3, 4) });
  lone.lookAt(lone.position);
  const parent = new PositionComponent({ position: v(1e6 / 3, 0.1), angle: 0.7, scale: v(0.3, -1.1) });
  const child = parent.add(new PositionComponent({ position: v(0.1, 7.7), angle: 1, nativeAngle: 2 }));
  child.lookAt(child.absolutePosition);
  expect([lone.angle, child.angle, lone.angleTo(v(3.000001, 4))]).toEqual([0, 1, Math.PI / 2]);
});

test.each([
  [v(1, 1), v(1, 1), 0.7],
  [v(-1, 1), v(1, 1), -0.7],
  [v(1, 1), v(-1, 1), -0.7],
  [v(-1, 1), v(-1, 1), 0.7],
])('a mirror turns absoluteAngle the other way: scales %j and %j', (outer, inner, expected) => {
  const parent = new PositionComponent({ angle: 0.2, scale: outer });
  expect(parent.add(new PositionComponent({ angle: 0.5, scale: inner })).absoluteAngle).toBeCloseTo(expected);
});

test('shapes are made as squares, from a Rect, and relative to a size', () => {
  const parentSize = v(200, 100);
  const fitted = RectangleComponent.fromRect(Rect.fromLTWH(10, 20, 30, 40), { anchor: Anchor.center });
  const diamond = PolygonComponent.relative([v(0, -1), v(0.5, 0), v(0, 1), v(-0.5, 0)], { parentSize });
  expect([fitted.toRect(), diamond.toRect()]).toEqual([Rect.fromLTWH(10, 20, 30, 40), Rect.fromLTWH(50, 0, 100, 100)]);
  expect(RectangleComponent.square({ size: 8, position: v(1, 2) }).toRect()).toEqual(Rect.fromLTWH(1, 2, 8, 8));
  expect(RectangleComponent.relative(v(0.5, 0.25), { parentSize }).size).toEqual(v(100, 25));
  expect(CircleComponent.relative(0.5, { parentSize }).radius).toBe(25);
  expect(() => RectangleComponent.square({ size: v(1, 1) })).toThrow(/size must be a number/);
  expect(() => CircleComponent.relative(0.5)).toThrow(/parentSize/);
});

test('vectors are copied in, the angle is not wrapped, and a scale of zero inverts to the origin', () => {
  const shared = v(1, 1);
  const [a, b] = [new PositionComponent({ position: shared, size: shared }), new PositionComponent()];
  a.position.x = a.size.x = a.scale.x = 0;
  a.angle = 10;
  b.size.y = 7;
  expect([shared, b.scale, a.angle, a.toLocal(v(3, 3)), new PositionComponent().size]).toEqual([
    v(1, 1),
    v(1, 1),
    10,
    v(0, 0),
    v(0, 0),
  ]);
  expect(() => new PositionComponent({ position: [1, 2] })).toThrow(/position must be a Vector2/);
});

test('circles and polygons are hit inside their shapes', () => {
  const circle = new CircleComponent({ radius: 5 });
  const polygon = new PolygonComponent({ vertices: [v(10, 10), v(20, 10), v(10, 20)] });
  expect([v(5, 1), v(1, 1)].map((point) => circle.containsPoint(point))).toEqual([true, false]);
  expect([v(12, 12), v(18, 18)].map((point) => polygon.containsPoint(point))).toEqual([true, false]);
  expect(() => new PolygonComponent({ vertices: [v(0, 0), v(1, 1)] })).toThrow(/3 or more, but is 2/);
});
