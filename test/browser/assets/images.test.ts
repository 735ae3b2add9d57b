import { AssetError, Game, GameWidget, Images, Sprite } from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EXIF_TURNED, hex } from '../../support/image-headers.js';
import { box, difference, loseAndRestore, painted, pixelAt, pixelsOf, showDrawing } from '../../support/stage.js';

const urlOf = (...parts) => URL.createObjectURL(new Blob(parts));

async function encoded(type) {
  const canvas = painted(48, 32, (context) => {
    for (const [i, color] of ['#c04020', '#3080c0', '#80c04080'].entries()) {
      context.fillStyle = color;
      context.fillRect(16 * i, 0, 16, 16 + 8 * i);
    }
  });
  return new Uint8Array(await (await fetch(canvas.toDataURL(type))).arrayBuffer());
}

const splice = (bytes, at, insert) => urlOf(bytes.subarray(0, at), hex(insert), bytes.subarray(at));
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><circle r="18" fill="teal"/></svg>';

test.each([
  ['a PNG', async () => urlOf(await encoded('image/png')), 48],
  ['a WebP', async () => urlOf(await encoded('image/webp')), 48],
  [
    'a PNG with a gamma of 1',
    async () => splice(await encoded('image/png'), 33, '00000004 67414d41 000186a0 31e8965f'),
    48,
  ],
  ['a JPEG that EXIF turns', async () => splice(await encoded('image/jpeg'), 2, EXIF_TURNED), 32],
  ['an SVG', async () => `data:image/svg+xml,${encodeURIComponent(SVG)}`, 40],
])('%s looks as it does in an <img>', async (_, make, width) => {
  const url = await make();
  const sprite = new Sprite(await new Images().load(url));
  const widget = await showDrawing((canvas) => sprite.render(canvas));
  const element = Object.assign(new Image(), { src: url });
  await element.decode();
  const expected = painted(64, 64, (context) => {
    context.fillRect(0, 0, 64, 64);
    context.drawImage(element, 0, 0);
  });
  expect(sprite.size.x).toBe(width);
  expect(difference(pixelsOf(widget), expected.pixels()).max).toBeLessThanOrEqual(2);
});

test.each(['png', 'jpeg', 'webp'])('a cut-off %s is an AssetError, and is not cached', async (format) => {
  const bytes = await encoded(`image/${format}`);
  const images = new Images();
  await expect(images.load(urlOf(bytes.subarray(0, bytes.length - 40)))).rejects.toThrow(AssetError);
  expect(images.keys).toEqual([]);
});

test('after 100 cycles of load, draw and clear, the atlas and the cache are at baseline', async () => {
  let sprite = null;
  const widget = await showDrawing((canvas) => sprite?.render(canvas));
  const { images } = widget.game;
  const url = urlOf(await encoded('image/png'));
  for (let i = 0; i < 100; i++) {
    sprite = new Sprite(await images.load(url));
    widget.step(0);
    expect(widget.stats.atlas.usedPixels).toBe(48 * 32);
    images.clear(url);
  }
  widget.step(0);
  expect([widget.stats.atlas.usedPixels, images.keys]).toEqual([0, []]);
});

test('an image that finished loading during a context loss appears', async () => {
  let sprite = null;
  const widget = await showDrawing((canvas) => sprite?.render(canvas));
  await loseAndRestore(widget, async () => {
    sprite = await widget.game.loadSprite(urlOf(await encoded('image/png')));
  });
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 4, 4)).toEqual([0xc0, 0x40, 0x20, 255]);
});

test('the default loading view shows the progress of game.images', async () => {
  const game = new Game();
  const gates = [0, 1, 2, 3].map(() => Promise.withResolvers());
  game.onLoad = () => Promise.all(gates.map(({ promise }, i) => game.images.fetchOrGenerate(`${i}`, () => promise)));
  const parent = box(200, 100);
  const widget = new GameWidget({ game, parent, autoStart: false });
  onTestFinished(() => widget.dispose());
  gates[0].resolve(new ImageData(1, 1));
  await vi.waitFor(() => expect(parent.querySelector('progress').value).toBe(0.25), 20_000);
  for (const gate of gates) gate.resolve(new ImageData(1, 1));
  await widget.ready;
  expect(parent.querySelector('progress')).toBeNull();
});
