import { writeFileSync } from 'node:fs';
import { replay } from 'flamelet/replay';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { SurvivorGame } from '../../playground/examples/game/survivor/survivor-game.js';
import { ENTRIES } from '../../src/replay/format/entries.js';
import { VERSION } from '../../src/replay/format/recording.js';
import { Witness } from '../fixtures/replay/witness.js';
import { startSite } from '../support/site.mjs';

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site.close());

/** A string, since the test runner would rewrite `import()` in a function. */
const START = `(async () => {
  const [{ GameWidget }, { record }, { Witness }] = await Promise.all(
    ['/src/index.ts', '/src/replay/index.ts', '/test/fixtures/replay/witness.ts'].map((path) => import(path)),
  );
  window.pad = { connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons: [] };
  navigator.getGamepads = () => [pad];
  window.box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'position:absolute;left:20px;top:10px;width:240px;height:240px';
  window.game = new Witness();
  const widget = new GameWidget({ game, parent: box, overlayBuilderMap: { Note: () => document.createElement('i') } });
  window.recorder = record(widget);
  await widget.ready;
})()`;

test('real input of every kind, recorded in Chromium with the loop running, replays in Node to the same state', async () => {
  const page = await site.open({ hasTouch: true, viewport: { width: 300, height: 300 } });
  const { keyboard, mouse } = page;
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  const logged = (text) => page.waitForFunction((text) => game.log.some((line) => line.includes(text)), text);
  const frames = () =>
    page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await page.evaluate(START);
  await page.getByRole('button', { name: 'Go' }).waitFor();

  await keyboard.down('KeyD');
  await keyboard.press('Shift+KeyL');
  await logged('mounted');
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await keyboard.up('KeyD');
  await mouse.dblclick(60, 40);
  await mouse.click(60, 40, { button: 'right' });
  await mouse.wheel(0, 30);
  await mouse.down();
  await mouse.move(150.5, 70.25, { steps: 4 });
  await mouse.up();
  await mouse.move(5, 5);
  await touch('touchStart', [80, 60], [120, 60]);
  await touch('touchMove', [60, 60], [150, 70]);
  await touch('touchEnd');

  for (const pressed of [true, false]) {
    await page.evaluate(
      (pressed) => Object.assign(pad, { axes: [0, pressed ? 2 / 3 : 0], buttons: [{}, {}, { pressed }] }),
      pressed,
    );
    await frames();
  }
  await keyboard.press('KeyR');
  await logged('bound');
  await keyboard.press('KeyR');
  await keyboard.press('KeyK');
  await keyboard.press('KeyK');

  await page.evaluate(() => {
    box.style.width = '251.5px';
    game.timeScale = 0;
    game.buy({ name: 'sword' });
    game.overlays.add('Note');
  });
  await frames();
  await page.evaluate(() => {
    game.timeScale = 0.5;
    game.paused = true;
    pad.buttons = [{}, {}, {}, { pressed: true, value: 1 }];
    return game.ready();
  });
  await logged('pad y');
  await mouse.move(200, 100);
  await mouse.down();
  await logged('onLongTapDown');
  await mouse.up();
  await page.getByRole('button', { name: 'Go' }).evaluate((twin) => twin.click());
  await keyboard.press('Enter');
  await page.getByRole('textbox').fill('Ada 猫');
  await keyboard.press('Enter');
  await page.getByRole('slider').fill('7');
  await mouse.click(200, 100);
  await page.evaluate(() => (game.paused = false));
  await frames();
  const [text, state] = await page.evaluate(() => [JSON.stringify(recorder.stop()), game.state]);
  expect(page.errors).toEqual([]);
  await page.close();

  const game = new Witness();
  const { divergence } = await replay(game, text);
  expect(game.state).toEqual(state);
  expect(divergence).toBeNull();
  const heard = state.log.join('\n');
  const words = [
    'onDoubleTapDown',
    'onSecondaryTapDown',
    'onScroll',
    'onDragEnd',
    'onScaleUpdate',
    'onHoverExit',
    'up KeyD',
  ];
  for (const word of [
    ...words,
    'action jump',
    'bound KeyK',
    'bought sword',
    'button',
    'sent Ada 猫',
    'slid 7',
    '251.5',
  ])
    expect(heard).toContain(word);
  const unused = Object.keys(ENTRIES).filter((name) => !text.includes(`["${name}"`));
  expect(unused).toEqual(['stillLoading', 'imageStillLoading']);

  // For a new version of the format. The flag keeps the files of an older one from being replaced.
  if (!process.env.WRITE_FIXTURE) return;
  writeFileSync(`test/fixtures/replay/version-${VERSION}.json`, text, { flag: 'wx' });
  writeFileSync(`test/fixtures/replay/version-${VERSION}.state.json`, JSON.stringify(state), { flag: 'wx' });
});

