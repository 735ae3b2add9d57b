import { existsSync, readdirSync } from 'node:fs';
import { Anchor, AssetError, Rect, SpriteAtlas } from 'flamelet';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { GameImage } from '../../../src/draw/images/game-image.js';
import { FORMATS, hash, libgdx, libgdxLegacy, starling, strip } from '../../support/atlas-formats.js';
import { png, SAVED_AS, serveFiles } from '../../support/file-server.js';

const page = png(64, 64);
const order = ({ frames }) => frames.map(({ sprite }) => sprite.srcPosition.x / 4);

async function load(text, files = { 'a.png': page }, options = {}) {
  const { base } = await serveFiles({ 'sheet.data': text, ...files });
  return SpriteAtlas.load(`${base}sheet.data`, options);
}

describe.each(Object.entries(FORMATS))('%s', (_, write) => {
  test('it reads the same however it was saved, with awkward file names', async () => {
    const frame = { name: 'héros #1', x: 3, y: 5, w: 6, h: 4, left: 1, top: 2, fullW: 10, fullH: 12, rotated: true };
    const text = write('pages é\\héros #1 100%.png', [frame]);
    for (const save of Object.values(SAVED_AS)) {
      const { base } = await serveFiles({ 'my art/set #2.txt': save(text), 'my art/pages é/héros #1 100%.png': page });
      const atlas = await SpriteAtlas.load(`${base}my art/set #2.txt`);
      expect(atlas.names).toEqual(['héros #1']);
      expect(atlas.sprite('héros #1')).toMatchObject({ size: { x: 10, y: 12 }, srcSize: { x: 4, y: 6 } });
    }
  });

  test('"walk 10" follows "walk 9", and a longer word is another animation', async () => {
    const atlas = await load(write('a.png', strip(['walk 10', 'walk 9', 'walkback 1', 'walk 01'])));
    expect(order(atlas.animation('walk'))).toEqual([3, 1, 0]);
    expect(order(atlas.animation('wal'))).toEqual([3, 1, 0, 2]);
    expect(atlas.animation('walk', { stepTime: 2, loop: false })).toMatchObject({ duration: 6, loop: false });
  });

  test('a frame named __proto__ is only a name, and names keep the file’s order', async () => {
    const names = ['__proto__', '2', 'constructor', '1', 'ui:button'];
    const atlas = await load(write('a.png', strip(names)));
    expect(atlas.names).toEqual(names);
    expect(atlas.sprite('__proto__').srcPosition.x).toBe(0);
    expect([atlas.has('1'), atlas.has('toString')]).toEqual([true, false]);
  });

  test('a cut-off file, a frame outside its image and a missing page are AssetErrors', async () => {
    const text = write('a.png', strip(['first', 'second']));
    const outside = write('a.png', [{ name: 'far', x: 62, y: 0, w: 4, h: 4 }]);
    for (const [loading, message] of [
      [() => load(text.slice(0, text.indexOf('second') + 4)), /sheet\.data.*cut off/],
      [() => load(outside), /sheet\.data.*"far".*outside/],
      [() => load(text, {}), /sheet\.data.*a\.png: not found/],
    ]) {
      const error = await loading().catch((error) => error);
      expect(error).toBeInstanceOf(AssetError);
      expect(error.message).toMatch(message);
    }
  });

  test('a page that was renamed with its atlas is found', async () => {
    const atlas = await load(write('old name.png', strip(['a'])), { 'sheet.png': page });
    expect(atlas.images[0].name).toMatch(/sheet\.png$/);
  });

  test('a frame that was trimmed to nothing keeps its size', async () => {
    const atlas = await load(write('a.png', [{ name: 'gone', x: 0, y: 0, w: 0, h: 0, fullW: 9, fullH: 7 }]));
    expect(atlas.sprite('gone').size).toMatchObject({ x: 9, y: 7 });
  });
});

test('an unknown name lists the nearest ones', async () => {
  const atlas = await load(hash('a.png', strip(['tree.png', 'enemies/slime.png', 'player_idle.png'])));
  expect(() => atlas.sprite('playr_idle')).toThrow('no frame "playr_idle". The nearest are "player_idle.png"');
  expect(() => atlas.animation('slime')).toThrow('The nearest are "enemies/slime.png"');
});

test('TexturePacker’s scale, pivot, borders and animations apply', async () => {
  const extra = { anchor: { x: 0.5, y: 1 }, borders: { left: 1, top: 0, right: 1, bottom: 2 } };
  const animations = { blink: ['b', 'a', 'b'] };
  const atlas = await load(hash('a.png', strip(['a', 'b'], { extra }), { scale: '0.5' }, { animations }));
  expect(atlas.sprite('a')).toMatchObject({ size: { x: 8, y: 8 }, pivot: Anchor.bottomCenter });
  expect(atlas.slice('a').center).toEqual(Rect.fromLTRB(2, 0, 6, 4));
  expect([atlas.animationNames, order(atlas.animation('blink'))]).toEqual([['blink'], [1, 0, 1]]);
});

