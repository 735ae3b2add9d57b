import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Anchor, AssetError, Rect, SpriteAtlas } from 'flamelet';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { loadNamedImage } from '../../../src/assets/load-named-image.js';
import * as write from '../../support/aseprite-writer.js';
import { serveFiles } from '../../support/file-server.js';

const { aseprite, cel, layer, linkedCel } = write;
const [RED, GREEN, BLUE, WHITE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];

const load = (bytes) => SpriteAtlas.load(`data:;base64,${bytes.toString('base64')}`);
const pixelsOf = ({ pixels }) =>
  Array.from({ length: pixels.length / 4 }, (_, i) => [...pixels.slice(4 * i, 4 * i + 4)]);
/** The premultiplied pixels of each frame. */
async function painted(frames, options = {}) {
  const atlas = await load(aseprite(frames, options));
  return atlas.names.map((name) => pixelsOf(atlas.sprite(name).image));
}

test('cels are placed, clipped to the canvas, and may be stored raw', async () => {
  const chunks = [
    layer('a'),
    layer('b'),
    cel(0, [WHITE, WHITE, WHITE, RED], { width: 2, x: -1, y: -1 }),
    cel(1, [BLUE, WHITE], { x: 2, raw: true }),
  ];
  const frames = [chunks, [cel(0, [RED], { x: 9 })], []];
  const empty = [CLEAR, CLEAR, CLEAR];
  expect(await painted(frames, { width: 3 })).toEqual([[RED, CLEAR, BLUE], empty, empty]);
});

test('hidden layers, the layers of hidden groups and reference layers are left out', async () => {
  const layers = [
    layer('hidden', { flags: 0 }),
    layer('group', { kind: 1, flags: 0 }),
    layer('inner', { kind: 1, depth: 1 }),
    layer('in both', { depth: 2 }),
    layer('reference', { flags: 65 }),
    layer('after'),
  ];
  const cels = [0, 3, 4, 5].map((index, x) => cel(index, [RED], { x }));
  expect(await painted([[...layers, ...cels]], { width: 4 })).toEqual([[CLEAR, CLEAR, CLEAR, RED]]);
});

test('the opacities of a layer and its cel multiply, unless the file is too old to have a layer’s', async () => {
  const frames = [[layer('a', { opacity: 128 }), cel(0, [RED], { opacity: 128 })]];
  expect(await painted(frames)).toEqual([[[64, 0, 0, 64]]]);
  expect(await painted(frames, { flags: 0 })).toEqual([[[128, 0, 0, 128]]]);
});

test('a group fades and blends as one picture, but only in a file that says so', async () => {
  const inside = [layer('a', { depth: 1 }), layer('b', { depth: 1 })];
  const frames = (group) => [
    [layer('under'), layer('group', { kind: 1, ...group }), ...inside, cel(0, [BLUE]), cel(2, [GREEN]), cel(3, [RED])],
  ];
  expect(await painted(frames({ opacity: 51 }), { flags: 3 })).toEqual([[[51, 0, 204, 255]]]);
  expect(await painted(frames({ mode: 16 }), { flags: 3 })).toEqual([[[255, 0, 255, 255]]]);
  expect(await painted(frames({ opacity: 0 }))).toEqual([[RED]]);
});

test('a z-index moves a cel past that many layers, on its own frame only', async () => {
  const first = [layer('a'), layer('b'), layer('c'), cel(0, [RED]), cel(1, [GREEN]), cel(2, [BLUE])];
  const shifted = (...zs) => zs.map((z, index) => linkedCel(index, 0, { z }));
  const frames = [first, shifted(1, 0, 0), shifted(2, 0, 0), shifted(0, 0, -1), shifted(0, 0, 0)];
  expect((await painted(frames)).flat()).toEqual([BLUE, BLUE, RED, GREEN, BLUE]);
});

test('linked cels may start on any frame, and frames that are wholly linked share an image', async () => {
  const atlas = await load(aseprite([[layer('a'), cel(0, [RED])], [cel(0, [GREEN])], [linkedCel(0, 1)]]));
  expect(atlas.images.flatMap(pixelsOf)).toEqual([RED, GREEN]);
  expect(atlas.sprite('2').image).toBe(atlas.sprite('1').image);
});

