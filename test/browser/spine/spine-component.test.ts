import * as official from '@esotericsoftware/spine-webgl';
import {
  Anchor,
  CameraComponent,
  ColorFilter,
  DropShadowFilter,
  FixedSizeViewport,
  FlameGame,
  FragmentShader,
  Paint,
  Rect,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextureLayer,
} from 'flamelet';
import { SpineAtlas, SpineComponent, SpineFile } from 'flamelet/spine';
import { afterAll, expect, test } from 'vitest';
import { ATLAS, sampler, toBinary, toJson } from '../../support/spine-writer.js';
import { difference, imageOf, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';

const SIDE = 128;
const FEET = { x: 64, y: 108 };
const SKIN = ['plain coat', 'hat'];

/** Each box gets colours that differ across and down it, and an alpha from `alphaAt`. */
function page(boxes, isPremultiplied) {
  const pixels = new ImageData(64, 64);
  for (const [index, [left, top, width, height, alphaAt = () => 1]] of boxes.entries()) {
    for (let i = 0; i < width * height; i++) {
      const [x, y] = [i % width, Math.floor(i / width)];
      const alpha = alphaAt(x / width, y / height);
      const color = [(255 * x) / width, (255 * y) / height, 250 - index * 60];
      const stored = color.map((value) => (isPremultiplied ? value * alpha : value));
      pixels.data.set([...stored, 255 * alpha], 4 * ((top + y) * 64 + left + x));
    }
  }
  return painted(64, 64, (context) => context.putImageData(pixels, 0, 0)).toDataURL();
}
const PAGES = {
  'straight.png': page([
    [2, 2, 24, 24],
    [30, 2, 16, 28, (x) => 1 - x / 2],
    [2, 34, 20, 16],
    [30, 36, 10, 10],
    [44, 36, 10, 10],
  ]),
  'multiplied.png': page(
    [
      [2, 2, 28, 28, (x, y) => Math.max(0, 1 - 2 * Math.hypot(x - 0.5, y - 0.5))],
      [34, 2, 24, 40, (_, y) => 1 - y / 2],
    ],
    true,
  ),
};

const DOCUMENT = sampler();
DOCUMENT.animations.swing.slots = {
  inverted: {
    rgba2: [
      { light: '2060ffc0', dark: 'ff8020' },
      { time: 1, light: 'ffffff20', dark: '0000ff' },
    ],
  },
};
DOCUMENT.animations.swing.attachments = { default: { flash: { flash: { sequence: [{ mode: 'loop', delay: 0.3 }] } } } };
const atlas = await SpineAtlas.load(`data:,${encodeURIComponent(ATLAS)}`, { resolve: (name) => PAGES[name] });
const file = await SpineFile.fromBytes(toJson(DOCUMENT), { atlas });

const surface = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
const context = new official.ManagedWebGLRenderingContext(surface, { antialias: false, preserveDrawingBuffer: true });
const renderer = new official.SceneRenderer(surface, context);
const officialAtlas = new official.TextureAtlas(ATLAS);
for (const one of officialAtlas.pages) {
  const image = Object.assign(new Image(), { src: PAGES[one.name] });
  await image.decode();
  one.setTexture(new official.GLTexture(context, image, one.pma));
}
const officialData = new official.SkeletonJson(new official.AtlasAttachmentLoader(officialAtlas)).readSkeletonData(
  DOCUMENT,
);
afterAll(() => context.gl.getExtension('WEBGL_lose_context').loseContext());

/** What spine-webgl draws, with the skeleton's origin at `feet` in device pixels. */
function expected({ time, feet = FEET, scaleX = 1, scaleY = 1, angle = 0, alpha = 1, size = [SIDE, SIDE] } = {}) {
  const { gl } = context;
  const skeleton = new official.Skeleton(officialData);
  const skin = new official.Skin('both');
  for (const name of SKIN) skin.addSkin(officialData.findSkin(name));
  skeleton.setSkin(skin);
  const state = new official.AnimationState(new official.AnimationStateData(officialData));
  if (time !== undefined) state.setAnimation(0, 'swing', true);
  state.update(time ?? 0);
  state.apply(skeleton);
  skeleton.color.a = alpha;
  skeleton.setScale(scaleX, scaleY);
  skeleton.setPosition(feet.x - size[0] / 2, size[1] / 2 - feet.y);
  skeleton.getRootBone().pose.rotation = (-angle * 180) / Math.PI;
  skeleton.updateWorldTransform(official.Physics.none);
  [surface.width, surface.height] = size;
  renderer.camera.setViewport(...size);
  gl.viewport(0, 0, ...size);
  gl.clearColor(0.2, 0.4, 0.6, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  renderer.begin();
  renderer.drawSkeleton(skeleton);
  renderer.end();
  return pixelsOf(surface);
}

const heroOf = (options = {}) => new SpineComponent({ file, skin: SKIN, position: FEET, ...options });

async function stage(children, options = {}) {
  const game = new FlameGame();
  game.backgroundColor = () => '#336699';
  game.onError = (error) => expect.soft(error).toBeUndefined();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.addAll(children);
  return show(game, { width: SIDE, height: SIDE, ...options });
}

/** Colours round a little differently, and a pixel whose centre is on a triangle's very edge may go either way. */
function expectSame(actual, wanted, strays = 2) {
  const { count, mean } = difference(actual.data ? actual : pixelsOf(actual), wanted, 3);
  expect(count).toBeLessThanOrEqual(strays);
  expect(mean).toBeLessThan(0.5);
}

test('it matches spine-webgl through an animation: meshes, a clip, blend modes, two-colour tint, both kinds of alpha', async () => {
  const hero = heroOf();
  const widget = await stage([hero]);
  expectSame(widget, expected());
  hero.playAnimation('swing');
  for (let i = 1; i <= 5; i++) {
    widget.step(0.17);
    expectSame(widget, expected({ time: i * 0.17 }));
  }
  expect(difference(expected(), expected({ time: 0.34 }), 3).count).toBeGreaterThan(1000);
});

test('a binary export draws the same', async () => {
  const binary = await SpineFile.fromBytes(toBinary(sampler()), { atlas });
  expectSame(await stage([heroOf({ file: binary })]), expected());
});

test('flipped, stretched by its size, and faded by its paint or its tree', async () => {
  const hero = heroOf({ size: { x: 120, y: 96 }, scale: { x: -1, y: 1 } });
  const widget = await stage([hero]);
  const faded = expected({ scaleX: -1.5, scaleY: 1.2, alpha: 0.5 });
  for (const fade of [{ opacity: 0.5 }, { opacity: 1, treeOpacity: 0.5 }]) {
    Object.assign(hero, fade);
    widget.step(0);
    expectSame(widget, faded);
  }
});

test('under a moved, zoomed and turned camera, far from the origin, on an odd canvas at pixel ratio 1.5', async () => {
  const widget = await stage([heroOf({ position: { x: 1e7, y: -1e7 } })], { width: 134, height: 130, pixelRatio: 1.5 });
  Object.assign(widget.game.camera.viewfinder, {
    anchor: new Anchor(0.5, 0.8),
    position: { x: 1e7, y: -1e7 },
    zoom: 1.1,
    angle: 0.2,
  });
  widget.step(0);
  expectSame(
    widget,
    expected({ size: [201, 195], feet: { x: 100.5, y: 156 }, scaleX: 1.65, scaleY: 1.65, angle: -0.2 }),
    6,
  );
});

test('through two cameras, one of which does not see it, and after a lost context while paused', async () => {
  const widget = await stage([heroOf({ animationName: 'swing' })]);
  const { game } = widget;
  const second = game.add(
    new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: SIDE, height: SIDE }) }),
  );
  second.viewfinder.anchor = Anchor.topLeft;
  game.camera.viewfinder.position = { x: 9000, y: 0 };
  widget.step(0.4);
  game.paused = true;
  expectSame(widget, expected({ time: 0.4 }));
  await loseAndRestore(widget);
  expectSame(widget, expected({ time: 0.4 }));
});

