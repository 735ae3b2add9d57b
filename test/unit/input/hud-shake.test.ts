import { Game, HudMarginComponent, MoveEffect } from 'flamelet';
import { expect, test } from 'vitest';
import { at, run } from '../../support/pointing.js';

test('a move that comes back plays on top of the margin, through a resize', async () => {
  const hud = new HudMarginComponent({ margin: { right: 10, top: 20 } });
  const { step, resize } = await run(new Game({ children: [hud] }));
  resize(at(100, 100));
  hud.add(MoveEffect.by(at(8, 4), { duration: 0.2, alternate: true }));
  const places = [100, 100, 200, 200, 200].map((width) => {
    resize(at(width, 100));
    step(0.1);
    return [hud.x, hud.y].map(Math.round);
  });
  expect(places).toEqual([
    [94, 22],
    [98, 24],
    [194, 22],
    [190, 20],
    [190, 20],
  ]);
});
