// The main paths, by their pixels, for browsers other than Chromium.
import assert from 'node:assert/strict';
import { after, afterEach } from 'node:test';
import { serve } from '../support/site.mjs';
import { testDrawing } from './drawing.mjs';
import { testFeatures } from './features.mjs';
import { testPage } from './page.mjs';
import { testTextures } from './textures.mjs';

/** Runs them all in `page`, which is Puppeteer's or has the same methods, and calls `close` at the end. */
export async function smokeTest(page, close) {
  let server;
  const closeAll = () => Promise.all([close(), server?.close()]);
  try {
    server = await serve();
    await page.goto(`${server.url}test/support/blank.html`, { timeout: 120_000 });
    await page.evaluate('import("/test/smoke/kit.ts").then((kit) => { window.kit = kit; window.F = flamelet; })');
    await page.evaluate('kit.watchErrors()');
  } catch (error) {
    await closeAll();
    throw error;
  }
  after(closeAll);
  afterEach(async () => assert.deepEqual(await page.evaluate('kit.clearUp()'), []));
  testDrawing(page);
  testTextures(page);
  testPage(page);
  testFeatures(page);
}
