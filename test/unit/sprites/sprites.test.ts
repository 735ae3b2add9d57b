import { Images, PackedSprite, Sprite, SpriteAnimation, SpriteAnimationData, SpriteSheet, Vector2 } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { png, serveFiles } from '../../support/file-server.js';

const image = new Images().add('sheet', { width: 100, height: 100, data: new Uint8Array(40_000) });
const at = ({ srcPosition }) => [srcPosition.x, srcPosition.y];
const tickerOf = (count, loop = false) =>
  SpriteAnimation.spriteList(Array(count).fill(new Sprite(image)), { stepTime: 1, loop }).createTicker();

test('a sprite is its whole image by default, and its size is upright and untrimmed', () => {
  const srcSize = { x: 10, y: 20 };
  expect(new Sprite(image).size).toEqual(new Vector2(100, 100));
  expect(new PackedSprite(image, { srcSize, rotation: 'clockwise', resolution: 2 }).size).toEqual(new Vector2(10, 5));
  expect(new PackedSprite(image, { srcSize, trim: { size: { x: 32, y: 32 }, offset: srcSize } }).size.x).toBe(32);
});

test('a sprite outside its image, or of an image not awaited, is refused', () => {
  expect(() => new Sprite(image, { srcPosition: { x: 95, y: 0 }, srcSize: { x: 10, y: 10 } })).toThrow(
    'outside "sheet"',
  );
  expect(() => new Sprite(Promise.resolve(image))).toThrow('await');
});

test('a sheet counts its cells, with margin and spacing', () => {
  const srcSize = { x: 1, y: 2 };
  expect(new SpriteSheet({ image, srcSize })).toMatchObject({ columns: 100, rows: 50 });
  const spaced = new SpriteSheet({ image, srcSize, margin: 3, spacing: 2 });
  expect(spaced).toMatchObject({ columns: 32, rows: 24 });
  expect(at(spaced.getSprite(1, 2))).toEqual([9, 7]);
  expect(at(spaced.createFrameData(1, 2, { stepTime: 1 }))).toEqual([9, 7]);
});

test.each([
  [68, 34, 16, 1, 1, [4, 2]],
  [69, 35, 16, 1, 1, [4, 2]],
  [67, 34, 16, 1, 1, [3, 2]],
  [37, 36, 16, 4, 0, [2, 2]],
  [53, 52, 8, 10, 0, [4, 4]],
])('a %i×%i sheet of %i px cells, margin %i and spacing %i, need not end in a margin', (...sheet) => {
  const [width, height, cell, margin, spacing, [columns, rows]] = sheet;
  const image = new Images().add('sheet', { width, height, data: new Uint8Array(4 * width * height) });
  expect(new SpriteSheet({ image, srcSize: { x: cell, y: cell }, margin, spacing })).toMatchObject({ columns, rows });
});

test('cells that are counted, not measured, are whole pixels in a sheet with no closing margin', () => {
  const image = new Images().add('sheet', { width: 68, height: 35, data: new Uint8Array(4 * 68 * 35) });
  const sheet = SpriteSheet.fromColumnsAndRows({ image, columns: 4, rows: 2, margin: 1, spacing: 1 });
  expect(sheet).toMatchObject({ columns: 4, rows: 2, srcSize: { x: 16, y: 16 } });
});

