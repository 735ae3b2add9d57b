import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT, startSite } from '../support/site.mjs';

const SAMPLES = `${ROOT}/../shared/samples`;
const POLICY = "default-src 'self' data: ws:; script-src 'self' 'wasm-unsafe-eval'; img-src blob: data:";

let site = null;
beforeAll(async () => {
  site = await startSite({ server: { headers: { 'Content-Security-Policy': POLICY } } });
});
afterAll(() => site.close());

/** Runs in the page: plays each file, and counts the different pictures among its frames and the colours in them. */
const PLAY = `async (files) => {
  const { FlameGame, GameWidget } = window.flamelet;
  const { FlareFile, FlareComponent } = await import('/src/flare/index.ts');
  const { RiveFile, RiveComponent } = await import('/src/rive/index.ts');
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.width = parent.style.height = '128px';
  const widget = new GameWidget({ game: new FlameGame(), parent, autoStart: false });
  await widget.ready;
  const copy = new OffscreenCanvas(128, 128).getContext('2d', { willReadFrequently: true });
  const results = [];
  for (const [name, base64] of files) {
    const [File, Type] = name.endsWith('.riv') ? [RiveFile, RiveComponent] : [FlareFile, FlareComponent];
    const art = widget.game.add(new Type({ file: await File.load('data:;base64,' + base64), size: { x: 128, y: 128 } }));
    art.updateAnimation?.(art.animation.animationNames.at(-1));
    const frames = [0.05, 0.3, 0.6].map((dt) => {
      if (name === 'day-switch.riv') art.setInput('night', dt > 0.1);
      widget.step(dt);
      copy.drawImage(widget.canvas, 0, 0);
      return [...new Uint32Array(copy.getImageData(0, 0, 128, 128).data.buffer)];
    });
    results.push({ name, pictures: new Set(frames.map(String)).size, colors: new Set(frames.flat()).size });
    art.removeFromParent();
  }
  return results;
}`;

async function expectToPlay(...folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /\.(flr|riv)$/.test(name))
      .map((name) => [name, readFileSync(`${folder}/${name}`, 'base64')]),
  );
  const page = await site.open();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const results = await page.evaluate(`(${PLAY})(${JSON.stringify(files)})`);
  expect(results.length).toBeGreaterThan(1);
  expect(results.filter(({ pictures, colors }) => pictures < 2 || colors < 10)).toEqual([]);
  expect(requests.filter((url) => url.endsWith('rive.wasm')).length).toBe(1);
  expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(site.url))).toEqual([]);
  expect(page.errors).toEqual([]);
  await page.close();
}

test('the playground’s files play under a strict content security policy, with nothing from another host', () =>
  expectToPlay(`${ROOT}/playground/public/assets/animations`));

test.skipIf(!existsSync(SAMPLES))('every Flare and Rive sample plays', () =>
  expectToPlay(`${SAMPLES}/flare`, `${SAMPLES}/rive`),
);