test('inside a StaticLayer and a TextureLayer', async () => {
  const ground = () => new RectangleComponent({ size: { x: SIDE, y: SIDE }, paint: new Paint({ color: '#336699' }) });
  for (const Layer of [StaticLayer, TextureLayer]) {
    const widget = await stage([new Layer({ children: [ground(), heroOf()] })]);
    widget.step(0.1);
    expectSame(widget, expected());
  }
});

test('a drop shadow takes in the parts that reach outside its box', async () => {
  const shadow = new DropShadowFilter({ offset: { x: 0, y: 30 }, sigma: 0, color: 'red' });
  const file = await squareFile({});
  const bounds = Rect.fromLTWH(-4, -4, 8, 8);
  const pixels = pixelsOf(
    await stage([
      new SpineComponent({ file, bounds, size: { x: 2, y: 2 }, position: { x: 64, y: 40 }, imageFilters: [shadow] }),
    ]),
  );
  expectColor(pixelAt(pixels, 50, 84), [255, 0, 0]);
  expectColor(pixelAt(pixels, 46, 84), [0x33, 0x66, 0x99]);
  expect(pixelAt(pixels, 50, 26)[2]).toBeGreaterThan(240);
});

/** One slot with `plain` over the whole stage. */
async function squareFile(slot, pages = atlas) {
  const document = sampler({
    slots: [{ name: 'a', bone: 'root', attachment: 'plain', ...slot }],
    skins: [{ name: 'default', attachments: { a: { plain: { width: SIDE, height: SIDE } } } }],
    animations: {},
  });
  return SpineFile.fromBytes(toJson(document), { atlas: pages });
}
const squareOf = (file, options) => new SpineComponent({ file, anchor: Anchor.topLeft, ...options });
const expectColor = (actual, wanted) => {
  for (const [i, value] of wanted.entries()) expect(Math.abs(actual[i] - value)).toBeLessThan(2.5);
};

