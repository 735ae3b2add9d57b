import {
  Anchor,
  CameraComponent,
  CircularViewport,
  FixedAspectRatioViewport,
  FixedResolutionViewport,
  FixedSizeViewport,
  FlameGame,
  FragmentShader,
  MoveEffect,
  Paint,
  ParallaxComponent,
  PostProcess,
  Random,
  Rect,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);
const fill = (context, fillStyle, ...box) => Object.assign(context, { fillStyle }).fillRect(...box);
const crisp = () => new Paint({ filter: 'pixelated' });
const block = (color, size, more = {}) => new RectangleComponent({ size, paint: new Paint({ color }), ...more });

/** The box around the pixels that pass `test`, and how many they are. */
function find({ data, width }, test) {
  const found = { left: Infinity, top: Infinity, right: -1, bottom: -1, count: 0 };
  for (let i = 0; i < data.length / 4; i++) {
    if (!test(data[4 * i], data[4 * i + 1], data[4 * i + 2])) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    found.left = Math.min(found.left, x);
    found.top = Math.min(found.top, y);
    found.right = Math.max(found.right, x + 1);
    found.bottom = Math.max(found.bottom, y + 1);
    found.count++;
  }
  return found;
}

/** Presses the middle of a device pixel. */
function press({ canvas }, x, y) {
  const box = canvas.getBoundingClientRect();
  const clientX = box.left + ((x + 0.5) * box.width) / canvas.width;
  const clientY = box.top + ((y + 0.5) * box.height) / canvas.height;
  for (const type of ['pointerdown', 'pointerup'])
    canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY, pointerId: 1 }));
}

test.each([1, 1.25, 1.5])(
  'what fills a viewport hides the world up to its edges, at pixel ratio %d',
  async (pixelRatio) => {
    const game = new FlameGame();
    game.backgroundColor = () => 'blue';
    game.world.add(block('white', v(9000), { anchor: Anchor.center }));
    const widget = await show(game, { width: 701, height: 415, pixelRatio });
    for (const viewport of [
      new FixedResolutionViewport({ width: 320, height: 180 }),
      new FixedResolutionViewport({ width: 100, height: 177 }),
      new FixedResolutionViewport({ width: 99, height: 55, integerScale: true }),
      new FixedAspectRatioViewport({ aspectRatio: 2.3 }),
      new FixedSizeViewport({ width: 100.5, height: 51, position: v(20.3, 7.5) }),
      new FixedSizeViewport({ width: 101, height: 33.3, position: v(200), anchor: Anchor.center }),
    ]) {
      game.camera.viewport = viewport;
      widget.step(0);
      const world = find(pixelsOf(widget), (r) => r > 0);
      const cover = viewport.add(block('black', viewport.virtualSize));
      widget.step(0);
      const pixels = pixelsOf(widget);
      expect(find(pixels, (r) => r > 0).count).toBe(0);
      expect(find(pixels, (_r, _g, b) => b === 0)).toEqual(world);
      // What is drawn is within half a pixel of where taps are mapped.
      const [a, , , d, e, f] = game.camera.projectionMatrix;
      const [kx, ky] = [pixels.width / 701, pixels.height / 415];
      const edges = [e * kx, f * ky, (e + a * cover.width) * kx, (f + d * cover.height) * ky];
      const errors = [world.left, world.top, world.right, world.bottom].map((edge, i) => Math.abs(edge - edges[i]));
      expect(Math.max(...errors)).toBeLessThan(0.501);
    }
    const round = new CircularViewport({ radius: 40.25, position: v(10.3) });
    game.camera.viewport = round;
    round.add(block('black', round.size));
    widget.step(0);
    // Only the smooth rim mixes with what is behind it, and a quarter is the most that two half covers let through.
    expect(find(pixelsOf(widget), (r) => r > 65).count).toBe(0);
  },
);

test('viewports that meet on a half pixel leave no gap', async () => {
  const half = (x) => new FixedSizeViewport({ width: 31.5, height: 64, position: v(x, 0) });
  const game = new FlameGame({ camera: new CameraComponent({ viewport: half(0) }) });
  game.add(new CameraComponent({ world: game.world, viewport: half(31.5) }));
  game.world.add(block('white', v(31.5, 64), { anchor: Anchor.center }));
  expect(find(pixelsOf(await show(game, { width: 63 })), (r) => r < 255).count).toBe(0);
});

