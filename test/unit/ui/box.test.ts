import { Anchor, FlameGame, RectangleComponent, TextComponent } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { Box, Label } from 'flamelet/ui';
import { expect, test } from 'vitest';

test('a box lays out boxes, shapes and text', async () => {
  const a = new Box({ style: { flex: 1 } });
  const shape = new RectangleComponent({ size: { x: 20, y: 10 }, anchor: Anchor.center });
  const label = new Label({ text: 'one two three', style: { width: 40 } });
  const text = new TextComponent({ text: 'hi' });
  const root = new Box({ style: { width: '50%', padding: '10px 20px', gap: 5 }, children: [shape, a, label, text] });
  const run = await mountGame(new FlameGame({ children: [root] }));
  await run.game.ready();
  run.step(0);
  expect([root.width, shape.x, shape.y, a.x]).toEqual([400, 30, 15, 45]);
  expect(label.lines.length).toBeGreaterThan(1);
  expect(text.x + text.width).toBeCloseTo(380, 3);
  a.removeFromParent();
  run.step(0);
  expect(label.x).toBe(45);
  run.dispose();
});