describe('indexed colour', () => {
  const options = { width: 3, depth: 8, clearIndex: 1 };

  test('the clear index is paint on the background, and an index past the palette is clear', async () => {
    const frames = (flags) => [[write.palette([RED, GREEN]), layer('a', { flags }), cel(0, [0, 1, 7])]];
    expect(await painted(frames(1), options)).toEqual([[RED, CLEAR, CLEAR]]);
    expect(await painted(frames(9), options)).toEqual([[RED, GREEN, CLEAR]]);
  });

  test('a palette that changes on a later frame recolours a linked cel', async () => {
    const first = [write.palette([RED, RED, GREEN]), layer('a'), cel(0, [0, 1, 2])];
    const frames = [first, [write.palette([BLUE], 2), linkedCel(0, 0)], [linkedCel(0, 0)]];
    expect((await painted(frames, options)).map(([a, , c]) => [a, c])).toEqual([
      [RED, GREEN],
      [RED, BLUE],
      [RED, BLUE],
    ]);
  });

  test('the older palettes count only where there is no newer one', async () => {
    const first = async (...palettes) => (await painted([[...palettes, layer('a'), cel(0, [0])]], options))[0][0];
    expect(await first(write.oldPalette([[0, 0, 255]]))).toEqual(BLUE);
    expect(await first(write.oldPalette([[0, 63, 0]], 0x11))).toEqual(GREEN);
    expect(await first(write.palette([[255, 0, 0, 9]]), write.oldPalette([[255, 0, 0]]))).toEqual([9, 0, 0, 9]);
  });
});

test('grey sprites blend too', async () => {
  const frames = (mode) => [[layer('a'), layer('b', { mode }), cel(0, [[100, 255]]), cel(1, [[51, 255]])]];
  expect(await painted(frames(1), { depth: 16 })).toEqual([[[20, 20, 20, 255]]]);
  expect(await painted(frames(12), { depth: 16 })).toEqual([[[51, 51, 51, 255]]]);
});

test.each([
  ['addition', 16, [255, 150, 50]],
  ['subtract', 17, [100, 0, 0]],
  ['divide', 18, [255, 128, 0]],
])('%s mixes channels, and over nothing it is normal', async (_, mode, mixed) => {
  const over = [100, 100, 50, 255];
  const chunks = [layer('a'), layer('b', { mode }), cel(0, [[200, 50, 0, 255]]), cel(1, [over, over])];
  expect(await painted([chunks], { width: 2 })).toEqual([[[...mixed, 255], over]]);
});

test('the tiles of a tilemap flip and turn, and one that the tileset lacks is clear', async () => {
  const { FLIP_X, FLIP_Y, SWAP } = write;
  const tiles = [1, 1 + FLIP_X, 1 + FLIP_Y, 1 + SWAP, 1 + SWAP + FLIP_X, 0, 9];
  const set = write.tileset(3, 2, [Array(4).fill(CLEAR), [RED, GREEN, BLUE, WHITE]]);
  const chunks = [set, layer('map', { kind: 2, tileset: 3 }), write.tilemapCel(0, tiles)];
  const [frame] = await painted([chunks], { width: 14, height: 2 });
  const letters = frame.map((pixel) => 'rgbw.'[[RED, GREEN, BLUE, WHITE, CLEAR].map(String).indexOf(`${pixel}`)]);
  expect(letters.join('')).toBe('rggrbwrbbr....' + 'bwwbrggwwg....');
});

test('tags, durations and slices work as those of an export do', async () => {
  const tags = write.tags({ name: 'süß', from: 0, to: 2, direction: 3 }, { name: 'hit', from: 1, to: 1, repeat: 2 });
  const slice = write.slice('panel', 3, [1, 2, 0, 2, 4, 0, 0, 1, 1, 0, 0], [0, 0, 0, 4, 4, 1, 1, 2, 2, 2, 4]);
  const unknown = write.chunk(0x7777, Buffer.from('from a later version'));
  const atlas = await load(aseprite([[tags, unknown, slice], [], []], { width: 4, height: 4, times: [1000, 50] }));
  expect(atlas).toMatchObject({ names: ['0', '1', '2'], animationNames: ['süß', 'hit'], sliceNames: ['panel'] });
  expect(atlas.animation('süß').frames.map(({ stepTime }) => stepTime)).toEqual([0.07, 0.05, 1, 0.05]);
  expect(atlas.animation('hit')).toMatchObject({ duration: 0.1, loop: false });
  expect(atlas.slice('panel').center).toEqual(Rect.fromLTWH(1, 1, 2, 2));
  expect(atlas.slice('panel', { frame: 2 }).sprite).toMatchObject({ srcPosition: { x: 2 }, size: { x: 2, y: 4 } });
  expect(atlas.sprite('0').pivot).toEqual(Anchor.bottomCenter);
});

