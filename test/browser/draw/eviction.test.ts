// The fast paths keep their own account of which images they use.
import { Game, Sprite, SpriteComponent, StaticLayer, Vector2 } from 'flamelet';
import { expect, test } from 'vitest';
import { imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

/** Only one of these fits an atlas page. */
const large = (color, x) =>
  new SpriteComponent({ sprite: new Sprite(imageOf(1100, 1100, color)), position: { x, y: 0 }, size: Vector2.all(8) });
const colorsOf = (widget) => [4, 12].map((x) => pixelAt(pixelsOf(widget), x, 4).join());

test('an image that only a run of sprites has drawn in this frame is not evicted for a later one', async () => {
  const small = new Sprite(imageOf(2, 2, 'blue'));
  const [red, lime] = [large('red', 0), large('lime', 8)];
  const game = new Game({
    children: [...Array.from({ length: 5 }, () => new SpriteComponent({ sprite: small })), red],
  });
  const errors = [];
  game.onError = (error) => errors.push(error.message);
  const widget = await show(game, { maxAtlasPages: 1 });
  widget.step(0);
  game.add(lime);
  widget.step(0);
  expect([colorsOf(widget), errors]).toEqual([['255,0,0,255', '0,0,0,255'], [expect.stringContaining('no room')]]);
});

test('a static layer whose image was evicted while it was hidden shows that image again', async () => {
  const layer = new StaticLayer({ children: [large('red', 0)] });
  const game = new Game({ children: [layer] });
  const widget = await show(game, { maxAtlasPages: 1 });
  layer.isVisible = false;
  const lime = game.add(large('lime', 8));
  widget.step(0);
  expect(colorsOf(widget)).toEqual(['0,0,0,255', '0,255,0,255']);
  [layer.isVisible, lime.isVisible] = [true, false];
  widget.step(0);
  expect(colorsOf(widget)).toEqual(['255,0,0,255', '0,0,0,255']);
});