test('a multipack loads each file once, and its animations span them', async () => {
  const part = (name, other) =>
    hash(`${name}.png`, strip([name]), { related_multi_packs: [other] }, { animations: { run: [name] } });
  const files = { 'é 0.json': part('r2', 'é 1.json'), 'é 1.json': part('r1', './é 0.json'), 'r1.png': page };
  const { base, requests } = await serveFiles({ ...files, 'r2.png': page });
  const atlas = await SpriteAtlas.load(`${base}é 0.json?v=2`);
  expect(atlas.animation('run').frames.map(({ sprite }) => sprite)).toEqual([atlas.sprite('r1'), atlas.sprite('r2')]);
  expect(requests).toHaveLength(4);
  atlas.dispose();
  expect(atlas.images.map(({ isDisposed }) => isDisposed)).toEqual([true, true]);
});

test.each([libgdx, libgdxLegacy])('libGDX’s indexed regions animate across pages (%#)', async (write) => {
  const [ten, two, one] = [10, 2, 1].map((index, i) => ({ ...strip(['run'])[0], x: 4 * i, index }));
  const atlas = await load(`${write('a.png', [ten, two])}\n${write('b.png', [one])}`, { 'a.png': page, 'b.png': page });
  expect(atlas.names).toEqual(['run_10', 'run_2', 'run_1']);
  expect(order(atlas.animation('run'))).toEqual([2, 1, 0]);
  expect(atlas.sprite('run').image).toBe(atlas.images[1]);
});

test('libGDX’s split is a nine-patch, and Starling’s pivot holds for the rest of its sequence', async () => {
  const patched = await load('a.png\nsize:64,64\nbox\nbounds:0,0,10,10\nsplit:1,2,3,4\norigin:5,5');
  expect(patched.slice('box').center).toEqual(Rect.fromLTRB(1, 3, 8, 6));
  const pivoted = await load(starling('a.png', strip(['a01', 'a02', 'b01'])).replace('x=', 'pivotX="2" pivotY="4" x='));
  const pivots = pivoted.names.map((name) => pivoted.sprite(name).pivot);
  expect(pivots).toEqual([Anchor.bottomCenter, Anchor.bottomCenter, undefined]);
});

test('a libGDX name that reads as a field is refused, not merged into the region before it', async () => {
  await expect(load(libgdx('a.png', strip(['idle', 'walk:1'])))).rejects.toThrow('"idle" has bounds twice');
});

test('a size too small to divide by counts as none', async () => {
  const atlas = await load('a.png\na\nbounds:0,0,4,4\noffsets:0,0,4,1e-320');
  expect(atlas.sprite('a').size.y).toBe(4);
});

test('a page is found beside the atlas when its written path is stale', async () => {
  for (const image of ['/home/artist/a.png', 'D:\\art\\a.png', '../export/a.png']) {
    expect((await load(hash(image, strip(['a'])))).images).toHaveLength(1);
  }
  for (const text of [starling('sprites.png', strip(['a'])), hash(undefined, strip(['a']))]) {
    expect((await load(text, { 'sheet.png': page })).images).toHaveLength(1);
  }
});

test('resolve says where the pages are', async () => {
  const resolve = (name) => (name === 'a.png' ? `data:;base64,${png(9, 9).toString('base64')}` : undefined);
  expect((await load(hash('a.png', strip(['a'])), {}, { resolve })).images[0].width).toBe(9);
});

test('a failed or aborted load leaves no image behind', async () => {
  const dispose = vi.spyOn(GameImage.prototype, 'dispose');
  onTestFinished(() => dispose.mockRestore());
  await expect(load(hash('a.png', strip(['a'], { y: 99 })))).rejects.toThrow('outside');
  expect(dispose).toHaveBeenCalledTimes(1);
  const stop = new AbortController();
  const files = { 'a.png': () => stop.abort('enough') };
  await expect(load(hash('a.png', strip(['a'])), files, { signal: stop.signal })).rejects.toBe('enough');
});

test('50,000 frames load, and too many frames or pages are refused before any image is fetched', async () => {
  const regions = (count) =>
    `a.png\nsize:64,64\n${Array.from({ length: count }, (_, i) => `f${i}\nbounds:0,0,1,1\n`).join('')}`;
  expect((await load(regions(50_000))).animation('f').frames).toHaveLength(50_000);
  await expect(load(regions(200_001), {})).rejects.toThrow('over 200000 frames');
  await expect(load(regions(1).repeat(257), {})).rejects.toThrow('over 256 pages');
});

test.each(['', '{"level": 1}', '<map/>', 'Dear diary', '{"frames": {}}'])(
  '%j is not taken for an atlas',
  async (text) => {
    await expect(load(text, { 'sheet.png': page })).rejects.toThrow(
      /sheet\.data: it (is empty|.*not an atlas|has no frames)/,
    );
  },
);

const SAMPLES = '../shared/samples';

test.skipIf(!existsSync(SAMPLES))('real exports load', async () => {
  const files = ['aseprite', 'libgdx', 'texturepacker']
    .flatMap((folder) => readdirSync(`${SAMPLES}/${folder}`, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((name) => /\.(json|atlas)$/.test(name));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) expect((await SpriteAtlas.load(`${SAMPLES}/${file}`)).names.length).toBeGreaterThan(0);
});
