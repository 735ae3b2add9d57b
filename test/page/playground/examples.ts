import { existsSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { listExamples } from '../../../playground/plugins/listings.mjs';
import { ROOT, screenshotPixels } from '../../support/site.mjs';
import { EXPECTED } from './expectations.js';
import { findFaults } from './find-faults.js';
import { go, ready, type StaticSite, type WatchedPage } from './static-site.js';

const CHOPPER = `${ROOT}/../shared/samples/aseprite/chopper.png`;

/** Ways to spoil a running example, each of which leaves a picture of many colours, and the fault that it must give. */
const SPOILERS: [what: string, id: string, spoil: () => unknown, fault: string][] = [
  ['an empty layer', 'assets/tiled', () => void Object.assign(game.ground, { opacity: 0 }), '0 of 1 Ground'],
  [
    'a lost sprite',
    'input/overlays',
    () => game.ready().then(() => game.world.firstChild().removeFromParent()),
    '2 of 3 Crate',
  ],
  [
    'the wrong picture',
    'input/robot',
    () => void Object.assign(game, { button: game.robot.getSprite() }),
    'buttons.png cannot',
  ],
  ['text out of view', 'text/zoom', () => void Object.assign(game.title, { x: 9000 }), '"Wk&g" cannot'],
  ['an error', 'assets/audio', () => void Object.assign(game, { update: () => game.missing() }), 'an error shows'],
  ['a stopped loop', 'assets/audio', () => game.pauseEngine(), 'the loop does not run'],
  ['a frozen world', 'assets/audio', () => void Object.assign(game.world, { timeScale: 0 }), 'nothing moves'],
];

export function testExamples(site: StaticSite): void {
  const ids = listExamples().map(({ id }) => id);
  let page: WatchedPage;
  beforeAll(async () => {
    page = await site.open('', { viewport: { width: 390, height: 500 } });
    // The loop runs, but next to no time passes in it, so a busy machine sees the same moment of each example.
    await page.evaluate(() => {
      const slowDown = () => document.body.dataset.ready && Object.assign(game, { maxDt: 1e-4 });
      new MutationObserver(slowDown).observe(document.body, { attributeFilter: ['data-ready'] });
    });
  });
  beforeEach(() => void page.errors.splice(0));
  afterAll(() => page.context().close());
  const open = (id: string) => go(page, id).then(() => ready(page, id));

  test('each has a line in expectations.ts', () => {
    expect(Object.keys(EXPECTED).sort()).toEqual([...ids].sort());
  });

  test.each(ids)('%s shows what it should, with no error or warning, also in debug mode', async (id) => {
    await open(id);
    expect(await page.evaluate(findFaults, EXPECTED[id] ?? {})).toEqual([]);
    expect(page.errors).toEqual([]);
  });

  test.each(SPOILERS)('%s in %s would be noticed', async (_, id, spoil, fault) => {
    await open(id);
    await page.evaluate(spoil);
    expect(await page.evaluate(findFaults, EXPECTED[id])).toContainEqual(expect.stringContaining(fault));
  });

  test('a warning would be noticed', async () => {
    await open('basics/bouncing-square');
    await page.evaluate(() => Object.assign(game, { onTapdown() {} }) && widget.step(0));
    await expect.poll(() => page.errors).toEqual([expect.stringContaining('Did you mean onTapDown?')]);
  });

  test('the replay example plays back what it recorded, tick for tick', async () => {
    await open('gameplay/replay');
    await page.locator('#stage').hover({ position: { x: 100, y: 100 } });
    await page.evaluate(() => {
      game.pauseEngine();
      for (let i = 0; i < 3; i++) widget.step(0.02);
    });
    await page.getByRole('button', { name: 'Watch' }).click();
    await expect.poll(() => page.locator('#panel').textContent()).toBe('Every tick matched.');
    expect(page.errors).toEqual([]);
  });

  test.for([
    ['its own sheet', `${ROOT}/playground/public/assets/images/meadow.png`],
    ['an Aseprite export', CHOPPER],
  ])('the storm flies %s when given one, in one draw call', async ([, file], { skip }) => {
    skip(!existsSync(file), 'The sample files are not here.');
    await open('basics/sprite-storm');
    await page.evaluate(() => game.pauseEngine());
    await page.getByLabel('Sprites').fill('1000');
    await page.evaluate(() => [widget.step(0), widget.step(0)]);
    const before = await screenshotPixels(page.locator('#stage'));
    await page.getByLabel('Your sheet').setInputFiles(file);
    await page.waitForFunction(() => game.world.firstChild().animation.frames.length === 4);
    expect(
      await page.evaluate(() => [widget.step(0), widget.stats.drawCalls, game.world.children.length].slice(1)),
    ).toEqual([1, 1000]);
    expect((await screenshotPixels(page.locator('#stage'))).data.equals(before.data)).toBe(false);
  });
}
