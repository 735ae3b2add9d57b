import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import type { Browser, Page } from 'playwright';
import { build } from 'vite';
import config from '../../../playground/vite.config.mjs';
import { launch, ROOT } from '../../support/site.mjs';

const FOLDER = `${ROOT}/node_modules/.cache/gallery`;
const PATH = '/some/where/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' };

/** A page that gathers its errors and the engine's warnings, with those of its frames. */
export type WatchedPage = Page & { errors: string[] };

/** The built playground, under a path that the build knew nothing of, from a server that sends no CORS headers. */
export class StaticSite {
  url = '';
  /** Every path that was asked for. */
  readonly requests: string[] = [];
  private browser?: Browser;
  private readonly server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, this.url);
    const file = pathname.slice(PATH.length) || 'index.html';
    this.requests.push(pathname);
    const body = pathname.startsWith(PATH) && (await readFile(`${FOLDER}/${file}`).catch(() => null));
    const headers = { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' };
    response.writeHead(body ? 200 : 404, headers).end(body || '');
  });

  async start(): Promise<void> {
    // Without the race's lanes, which bring two other engines and are not opened here.
    const rolldownOptions = { ...config.build.rolldownOptions, input: `${ROOT}/playground/index.html` };
    [this.browser] = await Promise.all([
      // Putting a page together costs a software GPU more than the game in it does.
      launch('--disable-gpu-compositing'),
      build({
        ...config,
        configFile: false,
        logLevel: 'error',
        // With the development warnings, as under `npm start`.
        resolve: { ...config.resolve, conditions: ['module', 'browser', 'development'] },
        build: { ...config.build, outDir: FOLDER, emptyOutDir: true, reportCompressedSize: false, rolldownOptions },
      }),
      new Promise<void>((resolve) => this.server.listen(0, '127.0.0.1', resolve)),
    ]);
    this.url = `http://127.0.0.1:${this.server.address().port}${PATH}`;
  }

  /** A page with storage of its own. Close its context when done. */
  async open(hash: string, options = {}): Promise<WatchedPage> {
    const context = await this.browser.newContext({ viewport: { width: 1000, height: 460 }, ...options });
    const page = Object.assign(await context.newPage(), { errors: [] });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => page.errors.push(String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error' || message.text().startsWith('Flamelet:')) page.errors.push(message.text());
    });
    await page.goto(`${this.url}${hash && '#'}${hash}`);
    return page;
  }

  async close(): Promise<void> {
    await this.browser?.close();
    this.server.close();
  }
}

/** Waits until an example runs in the page itself, or says why it cannot. */
export async function ready(page: WatchedPage, id: string): Promise<void> {
  await page.waitForFunction(
    (id) => document.body.dataset.ready === id || /Error/.test(document.querySelector('#panel > p')?.textContent),
    id,
    { polling: 10 },
  );
  if ((await page.evaluate(() => document.body.dataset.ready)) !== id) {
    throw new Error(`${id} did not start: ${page.errors.join('\n')}`);
  }
}

/** Changes the address with no reload, and waits until the page has followed. */
export function go(page: WatchedPage, hash: string): Promise<void> {
  return page.evaluate(async (hash) => {
    if (location.hash.slice(1) === hash) return void dispatchEvent(new HashChangeEvent('hashchange'));
    location.hash = hash;
    await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
  }, hash);
}
