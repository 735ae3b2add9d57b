// The package as a user gets it: installed outside the checkout, then used from Node, Vite and a plain page.
import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright';
import { PNG } from 'pngjs';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { launch, openPage, ROOT, screenshotPixels } from '../support/site.mjs';

const CRATE = `${ROOT}/playground/public/assets/images/crate.png`;
const LOCAL = { host: '127.0.0.1', port: 0 };
const scratch = mkdtempSync(join(tmpdir(), 'flamelet-'));
const run = (cwd, command) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const WARNINGS = [
  'Flamelet: EffectController ignores the option yoyo. Did you mean alternate?',
  'Flamelet: MyGame > World > Door: onTapdown is never called. Did you mean onTapDown?',
];
/** Words of the warnings, their tables and their code, and a list that is only an argument of `checkOptions`. */
const DEVELOPMENT_CODE = /Flamelet: |Did you mean|onPointerOver|pingPong|\.unref|An effect["'`],/;
let browser: Browser;

beforeAll(async () => {
  browser = await launch();
});
afterAll(async () => {
  vi.unstubAllEnvs();
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** A new project with the package installed from `source`, and any `others`. */
function install(name, source, others = []) {
  const root = join(scratch, name);
  cpSync(`${ROOT}/test/fixtures/consumer`, root, { recursive: true });
  cpSync(CRATE, `${root}/public/assets/images/crate.png`);
  cpSync(`${ROOT}/node_modules/@fontsource/roboto/files/roboto-latin-400-normal.woff2`, `${root}/public/roboto.woff2`);
  writeFileSync(`${root}/package.json`, '{ "type": "module" }');
  run(root, `npm install --prefer-offline --no-audit "${[source, ...others].join('" "')}"`);
  return { root, configFile: false, logLevel: 'error', server: LOCAL, preview: LOCAL };
}

/** Builds as `vite build` does. Vite takes the test runner's NODE_ENV for development. */
async function buildForProduction(config) {
  vi.stubEnv('NODE_ENV', 'production');
  const { output } = await build(config);
  vi.unstubAllEnvs();
  return output.flatMap(({ code }) => code ?? []).join('\n');
}

async function openReady(server) {
  const page = await openPage(browser, server.resolvedUrls.local[0]);
  await page.waitForSelector('body[data-ready]', { state: 'attached', timeout: 90_000 }).catch(() => {
    throw new Error(`The game did not start: ${page.errors.join('\n')}`);
  });
  return page;
}

async function expectGame(server, warnings = []) {
  const page = await openReady(server);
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
  const messages = (await page.consoleMessages()).map((message) => message.text());
  expect(messages.filter((text) => text.startsWith('Flamelet'))).toEqual(warnings);
  await page.close();
  await server.close();
}

describe('from npm pack', { timeout: 300_000 }, () => {
  const { version, exports, dependencies, peerDependencies } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
  const packed = join(scratch, `flamelet-${version}.tgz`);
  let config: ReturnType<typeof install>;
  const installed = (path) => `${config.root}/node_modules/flamelet/${path}`;
  /** What a module prints, to either stream. */
  const node = (code, flags = '', { root } = config) => {
    writeFileSync(`${root}/script.js`, code);
    return run(root, `node ${flags} script.js 2>&1`).trim();
  };

  beforeAll(() => {
    run(ROOT, `npm pack --pack-destination "${scratch}"`);
    config = install('packed', packed);
  }, 600_000);

  test('its libraries are installed beside it, and only HarfBuzz is copied in', () => {
    expect(readdirSync(installed('dist/vendor'))).toEqual(['harfbuzzjs']);
    expect(Object.keys(dependencies).filter((name) => !existsSync(installed(`../${name}`)))).toEqual([]);
    expect(existsSync(installed('../harfbuzzjs'))).toBe(false);
  });

  test('under Vite’s dev server it is pre-bundled, draws, and warns of mistakes', async () => {
    await expectGame(await (await createServer(config)).listen(), WARNINGS);
    expect(existsSync(`${config.root}/node_modules/.vite/deps/flamelet.js`)).toBe(true);
  });

  test('a production build draws, and has no trace of the warnings', async () => {
    expect(DEVELOPMENT_CODE.exec(await buildForProduction(config))?.[0]).toBeUndefined();
    await expectGame(await preview(config));
  });

  test('the standalone file draws with no bundler, and has no trace of them either', async () => {
    const plain = `${config.root}/plain`;
    const game = readFileSync(`${config.root}/game.js`, 'utf8');
    cpSync(`${config.root}/public`, plain, { recursive: true });
    writeFileSync(`${plain}/game.js`, game.replace("'flamelet'", "'./flamelet.js'"));
    cpSync(`${config.root}/index.html`, `${plain}/index.html`);
    cpSync(installed('dist/flamelet.js'), `${plain}/flamelet.js`);
    expect(DEVELOPMENT_CODE.exec(readFileSync(`${plain}/flamelet.js`, 'utf8'))?.[0]).toBeUndefined();
    await expectGame(await preview({ ...config, build: { outDir: 'plain' }, publicDir: false }));
  });

  describe('every entry point', () => {
    const entries = Object.keys(exports)
      .filter((name) => !name.endsWith('.json'))
      .map((name) => name.replace('.', 'flamelet'));
    /** A module that prints the entry points that export something. */
    const code = `
      ${entries.map((name, i) => `import * as entry${i} from '${name}';`).join('\n')}
      const all = { ${entries.map((name, i) => `'${name}': entry${i}`)} };
      console.log(Object.keys(all).filter((name) => Object.keys(all[name]).length > 0).join(' '));`;
    let complete: typeof config;

    beforeAll(() => {
      const peers = Object.entries(peerDependencies).map((peer) => peer.join('@'));
      complete = install('complete', packed, peers);
      writeFileSync(`${complete.root}/game.js`, `${code}\ndocument.body.dataset.ready = 'yes';`);
    }, 600_000);

    async function expectImports(server) {
      const page = await openReady(server);
      expect((await page.consoleMessages()).map((message) => message.text())).toContain(entries.join(' '));
      expect(page.errors).toEqual([]);
      await page.close();
      await server.close();
    }

    test('has its declarations', () => {
      const files = Object.values<string>(exports).map((file) => file.replace(/\.js$/, '.d.ts'));
      expect(files.filter((file) => !existsSync(installed(file)))).toEqual([]);
    });

    test('imports in Node, with no Rive runtime needed', () => {
      const aside = `${complete.root}/rive-aside`;
      renameSync(`${complete.root}/node_modules/@rive-app`, aside);
      onTestFinished(() => renameSync(aside, `${complete.root}/node_modules/@rive-app`));
      expect(node(code, '', complete)).toBe(entries.join(' '));
    });

    test('imports under Vite’s dev server', async () => {
      await expectImports(await (await createServer(complete)).listen());
    });

    test('imports in a production build', async () => {
      await buildForProduction(complete);
      await expectImports(await preview(complete));
    });
  });

  test('in Node a font shapes text', () => {
    const width = node(`
      import { readFileSync } from 'node:fs';
      import { Font, TextPaint } from 'flamelet';
      const font = await Font.load(readFileSync('public/roboto.woff2'));
      console.log(new TextPaint({ font, fontSize: 100 }).getLineMetrics('H').width);`);
    expect(Number(width)).toBeCloseTo(71.3, 0);
  });

  test('Node warns only with the development condition', () => {
    const code = `
      import { FlameGame, MoveEffect, PositionComponent } from 'flamelet';
      import { mountGame } from 'flamelet/testing';
      class Door extends PositionComponent { onTapdown() {} }
      class MyGame extends FlameGame {}
      const game = new MyGame();
      game.world.add(new Door()).add(MoveEffect.by({ x: 1, y: 0 }, { duration: 1, yoyo: true }));
      await mountGame(game);`;
    expect(node(code)).toBe('');
    expect(node(code, '--conditions=development').split(/\r?\n/)).toEqual(WARNINGS);
  });

  test.each(['flamelet', 'flamelet/standalone'])('%s has real names, and maps a stack to its source', (entry) => {
    const code = `
      import { Color, SpriteComponent } from '${entry}';
      console.log(SpriteComponent.name);
      try { Color.from('nope'); } catch (error) { console.log(error.stack); }`;
    const output = node(code, '--enable-source-maps');
    expect(output).toMatch(/^SpriteComponent\s/);
    const line = /src[\\/]math[\\/]checks\.ts:(\d+)/.exec(output)?.[1];
    expect(readFileSync(`${ROOT}/src/math/checks.ts`, 'utf8').split('\n')[line - 1]).toContain('new RangeError');
    const map = entry === 'flamelet' ? 'dist/math/checks.js.map' : 'dist/flamelet.js.map';
    const { sourcesContent } = JSON.parse(readFileSync(installed(map), 'utf8'));
    expect(sourcesContent.includes(readFileSync(`${ROOT}/src/math/checks.ts`, 'utf8'))).toBe(true);
  });
});

test('from a git URL it builds itself, and draws', async () => {
  // A repository of the working tree, so that uncommitted work is tested too.
  const repository = join(scratch, 'repository');
  mkdirSync(repository);
  for (const file of run(ROOT, 'git ls-files --cached --others --exclude-standard -z').split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, 'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy');
  const config = install('cloned', `git+${pathToFileURL(repository)}`);
  await buildForProduction(config);
  await expectGame(await preview(config));
}, 900_000);
