// A whole page, since autoplay needs the browser's real policy, and other origins a second server.
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { serveFiles } from '../support/file-server.js';
import { launch, openPage, serve } from '../support/site.mjs';

let server = null;
let browser = null;
let page = null;
let session = null;
let clip = null;

/** Runs code in the page. Playwright's own `evaluate` would count as a gesture. */
async function run(expression) {
  const options = { expression, replMode: true, awaitPromise: true, returnByValue: true };
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', options);
  if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
  return result.value;
}
const until = (expression) => expect.poll(() => run(expression), { timeout: 60_000 });

beforeAll(async () => {
  [server, browser] = await Promise.all([serve(), launch('--autoplay-policy=document-user-activation-required')]);
  page = await openPage(browser, `${server.url}test/support/blank.html`);
  session = await page.context().newCDPSession(page);
  await vi.waitUntil(() => run('!!window.flamelet'), { timeout: 60_000 });
  clip = Buffer.from(
    await run(`
      var { CanvasImage, Game, GameWidget, VideoImage } = flamelet;
      var { webmOf } = await import('/test/support/webm-writer.ts');
      var picture = Object.assign(document.createElement('canvas'), { width: 16, height: 16 });
      picture.getContext('2d').fillRect(0, 0, 16, 16);
      var clip = await webmOf([picture, picture], 0.5);
      var failureOf = (source) => VideoImage.load(source).then(() => 'loaded', (error) => String(error));
      [...new Uint8Array(await clip.arrayBuffer())]`),
  );
});
afterAll(() => Promise.all([browser.close(), server.close()]));

test('before any gesture a video with sound is refused, and starts when it is muted or at the first click', async () => {
  await run(`var [first, second] = await Promise.all([0, 1].map(() => VideoImage.load(clip, { loop: true })))`);
  expect(await run('[await first.play(), await second.play(), first.isBlocked]')).toEqual([false, false, true]);
  await run('first.muted = true');
  await until('[first.isPlaying, first.isBlocked, second.isPlaying]').toEqual([true, false, false]);
  await page.mouse.click(10, 10);
  await until('[second.isPlaying, second.isBlocked]').toEqual([true, false]);
  await run('first.dispose(); second.dispose()');
});

test('a missing, a forbidden and a damaged file are told apart', async () => {
  const allowed = (status, body) => (response) =>
    response.writeHead(status, { 'access-control-allow-origin': '*' }).end(body);
  const { base } = await serveFiles({
    'open.webm': allowed(200, clip),
    'closed.webm': clip,
    'missing.webm': allowed(404),
    'page.webm': allowed(200, '<!doctype html><title>App</title>'),
    'damaged.webm': allowed(200, clip.subarray(20)),
  });
  const failureOf = (name) => run(`await failureOf('${base}${name}.webm')`);
  expect(await failureOf('open')).toBe('loaded');
  expect(await failureOf('closed')).toMatch(/^AssetError: .*closed\.webm: .*Access-Control-Allow-Origin/);
  expect(await failureOf('missing')).toContain('not found (HTTP 404)');
  expect(await failureOf('page')).toContain('the server sent an HTML page');
  expect(await failureOf('damaged')).toContain('could not be decoded');
});

test('an element from another origin is refused, and a canvas that it has tainted is reported once', async () => {
  const { base } = await serveFiles({ 'closed.webm': clip });
  await run(`var element = Object.assign(document.createElement('video'), { src: '${base}closed.webm' })`);
  expect(await run('await failureOf(element)')).toContain('set crossOrigin = "anonymous"');
  const errors = await run(`
    picture.getContext('2d').drawImage(element, 0, 0);
    var image = new CanvasImage({ canvas: picture, name: 'map' });
    var errors = [];
    var game = Object.assign(new Game(), {
      render: (canvas) => canvas.drawImage(image, { x: 0, y: 0 }),
      onError: (error) => errors.push(error.message),
    });
    var widget = new GameWidget({ game, parent: document.body, autoStart: false });
    await widget.ready;
    widget.step(0);
    widget.dispose();
    errors`);
  expect(errors).toEqual([expect.stringContaining('"map" holds pixels from another origin')]);
});
