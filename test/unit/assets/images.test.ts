import { fileURLToPath } from 'node:url';
import { AssetError, Images } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { readImageSize } from '../../../src/assets/image-size.js';
import { readImage } from '../../../src/assets/read-image.js';
import { png, serveFiles } from '../../support/file-server.js';
import { HEADERS } from '../../support/image-headers.js';

const raw = (width = 1) => ({ width, height: 1, data: new Uint8Array(4 * width) });

async function imagesOf(files) {
  const { base, requests } = await serveFiles(files);
  return { images: new Images({ prefix: base }), requests };
}

test('concurrent loads share one request and one image', async () => {
  const { images, requests } = await imagesOf({ 'héros #1 100%.png': png(5, 3) });
  const first = images.load('héros #1 100%.png');
  expect(images.load('héros #1 100%.png')).toBe(first);
  expect(() => images.fromCache('héros #1 100%.png')).toThrow('still loading');
  await images.ready();
  expect(images.fromCache('héros #1 100%.png')).toBe(await first);
  expect(await first).toMatchObject({ width: 5, height: 3 });
  expect(requests).toHaveLength(1);
});

test('a failed load is not cached: the next call tries again', async () => {
  const files = {};
  const { images } = await imagesOf(files);
  await expect(images.load('a.png')).rejects.toThrow(AssetError);
  expect(images.keys).toEqual([]);
  files['a.png'] = png(2, 2);
  expect((await images.load('a.png', { key: 'a' })).width).toBe(2);
  expect(images.keys).toEqual(['a']);
});

test('loadAll keeps the order asked for and reports each file', async () => {
  const { images } = await imagesOf({ a: png(1, 1), b: png(2, 1) });
  const onProgress = vi.fn();
  const loaded = await images.loadAll(['b', 'a', 'b'], { onProgress });
  expect(loaded.map(({ width }) => width)).toEqual([2, 1, 2]);
  expect(onProgress.mock.calls.join(' ')).toBe('1,3 2,3 3,3');
});

test('an abort stops the downloads that nobody else waits for', async () => {
  const held = {};
  const hold = (name) => (response) => Object.assign(held, { [name]: response });
  const { images } = await imagesOf({ own: hold('own'), shared: hold('shared') });
  const stop = new AbortController();
  const all = images.loadAll(['own', 'shared'], { signal: stop.signal });
  const other = images.load('shared');
  await vi.waitUntil(() => held.own && held.shared, 20_000);
  stop.abort('left the level');
  await expect(all).rejects.toBe('left the level');
  expect(images.keys).toEqual(['shared']);
  await vi.waitUntil(() => held.own.destroyed, 20_000);
  held.shared.end(png(3, 3));
  expect((await other).width).toBe(3);
  await expect(images.load('shared', { signal: stop.signal })).rejects.toBe('left the level');
});

test('add, clear and clearAll dispose what they replace', () => {
  const images = new Images();
  const [first, second, third] = [images.add('a', raw()), images.add('a', raw(2)), images.add('b', raw())];
  expect([first.isDisposed, second.isDisposed]).toEqual([true, false]);
  expect(images.fromCache('a')).toBe(second);
  images.clear('a');
  expect([second.isDisposed, third.isDisposed, images.containsKey('a')]).toEqual([true, false, false]);
  images.clearAll();
  expect([third.isDisposed, images.keys]).toEqual([true, []]);
  expect(() => images.fromCache('a')).toThrow('"a" is not cached');
});

test('an image cleared while it loads is not cached', async () => {
  const { images } = await imagesOf({ a: png(1, 1) });
  const loading = images.load('a');
  images.clearAll();
  expect((await loading).isDisposed).toBe(false);
  expect(images.keys).toEqual([]);
});

test('fetchOrGenerate generates once, and fromBase64 decodes', async () => {
  const images = new Images();
  const generate = vi.fn(async () => raw(7));
  const [a, b] = await Promise.all([images.fetchOrGenerate('k', generate), images.fetchOrGenerate('k', generate)]);
  expect([a.width, a === b, generate.mock.calls.length]).toEqual([7, true, 1]);
  expect(await images.fromBase64('b', png(4, 2).toString('base64'))).toBe(images.fromCache('b'));
});

test('a prefix is empty or ends in a slash', () => {
  expect(new Images().prefix).toBe('assets/images/');
  expect(() => new Images({ prefix: 'art' })).toThrow('"art"');
});

test('an image above the limit is refused from its header, with its name, its size and the limit', async () => {
  const bomb = png(1, 1);
  bomb.writeUInt32BE(50_000, 16);
  const { images } = await imagesOf({ 'bomb.png': bomb });
  await expect(images.load('bomb.png')).rejects.toThrow(/bomb\.png.*50000×1.*16384/);
});

test.each(Object.keys(HEADERS))('the size of a %s comes from its header', (format) => {
  expect(readImageSize(HEADERS[format])).toEqual({ width: 5, height: 3 });
});

test('in Node, a path or a file URL is read from the disk', async () => {
  const url = new URL('../../../playground/public/assets/images/crate.png', import.meta.url);
  expect((await readImage(url.href)).width).toBeGreaterThan(0);
  expect((await readImage(fileURLToPath(url))).width).toBeGreaterThan(0);
  await expect(readImage('no/such.png')).rejects.toThrow('no/such.png: not found');
});
