// For tests and scripts that drive a whole page from Node: real input, pixel ratios, headers, screenshots.
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { PNG } from 'pngjs';
import { createServer } from 'vite';
import { launchOptions, WITHOUT_ADDRESS_BAR } from '../../scripts/find-browser.mjs';
import { dependencies, sourceAlias } from '../../scripts/source-alias.mjs';
import { engineBundle } from './engine-bundle.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Serves the project on a free local port. `/test/support/blank.html` has the engine as `window.flamelet`.
 * In a test run the engine is a bundle, unless `bundled` is false.
 */
export async function serve({
  bundled = true,
  cacheDir = `${ROOT}/node_modules/.cache/site`,
  plugins = [],
  ...config
} = {}) {
  const server = await createServer({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    // Vite replaces the folder when a server's plugins differ from the last one's, so workers cannot share it.
    cacheDir: cacheDir + (process.env.VITEST_POOL_ID ?? ''),
    plugins: [bundled && engineBundle(), plugins],
    resolve: { alias: sourceAlias },
    optimizeDeps: { entries: [], ...dependencies },
    ...config,
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null, ...config.server },
  });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

export async function launch(...args) {
  return chromium.launch(await launchOptions({ args: process.env.VITEST ? [WITHOUT_ADDRESS_BAR, ...args] : args }));
}

/** Opens a page. Console errors and uncaught exceptions gather in `page.errors`. */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...options });
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  await page.goto(url, { timeout: 90_000 });
  return page;
}

/** A server and a browser. `open()` gives a blank page with the engine; options are Playwright's. */
export async function startSite(config, ...browserArgs) {
  const [server, browser] = await Promise.all([serve(config), launch(...browserArgs)]);
  return {
    url: server.url,
    browser,
    open: (options, path = 'test/support/blank.html') => openPage(browser, server.url + path, options),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

/** A screenshot of a page or a locator, as { width, height, data }. */
export async function screenshotPixels(target) {
  return PNG.sync.read(await target.screenshot());
}
