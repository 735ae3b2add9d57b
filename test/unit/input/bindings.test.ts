import { readFileSync } from 'node:fs';
import { AssetError, InputBindings } from 'flamelet';
import { expect, test, vi } from 'vitest';

const FIXTURE = readFileSync('test/fixtures/bindings/version-1.json', 'utf8');
const make = () =>
  new InputBindings({ jump: ['Space', 'KeyW', 'pad:a'], left: ['KeyA'], fire: ['KeyF'], run: ['ShiftLeft'] });

test.each([
  ['swap', ['KeyF', 'KeyW', 'pad:a'], ['Space']],
  ['take', ['KeyF', 'KeyW', 'pad:a'], []],
  ['share', ['KeyF', 'KeyW', 'pad:a'], ['KeyF']],
  ['refuse', ['Space', 'KeyW', 'pad:a'], ['KeyF']],
])('a conflict is settled by %s', (onConflict, jump, fire) => {
  const bindings = make();
  expect(bindings.bind('jump', 'KeyF', { onConflict })).toEqual(['fire']);
  expect([bindings.get('jump'), bindings.get('fire')]).toEqual([jump, fire]);
  expect(bindings.conflicts).toEqual(onConflict === 'share' ? [{ binding: 'KeyF', actions: ['jump', 'fire'] }] : []);
});

test('a slot counts within its device, and an action’s own inputs change places', () => {
  const bindings = make();
  bindings.bind('jump', 'pad:b');
  bindings.bind('jump', 'KeyJ', { slot: 5 });
  bindings.bind('jump', 'KeyW');
  expect(bindings.get('jump')).toEqual(['KeyW', 'Space', 'pad:b', 'KeyJ']);
});

test('reset brings back one action or all, and listeners hear each change', () => {
  const bindings = make();
  const listener = vi.fn();
  const stop = bindings.addListener(listener);
  bindings.bind('jump', 'KeyF');
  bindings.reset('fire');
  expect(Object.keys(bindings.toJSON().bindings)).toEqual(['jump']);
  stop();
  bindings.reset();
  expect([bindings.toJSON().bindings, listener.mock.calls.length]).toEqual([{}, 2]);
});

test('a file of version 1 loads, also with a byte order mark, and saves as it was', () => {
  for (const saved of [FIXTURE, `\ufeff${FIXTURE.replaceAll('\n', '\r\n')}`, JSON.parse(FIXTURE)]) {
    const bindings = make();
    bindings.set('run', ['KeyR']);
    bindings.load(saved);
    expect(['jump', 'fire', 'run'].map((action) => bindings.get(action))).toEqual([
      ['KeyK', 'pad:rightBumper', 'touch:jump'],
      [],
      ['ShiftLeft'],
    ]);
    expect(JSON.parse(JSON.stringify(bindings))).toEqual(JSON.parse(FIXTURE));
  }
});

test('actions that this game lacks are saved again, whatever their names', () => {
  const bindings = new InputBindings({ jump: ['Space'] });
  const saved = FIXTURE.replace('"fire"', '"__proto__"');
  bindings.load(saved);
  bindings.load(null);
  expect([JSON.stringify(bindings), bindings.actions]).toEqual([JSON.stringify(JSON.parse(saved)), ['jump']]);
});

test.each([
  [FIXTURE.slice(0, 120), /not valid JSON/],
  ['', /not valid JSON/],
  ['[]', /must be a JSON object/],
  ['{"volume":1}', /"format" must be "flamelet-bindings", but is undefined/],
  [FIXTURE.replace('"version": 1', '"version": 2'), /version 2, .* up to 1/],
  [FIXTURE.replace('"version": 1', '"version": "1"'), /"version" must be 1, but is "1"/],
  [FIXTURE.replace('"bindings":', '"keys":'), /"bindings" must be an object/],
  [FIXTURE.replace('[]', '"KeyF"'), /action "fire" must be a list of inputs, but is "KeyF"/],
  [FIXTURE.replace('pad:button17', 'pad:turbo'), /binding of "left" .* but is "pad:turbo"/],
])('damaged file %# is refused by name, and changes nothing', (saved, reason) => {
  const bindings = make();
  bindings.set('jump', ['KeyJ']);
  const before = JSON.stringify(bindings);
  const listener = vi.fn();
  bindings.addListener(listener);
  const load = () => bindings.load(saved, 'controls.json');
  for (const expected of [AssetError, 'controls.json', reason]) expect(load).toThrow(expected);
  expect([JSON.stringify(bindings), listener.mock.calls]).toEqual([before, []]);
});
