import { ClipComponent, Game, PositionComponent, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

test('a tap outside a clip misses its children', async () => {
  const child = new PositionComponent({ size: Vector2.all(200) });
  const taps = [];
  child.onTapDown = ({ localPosition }) => taps.push(localPosition.x);
  const clip = ClipComponent.circle({ size: Vector2.all(100), children: [child] });
  const { tap } = await mountGame(new Game({ children: [clip] }));
  for (const at of [5, 50, 150]) tap(Vector2.all(at));
  expect(taps).toEqual([50]);
});
