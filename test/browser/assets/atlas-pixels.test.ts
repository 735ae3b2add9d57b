import fc from 'fast-check';
import { Anchor, Paint, Sprite, SpriteAtlas } from 'flamelet';
import { expect, test } from 'vitest';
import { FORMATS } from '../../support/atlas-formats.js';
import { difference, imageOf, loseAndRestore, painted, pixelAt, pixelsOf, showDrawing } from '../../support/stage.js';

const overridePaint = new Paint({ filter: 'pixelated' });
const dataUrl = (text) => `data:text/plain,${encodeURIComponent(text)}`;

/** A picture whose kept pixels all differ, and a magenta page that holds them turned by `quarterTurns` clockwise. */
function pack({ x, y, w, h, left, top, fullW, fullH }, quarterTurns) {
  const kept = painted(w, h, (context) => {
    for (let i = 0; i < w * h; i++) {
      context.fillStyle = `rgb(${30 * (i % w)} ${30 * Math.floor(i / w)} 99)`;
      context.fillRect(i % w, Math.floor(i / w), 1, 1);
    }
  });
  const page = painted(24, 24, (context) => {
    context.fillStyle = 'magenta';
    context.fillRect(0, 0, 24, 24);
    const [storedW, storedH] = quarterTurns % 2 ? [h, w] : [w, h];
    context.translate(x + storedW / 2, y + storedH / 2);
    context.rotate((quarterTurns * Math.PI) / 2);
    context.drawImage(kept, -w / 2, -h / 2);
  });
  return { picture: painted(fullW, fullH, (context) => context.drawImage(kept, left, top)), page: page.toDataURL() };
}

async function stage(size = 32) {
  let draw = () => {};
  const widget = await showDrawing((canvas) => draw(canvas), { background: 'transparent', width: size, height: size });
  const render = (next) => {
    draw = next;
    widget.step(0);
    return pixelsOf(widget);
  };
  return { widget, render };
}

test('a picture packed with random trim and rotation comes back pixel for pixel, in every format', async () => {
  const { render } = await stage();
  const [side, gap] = [fc.integer({ min: 1, max: 8 }), fc.nat(5)];
  const layout = fc.record({ x: gap, y: gap, w: side, h: side, left: gap, top: gap, right: gap, bottom: gap });
  const property = fc.asyncProperty(layout, fc.boolean(), async (box, rotated) => {
    const frame = {
      ...box,
      name: 'a',
      rotated,
      fullW: box.left + box.w + box.right,
      fullH: box.top + box.h + box.bottom,
    };
    for (const [format, write] of Object.entries(FORMATS)) {
      const { picture, page } = pack(frame, rotated ? (format.startsWith('libgdx') ? 3 : 1) : 0);
      const atlas = await SpriteAtlas.load(dataUrl(write('a.png', [frame])), { resolve: () => page });
      const actual = render((canvas) => atlas.sprite('a').render(canvas));
      const expected = painted(32, 32, (context) => context.drawImage(picture, 0, 0)).pixels();
      expect(difference(actual, expected).max, format).toBeLessThanOrEqual(1);
      atlas.dispose();
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 15 });
});

test('trimmed, rotated and plain exports give the same size and pixels, for 9 anchors × 4 flips', async () => {
  const { render } = await stage(144);
  const frame = { name: 'a', x: 2, y: 3, w: 5, h: 3, left: 1, top: 2, fullW: 8, fullH: 6 };
  const grid = (sprite) => (canvas) => {
    for (let i = 0; i < 36; i++) {
      canvas.save();
      canvas.translate(12 + 24 * (i % 6), 12 + 24 * Math.floor(i / 6));
      canvas.scale(i & 1 ? -1 : 1, i & 2 ? -1 : 1);
      sprite.render(canvas, { anchor: new Anchor(((i >> 2) % 3) / 2, Math.floor(i / 12) / 2), overridePaint });
      canvas.restore();
    }
  };
  const plain = new Sprite(imageOf(8, 6, (context) => context.drawImage(pack(frame, 0).picture, 0, 0)));
  const expected = render(grid(plain));
  expect(expected.data.filter((value) => value === 99)).toHaveLength(36 * 15);
  for (const degrees of [0, 90, 180, 270]) {
    const text = `${FORMATS.libgdx('a.png', [frame])}rotate:${degrees}`;
    const atlas = await SpriteAtlas.load(dataUrl(text), { resolve: () => pack(frame, 4 - degrees / 90).page });
    expect(atlas.sprite('a').size).toEqual(plain.size);
    expect(difference(render(grid(atlas.sprite('a'))), expected).max, `${degrees}°`).toBe(0);
  }
});

test('a premultiplied page is not multiplied again, survives a lost context, and is freed', async () => {
  let sprite = null;
  const widget = await showDrawing((canvas) => sprite?.render(canvas));
  const page = painted(4, 4, (context) => {
    context.fillStyle = 'rgb(128 128 128 / 0.5)';
    context.fillRect(0, 0, 4, 4);
  }).toDataURL();
  const atlas = await SpriteAtlas.load(dataUrl('a.png\npma:true\na\nbounds:0,0,4,4'), { resolve: () => page });
  sprite = atlas.sprite('a');
  await loseAndRestore(widget);
  widget.step(0);
  expect(Math.abs(pixelAt(pixelsOf(widget), 1, 1)[0] - 128)).toBeLessThanOrEqual(1);
  atlas.dispose();
  widget.step(0);
  expect(widget.stats.atlas.usedPixels).toBe(0);
});
