import { Anchor, CircleHitbox, Game, PolygonHitbox, PositionComponent, RectangleHitbox, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const v = (x, y = x) => new Vector2(x, y);

async function button(children, options = {}) {
  const parent = new PositionComponent({ position: v(100), size: v(40), children, ...options });
  let taps = 0;
  parent.onTapDown = () => void taps++;
  const { tap, step } = await mountGame(new Game({ children: [parent] }));
  const takes = (point) => {
    const before = taps;
    tap(point);
    return taps - before;
  };
  return { parent, step, takes: (...points) => points.map(takes) };
}

test('a hitbox shapes its parent’s taps only while it is asked to', async () => {
  const hitbox = new CircleHitbox({ collisionType: 'inactive' });
  const { parent, takes, step } = await button([hitbox]);
  expect(takes(v(102), v(120))).toEqual([1, 1]);
  hitbox.isTapShape = true;
  expect(takes(v(102), v(120))).toEqual([0, 1]);
  parent.size = v(80);
  expect(takes(v(108), v(160))).toEqual([0, 1]);
  hitbox.removeFromParent();
  step(0);
  expect(takes(v(102))).toEqual([1]);
});

test('tap shapes add up, reach outside the parent’s box, and flip with it', async () => {
  const { takes } = await button(
    [
      new PolygonHitbox({ vertices: [v(0), v(40, 0), v(0, 40)], isTapShape: true }),
      new RectangleHitbox({ position: v(60, 20), size: v(10), anchor: Anchor.center, isTapShape: true }),
    ],
    { scale: v(-1, 1) },
  );
  expect(takes(v(95, 105), v(65, 135), v(40, 120), v(30, 120))).toEqual([1, 0, 1, 0]);
});