test('a paint’s tint, overlay and shader work on top of a two-colour tint', async () => {
  const grey = SpineAtlas.fromText('a.png\nplain\nbounds:0,0,8,8', [imageOf(8, 8, 'rgb(64 64 64)')]);
  const paint = new Paint({ tint: 'rgb(255 128 255)', colorFilter: ColorFilter.overlay('rgb(0 0 255 / 0.5)') });
  const widget = await stage([squareOf(await squareFile({ color: '00ff00ff', dark: 'ff8000' }, grey), { paint })]);
  // A quarter of the way from dark to light is (191, 160, 0).
  expectColor(pixelAt(pixelsOf(widget), 64, 64), [191 / 2, 160 / 4, 127.5]);
  paint.shader = new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) { return color.bgra; }' });
  widget.step(0);
  expectColor(pixelAt(pixelsOf(widget), 64, 64), [127.5, 160 / 4, 191 / 2]);
});

test('drawn small it picks up no neighbour from its page, and a Nearest page stays crisp', async () => {
  const sheet = imageOf(128, 128, (c) => {
    c.fillStyle = 'magenta';
    c.fillRect(0, 0, 128, 128);
    c.fillStyle = 'lime';
    c.fillRect(17, 17, 68, 68);
    c.fillStyle = 'black';
    c.fillRect(100, 100, 1, 1);
  });
  const pages = (text) => SpineAtlas.fromText(`a.png\n${text}`, [sheet]);
  const small = squareOf(await squareFile({}, pages('filter:Linear,Linear\nplain\nbounds:19,19,64,64')), {
    size: { x: 8, y: 8 },
  });
  const crisp = squareOf(await squareFile({}, pages('filter:Nearest,Nearest\nplain\nbounds:100,100,2,2')), {
    position: { x: 20, y: 20 },
  });
  const pixels = pixelsOf(await stage([small, crisp]));
  for (const corner of [0, 7]) expectColor(pixelAt(pixels, corner, corner), [0, 255, 0]);
  expectColor(pixelAt(pixels, 83, 83), [0, 0, 0]);
  expectColor(pixelAt(pixels, 84, 83), [255, 0, 255]);
});

test('200 skeletons with two pages, clips, additive and two-colour slots share one draw call with sprites', async () => {
  const slots = DOCUMENT.slots.map((slot) => (slot.blend === 'additive' ? slot : { ...slot, blend: undefined }));
  const plain = await SpineFile.fromBytes(toJson({ ...DOCUMENT, slots }), { atlas });
  const sprite = new Sprite(imageOf(4, 4, 'red'));
  const pair = (_, i) => [
    heroOf({ file: plain, animationName: 'swing', position: { x: i % 120, y: 20 + i / 2 }, scale: { x: 0.2, y: 0.2 } }),
    new SpriteComponent({ sprite }),
  ];
  const widget = await stage(Array.from({ length: 200 }, pair).flat());
  widget.step(0.1);
  expect(widget.stats).toMatchObject({ drawCalls: 1, textureUploads: 0 });
  expect(widget.stats.quads).toBeGreaterThan(2000);
});

test('a part that an animation carries into view from far outside is drawn', async () => {
  const widget = await stage([heroOf({ animationName: 'fly', position: { x: FEET.x - 1000, y: FEET.y } })]);
  expect(widget.stats.quads).toBe(0);
  for (let i = 0; i < 13; i++) widget.step(0.1);
  expect(widget.stats.quads).toBeGreaterThan(0);
});

test('a component in a slot is drawn in that slot’s turn and fades with it; one on a bone is over all', async () => {
  const hero = heroOf();
  const spot = (x) =>
    new RectangleComponent({ position: { x, y: -2 }, size: { x: 4, y: 4 }, paint: new Paint({ color: 'red' }) });
  hero.attach(spot(-2), { slot: 'cloth' });
  hero.attach(spot(-38), { slot: 'cloth' });
  hero.attach(spot(-8), { bone: 'body' });
  hero.skeleton.findSlot('coat').pose.color.a = 1;
  const widget = await stage([hero]);
  const at = (x) => pixelAt(pixelsOf(widget), x, 68);
  expectColor(at(28), [255, 0, 0]);
  expectColor(at(58), [255, 0, 0]);
  expect(at(63)[2]).toBeGreaterThan(100);
  hero.skeleton.findSlot('cloth').pose.color.a = 0.5;
  widget.step(0);
  expectColor(
    at(28),
    pixelAt(expected(), 28, 68)
      .slice(0, 3)
      .map((value, i) => (value + (i ? 0 : 255)) / 2),
  );
});

test('after its file is disposed it draws nothing, and the atlas is empty again', async () => {
  const own = await SpineFile.fromBytes(toJson(DOCUMENT), {
    atlas: `data:,${encodeURIComponent(ATLAS)}`,
    resolve: (name) => PAGES[name],
  });
  const widget = await stage([heroOf({ file: own, animationName: 'swing' })]);
  expect(widget.stats.atlas.images).toBe(2);
  own.dispose();
  widget.step(0.1);
  expect([widget.stats.quads, widget.stats.atlas.images]).toEqual([0, 0]);
});
