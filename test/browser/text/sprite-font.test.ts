import { SpriteFont, SpriteFontRenderer, Vector2 } from 'flamelet';
import { expect, test } from 'vitest';
import { imageOf, pixelAt, pixelsOf, showDrawing } from '../../support/stage.js';

test('a character that a sprite font lacks draws a box in the text’s colour', async () => {
  const font = new SpriteFont({
    source: imageOf(8, 8, 'white'),
    size: 8,
    ascent: 8,
    glyphs: [{ char: 'a', left: 0, top: 0 }],
  });
  const renderer = new SpriteFontRenderer({ font, color: 'red' });
  const pixels = pixelsOf(await showDrawing((canvas) => renderer.render(canvas, 'a?a', Vector2.zero())));
  const row = Array.from({ length: 24 }, (_, x) => (pixelAt(pixels, x, 4).join() === '255,0,0,255' ? '#' : '.'));
  expect(row.join('')).toBe('########.#....#.########');
});
