import { NineTileBox, PackedSprite, Paint, Sprite, SpriteAtlas, Vector2 } from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, painted, pixelsOf, showDrawing } from '../../support/stage.js';

const crisp = new Paint({ filter: 'pixelated' });

test('a disc whose corners meet stretches into a pill, from a trimmed frame too', async () => {
  const disc = painted(32, 32, (context) => {
    context.fillStyle = 'red';
    context.arc(16, 16, 14, 0, 7);
    context.fill();
  });
  const image = imageOf(32, 32, (context) => context.drawImage(disc, 0, 0));
  const offset = { x: 1, y: 1 };
  const trimmed = { srcPosition: offset, srcSize: { x: 30, y: 30 }, trim: { size: { x: 32, y: 32 }, offset } };
  const pill = painted(64, 32, (context) => {
    context.imageSmoothingEnabled = false;
    context.drawImage(disc, 0, 0, 16, 32, 0, 0, 16, 32);
    context.drawImage(disc, 15, 0, 2, 32, 16, 0, 32, 32);
    context.drawImage(disc, 16, 0, 16, 32, 48, 0, 16, 32);
  }).pixels();
  let box: NineTileBox | undefined;
  const draw = (canvas) => box?.draw(canvas, new Vector2(), new Vector2(64, 32), crisp);
  const widget = await showDrawing(draw, { background: 'transparent', height: 32 });
  for (const sprite of [new Sprite(image), new PackedSprite(image, trimmed)]) {
    box = new NineTileBox({ sprite, tileSize: 16 });
    widget.step(0);
    expect(difference(pixelsOf(widget), pill).max).toBeLessThanOrEqual(1);
  }
});

const CSS_MODES = `source-over multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light
  difference exclusion hue saturation color luminosity`.split(/\s+/);

/** An .aseprite file of one row, with a raw cel for each layer. The writer in support/ needs Node. */
function layered(width, ...layers) {
  const words = (...values) => values.flatMap((value) => [value & 255, value >> 8]);
  const block = (bytes) => [...words(bytes.length + 4, 0), ...bytes];
  const chunks = layers.flatMap(({ mode, pixels }, index) => [
    ...block(words(0x2004, 1, 0, 0, 0, 0, mode, 255, 0, 0)),
    ...block([...words(0x2005, index, 0, 0), 255, ...words(0, 0, 0, 0), 0, ...words(width, 1), ...pixels]),
  ]);
  const frame = block([...words(0xf1fa, 2 * layers.length, 100, 0, 0, 0), ...chunks]);
  const file = block([...words(0xa5e0, 1, width, 1, 32, ...Array(57).fill(0)), ...frame]);
  return `data:;base64,${btoa(String.fromCharCode(...file))}`;
}

test('the blend modes of an .aseprite file draw as those of Canvas 2D do', async () => {
  let seed = 7;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 256;
  };
  const [under, over] = [0, 1].map(() =>
    Uint8ClampedArray.from({ length: 256 }, (_, i) => (i % 4 === 3 ? 255 : random())),
  );
  const canvasOf = (pixels) => painted(64, 1, (context) => context.putImageData(new ImageData(pixels, 64), 0, 0));
  let sprite: Sprite | undefined;
  const widget = await showDrawing((canvas) => sprite?.render(canvas), { height: 1 });
  for (const [mode, name] of CSS_MODES.entries()) {
    sprite = (await SpriteAtlas.load(layered(64, { mode: 0, pixels: under }, { mode, pixels: over }))).sprite('0');
    widget.step(0);
    const expected = painted(64, 1, (context) => {
      context.drawImage(canvasOf(under), 0, 0);
      context.globalCompositeOperation = name;
      context.drawImage(canvasOf(over), 0, 0);
    });
    expect(difference(pixelsOf(widget), expected.pixels()).max, name).toBeLessThanOrEqual(2);
  }
});
