import { FlameGame, TextComponent, TextPaint } from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frames, show } from '../../support/stage.js';

test('the loop spreads a burst of new glyphs over frames, and a pause or a step draws them all', async () => {
  const widget = await show(new FlameGame(), { width: 400, autoStart: true });
  // A clock on which each glyph takes 20 ms.
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 20));
  onTestFinished(() => clock.mockRestore());
  const burst = async (text) => {
    widget.game.camera.viewport.removeAll();
    widget.game.camera.viewport.add(new TextComponent({ text, textRenderer: new TextPaint({ fontWeight: 300 }) }));
    await frames(1);
    expect(widget.stats.quads).toBe(2);
  };
  await burst('ABCDEFGH');
  await frames(3);
  expect(widget.stats.quads).toBe(8);
  await burst('JKLMNOPQ');
  widget.step(0);
  expect(widget.stats.quads).toBe(8);
  await burst('RSTUVWXY');
  widget.game.paused = true;
  expect(widget.stats.quads).toBe(8);
});