test('an integer scale makes each unit a whole square of device pixels, and taps land in it', async () => {
  const checks = imageOf(16, 9, (context) => {
    for (let i = 0; i < 144; i++) fill(context, (i + (i >> 4)) % 2 ? 'red' : 'lime', i % 16, i >> 4, 1, 1);
  });
  for (const [pixelRatio, factor, left, top] of [
    [1, 6, 2, 8],
    [1.25, 7, 7, 13],
    [1.5, 9, 4, 13],
    [2, 12, 5, 17],
  ]) {
    const game = new FlameGame({
      camera: CameraComponent.withFixedResolution({ width: 16, height: 9, integerScale: true }),
    });
    const board = game.world.add(
      new SpriteComponent({ sprite: new Sprite(checks), paint: crisp(), anchor: Anchor.center }),
    );
    const taps = [];
    board.onTapDown = ({ localPosition: { x, y } }) => taps.push([Math.floor(x), Math.floor(y)]);
    const widget = await show(game, { width: 101, height: 71, pixelRatio });
    const pixels = pixelsOf(widget);
    let wrong = 0;
    for (let i = 0; i < pixels.width * pixels.height; i++) {
      const [x, y] = [i % pixels.width, Math.floor(i / pixels.width)];
      const [column, row] = [Math.floor((x - left) / factor), Math.floor((y - top) / factor)];
      const isInside = column >= 0 && column < 16 && row >= 0 && row < 9;
      const expected = !isInside ? [0, 0, 0, 255] : (column + row) % 2 ? [255, 0, 0, 255] : [0, 255, 0, 255];
      if (`${pixelAt(pixels, x, y)}` !== `${expected}`) wrong++;
    }
    expect(wrong, `at ${pixelRatio}`).toBe(0);
    for (const [column, row] of [
      [0.5, 0.5],
      [15.5, 8.5],
      [16.2, 4],
    ])
      press(widget, left + column * factor, top + row * factor);
    expect(taps).toEqual([
      [0, 0],
      [15, 8],
    ]);
    expect(game.size).toEqual(v(16, 9));
  }
});

test('an integer scale shows everything on a canvas that is too small, and follows a resize', async () => {
  const game = new FlameGame({
    camera: CameraComponent.withFixedResolution({ width: 80, height: 40, integerScale: true }),
  });
  game.world.add(block('white', v(80, 40), { anchor: Anchor.center }));
  const widget = await show(game, { width: 40, height: 40 });
  expect(find(pixelsOf(widget), (r) => r > 0)).toMatchObject({ left: 0, top: 10, right: 40, bottom: 30 });
  Object.assign(widget.canvas.parentElement.parentElement.style, { width: '200px', height: '100px' });
  await expect.poll(() => game.canvasSize.x).toBe(200);
  expect(find(pixelsOf(widget), (r) => r > 0)).toMatchObject({ left: 20, top: 10, right: 180, bottom: 90 });
});

/** A red hero with stripes that walks to the right, below a smooth green post, on a white floor before blue. */
async function walk({
  camera = new CameraComponent(),
  zoom = 1,
  pixelRatio = 1,
  follow = {},
  bounds = false,
  speed = 23.7,
  snaps = true,
}) {
  const game = new FlameGame({ camera });
  camera.snapToPixels = snaps;
  camera.viewfinder.zoom = zoom;
  game.backgroundColor = () => 'blue';
  const stripes = imageOf(5, 5, (context) => {
    for (let x = 0; x < 5; x++) fill(context, `rgb(${100 + 30 * x} 0 0)`, x, 0, 1, 5);
  });
  game.world.add(block('white', v(200, 400), { position: v(-60, -200) }));
  game.world.add(block('lime', v(2, 2), { position: v(8, -9) }));
  const hero = game.world.add(
    new SpriteComponent({ sprite: new Sprite(stripes), paint: crisp(), anchor: Anchor.center, position: v(-8.3, 0.4) }),
  );
  hero.update = (dt) => hero.position.addScaled(v(speed, speed / 9), dt);
  camera.follow(hero, { ...follow, snap: true });
  const widget = await show(game, { width: 121, height: 91, pixelRatio });
  if (bounds) camera.setBounds(Rect.fromLTRB(-60, -200, 140, 200), { considerViewport: true });
  const random = new Random(3);
  const frame = () => {
    widget.step(random.between(0.004, 0.034));
    const pixels = pixelsOf(widget);
    const body = find(pixels, (r, g) => r > 0 && g === 0);
    const row = Array.from({ length: body.right - body.left }, (_, i) => pixelAt(pixels, body.left + i, body.top)[0]);
    const post = find(pixels, (r, g) => g === 255 && r < 255);
    const postCorner = post.count > 0 && pixelAt(pixels, post.left, post.top)[0];
    return { hero: { ...body, row }, post, postCorner, sky: find(pixels, (r, _g, b) => b > r).count };
  };
  return { game, hero, frames: (count) => Array.from({ length: count }, frame) };
}
const distinct = (values) => new Set(values.map((value) => JSON.stringify(value))).size;
const sorted = (values, sign = 1) => [...values].sort((a, b) => sign * (a - b));

