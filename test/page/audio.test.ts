// A whole page, since only real input unlocks audio. Clips hold one level, so the output shows what is playing.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { wavFile } from '../../scripts/art/save-sounds.mjs';
import { launch, openPage, serve } from '../support/site.mjs';

let server = null;
let browser = null;
let page = null;
let session = null;
beforeAll(async () => {
  [server, browser] = await Promise.all([serve(), launch('--autoplay-policy=document-user-activation-required')]);
  page = await openPage(browser, 'about:blank');
  await page.route('**/*.wav', (route) => route.fulfill({ body: FILES[route.request().url().split('/').pop()] }));
  await page.goto(`${server.url}test/support/blank.html`);
  session = await page.context().newCDPSession(page);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

/** A mono WAV file with every sample at `level`. */
function wav(level, seconds) {
  return wavFile(new Int16Array(48_000 * seconds).fill(level * 32_768), 48_000);
}

const FILES = { 'long.wav': wav(0.125, 20), 'short.wav': wav(0.25, 0.05), 'bad.wav': 'not audio' };

/** Starts a game with audio. `run` runs code in the page: Playwright's own `evaluate` would count as a gesture. */
async function open({ unlock = true } = {}) {
  const run = async (expression) => {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression,
      replMode: true,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  };
  const until = (expression) => expect.poll(() => run(expression), { timeout: 20_000 });
  await until('!!window.flamelet').toBe(true);
  await run(`
    var game = new flamelet.Game();
    var widget = new flamelet.GameWidget({ game, parent: document.body, autoStart: false });
    var audio = new flamelet.GameAudio({ game });
    await Promise.all([widget.ready, audio.loadAll(['long.wav', 'short.wav'])]);
    var context = audio.output.context;
    var analyser = audio.output.connect(new AnalyserNode(context));
    var level = () => { const s = new Float32Array(32); analyser.getFloatTimeDomainData(s); return s[16]; };`);
  onTestFinished(() => run('widget.dispose(); audio.dispose()'));
  if (unlock) await page.mouse.click(5, 5);
  return { run, until, hears: (level) => until('level()').toBeCloseTo(level, 2) };
}

// First, since a page cannot be locked again.
test('the first gesture starts waiting music, and drops effects whose moment has passed', async () => {
  const { run, hears } = await open({ unlock: false });
  await run(`await audio.playMusic('short.wav'); var late = await audio.play('long.wav')`);
  await page.waitForTimeout(700);
  expect(await run('context.state')).toBe('suspended');
  await page.keyboard.press('a');
  await hears(0.25);
  expect(await run('late.isPlaying')).toBe(false);
});

test('effects overlap, and every volume applies', async () => {
  const { run, until, hears } = await open();
  await until('context.state').toBe('running');
  await run(`var first = await audio.play('long.wav'); await audio.play('long.wav', { volume: 2 })`);
  await hears(0.375);
  await run('first.volume = 0; audio.effectsVolume = 0.5');
  await hears(0.125);
  await run(`await audio.playMusic('short.wav'); audio.musicVolume = 2; audio.volume = 0.5`);
  await hears(0.3125);
  await run('audio.muted = true');
  await hears(0);
});

test('music loops, holds, fades and is replaced, and a stop overtakes a track that is loading', async () => {
  const { run, hears } = await open();
  await run(`await audio.playMusic('short.wav'); await (await audio.play('short.wav', { rate: 0.25 })).ended`);
  await hears(0.25);
  await run('audio.music.pause()');
  await hears(0);
  await run(
    `audio.music.resume(); var old = audio.music; audio.playMusic('long.wav', { fadeIn: 0.1 }); await old.ended`,
  );
  await hears(0.125);
  await run(`audio.clearAll(); var loading = audio.playMusic('short.wav'); audio.stopMusic()`);
  expect(await run('(await loading).isPlaying')).toBe(false);
  await hears(0);
});

test.each(['stopAll()', 'stopMusic()', 'stopMusic({ fadeOut: 0.05 })', 'dispose()'])(
  '%s reaches tracks that are already fading out',
  async (stop) => {
    const { run, until } = await open();
    await until('context.state').toBe('running');
    await run(`
      var tracks = [await audio.playMusic('long.wav'), await audio.playMusic('short.wav', { fadeIn: 1000 })];
      var ended = 0;
      for (const track of tracks) track.ended.then(() => ended++);
      audio.stopMusic({ fadeOut: 1000 })`);
    expect(await run('tracks.every((track) => track.isPlaying)')).toBe(true);
    await run(`audio.${stop}`);
    await until('ended').toBe(2);
  },
);

test('a fade-out is neither undone by a volume, lengthened by a later stop, nor left hanging by a pause', async () => {
  const { run, until, hears } = await open();
  await until('context.state').toBe('running');
  await run(`
    var sound = await audio.loop('short.wav');
    var ended = 0;
    sound.ended.then(() => ended++);
    sound.stop({ fadeOut: 3 });
    sound.volume = 2;
    sound.stop({ fadeOut: 1000 });
    var levels = [];
    var meter = setInterval(() => sound.isPlaying && levels.push(level()), 20)`);
  await until('ended').toBe(1);
  expect(await run('clearInterval(meter); Math.max(...levels)')).toBeGreaterThan(0.25);
  expect(await run('levels.some((level) => level > 0 && level < 0.2)')).toBe(true);
  await run(`sound = await audio.loop('short.wav'); sound.ended.then(() => ended++); sound.stop({ fadeOut: 1000 })`);
  await run('sound.pause(); sound.resume()');
  await until('ended').toBe(2);
  await hears(0);
});

test('a fade-in goes on through a change of volume, and waits out a pause', async () => {
  const { run, until, hears } = await open();
  await until('context.state').toBe('running');
  const wait = async (seconds) =>
    until('context.currentTime').toBeGreaterThan((await run('context.currentTime')) + seconds);
  await run(`var sound = await audio.loop('short.wav', { fadeIn: 1000 }); sound.volume = 2`);
  await wait(0.2);
  expect(await run('level()')).toBeGreaterThan(0);
  expect(await run('level()')).toBeLessThan(0.05);
  await run(`sound.stop(); sound = await audio.loop('short.wav', { fadeIn: 2 }); sound.pause()`);
  await wait(2);
  await run(`var levels = []; var meter = setInterval(() => levels.push(level()), 20); sound.resume()`);
  await hears(0.25);
  expect(await run('clearInterval(meter); levels.some((level) => level > 0.01 && level < 0.2)')).toBe(true);
});

test('a mono clip keeps its level in the nearer speaker at every pan', async () => {
  const { run, until } = await open();
  await run(`
    var splitter = audio.output.connect(new ChannelSplitterNode(context, { numberOfOutputs: 2 }));
    var sides = [0, 1].map((side) => splitter.connect(new AnalyserNode(context), side));
    var levels = () => sides.map((side) => {
      const samples = new Float32Array(32);
      side.getFloatTimeDomainData(samples);
      return (samples[16] / 0.25).toFixed(2);
    }).join(' ')`);
  for (const [pan, levels] of [
    [0.001, '1.00 1.00'],
    [0.5, '0.41 1.00'],
    [-0.001, '1.00 1.00'],
    [-1, '1.00 0.00'],
  ]) {
    await run(`audio.stopAll(); await audio.loop('short.wav', { pan: ${pan} })`);
    await until('levels()').toBe(levels);
  }
});

test('it pauses with the game, whatever the player clicks, and closes with the widget', async () => {
  const { run, until } = await open();
  await until('context.state').toBe('running');
  await run(`var music = await audio.playMusic('long.wav'); game.paused = true`);
  await until('context.state').toBe('suspended');
  await page.mouse.click(5, 5);
  await page.waitForTimeout(100);
  expect(await run('context.state')).toBe('suspended');
  await run('game.paused = false');
  await until('context.state').toBe('running');
  await run('widget.dispose()');
  await until('context.state + music.isPlaying').toBe('closedfalse');
  expect(page.errors).toEqual([]);
});

test('a damaged file is an AssetError and is not cached, and at most 64 effects play', async () => {
  const { run } = await open();
  await expect(run(`await audio.play('bad.wav')`)).rejects.toThrow(/AssetError.*bad\.wav.*decoded/);
  expect(await run(`audio.containsKey('bad.wav')`)).toBe(false);
  await run(`var sounds = await Promise.all(Array.from({ length: 70 }, () => audio.play('long.wav')))`);
  expect(await run('sounds.filter((sound) => sound.isPlaying).length')).toBe(64);
});

test('a sound with a minInterval rests before it plays again', async () => {
  const { run, hears } = await open();
  await run(`for (let i = 0; i < 3; i++) await audio.play('long.wav', { minInterval: 60 })`);
  await hears(0.125);
  await run(`await audio.play('long.wav', { minInterval: 0 })`);
  await hears(0.25);
});
