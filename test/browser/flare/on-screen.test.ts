import { FlameGame, StaticLayer } from 'flamelet';
import { FlareAnimation, FlareComponent, FlareFile } from 'flamelet/flare';
import { expect, test } from 'vitest';
import { animation, box, fill, flareDocument, keys, oval, shape } from '../../support/flare-parts.mjs';
import { toBinary } from '../../support/flare-writer.js';
import { difference, loseAndRestore, painted, pixelAt, pixelsOf, show, showDrawing } from '../../support/stage.js';

const SIZE = { width: 100, height: 100 };
const colorAt = (widget, x, y) => pixelAt(pixelsOf(widget), x, y).slice(0, 3).join();

/** A red square 40 across, seen through a round window, on an artboard of 20. It turns blue in a second. */
function fileOf(settings) {
  const middle = { x: 10, y: 10 };
  const clips = [{ node: 'window', intersect: true }];
  const parts = [shape('window', middle, oval(40)), shape('s', { ...middle, clips }, box(40), fill([1, 0, 0, 1]))];
  const turn = animation('turn', {}, keys('s.1', 'fillColor', [0, [1, 0, 0, 1]], [1, [0, 0, 1, 1]]));
  return FlareFile.fromBytes(toBinary(flareDocument(parts, [turn], { width: 20, height: 20, ...settings })));
}

async function gameWith(...components) {
  const game = new FlameGame();
  game.addAll(components);
  const widget = await show(game, SIZE);
  widget.step(0);
  return widget;
}

test('art is cut to the artboard only if the file or the caller says so', async () => {
  let player = null;
  const widget = await showDrawing((canvas) => player?.render(canvas), SIZE);
  const outside = async (clipContents, clip) => {
    player = Object.assign(new FlareAnimation({ file: await fileOf({ clipContents }), clip }), { x: 40, y: 40 });
    widget.step(0);
    return [colorAt(widget, 40, 50), colorAt(widget, 39, 50), colorAt(widget, 32, 50)].join(' ');
  };
  expect(await outside(true)).toBe('255,0,0 0,0,0 0,0,0');
  expect(await outside(false)).toBe('255,0,0 255,0,0 255,0,0');
  expect(await outside(false, true)).toBe('255,0,0 0,0,0 0,0,0');
});

test('turned and far zoomed in, its edges are the browser’s own, from an image no larger than the screen', async () => {
  const player = new FlareAnimation({ file: await fileOf({ clipContents: false }) });
  const view = (canvas) => {
    canvas.translate(50, 50);
    canvas.rotate(0.3);
    canvas.scale(500, 500);
    canvas.translate(-30, -10);
  };
  const draw = (canvas) => {
    view(canvas);
    player.render(canvas);
  };
  const widget = await showDrawing(draw, SIZE);
  widget.step(0);
  const expected = painted(100, 100, (context) => {
    context.fillRect(0, 0, 100, 100);
    view(context);
    context.arc(10, 10, 20, 0, 7);
    Object.assign(context, { fillStyle: 'red' }).fill();
  });
  const pixels = pixelsOf(widget);
  expect(difference(pixels, expected.pixels(), 200).count).toBeLessThan(100);
  const soft = pixels.data.filter((value, i) => i % 4 === 0 && value > 0 && value < 255).length;
  expect(soft).toBeGreaterThan(50);
  expect(soft).toBeLessThan(300);
  expect(widget.stats.atlas.usedPixels).toBeLessThanOrEqual(128 * 128);
});

test('one player drawn in two poses in a frame shows both', async () => {
  const player = new FlareAnimation({ file: await fileOf(), animationName: 'turn' });
  const draw = (canvas) => {
    for (const time of [0, 1]) Object.assign(player, { time, x: 50 * time }).render(canvas);
  };
  const widget = await showDrawing(draw, SIZE);
  for (let i = 0; i < 3; i++) widget.step(0);
  expect([colorAt(widget, 10, 10), colorAt(widget, 60, 10)]).toEqual(['255,0,0', '0,0,255']);
  expect([widget.stats.atlas.images, widget.stats.drawCalls]).toEqual([2, 1]);
});

test('a crowd in step costs one upload, and a finished or moved one none', async () => {
  const shared = new FlareAnimation({ file: await fileOf(), animationName: 'turn' });
  const crowd = [0, 25, 50].map((x) => new FlareComponent({ animation: shared, position: { x, y: 10 } }));
  const widget = await gameWith(...crowd);
  widget.step(1);
  expect([widget.stats.textureUploads, widget.stats.atlas.images]).toEqual([1, 1]);
  crowd[2].x = 75;
  crowd[1].opacity = 0.2;
  widget.step(1);
  expect(widget.stats.textureUploads).toBe(0);
  expect([10, 35, 60, 85].map((x) => colorAt(widget, x, 20))).toEqual(['0,0,255', '0,0,51', '0,0,0', '0,0,255']);
});

test('off screen it draws nothing, and at rest between pixels it is sharp again', async () => {
  const file = await fileOf({ clipContents: false });
  const flare = new FlareComponent({ file, position: { x: 500, y: 30 } });
  const widget = await gameWith(flare);
  expect(widget.stats.atlas.images).toBe(0);
  for (const x of [30, 30.5, 30.5]) {
    flare.x = x;
    widget.step(0);
  }
  const fresh = await gameWith(new FlareComponent({ file, position: flare.position }));
  expect(difference(pixelsOf(widget), pixelsOf(fresh)).max).toBe(0);
});

test('it returns pixel for pixel after each of three context losses, also in a static layer', async () => {
  const file = await fileOf({ clipContents: false });
  const layer = new StaticLayer({ children: [new FlareComponent({ file, position: { x: 70, y: 70 } })] });
  const widget = await gameWith(layer, new FlareComponent({ file, position: { x: 20, y: 20 } }));
  const before = pixelsOf(widget);
  expect([colorAt(widget, 30, 30), colorAt(widget, 80, 80)]).toEqual(['255,0,0', '255,0,0']);
  for (let i = 0; i < 3; i++) {
    await loseAndRestore(widget);
    widget.step(0);
    expect(difference(pixelsOf(widget), before).max).toBe(0);
  }
});

test('after many cycles of adding, growing and removing, the atlas is empty', async () => {
  const file = await fileOf();
  const widget = await gameWith();
  for (let i = 0; i < 20; i++) {
    const flare = widget.game.add(new FlareComponent({ file, animationName: 'turn' }));
    for (const side of [20, 90]) {
      flare.size = { x: side, y: side };
      widget.step(0.1);
      expect(widget.stats.atlas.images).toBe(1);
    }
    flare.removeFromParent();
  }
  widget.step(0);
  expect(widget.stats.atlas).toMatchObject({ images: 0, usedPixels: 0 });
});
