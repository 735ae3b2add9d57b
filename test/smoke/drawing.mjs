import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, BLACK, BLUE, LIME, QUARTERS, RED } from './pixels.mjs';

/** Sprites, batches, meshes, text and SVG. */
export function testDrawing(page) {
  test('half white over black is 128, from a canvas, a file and raw pixels', async () => {
    const pixels = await page.evaluate(async () => {
      const images = new F.Images();
      const raw = new ImageData(new Uint8ClampedArray([255, 255, 255, 128]), 1, 1);
      const canvas = kit.painted(1, 1, (context) => context.putImageData(raw, 0, 0));
      const all = [images.add('canvas', canvas), await images.load(canvas.toDataURL()), images.add('raw', raw)];
      const place = (i) => ({ position: { x: 8 * i, y: 0 }, size: { x: 8, y: 8 } });
      const { at } = await kit.show(
        all.map((it, i) => new F.SpriteComponent({ sprite: new F.Sprite(it), ...place(i) })),
      );
      return [at(4, 4), at(12, 4), at(20, 4)];
    });
    assertNear(pixels, Array(9).fill(128), 1);
  });

  test('a shrunk sprite is averaged through its mipmaps, and a clip cuts it', async () => {
    const pixels = await page.evaluate(async () => {
      const sprite = kit.stripes(256, ...Array.from({ length: 256 }, (_, i) => (i % 8 < 2 ? 'white' : 'black')));
      const size = { x: 32, y: 32 };
      const red = () => [new F.SpriteComponent({ sprite: kit.stripes(64, 'red') })];
      const { at } = await kit.show([
        new F.SpriteComponent({ sprite, size }),
        F.ClipComponent.circle({ position: { x: 32, y: 0 }, size, children: red() }),
        F.ClipComponent.rectangle({ position: { x: 64, y: 0 }, size, children: red() }),
      ]);
      return [at(9, 9), at(20, 20), at(48, 16), at(34, 2), at(95, 31), at(96, 31), at(95, 32)];
    });
    assertNear(pixels, [Array(6).fill(64), RED, BLACK, RED, BLACK, BLACK], 2);
  });

  test('a sprite batch and a static layer draw, and return after a lost context', async () => {
    const [first, second] = await page.evaluate(async () => {
      const sprite = kit.stripes(16, 'red', 'blue');
      const bulk = new F.SpriteBatchComponent();
      bulk.batch.add({ sprite, x: 0, y: 0 });
      const moved = bulk.batch.add({ sprite });
      const layer = new F.StaticLayer({ children: [new F.SpriteComponent({ sprite, position: { x: 64, y: 0 } })] });
      const { at, widget } = await kit.show([bulk, layer]);
      bulk.batch.setTransform(moved, 48, 16, Math.PI);
      widget.step(0);
      const read = () => [4, 12, 36, 44, 68, 76].map((x) => at(x, 8));
      const before = read();
      const extension = widget.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const event = (name) => new Promise((resolve) => widget.canvas.addEventListener(name, resolve));
      extension.loseContext();
      await event('webglcontextlost');
      setTimeout(() => extension.restoreContext());
      await event('webglcontextrestored');
      return [before, read()];
    });
    assert.deepEqual(first, [RED, BLUE, BLUE, RED, RED, BLUE]);
    assert.deepEqual(second, first);
  });

  // Before any other font file, while the font reader has yet to be fetched.
  test('two fonts that are the first to load, and load at once, both draw', async () => {
    const inks = await page.evaluate(async () => {
      const fonts = await Promise.all([kit.fontUrl, kit.otherFontUrl].map((url) => F.Font.load(url)));
      const inks = [];
      for (const font of fonts) {
        const textRenderer = new F.TextPaint({ font, fontSize: 48, color: 'red' });
        const { at } = await kit.show([new F.TextComponent({ text: 'I', textRenderer })]);
        inks.push(Math.max(...Array.from({ length: 16 }, (_, x) => at(x, 30)[0])));
      }
      return inks;
    });
    assertNear(inks, [255, 255], 2);
  });

  for (const source of ['the system font', 'a font file']) {
    test(`text in ${source} matches the browser’s own`, async () => {
      const mismatch = await page.evaluate(async (isFile) => {
        const font = isFile ? await F.Font.load(kit.fontUrl) : undefined;
        if (isFile) document.fonts.add(await new FontFace('Reference', `url(${kit.fontUrl})`).load());
        // Above 256 px the browser draws unhinted outlines too.
        const textRenderer = new F.TextPaint({ font, fontFamily: 'sans-serif', fontSize: 300, color: 'white' });
        const baseline = Math.round(textRenderer.format('AVg8').metrics.ascent);
        const position = { x: 0, y: baseline - textRenderer.format('AVg8').metrics.ascent };
        const label = new F.TextComponent({ text: 'AVg8', textRenderer, position });
        const { copy } = await kit.show([label], { width: 800, height: 400 });
        const expected = kit.painted(800, 400, (context) => {
          context.fillRect(0, 0, 800, 400);
          Object.assign(context, { fillStyle: 'white', font: `300px ${isFile ? 'Reference' : 'sans-serif'}` });
          context.fillText('AVg8', 0, baseline);
        });
        return kit.mismatch(copy(), expected);
      }, source === 'a font file');
      assert.ok(mismatch < 0.05, `${mismatch} of the ink differs`);
    });
  }

  test('an SVG with only a viewBox is sharp at 16 times its size, with its gradient and its hole', async () => {
    const pixels = await page.evaluate(async () => {
      const text = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 4">
      <linearGradient id="g"><stop stop-color="#000"/><stop offset="1" stop-color="#00f"/></linearGradient>
      <path fill="lime" fill-rule="evenodd" d="M0 0h4v4H0zM1 1h2v2H1z"/><rect x="4" width="4" height="4" fill="url(#g)"/></svg>`;
      const svg = await F.Svg.load(`data:image/svg+xml,${encodeURIComponent(text)}`);
      const { at } = await kit.show([new F.SvgComponent({ svg, size: { x: 128, y: 64 } })]);
      return [at(15, 32), at(16, 32), at(96, 32)];
    });
    assertNear(pixels, [LIME, BLACK, [0, 0, 129]], 3);
  });

  test('a sprite batch keeps every change over several frames, while its textures take turns', async () => {
    const count = 8;
    const frames = await page.evaluate(async (count) => {
      const sprite = kit.stripes(8, 'white');
      const bulk = new F.SpriteBatchComponent();
      const indices = Array.from({ length: count }, (_, i) => {
        // Far apart in the batch, so that a frame uploads only a part of it.
        for (let hidden = 0; hidden < 1500; hidden++) bulk.batch.add({ sprite, x: -100, y: 0 });
        return bulk.batch.add({ sprite, x: 16 * i, y: 0, color: 'red' });
      });
      const { at, widget } = await kit.show([bulk]);
      return indices.map((index, i) => {
        bulk.batch.setTransform(index, 16 * i, 32);
        bulk.batch.setColor(index, 'blue');
        widget.step(0);
        return indices.map((_, column) => [at(16 * column + 4, 4), at(16 * column + 4, 36)]);
      });
    }, count);
    const each = (make) => Array.from({ length: count }, (_, i) => make(i));
    assert.deepEqual(
      frames,
      each((frame) => each((column) => (column <= frame ? [BLACK, BLUE] : [RED, BLACK]))),
    );
  });

  test('a pixelated 8 × 8 sprite in the middle of a 41 × 41 canvas shows rows and columns 1 to 8, however it is flipped', async () => {
    const flips = [
      [1, 1],
      [-1, 1],
      [1, -1],
      [-1, -1],
    ];
    const seen = await page.evaluate(async (flips) => {
      // A texel's red is 30 times its column, and its green 30 times its row.
      const sprite = kit.sprite(8, 8, (context) => {
        for (let i = 0; i < 64; i++) {
          context.fillStyle = `rgb(${30 * ((i % 8) + 1)} ${30 * ((i >> 3) + 1)} 0)`;
          context.fillRect(i % 8, i >> 3, 1, 1);
        }
      });
      const paint = new F.Paint({ filter: 'pixelated' });
      const piece = new F.SpriteComponent({ sprite, paint, anchor: F.Anchor.center });
      const { at, game, widget } = await kit.show([piece], { width: 41, height: 41 });
      game.camera.viewfinder.anchor = F.Anchor.center;
      const line = (read) => Array.from({ length: 41 }, (_, i) => Math.round(read(i) / 30) || '').join('');
      return flips.map(([x, y]) => {
        piece.scale = { x, y };
        widget.step(0);
        return [line((i) => at(i, 20)[0]), line((i) => at(20, i)[1])];
      });
    }, flips);
    assert.deepEqual(
      seen,
      flips.map((flip) => flip.map((sign) => (sign > 0 ? '12345678' : '87654321'))),
    );
  });

  test('a mesh shows its sprite upright, blends its vertex colours, and ends at its edge', async () => {
    const pixels = await page.evaluate(async () => {
      const square = new F.Mesh({
        positions: [0, 0, 64, 0, 64, 64, 0, 64],
        uvs: [0, 0, 1, 0, 1, 1, 0, 1],
        indices: [0, 1, 2, 0, 2, 3],
        sprite: kit.quarters(16),
      });
      const triangle = new F.Mesh({ positions: [64, 0, 128, 0, 64, 64] });
      for (const [i, color] of ['red', 'lime', 'blue'].entries()) triangle.setColor(i, color);
      const { at } = await kit.show([
        kit.drawing((canvas) => [square, triangle].map((mesh) => canvas.drawMesh(mesh, new F.Paint()))),
      ]);
      return [at(16, 16), at(48, 16), at(16, 48), at(48, 48), at(80, 32), at(100, 32)];
    });
    const [green, blue] = [(255 * 16.5) / 64, (255 * 32.5) / 64];
    assertNear(pixels, [QUARTERS, [255 - green - blue, green, blue], BLACK], 2);
  });
}
