import { expect, onTestFinished, test } from 'vitest';
import { startSite } from '../support/site.mjs';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><rect width="2" height="4" style="fill:lime"/></svg>';

test('an SVG file draws under a policy that allows no data: or blob: image and no inline style', async () => {
  const site = await startSite({ server: { headers: { 'Content-Security-Policy': "default-src 'self'" } } });
  onTestFinished(site.close);
  const page = await site.open();
  await page.route('**/art.svg', (route) => route.fulfill({ body: SVG, contentType: 'image/svg+xml' }));
  const pixels = await page.evaluate(async () => {
    const { Game, GameWidget, Svg } = window.flamelet;
    const svg = await Svg.load('art.svg');
    const game = Object.assign(new Game(), { render: (canvas) => svg.render(canvas, { size: { x: 80, y: 80 } }) });
    const widget = new GameWidget({ game, parent: document.body, autoStart: false });
    await widget.ready;
    const context = new OffscreenCanvas(80, 80).getContext('2d');
    context.drawImage(widget.canvas, 0, 0);
    return [...context.getImageData(39, 79, 2, 1).data];
  });
  expect(pixels).toEqual([0, 255, 0, 255, 0, 0, 0, 255]);
});
