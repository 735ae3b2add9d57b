import { Anchor, AssetError, Images, Rect, SpriteAnimation, SpriteAtlas, Vector2 } from 'flamelet';
import { describe, expect, test } from 'vitest';
import { array, hash, strip } from '../../support/atlas-formats.js';

const image = new Images().add('hero.png', { width: 64, height: 16, data: new Uint8Array(4096) });
const numbered = (count, name = (i) => `hero ${i}.aseprite`) =>
  strip(
    Array.from({ length: count }, (_, i) => name(i)),
    { duration: 100 },
  );
const order = ({ frames }) => frames.map(({ sprite }) => sprite.srcPosition.x / 4).join(' ');

describe.each([
  ['fromAsepriteData', (text, tag) => SpriteAnimation.fromAsepriteData(image, JSON.parse(text), { tag })],
  ['an atlas from text', (text, tag) => SpriteAtlas.fromData(image, text).animation(tag)],
  ['an atlas from parsed JSON', (text, tag) => SpriteAtlas.fromData(image, JSON.parse(text)).animation(tag)],
])('%s', (_, read) => {
  const tagged = (tag, write = hash) => read(write('', numbered(9), { frameTags: [{ name: 'run', ...tag }] }), 'run');

  test('durations of 1000, 50 and 50 ms change frame at 1000, 1050 and 1100 ms', () => {
    const frames = numbered(3).map((frame, i) => ({ ...frame, duration: i ? 50 : 1000 }));
    const ticker = read(hash('', frames)).createTicker();
    const changes = [];
    ticker.onFrame = () => changes.push(Math.round(ticker.elapsed * 1000));
    for (let ms = 0; ms < 1200; ms++) ticker.update(0.001);
    expect(changes.slice(1)).toEqual([1000, 1050, 1100]);
  });

  test.each([
    ['forward', undefined, '3 4 5 6 7'],
    ['reverse', '0', '7 6 5 4 3'],
    ['pingpong', undefined, '3 4 5 6 7 6 5 4'],
    ['pingpong_reverse', undefined, '7 6 5 4 3 4 5 6'],
    ['forward', '2', '3 4 5 6 7 3 4 5 6 7'],
    ['pingpong', '1', '3 4 5 6 7'],
    ['pingpong', '2', '3 4 5 6 7 6 5 4 3'],
    ['pingpong_reverse', 3, '7 6 5 4 3 4 5 6 7 6 5 4 3'],
  ])('%s over 3..7, repeat %s, plays %s in hash and array exports', (direction, repeat, expected) => {
    for (const write of [hash, array]) {
      const animation = tagged({ from: 3, to: 7, direction, repeat }, write);
      expect([order(animation), animation.loop]).toEqual([expected, !Number(repeat)]);
    }
  });

  test('one-frame tags work', () => {
    expect(order(tagged({ from: 2, to: 2, direction: 'pingpong' }))).toBe('2');
    expect(order(tagged({ from: 2, to: 2, direction: 'pingpong_reverse', repeat: '2' }))).toBe('2 2');
  });

  test('integer-like keys do not reorder frames', () => {
    for (const name of [(i) => `${i}`.padStart(2, '0'), (i) => (i % 3 ? `walk${i}` : `${i}`)]) {
      expect(order(read(hash('', numbered(12, name))))).toBe('0 1 2 3 4 5 6 7 8 9 10 11');
    }
  });

  test('a tag out of range, an endless repeat and a zero duration are named in the error', () => {
    expect(() => tagged({ from: 3, to: 9 })).toThrow(AssetError);
    expect(() => tagged({ from: 3, to: 9 })).toThrow(/"run".* 9/);
    expect(() => tagged({ from: 3, to: 4, repeat: '999999999' })).toThrow(/repeat.*"run"/);
    expect(() => read(hash('', strip(['still'], { duration: 0 })))).toThrow(/hero\.png.*"still".* 0/);
    expect(() => read(hash('', numbered(1), { frameTags: [{ name: 'run', from: 0, to: 0 }] }), 'rum')).toThrow('run');
  });

  test('a trimmed frame has its true size, and inner padding is not part of it', () => {
    const extra = { frame: { x: 0, y: 0, w: 8, h: 7 } };
    const [{ sprite }] = read(hash('', [{ name: 'a', w: 4, h: 3, fullW: 16, fullH: 12, extra }])).frames;
    expect([sprite.size, sprite.srcPosition, sprite.srcSize].join()).toBe(
      [new Vector2(16, 12), new Vector2(2, 2), new Vector2(4, 3)].join(),
    );
  });
});

test('slices have bounds, a nine-patch centre and a pivot, which change with their keys', () => {
  const keys = [
    { frame: 0, bounds: { x: 1, y: 0, w: 6, h: 4 }, center: { x: 2, y: 1, w: 2, h: 2 }, pivot: { x: 3, y: 4 } },
    { frame: 2, bounds: { x: 7, y: 7, w: 1, h: 1 } },
  ];
  const frames = strip(['a', 'b', 'c', 'd'], { left: 2, top: 1, fullW: 8, fullH: 8 });
  const atlas = SpriteAtlas.fromData(image, hash('', frames, { slices: [{ name: 'panel', keys }] }));
  const { bounds, center, pivot, sprite } = atlas.slice('panel', { frame: 1 });
  expect([bounds, center, pivot]).toEqual([Rect.fromLTWH(1, 0, 6, 4), Rect.fromLTWH(2, 1, 2, 2), new Vector2(3, 4)]);
  expect(sprite).toMatchObject({ size: { x: 6, y: 4 }, srcPosition: { x: 4, y: 0 }, srcSize: { x: 4, y: 3 } });
  expect(sprite.pivot).toEqual(Anchor.bottomCenter);
  expect(atlas.sprite('b').pivot).toEqual(Anchor.center);
  expect(atlas.slice('panel', { frame: 3 })).toMatchObject({ bounds: { left: 7 }, sprite: { size: { x: 1, y: 1 } } });
  expect(atlas.sliceNames).toEqual(['panel']);
  expect(() => atlas.slice('pane')).toThrow('"panel"');
});