test.each([
  ['at 1×', () => ({})],
  ['at 3×', () => ({ zoom: 3 })],
  ['at a pixel ratio of 1.5', () => ({ zoom: 2, pixelRatio: 1.5 })],
  ['at a scale that is not whole', () => ({ camera: CameraComponent.withFixedResolution({ width: 55, height: 40 }) })],
  [
    'at an integer scale',
    () => ({
      camera: CameraComponent.withFixedResolution({ width: 55, height: 40, integerScale: true }),
      pixelRatio: 1.25,
    }),
  ],
  [
    'through a post-process',
    () => {
      const shader = new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) { return color; }' });
      return { zoom: 2, camera: new CameraComponent({ postProcess: new PostProcess({ shader }) }) };
    },
  ],
])(
  'with snapToPixels a followed sprite holds its pixels while the world moves by whole ones, %s',
  async (_, options) => {
    const { hero, frames } = await walk(options());
    const seen = frames(40);
    expect(distinct(seen.map(({ hero }) => hero))).toBe(1);
    expect(distinct(seen.map(({ post, postCorner }) => [post.count, postCorner]))).toBe(1);
    const lefts = seen.map(({ post }) => post.left);
    expect(lefts).toEqual(sorted(lefts, -1));
    expect(distinct(lefts)).toBeGreaterThan(12);
    // Drawing has left the game's own numbers alone.
    expect((hero.y - 0.4) * 9).toBeCloseTo(hero.x + 8.3, 9);
  },
);

test('without snapToPixels the world moves by parts of a pixel', async () => {
  const seen = (await walk({ snaps: false })).frames(20);
  expect(distinct(seen.map(({ postCorner }) => postCorner))).toBeGreaterThan(5);
});

test('with smoothing and uneven frames, neither the sprite nor the world ever steps back', async () => {
  const { hero, frames } = await walk({ zoom: 2, follow: { smoothing: 0.08 }, speed: 13.7 });
  const walking = frames(90);
  const [heroes, posts] = [walking.map(({ hero }) => hero.left), walking.map(({ post }) => post.left)];
  expect([heroes, posts]).toEqual([sorted(heroes), sorted(posts, -1)]);
  expect(heroes.at(-1) - heroes[0]).toBeGreaterThan(1);
  expect(distinct(walking.slice(-50).map(({ hero }) => hero))).toBe(1);
  hero.update = () => {};
  const resting = frames(50).map(({ hero }) => hero.left);
  expect(resting).toEqual(sorted(resting, -1));
});

test('at the bounds the world stands still, the sprite walks on, and nothing beyond them shows', async () => {
  const { hero, frames } = await walk({
    zoom: 1.37,
    follow: { smoothing: 0.05, horizontalOnly: true },
    bounds: true,
    speed: -30,
  });
  const left = frames(45);
  expect(distinct(left.slice(-15).map(({ post }) => post))).toBe(1);
  const heroes = left.map(({ hero }) => hero.left);
  expect(heroes).toEqual(sorted(heroes, -1));
  expect(distinct(left.map(({ hero }) => hero.row))).toBe(1);
  hero.x = 90;
  hero.update = (dt) => (hero.x += 30 * dt);
  expect(Math.max(...[...left, ...frames(45)].map(({ sky }) => sky))).toBe(0);
});

test('a snapped sprite of odd height stays on its floor, and a shake moves both by whole pixels', async () => {
  const { game, hero, frames } = await walk({ speed: 0 });
  hero.position = v(8.5, -11.5);
  game.camera.viewfinder.add(MoveEffect.by(v(3.3, 4.1), { duration: 0.2, alternate: true }));
  const seen = frames(25);
  expect(new Set(seen.map(({ hero, post }) => `${post.left - hero.left} ${post.top - hero.bottom}`))).toEqual(
    new Set(['2 0']),
  );
  expect(distinct(seen.map(({ post }) => post.top))).toBeGreaterThan(3);
});

test('a zoom does not slide a parallax, which keeps pace with the world at the new zoom', async () => {
  const game = new FlameGame();
  const { viewfinder } = game.camera;
  const layers = [{ image: imageOf(64, 64, (context) => fill(context, 'red', 30, 0, 2, 64)), paint: crisp() }];
  game.camera.backdrop.add(new ParallaxComponent({ layers, camera: game.camera }));
  viewfinder.x = 4032;
  const widget = await show(game);
  const stripeAfter = (change) => {
    Object.assign(viewfinder, change);
    widget.step(0);
    return find(pixelsOf(widget), (r) => r > 0).left;
  };
  expect([{}, { zoom: 1.02 }, { zoom: 2 }, { x: 4037 }, { zoom: 0.5 }].map(stripeAfter)).toEqual([30, 30, 30, 20, 20]);
});
