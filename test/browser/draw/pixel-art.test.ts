import {
  Anchor,
  FlameGame,
  Paint,
  Sprite,
  SpriteBatchComponent,
  SpriteComponent,
  StaticLayer,
  TextureLayer,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { packedFrames } from '../../support/packed-frames.js';
import { difference, imageOf, loseAndRestore, pixelsOf, show } from '../../support/stage.js';

/** Sixteen columns, white and black by turns, starting and ending with black. */
const stripes = () =>
  new Sprite(
    imageOf(17, 4, (context) => {
      context.fillRect(0, 0, 17, 4);
      for (let x = 1; x < 17; x += 2) Object.assign(context, { fillStyle: 'white' }).fillRect(x, 0, 1, 4);
    }),
  );

async function stageOf(options) {
  const game = new FlameGame({ pixelArt: true });
  game.camera.viewfinder.anchor = Anchor.topLeft;
  const widget = await show(game, options);
  const picture = (component) => {
    game.world.removeAll();
    game.world.add(component);
    widget.step(0);
    return pixelsOf(widget);
  };
  return { widget, picture };
}

const rowOf = ({ data, width }, y) => Array.from({ length: width }, (_, x) => data[4 * (y * width + x)]);

test('at a whole scale every path is crisp with no paint, wherever it stands; a smooth paint stays smooth', async () => {
  const { widget, picture } = await stageOf();
  const sprite = stripes();
  for (const x of [0, 0.3, 0.5]) {
    const options = { sprite, position: { x, y: x }, scale: Vector2.all(3) };
    const batch = new SpriteBatchComponent();
    batch.batch.add({ sprite, x, y: x, scale: 3 });
    const layers = [StaticLayer, TextureLayer].map((Layer) => new Layer({ children: [new SpriteComponent(options)] }));
    for (const component of [
      new SpriteComponent({ ...options, paint: new Paint({ tint: 'red' }).clone() }),
      batch,
      ...layers,
    ]) {
      const expected = Array.from({ length: 64 }, (_, i) => (i < 51 && Math.floor(i / 3) % 2 ? 255 : 0));
      expect(rowOf(picture(component), 5)).toEqual(expected);
    }
  }
  await loseAndRestore(widget);
  expect(new Set(rowOf(pixelsOf(widget), 5)).size).toBe(2);
  const smooth = new SpriteComponent({ sprite, scale: Vector2.all(3), paint: new Paint({ filter: 'smooth' }).clone() });
  expect(rowOf(picture(smooth), 5).slice(1, 5)).toEqual([0, 85, 170, 255]);
});

test.each([1.5, 2.37, 3.2])(
  'at a scale of %d every texel is as wide as the next, in motion too, with an edge of one pixel',
  async (scale) => {
    const { picture } = await stageOf();
    const sprite = stripes();
    for (let x = 0; x < 1; x += 0.125) {
      const row = rowOf(picture(new SpriteComponent({ sprite, position: { x, y: 0 }, scale: Vector2.all(scale) })), 2);
      for (let texel = 1; texel < 17; texel += 2) {
        const stripe = row.slice(Math.floor(x + texel * scale), Math.ceil(x + (texel + 1) * scale));
        expect(stripe.reduce((sum, value) => sum + value) / 255).toBeCloseTo(scale, 1);
        expect(stripe.slice(1, -1).every((value) => value > 240)).toBe(true);
      }
    }
  },
);

test('a packed frame equals the plain one at an uneven scale', async () => {
  const { picture } = await stageOf();
  const { plain, packed } = packedFrames();
  const draw = (sprite) =>
    picture(new SpriteComponent({ sprite, position: { x: 3.25, y: 2.5 }, scale: { x: 2.25, y: 3.75 } }));
  for (const sprite of packed) expect(difference(draw(sprite), draw(plain)).max).toBeLessThanOrEqual(3);
});
