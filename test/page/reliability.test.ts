import { afterAll, expect, test } from 'vitest';
import { screenshotPixels, startSite } from '../support/site.mjs';

const FONT = '/node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2';
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><rect width="4" height="4" style="fill:lime"/></svg>';
const sendPolicy = (request, response, next) => {
  const policy = new URLSearchParams(request.url.split('?')[1]).get('policy');
  if (policy) response.setHeader('Content-Security-Policy', policy);
  next();
};
const site = await startSite({
  plugins: [{ name: 'policy', configureServer: ({ middlewares }) => void middlewares.use(sendPolicy) }],
});
afterAll(() => site.close());

/** The blank page, served with a content security policy. `window.violations` lists what it blocked. */
async function openUnder(policy) {
  const page = await site.open({}, `test/support/blank.html?policy=${encodeURIComponent(policy)}`);
  await page.route('**/art.svg', (route) => route.fulfill({ body: SVG, contentType: 'image/svg+xml' }));
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (it) => violations.push(`${it.violatedDirective} ${it.blockedURI}`));
  });
  await page.reload();
  return page;
}

test('sprites, text, SVG, overlays, the stats panel and errors show with no eval and no inline style', async () => {
  const page = await openUnder("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:");
  await page.evaluate(async (fontUrl) => {
    const F = window.flamelet;
    const game = new F.FlameGame();
    game.camera.viewfinder.anchor = F.Anchor.topLeft;
    const place = (i) => ({ position: { x: 100 * i, y: 400 }, size: { x: 100, y: 100 } });
    const label = (i, style) =>
      new F.TextComponent({
        text: 'H',
        position: place(i).position,
        textRenderer: new F.TextPaint({ fontSize: 90, ...style }),
      });
    game.onLoad = async () => {
      game.world.addAll([
        new F.SpriteComponent({
          sprite: await game.loadSprite('/playground/public/assets/images/crate.png'),
          ...place(0),
        }),
        new F.SvgComponent({ svg: await F.Svg.load('art.svg'), ...place(1) }),
        label(2, { font: await F.Font.load(fontUrl), color: 'red' }),
        label(3, { color: 'blue' }),
      ]);
    };
    const menu = () => Object.assign(document.createElement('button'), { textContent: 'Play' });
    const options = { overlayBuilderMap: { menu }, initialActiveOverlays: ['menu'] };
    window.widget = new F.GameWidget({ game, parent: document.body, ...options });
    await widget.ready;
    window.panel = new F.StatsPanel({ widget });
  }, FONT);
  await expect.poll(() => page.evaluate('panel.element.textContent'), { timeout: 30_000 }).toMatch(/draw call/i);
  const { data, width } = await screenshotPixels(page);
  const row = (i) => Array.from({ length: 100 }, (_, x) => data.readUIntBE((450 * width + 100 * i + x) * 4, 3));
  expect(row(0)[50]).not.toBe(0);
  for (const [i, color] of [0x00ff00, 0xff0000, 0x0000ff].entries()) expect(row(i + 1)).toContain(color);
  expect((await page.getByText('Play').boundingBox()).y).toBe(0);
  expect(page.errors).toEqual([]);

  await page.evaluate(() => {
    widget.game.update = () => null.broke;
  });
  expect(await page.getByRole('alert').boundingBox()).toEqual({ x: 0, y: 0, width: 800, height: 600 });
  expect(await page.evaluate('violations')).toEqual([]);
  await page.close();
});

test('a policy that blocks WebAssembly makes a font file fail with the source that it needs', async () => {
  const page = await openUnder("default-src 'self'; img-src 'self' data:");
  const message = await page.evaluate((url) => window.flamelet.Font.load(url).catch(String), FONT);
  expect(message).toMatch(/AssetError.*wasm-unsafe-eval/);
  await page.close();
});

test('the backing store follows browser zoom while paused, and the picture stays', async () => {
  const page = await site.open({ viewport: null });
  const devTools = await page.context().newCDPSession(page);
  await page.evaluate(async () => {
    const { FlameGame, GameWidget, RectangleComponent } = window.flamelet;
    const parent = document.body.appendChild(document.createElement('div'));
    Object.assign(parent.style, { width: '101px', height: '60px' });
    const game = new FlameGame();
    game.world.add(new RectangleComponent({ size: { x: 10, y: 10 } }));
    window.widget = new GameWidget({ game, parent });
    await widget.ready;
    // A page that has not been painted yet gets no resize event.
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    game.paused = true;
    game.update = () => console.error('A paused game was updated.');
  });
  for (const ratio of [1.25, 2, 3, 1.5, 1]) {
    // Zooming in leaves the window fewer CSS pixels.
    const view = { width: 600 / ratio, height: 300 / ratio, deviceScaleFactor: ratio, mobile: false };
    await devTools.send('Emulation.setDeviceMetricsOverride', view);
    await expect
      .poll(() => page.evaluate('[widget.canvas.width, widget.canvas.height]'), { timeout: 20_000 })
      .toEqual([Math.round(101 * ratio), 60 * ratio]);
  }
  const { data, width } = await screenshotPixels(page);
  expect([45, 55].map((x) => data[(35 * width + x) * 4])).toEqual([0, 255]);
  expect(page.errors).toEqual([]);
  await page.close();
});
