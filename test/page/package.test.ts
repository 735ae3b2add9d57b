// The package as a user gets it: installed outside the checkout, then used from Node, Vite and a plain page.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright';
import { PNG } from 'pngjs';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch, openPage, ROOT, screenshotPixels } from '../support/site.mjs';

const CRATE = `${ROOT}/playground/public/assets/images/crate.png`;
const LOCAL = { host: '127.0.0.1', port: 0 };
const scratch = mkdtempSync(join(tmpdir(), 'flamelet-'));
const run = (cwd, command) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
let browser: Browser;

beforeAll(async () => {
  browser = await launch();
});
afterAll(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** A new project with the package installed from `source`. */
function install(name, source) {
  const root = join(scratch, name);
  cpSync(`${ROOT}/test/fixtures/consumer`, root, { recursive: true });
  cpSync(CRATE, `${root}/public/assets/images/crate.png`);
  cpSync(`${ROOT}/node_modules/@fontsource/roboto/files/roboto-latin-400-normal.woff2`, `${root}/public/roboto.woff2`);
  writeFileSync(`${root}/package.json`, '{ "type": "module" }');
  run(root, `npm install --prefer-offline --no-audit "${source}"`);
  return { root, configFile: false, logLevel: 'error', server: LOCAL, preview: LOCAL };
}

async function expectGame(server) {
  const page = await openPage(browser, server.resolvedUrls.local[0]);
  await page.waitForSelector('body[data-ready]', { state: 'attached', timeout: 90_000 }).catch(() => {
    throw new Error(`The game did not start: ${page.errors.join('\n')}`);
  });
  const at = ({ data, width }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  const shot = await screenshotPixels(page);
  expect(at(shot, 30, 5)).toEqual(at(PNG.sync.read(readFileSync(CRATE)), 30, 5));
  expect(at(shot, 90, 20)).toEqual([102, 51, 153]);
  // Across the top half of the H: its two stems, and the gap between them.
  expect([25, 70, 116].map((x) => at(shot, x, 170))).toEqual([
    [0, 255, 0],
    [0, 0, 0],
    [0, 255, 0],
  ]);
  expect(page.errors).toEqual([]);
  await page.close();
  await server.close();
}

test('from npm pack it imports in Node, and draws under Vite’s dev server, in a build, and with no bundler', async () => {
  run(ROOT, `npm pack --pack-destination "${scratch}"`);
  const { version, exports } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
  const config = install('packed', join(scratch, `flamelet-${version}.tgz`));
  await expectGame(await (await createServer(config)).listen());
  await build(config);
  await expectGame(await preview(config));

  const plain = `${config.root}/public`;
  const game = readFileSync(`${config.root}/game.js`, 'utf8');
  writeFileSync(`${plain}/game.js`, game.replace("'flamelet'", "'./flamelet.js'"));
  cpSync(`${config.root}/index.html`, `${plain}/index.html`);
  cpSync(`${config.root}/node_modules/flamelet/dist/flamelet.js`, `${plain}/flamelet.js`);
  await expectGame(await preview({ ...config, build: { outDir: 'public' }, publicDir: false }));

  run(config.root, 'npm install --prefer-offline --no-audit planck@1.4.2');
  const entries = Object.keys(exports).filter((name) => !name.endsWith('.json'));
  const imports = entries.map(
    (name) => `console.log(Object.keys(await import('${name.replace('.', 'flamelet')}')).length > 0);`,
  );
  writeFileSync(`${config.root}/imports.js`, imports.join('\n'));
  expect(run(config.root, 'node imports.js').trim().split(/\s+/)).toEqual(entries.map(() => 'true'));
}, 600_000);

test('from a git URL it builds itself, and draws', async () => {
  // A repository of the working tree, so that uncommitted work is tested too.
  const repository = join(scratch, 'repository');
  mkdirSync(repository);
  for (const file of run(ROOT, 'git ls-files --cached --others --exclude-standard -z').split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, 'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy');
  const config = install('cloned', `git+${pathToFileURL(repository)}`);
  await build(config);
  await expectGame(await preview(config));
}, 900_000);
