import { Anchor, Gradient, PackedSprite, Paint, SpriteComponent } from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, pixelsOf, show } from '../../support/stage.js';

/** A class with a `render` of its own is drawn through that, and never in a run. */
class OneByOne extends SpriteComponent {
  render(canvas) {
    super.render(canvas);
  }
}

test('a run of plain sprites has the pixels of drawing each: trimmed, resized, at the edge, with a gradient', async () => {
  const image = imageOf(8, 6, (context) => {
    Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 8, 6);
    Object.assign(context, { fillStyle: 'cyan' }).fillRect(0, 0, 4, 3);
  });
  const trim = { size: { x: 14, y: 12 }, offset: { x: 1, y: 3 } };
  const sprites = [{}, {}, { trim }, { trim, rotation: 'clockwise' }].map((more) => new PackedSprite(image, more));
  const gradient = Gradient.linear({ from: { x: 0, y: 0 }, to: { x: 8, y: 0 }, colors: ['red', 'blue'] });
  const pictures = [];
  for (const Kind of [SpriteComponent, OneByOne]) {
    const widget = await show();
    for (let i = 0; i < 64; i++) {
      const position = { x: (i % 8) * 10 - 35, y: Math.floor(i / 8) * 10 - 35 };
      const anchor = i % 6 ? Anchor.center : Anchor.bottomRight;
      const [size, paint] = [i % 5 ? undefined : { x: 11, y: 4 }, i % 9 ? undefined : new Paint({ gradient })];
      widget.game.world.add(new Kind({ sprite: sprites[(i >> 1) % 4], position, anchor, size, paint, angle: i / 7 }));
    }
    widget.step(0);
    pictures.push(pixelsOf(widget));
  }
  expect(pictures[0].data.filter((value, i) => i % 4 === 2 && value > 0).length).toBeGreaterThan(1000);
  expect(difference(...pictures).max).toBeLessThanOrEqual(1);
});
