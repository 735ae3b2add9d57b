import { AssetError, FlameGame, StaticLayer, Svg, SvgComponent, Vector2 } from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  difference,
  frames,
  loseAndRestore,
  painted,
  pixelAt,
  pixelsOf,
  show,
  showDrawing,
} from '../../support/stage.js';

const ART = `<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue" stop-opacity=".5"/>
</linearGradient><path fill="url(#g)" fill-rule="evenodd" d="M1 1h14v14H1zM8 4l4 7H4z"/><circle cx="3" cy="3" r="2" fill="#fff"/>`;
const markup = (attributes = 'width="16" height="16"', content = ART) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;
const urlOf = (text) => `data:image/svg+xml,${encodeURIComponent(text)}`;

/** The browser's own drawing of ART in each box of [left, top, width, height]. */
async function reference(boxes, viewBox = '0 0 16 16') {
  const nested = boxes.map(
    ([x, y, w, h]) => `<svg x="${x}" y="${y}" width="${w}" height="${h}" viewBox="${viewBox}">${ART}</svg>`,
  );
  const element = Object.assign(new Image(), { src: urlOf(markup('width="128" height="128"', nested.join(''))) });
  await element.decode();
  return painted(128, 128, (context) => {
    context.fillRect(0, 0, 128, 128);
    context.drawImage(element, 0, 0);
  }).pixels();
}

const stage = (draw) => showDrawing(draw, { width: 128, height: 128 });
const expectSame = async (widget, ...boxes) =>
  expect(difference(pixelsOf(widget), await reference(...boxes), 6).count).toBeLessThan(8);

function countRasterisations() {
  const spy = vi.spyOn(OffscreenCanvas.prototype, 'transferToImageBitmap');
  onTestFinished(() => spy.mockRestore());
  // The renderer's check of alpha makes a bitmap of one pixel.
  return () => spy.mock.contexts.filter(({ width }) => width > 1).length;
}

test.each([
  'width="16" height="16"',
  'viewBox="0 0 16 16"',
  'width="100%" height="100%" viewBox="0 0 16 16"',
  'width="7mm" height="7mm" viewBox="0 0 16 16"',
])('gradients and holes match the browser’s on the first frame, with %s', async (attributes) => {
  const svg = await Svg.load(urlOf(markup(attributes)));
  const widget = await stage((canvas) => svg.render(canvas, { position: { x: 5, y: 9 }, size: { x: 111, y: 90 } }));
  await expectSame(widget, [[5, 9, 111, 90]]);
});

test('markup with no namespace draws, and `fill` stretches it', async () => {
  const svg = await Svg.loadFromString('<svg viewBox="0 0 1 0.5"><rect width="1" height="1" fill="lime"/></svg>');
  const widget = await stage((canvas) => svg.render(canvas, { size: { x: 20, y: 100 }, fit: 'fill' }));
  expect([pixelAt(pixelsOf(widget), 19, 99)[1], pixelAt(pixelsOf(widget), 20, 99)[1]]).toEqual([255, 0]);
});

test.each(['the world', 'a static layer'])(
  'in %s, a zoom from 1× to 8× ends sharp after a few rasterisations, with no blank frame',
  async (place) => {
    const svg = await Svg.load(urlOf(markup()));
    const rasterisations = countRasterisations();
    const game = new FlameGame();
    const picture = new SvgComponent({ svg, position: new Vector2(-8, -8) });
    game.world.add(place === 'the world' ? picture : new StaticLayer({ children: [picture] }));
    const widget = await show(game, { width: 128, height: 128 });
    for (let i = 0; i <= 60; i++) {
      const zoom = 1 + (7 * i) / 60;
      game.camera.viewfinder.zoom = zoom;
      widget.step(0);
      expect(pixelAt(pixelsOf(widget), Math.floor(64 - 5 * zoom), Math.floor(64 - 5 * zoom))[1]).toBeGreaterThan(200);
    }
    for (let i = 0; i < 3; i++) widget.step(0);
    await expectSame(widget, [[0, 0, 128, 128]]);
    expect(rasterisations()).toBeLessThanOrEqual(6);
    widget.step(0);
    expect(widget.stats.textureUploads).toBe(0);
  },
);

test('two zooms in one frame are both sharp, in one draw call, and rasterised once', async () => {
  const svg = await Svg.load(urlOf(markup()));
  const rasterisations = countRasterisations();
  const widget = await stage((canvas) => {
    svg.render(canvas);
    canvas.scale(5, 5);
    svg.render(canvas, { position: { x: 4, y: 4 } });
    svg.render(canvas, { position: { x: 400, y: 0 }, size: { x: 99, y: 99 } });
  });
  for (let i = 0; i < 10; i++) widget.step(0);
  await expectSame(widget, [
    [0, 0, 16, 16],
    [20, 20, 80, 80],
  ]);
  expect([rasterisations(), widget.stats.drawCalls]).toEqual([2, 1]);
});

test('hundreds of sizes, and one that pulses, share a few rasters', async () => {
  const svg = await Svg.load(urlOf(markup()));
  const rasterisations = countRasterisations();
  let time = 0;
  const widget = await stage((canvas) => {
    svg.render(canvas, { size: Vector2.all(60 + 30 * Math.sin(time++)) });
    for (let i = 0; i < 300; i++) svg.render(canvas, { size: Vector2.all(8 + i / 3) });
  });
  for (let i = 0; i < 30; i++) widget.step(0);
  expect(rasterisations()).toBeLessThanOrEqual(14);
});

test('it returns after a context loss, survives a huge zoom, and dispose frees its space', async () => {
  const svg = await Svg.load(urlOf(markup()));
  let side = 64;
  const widget = await stage((canvas) =>
    svg.render(canvas, { position: Vector2.all(-side / 8), size: Vector2.all(side) }),
  );
  const before = pixelsOf(widget);
  await loseAndRestore(widget);
  widget.step(0);
  expect(difference(pixelsOf(widget), before).max).toBe(0);
  side = 1e6;
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 64, 64)).toEqual([255, 255, 255, 255]);
  svg.dispose();
  widget.step(0);
  expect(widget.stats.atlas.usedPixels).toBe(0);
});

test('scripts in an SVG never run, and a foreignObject does not stop it from drawing', async () => {
  const content = `<script>top.svgRan = true</script><rect width="16" height="16" fill="lime"/>
    <foreignObject width="1" height="1"><img xmlns="http://www.w3.org/1999/xhtml" src="" onerror="top.svgRan = true"/></foreignObject>`;
  const svg = await Svg.load(urlOf(markup('width="16" height="16" onload="top.svgRan = true"', content)));
  const widget = await stage((canvas) => svg.render(canvas));
  await frames();
  expect([top.svgRan, pixelAt(pixelsOf(widget), 8, 8)]).toEqual([undefined, [0, 255, 0, 255]]);
});

test('markup that the browser refuses is an AssetError', async () => {
  await expect(Svg.loadFromString(markup('', '<text>&nope;</text>'))).rejects.toThrow(AssetError);
});