/** All that a night comes to, to a millionth of a unit: Chromium and Node differ in the last bit of `Math.sin`. */
function standing({ world, bestTime, paused, overlays, sounds }) {
  const { player, horde, time, kills } = world;
  const moths = horde.children.flatMap(({ x, y }) => [x, y]);
  const upgrades = player.taken.map(({ name }) => name);
  const numbers = [player.x, player.y, player.health, ...moths].map((value) => value.toFixed(6));
  return {
    time,
    kills,
    bestTime,
    paused,
    upgrades,
    numbers,
    menus: overlays.activeOverlays,
    muted: sounds.audio.muted,
  };
}

const scoreOf = ({ world }) => [world.kills, world.player.embers, world.player.level];

/** Runs in the page. It circles, flares and takes cards by keys, and works the page's menus by clicks. */
function playFiveMinutes({ game, widget }) {
  const key = (type, code) => dispatchEvent(new KeyboardEvent(type, { code }));
  const press = (code) => [key('keydown', code), key('keyup', code)];
  const click = (text) =>
    [...document.querySelectorAll('button')].find((button) => button.textContent === text)?.click();
  const seen = { nights: 0, cards: 0, moths: 0 };
  // Drawing it all would take a software GPU minutes.
  game.isVisible = false;
  widget.canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
  for (let tick = 0, time = 0; time < 300; tick++) {
    if (game.overlays.activeOverlays.length > 0) click(seen.nights++ ? 'Play again' : 'Play');
    // A night that went on would have thousands of moths, and take ten times as long.
    if (game.world.time > 50 && !game.menu && game.world.isUnderWay) {
      press('Escape');
      if (seen.nights++ === 1) click('Sound: on');
      click('Restart');
    }
    if (tick % 5 === 0) {
      const way = (index) => ['KeyD', 'KeyS', 'KeyA', 'KeyW'][Math.floor(index / 20) % 4];
      if (way(tick) !== way(tick + 75)) key('keyup', way(tick + 75));
      key('keydown', way(tick));
      if (game.menu) press('ArrowDown');
      press('Space');
    }
    // As long as a tick gets, on a slow phone.
    const dt = 0.1 - Math.random() * 0.02;
    widget.step(dt);
    time += dt;
    seen.cards = Math.max(seen.cards, game.world.player.taken.length);
    seen.moths = Math.max(seen.moths, game.world.horde.childCount);
  }
  return seen;
}

test('five minutes of Last Light, recorded in Chromium, replay in Node with no files and match at every tick', async () => {
  const page = await site.open({ viewport: { width: 160, height: 120 } });
  const playing = await page.evaluateHandle(`(async () => {
    const paths = ['/src/index.ts', '/src/replay/index.ts', '/playground/examples/game/survivor.ts'];
    const [{ GameWidget, Random }, { record }, example] = await Promise.all(paths.map((path) => import(path)));
    // The same nights in each run of this test. Node is not told.
    const random = new Random(1);
    Math.random = () => random.nextDouble();
    document.head.append(Object.assign(document.createElement('base'), { href: '/playground/public/' }));
    const widget = new GameWidget({ ...example.default(), parent: document.body, autoStart: false });
    await widget.ready;
    const recorder = record(widget, { checksum: ${scoreOf} });
    return { game: widget.game, widget, recorder };
  })()`);
  const seen = await playing.evaluate(playFiveMinutes);
  const state = await (await playing.getProperty('game')).evaluate(standing);
  const text = await playing.evaluate(({ recorder }) => JSON.stringify(recorder.stop()));
  expect(page.errors).toEqual([]);
  await page.close();

  const game = new SurvivorGame();
  const { divergence, duration } = await replay(game, text, { checksum: scoreOf, draw: false });
  expect(divergence).toBeNull();
  expect(standing(game)).toEqual(state);
  expect(duration).toBeGreaterThanOrEqual(300);
  expect(state.muted).toBe(true);
  expect(seen.nights).toBeGreaterThan(1);
  expect(seen.cards).toBeGreaterThan(0);
  expect(seen.moths).toBeGreaterThan(100);
});
