import { AssetError } from 'flamelet';
import { expect, test } from 'vitest';
import { loadNamedImage } from '../../../src/assets/load-named-image.js';
import { png, serveFiles } from '../../support/file-server.js';

/** The path at which the image was found, among files at `paths`. */
async function found(paths, name, { from = 'art/hero.json', among = undefined, resolve = undefined } = {}) {
  const { base } = await serveFiles(Object.fromEntries(paths.map((path) => [path, png(1, 1)])));
  const options = { resolve: resolve && (() => base + resolve) };
  const image = await loadNamedImage({ from: base + from, name, role: 'its page', among }, options);
  return new URL(image.name).pathname.slice(1);
}

test('it tries resolve, the written path, the bare name and the namesake, in that order', async () => {
  const paths = ['hashed.png', 'art/sub/old.png', 'art/old.png', 'art/hero.png'];
  expect(await found(paths, 'sub\\old.png', { resolve: 'hashed.png' })).toBe(paths[0]);
  for (const i of [1, 2, 3]) expect(await found(paths.slice(i), 'sub\\old.png')).toBe(paths[i]);
});

test.each([
  ['art/hero.json?v=2', 'old.png', 'art/hero.png'],
  ['art/hero.atlas.txt', 'old.png', 'art/hero.png'],
  ['art/hero.png.json', '', 'art/hero.png'],
  ['art/hero.v2.fnt', 'old_0.tga', 'art/hero.v2.png'],
  ['art/hero.json', 'old.webp', 'art/hero.webp'],
])('the namesake of %s, which names %j, is %s', async (from, name, path) => {
  expect(await found([path], name, { from })).toBe(path);
});

test('numbered pages keep their numbers, and a missing page never takes another’s picture', async () => {
  const among = ['old.png', 'old2.png'];
  expect(await found(['art/hero.png', 'art/hero2.png'], 'old2.png', { among })).toBe('art/hero2.png');
  await expect(found(['art/hero.png'], 'old2.png', { among })).rejects.toThrow('old2.png: not found');
  await expect(found(['art/hero.png'], 'a.png', { among: ['a.png', 'b.png'] })).rejects.toThrow('a.png: not found');
  await expect(found(['art/hero.png'], 'a.png', { among: [] })).rejects.toThrow('a.png: not found');
});

test('a damaged image is reported, not passed over for the namesake', async () => {
  const { base } = await serveFiles({ 'old.png': 'junk', 'hero.png': png(1, 1) });
  const error = await loadNamedImage({ from: `${base}hero.json`, name: 'old.png', role: 'its page' }).catch((e) => e);
  expect(error).toBeInstanceOf(AssetError);
  expect(error.message).toMatch(/hero\.json: its page failed.*old\.png: it could not be decoded/);
});
