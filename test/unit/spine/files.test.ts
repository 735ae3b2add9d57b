import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { BinaryInput } from '@esotericsoftware/spine-core';
import { AssetError } from 'flamelet';
import { SpineAtlas, SpineComponent, SpineFile } from 'flamelet/spine';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { ATLAS, blankAtlas, blankFile, sampler, toBinary, toJson } from '../../support/spine-writer.js';

const read = (bytes, options = {}) => SpineFile.fromBytes(bytes, { atlas: blankAtlas(), url: 'hero', ...options });
const failure = async (loading) => {
  const error = await loading.then(
    () => null,
    (error) => error,
  );
  expect(error).toBeInstanceOf(AssetError);
  return error.message;
};

function folderWith(files) {
  const folder = mkdtempSync(`${tmpdir()}/spine-`);
  const page = PNG.sync.write(new PNG({ width: 64, height: 64 }));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries({ 'straight.png': page, 'multiplied.png': page, ...files })) {
    if (contents) writeFileSync(`${folder}/${name}`, contents);
  }
  return folder;
}

test('the binary and the JSON export give the same skeleton', async () => {
  const [binary, json] = await Promise.all([read(toBinary(sampler())), read(toJson(sampler()))]);
  for (const list of ['animationNames', 'skinNames', 'boneNames', 'slotNames'])
    expect(binary[list]).toEqual(json[list]);
  expect(binary.animationNames).toEqual(['swing', 'lower', 'lean', 'fly']);
  const hero = new SpineComponent({ file: binary, animationName: 'lower' });
  expect(hero.bonePosition('hand').distanceTo({ x: 44, y: 60 })).toBeLessThan(1e-4);
});

test('a binary export that is a view into a larger buffer loads', async () => {
  const padded = Uint8Array.of(9, 9, 9, ...toBinary(sampler()));
  expect((await read(padded.subarray(3))).boneNames).toHaveLength(5);
});

test.each(['4.2.43', '4.30.1', '5.0.00-beta', '3.8.99'])(
  'an export of Spine %s is refused, naming both',
  async (spine) => {
    const document = sampler({ skeleton: { spine } });
    for (const bytes of [toJson(document), toBinary(document)]) {
      expect(await failure(read(bytes))).toContain(`exported by Spine ${spine}, but this runtime reads Spine 4.3`);
    }
  },
);

test('a binary export from before 4.0, whose hash is text, is refused by its version too', async () => {
  const bytes = new TextEncoder().encode(`\x1c${'h'.repeat(27)}\x073.8.99\0\0\0\0`);
  expect(await failure(read(bytes))).toContain('Spine 3.8.99');
});

test('the runtime that is asked for is the version that the loader accepts', () => {
  const { peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(peerDependencies['@esotericsoftware/spine-core']).toBe('~4.3.0');
});

test('damaged files say what is wrong', async () => {
  const changed = (change) => {
    const document = sampler();
    change(document);
    return document;
  };
  const cloth = (document) => document.skins[0].attachments.cloth.cloth;
  const reversed = changed((document) => document.animations.swing.drawOrder[0].offsets.reverse());
  const { readInt } = BinaryInput.prototype;
  for (const [bytes, reason] of [
    [new Uint8Array(0), 'it is empty'],
    [toBinary(sampler()).slice(0, 400), 'it ends too soon'],
    [toJson(sampler()).slice(0, 400), 'not valid JSON'],
    [toJson({ frames: [] }), 'not a Spine skeleton'],
    [new TextEncoder().encode(ATLAS), 'not a Spine skeleton'],
    [toJson(reversed), 'out of sequence'],
    [toBinary(reversed), 'out of sequence'],
    [
      toJson(changed(({ animations }) => Object.assign(animations.swing.drawOrder[0].offsets[0], { offset: 1e9 }))),
      'moves the slot "cloth"',
    ],
    [toJson(changed((document) => cloth(document).triangles.push(0, 1, 9))), '"cloth" has a triangle'],
    [toJson(changed((document) => cloth(document).vertices.splice(0, 1, 1e9))), 'vertices of "cloth"'],
    [toJson(changed((document) => cloth(document).vertices.splice(1, 1, 77))), 'unknown bone'],
    [toJson(changed((document) => Object.assign(document.constraints[0], { fps: -1 }))), '"sway"'],
    [toJson(changed((document) => Object.assign(document.bones[1], { parent: 'rot' }))), 'parent "rot"'],
    [toJson(changed((document) => Object.assign(cloth(document), { path: 'cape' }))), 'region "cape", which is not in'],
  ]) {
    expect(await failure(read(bytes))).toContain(reason);
  }
  expect(BinaryInput.prototype.readInt).toBe(readInt);
});

test.each([
  ['hero.json', 'hero.atlas'],
  ['hero.skel', 'hero.atlas'],
  ['hero.v2.skel.bytes', 'hero.v2.atlas.txt'],
])('%s finds %s and its pages beside it', async (name, atlas) => {
  const folder = folderWith({ [name]: (name.endsWith('json') ? toJson : toBinary)(sampler()), [atlas]: ATLAS });
  const file = await SpineFile.load(`${folder}/${name}`);
  expect(file.atlas.images.map(({ width }) => width)).toEqual([64, 64]);
  file.dispose();
  expect(file.atlas.isDisposed).toBe(true);
});

test('a missing atlas or page is named', async () => {
  const bare = folderWith({ 'hero.json': toJson(sampler()) });
  expect(await failure(SpineFile.load(`${bare}/hero.json`))).toMatch(
    /hero\.json: its atlas failed.*hero\.atlas: not found/,
  );
  const torn = folderWith({ 'hero.json': toJson(sampler()), 'hero.atlas': ATLAS, 'multiplied.png': null });
  expect(await failure(SpineFile.load(`${torn}/hero.json`))).toMatch(/multiplied\.png: not found/);
});

test('an atlas that was given outlives the files that share it', async () => {
  const atlas = await SpineAtlas.load(`${folderWith({ 'all.atlas': ATLAS })}/all.atlas`);
  (await read(toJson(sampler()), { atlas })).dispose();
  expect(atlas.isDisposed).toBe(false);
});

test('an atlas with stray spaces, Windows line ends or no page size places its regions alike', () => {
  const places = (text) =>
    SpineAtlas.fromText(text, blankAtlas().images).textureAtlas.regions.map(({ name, u, v, u2, v2 }) => [
      name,
      u,
      v,
      u2,
      v2,
    ]);
  for (const text of [`\n\n${ATLAS.replaceAll('\n', ' \r\n\t')}`, ATLAS.replaceAll('size:64,64\n', '')]) {
    expect(places(text)).toEqual(places(ATLAS));
  }
  expect(() => places(ATLAS.replace('2,2,24,24', '2,50,24,24'))).toThrow('"plain", 24×24 px at (2, 50), is outside');
  expect(() => places(ATLAS.replace('2,2,24,24', '2,2'))).toThrow('"plain" has no valid bounds');
});

test('scale multiplies the skeleton’s lengths', async () => {
  const hero = new SpineComponent({ file: await read(toJson(sampler()), { scale: 0.5 }) });
  expect(hero.width).toBeCloseTo(40);
  expect(new SpineComponent({ file: await blankFile() }).width).toBeCloseTo(80);
  await expect(read(toJson(sampler()), { scale: 0 })).rejects.toThrow('scale must be a number above 0');
});
