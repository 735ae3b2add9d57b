import { readFileSync } from 'node:fs';
import { AssetError } from 'flamelet';
import { readRecording, replay } from 'flamelet/replay';
import { expect, test } from 'vitest';
import { VERSION } from '../../../src/replay/format/recording.js';
import { Witness } from '../../fixtures/replay/witness.js';

const read = (name) => readFileSync(new URL(`../../fixtures/replay/${name}.json`, import.meta.url), 'utf8');

// Players have stored such files. If this fails, mend the engine: never the fixture, its state or its game.
test.each(Array.from({ length: VERSION }, (_, i) => i + 1))(
  'a recording of version %i, made in Chromium, opens in every later version and reaches the state that it had there',
  async (version) => {
    const game = new Witness();
    const { divergence } = await replay(game, read(`version-${version}`));
    expect(game.state).toEqual(JSON.parse(read(`version-${version}.state`)));
    expect(divergence).toBeNull();
  },
);

test('text with a byte order mark and other line ends is read', () => {
  const recording = JSON.parse(read('version-1'));
  expect(readRecording(`\ufeff${JSON.stringify(recording, null, 2).replaceAll('\n', '\r\n')}\r\n`)).toEqual(recording);
});

const entry = (value) => (recording) => void recording.events.splice(-1, 0, value);

test.each([
  [() => null, 'it must be an object from a recorder’s stop(), or its JSON text, but is null'],
  [() => ({ frames: [] }), 'it is not a Flamelet recording: format must be "flamelet-recording", but is missing'],
  [(recording) => JSON.stringify(recording).slice(0, 900), 'it is not JSON, or has been cut short'],
  [(recording) => ({ ...recording, version: 2, events: 7 }), 'its version is 2, but this Flamelet reads up to 1'],
  [(recording) => ({ ...recording, version: '1' }), 'version must be a whole number of 1 or more, but is "1"'],
  [(recording) => ({ ...recording, size: [9, -1] }), 'size[1] must be a number of 0 or more, but is -1'],
  [(recording) => ({ ...recording, dts: [0.1, null] }), 'dts[1] must be a number of 0 or more, but is null'],
  [(recording) => ({ ...recording, dts: [0.1] }), /events\[\d+\].* must be .*one of the 1 dts, but is 1/],
  [
    (recording) => void Object.assign(recording.images[0], { width: 1e9 }),
    'images[0].width must be a whole number from 1 to 16384',
  ],
  [
    (recording) => ({ ...recording, checksums: { tree: 'A', game: '' } }),
    'checksums.tree must have 3 letters or digits for each',
  ],
  [(recording) => void recording.events.splice(50), 'events has no "end": it has been cut short'],
  [(recording) => void recording.events.unshift(0), "events[0] is a tick before the game's start"],
  [entry(0), /tickCount is \d+, but events has \d+ ticks/],
  [entry(['constructor']), /events\[\d+\]\[0\] must be the name of an event, but is "constructor"/],
  [entry(['keyDown', 'KeyA']), /\[2\] \("keyDown"\) must be a string, but is missing/],
  [entry(['leave', 1]), /\("leave"\) has 1 values, not 0/],
  [entry(['move', 999, 0, 0]), /must be a pointer that has been described, but is 999/],
  [entry(['pad', 1e9, '']), /\("pad"\) must be a whole number from 0 to 64/],
  [entry(['overlays', ['Other']]), /must be one of overlays, but is "Other"/],
  [entry(['load']), /is a second "load"/],
])('a damaged, foreign or newer recording is refused before the game is touched: %#', async (damage, message) => {
  const recording = JSON.parse(read('version-1'));
  const damaged = damage(recording);
  const game = new Witness();
  const refusal = replay(game, damaged === undefined ? recording : damaged);
  await expect(refusal).rejects.toThrow(message);
  await expect(refusal).rejects.toBeInstanceOf(AssetError);
  expect(game.log).toEqual([]);
});

test('each field that is missing is named', () => {
  const recording = JSON.parse(read('version-1'));
  for (const field of Object.keys(recording).filter((name) => name !== 'data')) {
    expect(() => readRecording({ ...recording, [field]: undefined })).toThrow(
      new RegExp(`${field} must be .* missing`),
    );
  }
});