test('Sprite.load and SpriteAnimation.load share one download, or use the cache that they are given', async () => {
  const { base, requests } = await serveFiles({ 'a.png': png(8, 4) });
  const data = SpriteAnimationData.sequenced({ amount: 2, stepTime: 1, textureSize: { x: 4, y: 4 }, loop: false });
  const sprite = await Sprite.load(`${base}a.png`, { srcPosition: { x: 2, y: 0 } });
  const animation = await SpriteAnimation.load(`${base}a.png`, data);
  expect([sprite.size.x, animation.duration, animation.loop, requests.length]).toEqual([6, 2, false, 1]);
  const images = new Images({ prefix: base });
  expect((await Sprite.load('a.png', { images })).image).toBe(images.fromCache('a.png'));
  expect((await SpriteAnimation.load('a.png', data, { images })).frames[1].sprite.image).toBe(
    images.fromCache('a.png'),
  );
  await expect(Sprite.load('b.png', { images })).rejects.toThrow('b.png: not found');
  await expect(Sprite.load('a.png', { images, signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
});

test('a sheet numbers cells row by row, caches them, and leaves `to` out of an animation', () => {
  const sheet = SpriteSheet.fromColumnsAndRows({ image, columns: 2, rows: 2 });
  expect(at(sheet.getSpriteById(3))).toEqual([50, 50]);
  expect(sheet.getSprite(1, 1)).toBe(sheet.getSpriteById(3));
  expect(sheet.createAnimation({ row: 1, stepTime: 1, to: 1 }).frames.map(({ sprite }) => at(sprite))).toEqual([
    [0, 50],
  ]);
  expect(() => sheet.getSprite(2, 0)).toThrow('from 0 to 1, but is 2');
});

test('frame data lays frames out in rows', () => {
  const grid = { amount: 18, amountPerRow: 6, textureSize: { x: 1, y: 1 } };
  const range = SpriteAnimationData.range({ ...grid, start: 6, end: 11, stepTimes: Array(6).fill(1) });
  expect(range.frames.map(at)).toEqual([0, 1, 2, 3, 4, 5].map((x) => [x, 1]));
  const moved = SpriteAnimationData.sequenced({ ...grid, stepTime: 1, texturePosition: { x: 10, y: 20 } });
  expect(at(moved.frames[13])).toEqual([11, 22]);
  expect(() => SpriteAnimationData.sequenced({ ...grid, stepTime: 1, amountPerRow: 19 })).toThrow('amountPerRow');
});

test('an animation needs a frame and positive times, and its copies share frames', () => {
  const sprites = [new Sprite(image), new Sprite(image)];
  expect(() => SpriteAnimation.spriteList([], { stepTime: 1 })).toThrow('number of frames');
  expect(() => SpriteAnimation.spriteList(sprites, { stepTime: 0 })).toThrow('stepTime');
  const animation = SpriteAnimation.variableSpriteList(sprites, { stepTimes: [1, 2], loop: false });
  expect(animation.clone().frames[0]).toBe(animation.frames[0]);
  expect(animation.reversed().frames[0]).toBe(animation.frames[1]);
  expect(animation.reversed()).toMatchObject({ loop: false, duration: 3 });
});

test('a ticker completes once', async () => {
  const ticker = Object.assign(tickerOf(1), { onComplete: vi.fn() });
  const { completed } = ticker;
  const totals = [0.5, 0.5, 1].map((dt) => {
    ticker.update(dt);
    return ticker.onComplete.mock.calls.length;
  });
  expect(totals).toEqual([0, 1, 1]);
  await completed;
});

test('a paused ticker holds, and reset unpauses it and starts it again', () => {
  const ticker = Object.assign(tickerOf(2), { onStart: vi.fn() });
  ticker.update(1);
  ticker.paused = true;
  ticker.update(1);
  expect([ticker.currentIndex, ticker.done()]).toEqual([1, false]);
  ticker.reset();
  expect([ticker.currentIndex, ticker.paused]).toEqual([0, false]);
  ticker.update(0);
  expect(ticker.onStart).toHaveBeenCalledTimes(2);
});

test('onFrame fires for each frame, on time', () => {
  const ticker = tickerOf(3);
  const lateness = [];
  ticker.onFrame = (index) => lateness.push(ticker.elapsed - index);
  while (ticker.elapsed <= 3) ticker.update(0.03);
  expect(lateness.map((late) => Math.abs(late) < 0.0301)).toEqual([true, true, true]);
});

test('setToLast completes an animation, and wraps a loop', () => {
  const [once, loop] = [tickerOf(3), tickerOf(3, true)];
  once.setToLast();
  loop.setToLast();
  expect([once.currentIndex, once.done(), loop.currentIndex, loop.done()]).toEqual([2, true, 0, false]);
});

test('a huge dt lands a loop on the right frame, without walking every lap', () => {
  const ticker = tickerOf(4, true);
  ticker.update(4e12 + 2.5);
  expect([ticker.currentIndex, ticker.clock]).toEqual([2, 0.5]);
});
