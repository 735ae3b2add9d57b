import { focusedControl } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { Saves } from '../../../playground/examples/game/platformer/saves.js';
import { openFoxfire, storageWith } from '../../support/foxfire.js';

/** As version 1 wrote it. Every later version must read this. */
const SAVED = `{"version":1,"bestTimes":{"hollow":31.5},"settings":{"music":0.2,"sounds":1,"hasScreenEffects":false},
  "bindings":{"format":"flamelet-bindings","version":1,"bindings":{"jump":["KeyK","pad:b"]}}}`;

test('a save is read, and only a better time replaces its own', () => {
  const storage = storageWith(SAVED);
  const saves = new Saves(storage);
  expect([saves.settings.music, saves.bindings.get('jump'), saves.problem]).toEqual([0.2, ['KeyK', 'pad:b'], '']);
  expect([saves.addTime('hollow', 40), saves.addTime('deep', 50)]).toEqual([false, true]);
  expect(JSON.parse(storage.text)).toEqual({ ...JSON.parse(SAVED), bestTimes: { hollow: 31.5, deep: 50 } });
  expect([saves.addTime('hollow', 30), new Saves(storage).bestTimes.get('hollow')]).toEqual([true, 30]);
});

test('two tabs keep each other’s best times', () => {
  const storage = storageWith();
  const [one, other] = [new Saves(storage), new Saves(storage)];
  one.addTime('hollow', 30);
  expect([other.addTime('hollow', 35), other.addTime('deep', 50)]).toEqual([false, true]);
  expect(JSON.parse(storage.text).bestTimes).toEqual({ hollow: 30, deep: 50 });
});

test.each([
  ['is cut short', SAVED.slice(0, 50), /damaged/],
  ['is empty', '', /damaged/],
  ['is null', 'null', /damaged/],
  ['has a time that is text', SAVED.replace('31.5', '"31.5"'), /damaged/],
  ['has a volume out of range', SAVED.replace('0.2', '-3'), /damaged/],
  ['has an unknown input', SAVED.replace('pad:b', 'pad:nose'), /damaged/],
  ['is of a later version', '{"version":2}', /newer/],
])('a save that %s is kept, and the game goes on without it', (_name, text, problem) => {
  const storage = storageWith(text);
  const saves = new Saves(storage);
  saves.bindings.bind('jump', 'KeyJ');
  expect([saves.addTime('hollow', 40), saves.bestTimes.get('hollow'), saves.settings.music]).toEqual([true, 40, 0.5]);
  expect(saves.problem).toMatch(problem);
  expect(storage.text).toBe(text);
});

const refuse = () => {
  throw new DOMException('Denied');
};
test.each([
  ['missing', undefined, /No storage/],
  ['forbidden', { getItem: refuse, setItem: refuse }, /No storage/],
  ['full', { getItem: () => null, setItem: refuse }, /full/],
])('with a storage that is %s, times last for the visit and the player is told', (_name, storage, problem) => {
  const saves = new Saves(storage);
  expect([saves.addTime('hollow', 40), saves.addTime('hollow', 41)]).toEqual([true, false]);
  expect(saves.problem).toMatch(problem);
});

test('a key that is rebound from the pause menu works at once, and the next day', async () => {
  const storage = storageWith();
  const today = await openFoxfire({ storage });
  await today.start(0);
  await today.press('Escape', 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowLeft', ...Array(7).fill('Tab'));
  expect(focusedControl(today.game).accessibleName).toBe('jump, keyboard: Space');
  await today.press('Enter', 'Escape', 'Enter', 'KeyK');
  expect(focusedControl(today.game).accessibleName).toBe('jump, keyboard: K');
  await today.press('Escape', 'Escape');
  const tomorrow = await openFoxfire({ storage });
  await tomorrow.start(0);
  for (const { game, keyDown, wait } of [today, tomorrow]) {
    const jumps = [];
    for (const code of ['Space', 'KeyK']) {
      keyDown(code);
      await wait(0.1);
      jumps.push(!game.level.fox.body.isOnFloor);
    }
    expect([jumps, game.saves.settings.music]).toEqual([[false, true], 0.4]);
  }
});

test('a damaged save is replaced only when the player says so', async () => {
  const storage = storageWith('{"vers');
  const { game, press, wait } = await openFoxfire({ storage });
  await wait(0.1);
  await press('ArrowDown', 'Enter', 'ArrowRight', ...Array(12).fill('Tab'), 'Enter', 'Escape');
  expect([focusedControl(game).text, storage.text]).toEqual(['New save', '{"vers']);
  await press('Enter');
  if (focusedControl(game).text !== 'Replace it') await press('ArrowRight');
  await press('Enter');
  expect([JSON.parse(storage.text).settings.music, game.saves.problem]).toEqual([0.6, '']);
});
