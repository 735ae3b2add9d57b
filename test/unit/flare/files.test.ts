import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { AssetError } from 'flamelet';
import { FlareAnimation, FlareFile } from 'flamelet/flare';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FlarePicture } from '../../../src/flare/painting/flare-picture.js';
import {
  animation,
  box,
  constraint,
  fill,
  flareDocument,
  image,
  keys,
  node,
  shape,
} from '../../support/flare-parts.mjs';
import { ENCODINGS, toBinary, toJson } from '../../support/flare-writer.js';

const SAMPLES = new URL('../../../../shared/samples/flare/', import.meta.url);
const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const square = shape('square', { x: 5 }, box(10), fill([1, 0, 0, 1]));
const slide = animation('slide', {}, keys('square', 'posX', [0, 0], [1, 10]));

async function refusal(bytes) {
  const error = await FlareFile.fromBytes(bytes, { url: 'art/bad.flr' }).catch((caught) => caught);
  expect(error).toBeInstanceOf(AssetError);
  expect(error.message).toContain('art/bad.flr');
  return error.reason;
}

describe.each(ENCODINGS)('%s', (_, encode) => {
  test('a file cut off anywhere gives an AssetError', async () => {
    const bytes = encode(flareDocument([square], [slide]));
    for (let length = 0; length < bytes.length; length++) await refusal(bytes.subarray(0, length));
  });

  test.each([
    ['parents in a cycle', [node('a', { parent: 'b' }), node('b', { parent: 'a' })], 'form a cycle'],
    ['its own parent', [node('a', { parent: 'a' })], 'form a cycle'],
    ['a missing parent', [node('a', { parent: 7 })], 'which is missing'],
    ['deep nesting', many(300, (i) => node(`${i}`, { parent: i - 1 })), 'nested over 256'],
    ['a star of a billion points', [shape('a', {}, { type: 'star', points: 1e9 })], 'too complex'],
    [
      'clips that multiply',
      [
        node('all', { clips: [{ node: 'all', intersect: true }] }),
        many(400, (i) => shape(`${i}`, { parent: 'all' }, box(1))),
      ],
      'too complex',
    ],
    ['too many constraints', [node('a'), many(1001, () => constraint('transform', 'a', 'a'))], 'limit is 1000'],
    [
      'an image with no atlas',
      [
        image(
          'a',
          many(4, () => [0, 0]),
        ),
      ],
      'needs atlas 0',
    ],
    [
      'a stray triangle',
      [
        image(
          'a',
          many(4, () => [0, 0]),
          { triangles: [0, 1, 2, 0, 2, 9] },
        ),
      ],
      'no vertex 9',
    ],
  ])('%s is refused by name', async (_name, parts, reason) => {
    expect(await refusal(encode(flareDocument(parts)))).toContain(reason);
  });

  test('versions outside 18 to 24, and an artboard with no size, are refused', async () => {
    expect(await refusal(encode(flareDocument([], [], { version: 17 })))).toContain('version 17');
    expect(await refusal(encode(flareDocument([], [], { version: 25 })))).toContain('version 25');
    expect(await refusal(encode(flareDocument([], [], { width: 0 })))).toContain('0×100');
  });

  test('layer effects give one warning that names them, and the rest plays under its own ids', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const effects = ['effectRenderer', 'blur', 'blur', 'dropShadow', 'future'].map((type) => ({ type, name: type }));
    const blurring = animation('slide', {}, keys('blur', 'blurX', [0, 3]), keys('square', 'posX', [0, 8]));
    const file = await FlareFile.fromBytes(encode(flareDocument([effects, square], [blurring])), { url: 'soft.flr' });
    expect(new FlareAnimation({ file, animationName: 'slide' }).positionOf('square').x).toBe(8);
    expect(warn.mock.calls).toEqual([['soft.flr plays without its blurs, drop shadows.']]);
  });

  test('an artboard is chosen by name, and its origin is allowed for', async () => {
    const document = flareDocument([square]);
    document.artboards.push(flareDocument([square], [slide], { name: 'B', origin: [0.5, 1] }).artboards[0]);
    const file = await FlareFile.fromBytes(encode(document));
    const player = new FlareAnimation({ file, artboard: 'B' });
    expect([file.artboardNames, player.animationNames]).toEqual([['Artboard', 'B'], ['slide']]);
    expect(player.positionOf('square')).toMatchObject({ x: 55, y: 100 });
  });
});

test('foreign files say what they are not', async () => {
  const text = (value) => new TextEncoder().encode(value);
  expect(await refusal(text('RIVE\x07\0'))).toContain('flamelet/rive');
  expect(await refusal(text('\x89PNG'))).toContain('not a Flare file');
  expect(await refusal(text('{"frames": []}'))).toContain('not a Flare file');
  expect(await refusal(toJson(flareDocument([node('a', { rotation: 'left' })])))).toContain(
    '"rotation" must be a number',
  );
  await expect(FlareFile.fromBytes('a.flr')).rejects.toThrow('"a.flr"');
});

test('numbers that are not finite read as their defaults', async () => {
  const document = flareDocument([node('a'), node('b', { parent: 'a', x: 3 })]);
  Object.assign(document.artboards[0].nodes[0], { translation: [Number.NaN, 2], scale: [Infinity, Number.NaN] });
  const file = await FlareFile.fromBytes(toBinary(document));
  expect(new FlareAnimation({ file }).positionOf('b')).toMatchObject({ x: 3, y: 2 });
});

test('JSON loads however an editor saved it', async () => {
  const json = JSON.stringify(flareDocument([], [animation('été', {})]), null, 2).replaceAll('\n', '\r\n');
  for (const bytes of [
    Buffer.from(`\ufeff${json}`),
    Buffer.from(`\ufeff${json}`, 'utf16le'),
    Buffer.from(json, 'latin1'),
  ]) {
    expect(new FlareAnimation({ file: await FlareFile.fromBytes(bytes) }).animationNames).toEqual(['été']);
  }
});

test.skipIf(!existsSync(SAMPLES))(
  'in every animation of every sample, something moves and nothing flies off',
  async () => {
    for (const name of readdirSync(SAMPLES)) {
      const [artboard] = (await FlareFile.fromBytes(readFileSync(new URL(name, SAMPLES)))).artboards;
      // An artboard that clips may park scenery far outside itself.
      const reach = artboard.clipsContents ? Infinity : 3 * Math.max(artboard.width, artboard.height);
      for (const timeline of artboard.timelines) {
        const picture = new FlarePicture(artboard, []);
        const poses = new Set();
        picture.mixer.play(timeline, false, 0, false);
        for (let i = 0; i < 20; i++) {
          picture.mixer.advance(timeline.duration / 20, []);
          picture.version++;
          const puppet = picture.posed();
          const knots = artboard.drawables
            .flatMap((shape) => puppet.outlinesOf(shape))
            .flatMap(({ knots }) => [...knots]);
          expect(
            knots.every((value) => Math.abs(value) < reach),
            `${name} ${timeline.name}`,
          ).toBe(true);
          poses.add(puppet.pose.join());
        }
        expect(poses.size, `${name} ${timeline.name}`).toBeGreaterThan(1);
      }
    }
  },
);

test('in Node a path is read from the disk, and a missing one is named', async () => {
  const folder = 'playground/public/assets/animations';
  expect((await FlareFile.load(`${folder}/ember.flr`)).artboardNames).toHaveLength(1);
  await expect(FlareFile.load(`${folder}/none.flr`)).rejects.toThrow(/none\.flr.*no such file/);
});