test('a large canvas keeps only what is drawn on it, and its size', async () => {
  const atlas = await load(aseprite([[layer('a'), cel(0, [RED], { x: 99 })], []], { width: 16_000, height: 16_000 }));
  expect(pixelsOf(atlas.images[0])).toEqual([CLEAR, RED, CLEAR, CLEAR, CLEAR, CLEAR]);
  expect(atlas.names.map((name) => atlas.sprite(name).size.x)).toEqual([16_000, 16_000]);
});

test('as the image that another file names, it is its whole first frame', async () => {
  const file = aseprite([[layer('a'), cel(0, [RED], { x: 1 })], [cel(0, [BLUE])]], { width: 3 });
  const { base } = await serveFiles({ 'tiles.ase': file, 'cut.ase': file.subarray(0, 150) });
  const named = (name) => loadNamedImage({ from: `${base}map.tmx`, name, role: 'its image' });
  expect(pixelsOf(await named('tiles.ase'))).toEqual([CLEAR, RED, CLEAR]);
  await expect(named('cut.ase')).rejects.toThrow(/map\.tmx: its image failed.*cut\.ase: .*cut off in frame 0/);
});

test('a file that is cut anywhere is an AssetError', async () => {
  const file = aseprite([[layer('a'), cel(0, [RED])], [linkedCel(0, 0)]]);
  for (let length = 6; length < file.length; length += 3) {
    await expect(load(file.subarray(0, length))).rejects.toThrow(/cut off in (its header|frame \d)/);
  }
});

const BIG = { width: 8000, height: 8000 };

test.each([
  [[[layer('a'), cel(0, [RED], { width: 2, height: 2 })]], {}, 'the layer "a" in frame 0: it has 4 bytes'],
  [[[layer('a'), cel(0, new Uint8Array(2 ** 24), { width: 1, height: 1 })]], {}, 'inflates to over 4 bytes'],
  [[[layer('a'), cel(0, [RED], { width: 65_535, height: 65_535 })]], {}, 'inflate to over 256 MiB'],
  [[[layer('a'), cel(0, [RED], BIG)], [cel(0, [RED], BIG)]], BIG, 'over 67108864 pixels'],
  [[[0, 1, 2, 3, 4].flatMap((i) => [layer('a'), cel(i, [RED], BIG)])], BIG, 'over 268435456 pixels'],
  [[[]], { width: 20_000 }, '20000×1 px'],
  [[[layer('a')], [linkedCel(0, 5)]], {}, 'the layer "a" in frame 1 links to frame 5'],
  [[[cel(2, [RED])]], {}, 'frame 0 has a cel of layer 2'],
  [[[layer('a', { mode: 40 })]], {}, '"a" has the unknown blend mode 40'],
  [[[write.tags({ name: 'run', from: 0, to: 4 })]], {}, 'the tag "run"'],
  [[[write.tileset(0, 2), layer('a', { kind: 2 }), write.tilemapCel(0, [1])]], {}, '"set" is kept in another file'],
  [[[]], { depth: 24 }, '24 bits a pixel'],
])('a bad file is refused with the cause (%#)', async (frames, options, message) => {
  const error = await load(aseprite(frames, options)).catch((error) => error);
  expect(error).toBeInstanceOf(AssetError);
  expect(error.message).toContain(message);
});

const SAMPLES = '../shared/samples/aseprite-native';

test.skipIf(!existsSync(SAMPLES))('real files give Aseprite’s own pictures, byte for byte', async () => {
  const pictures = readdirSync(SAMPLES).filter((name) => name.endsWith('.expected.png'));
  expect(pictures.length).toBeGreaterThan(0);
  for (const picture of pictures) {
    const [name, frame] = picture.split('.');
    const { image } = (await SpriteAtlas.load(`${SAMPLES}/${name}.aseprite`)).sprite(frame);
    const { data, width } = PNG.sync.read(readFileSync(`${SAMPLES}/${picture}`));
    const expected = data.map((byte, i) => (i % 4 === 3 ? byte : Math.round((byte * data[i | 3]) / 255)));
    const wrong = expected.filter((byte, i) => byte !== image.pixels[i]).length;
    expect({ picture, wrong, width: image.width }).toEqual({ picture, wrong: 0, width });
  }
});
