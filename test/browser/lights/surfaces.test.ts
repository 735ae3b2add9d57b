import {
  Anchor,
  ClipComponent,
  Component,
  FragmentShader,
  Mesh,
  MeshComponent,
  PackedSprite,
  Paint,
  PointLight,
  Rect,
  Sprite,
  SpriteAnimation,
  SpriteAnimationComponent,
  SpriteBatch,
  SpriteBatchComponent,
  SpriteComponent,
  StaticLayer,
  setGlowMap,
  setNormalMap,
  TextureLayer,
  TileFlags,
  TileLayerComponent,
  Tileset,
} from 'flamelet';
import { expect, test } from 'vitest';
import { at, expectPicture, reach, rectangle, showLit } from '../../support/lit-scenes.js';
import { difference, imageOf, loseAndRestore, pixelAt } from '../../support/stage.js';

const GREY = 'rgb(100 100 100)';
/** The colour of a surface that slopes by (x, y), with y down, in a map whose green is up. */
const slopeColor = (x, y) => `rgb(${128 + 127 * x} ${128 - 127 * y} ${128 + 127 * Math.sqrt(1 - x * x - y * y)})`;
const lamp = () => new PointLight({ position: at(6, 12), radius: 120, elevation: 50 });
/** Lambert's law over that of a flat surface. */
const litSlope = (light, { x, y }, point) => {
  const facing = Math.sqrt(1 - x * x - y * y) + (x * (light.x - point.x) + y * (light.y - point.y)) / light.elevation;
  return 100 * Math.min(2, reach(light, point) * Math.max(0, facing));
};
const turned = ({ x, y }, angle) =>
  at(x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
const SLOPE = at(0.6, -0.3);
const unlit = (options) => new Paint({ isLit: false, ...options });

async function slopedImage(side = 16, slope = SLOPE) {
  const image = await imageOf(side, side, GREY);
  setNormalMap(image, await imageOf(side, side, slopeColor(slope.x, slope.y)));
  return image;
}

const covering = (sprite, options) =>
  new SpriteComponent({ sprite, position: at(32, 32), size: at(100, 100), anchor: Anchor.center, ...options });

test('a normal map turns and flips with its sprite, and with the camera', async () => {
  const light = lamp();
  const component = covering(new Sprite(await slopedImage()));
  const { game, widget, look } = await showLit([light, component]);
  for (const [angle, x, y] of [
    [0, 1, 1],
    [1, 1, 1],
    [0, -1, 1],
    [-2.5, 1, -1],
    [Math.PI / 2, -1, -1],
  ]) {
    Object.assign(component, { angle, scale: at(x, y) });
    expectPicture(look(), (point) => litSlope(light, turned(at(x * SLOPE.x, y * SLOPE.y), angle), point));
  }
  Object.assign(game.camera.viewfinder, { anchor: Anchor.center, position: at(32, 32), angle: 0.7, zoom: 2 });
  const slope = turned(SLOPE, -Math.PI / 2);
  const before = look();
  expectPicture(before, (point) => litSlope(light, slope, game.camera.globalToLocal(point)));
  await loseAndRestore(widget);
  expect(difference(look(), before).max).toBe(0);
});

test('sprites that share a map each turn it their own way, in one batch with those that have none', async () => {
  const light = lamp();
  const sprite = new Sprite(await slopedImage());
  const plain = new Sprite(await imageOf(16, 16, GREY));
  const quarters = [0, 1, 2, 3].map((i) =>
    covering(i === 3 ? plain : sprite, {
      position: at(16 + 32 * (i % 2), 16 + 32 * (i >> 1)),
      size: at(32, 32),
      angle: (i * Math.PI) / 2,
    }),
  );
  const { widget, look } = await showLit([light, covering(sprite), ...quarters], { floor: null });
  expectPicture(look(), (point) => {
    const i = (point.x >> 5) + 2 * (point.y >> 5);
    return litSlope(light, i === 3 ? at(0, 0) : turned(SLOPE, (i * Math.PI) / 2), point);
  });
  // Colours, normals, lights, and their product.
  expect(widget.stats.drawCalls).toBe(4);
});

test('trimmed and turned frames of an animation are lit as the upright ones would be', async () => {
  const light = lamp();
  const image = await imageOf(48, 16, GREY);
  const slopes = [SLOPE, at(-0.5, 0.2), at(0.1, 0.7)];
  const normals = await imageOf(48, 16, (context) => {
    for (const [i, { x, y }] of slopes.entries())
      Object.assign(context, { fillStyle: slopeColor(x, y) }).fillRect(16 * i, 0, 16, 16);
  });
  setNormalMap(image, normals);
  const sprites = [undefined, 'clockwise', 'counterclockwise'].map(
    (rotation, i) =>
      new PackedSprite(image, {
        srcPosition: at(16 * i, 0),
        srcSize: at(16, 16),
        rotation,
        trim: { size: at(20, 20), offset: at(2, 2) },
      }),
  );
  const animation = SpriteAnimation.spriteList(sprites, { stepTime: 0.05 });
  const component = new SpriteAnimationComponent({
    animation,
    position: at(32, 32),
    size: at(100, 100),
    anchor: Anchor.center,
    scale: at(-1, 1),
  });
  const { look } = await showLit([light, component]);
  for (const [i, { x, y }] of slopes.entries())
    expectPicture(look(i && 0.051), (point) => litSlope(light, at(-x, y), point));
});

test('tiles, static layers, batches, meshes, shrunken and oversized images all have relief', async () => {
  const light = lamp();
  const image = await slopedImage(64);
  const sprite = new Sprite(image);
  const batch = new SpriteBatch();
  batch.add({ sprite });
  const tilesets = new Tileset({ image, tileSize: at(64, 64) });
  const mesh = new Mesh({ positions: [0, 0, 128, 0, 0, 128], uvs: [0, 0, 1, 0, 0, 1], sprite });
  const wide = await imageOf(2100, 8, GREY);
  setNormalMap(wide, await imageOf(2100, 8, slopeColor(SLOPE.x, -SLOPE.y)), { green: 'down' });
  const { game, look } = await showLit([light]);
  for (const [component, slope = SLOPE] of [
    [
      new TileLayerComponent({
        grid: { cellSize: at(64, 64) },
        tilesets,
        tiles: [[(1 | TileFlags.swapAxes) >>> 0]],
      }),
      at(SLOPE.y, SLOPE.x),
    ],
    [new StaticLayer({ children: [covering(sprite)] })],
    [new SpriteBatchComponent({ batch })],
    [new MeshComponent({ mesh })],
    [covering(new Sprite(await slopedImage(512)))],
    [covering(new Sprite(wide, { srcPosition: at(2080, 0) }))],
  ]) {
    game.world.add(component);
    expectPicture(look(), (point) => litSlope(light, slope, point));
    component.removeFromParent();
  }
});

test('in pixel art, each texel of a normal map is a block as its colour is', async () => {
  const light = lamp();
  const image = await imageOf(2, 1, GREY);
  const slopes = [SLOPE, at(-0.6, 0)];
  const fill = (context) => {
    for (const [i, { x, y }] of slopes.entries())
      Object.assign(context, { fillStyle: slopeColor(x, y) }).fillRect(i, 0, 1, 1);
  };
  setNormalMap(image, await imageOf(2, 1, fill));
  const { look } = await showLit([light, covering(new Sprite(image), { size: at(64, 64) })], { pixelArt: true });
  expectPicture(look(), (point) => litSlope(light, slopes[point.x >> 5], point));
});

test('a map can be taken away, and an image that takes a disposed one’s place in the atlas is flat', async () => {
  const light = lamp();
  const kept = await slopedImage();
  const [first, second] = [await slopedImage(), await slopedImage()];
  const component = covering(new Sprite(first));
  const { widget, look } = await showLit([light, covering(new Sprite(kept)), component]);
  look();
  const { images } = widget.stats.atlas;
  first.dispose();
  component.sprite = new Sprite(await imageOf(16, 16, GREY));
  expectPicture(look(), (point) => litSlope(light, at(0, 0), point));
  expect(widget.stats.atlas.images).toBe(images - 1);
  component.sprite = new Sprite(second);
  expectPicture(look(), (point) => litSlope(light, SLOPE, point));
  setNormalMap(second, null);
  expectPicture(look(), (point) => litSlope(light, at(0, 0), point));
});

test('what is unlit keeps its colours in dark and glare, blends over what is lit, and is hidden by what covers it', async () => {
  const strip = (y, paint) => rectangle(0, y, 64, 16, 'white', { paint });
  const glare = new PointLight({ position: at(32, 32), radius: 500, falloff: 0, intensity: 0 });
  const { look } = await showLit(
    [
      glare,
      strip(0, unlit({ color: '#643214' })),
      strip(16, unlit({ color: '#643214', opacity: 0.5 })),
      strip(32, unlit({ color: '#643214', blendMode: 'additive' })),
      rectangle(32, 0, 16, 64, '#505050'),
      rectangle(48, 0, 16, 64, '#50505080'),
    ],
    { ambient: '#404040', floor: '#282828' },
  );
  for (const intensity of [0, 1.5]) {
    glare.intensity = intensity;
    const light = 64 / 255 + intensity;
    expectPicture(look(), ({ x, y }) => {
      const [own, floor] = [
        [1, 0],
        [0.5, 0.5],
        [1, 1],
        [0, 1],
      ][y >> 4];
      const cover = x < 32 ? 0 : x < 48 ? 1 : 0.5;
      return [100, 50, 20].map((value) => (own * value + floor * 40 * light) * (1 - cover) + cover * 80 * light);
    });
  }
});

test('a glow map keeps part of an image in its own colours', async () => {
  const image = await imageOf(64, 64, '#c86432');
  setGlowMap(
    image,
    await imageOf(64, 64, (context) => {
      Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 20, 64);
      Object.assign(context, { fillStyle: '#808080' }).fillRect(20, 0, 20, 64);
    }),
  );
  const { look } = await showLit([new SpriteComponent({ sprite: new Sprite(image) })]);
  expectPicture(look(), ({ x }) => [200, 100, 50].map((value) => (x < 20 ? value : x < 40 ? value / 2 : 0)));
});

test('every kind of draw can be unlit, with its own shader too', async () => {
  const image = await imageOf(64, 64, 'red');
  const sprite = new Sprite(image);
  const paint = unlit();
  const batch = new SpriteBatch();
  batch.add({ sprite });
  const source = 'uniform float level; vec4 effect(vec4 color, vec2 uv) { return vec4(level, 0.0, 0.0, 1.0); }';
  const shader = new FragmentShader({ source, uniforms: { level: 1 } });
  const { game, look } = await showLit([]);
  for (const component of [
    new TileLayerComponent({
      grid: { cellSize: at(64, 64) },
      tilesets: new Tileset({ image, tileSize: at(64, 64) }),
      tiles: [[1]],
      paint,
    }),
    new StaticLayer({ children: [covering(sprite, { paint })] }),
    new TextureLayer({ paint, children: [covering(sprite)] }),
    new SpriteBatchComponent({ batch, paint }),
    new MeshComponent({
      mesh: new Mesh({ positions: [0, 0, 200, 0, 0, 200], uvs: [0, 0, 1, 0, 0, 1], sprite }),
      paint,
    }),
    rectangle(0, 0, 64, 64, 'blue', { paint: unlit({ shader }) }),
  ]) {
    game.world.add(component);
    expectPicture(look(), () => [255, 0, 0]);
    component.removeFromParent();
  }
});

test('glows and relief stay inside upright clips', async () => {
  const light = lamp();
  const image = await slopedImage();
  const clipped = (x, child) => ClipComponent.rectangle({ position: at(x, 0), size: at(20, 64), children: [child] });
  const { look } = await showLit(
    [light, clipped(0, covering(new Sprite(image))), clipped(40, covering(new Sprite(image), { paint: unlit() }))],
    { floor: 'black' },
  );
  expectPicture(look(), (point) =>
    point.x < 20 ? litSlope(light, SLOPE, point) : point.x > 40 && point.x < 60 ? 100 : 0,
  );
});

test('glows stay inside round clips that take turns with one mask', async () => {
  const porthole = (x, color) =>
    ClipComponent.circle({
      position: at(x, 16),
      size: at(32, 32),
      children: [rectangle(-50, -50, 200, 200, color, { paint: unlit({ color }) })],
    });
  const { look } = await showLit([porthole(0, 'red'), porthole(20, 'lime')]);
  expectPicture(look(), ({ x, y }) => {
    const [first, second] = [16, 36].map((middle) => Math.hypot(x - middle, y - 32) - 16);
    if (Math.min(Math.abs(first), Math.abs(second)) < 1) return undefined;
    return second < 0 ? [0, 255, 0] : first < 0 ? [255, 0, 0] : 0;
  });
});

test('a glow is kept when the world has more quads than one upload holds', async () => {
  const paint = new Paint();
  const speck = Rect.fromLTWH(60, 60, 0.01, 0.01);
  const crowd = new Component();
  crowd.render = (canvas) => {
    for (let i = 0; i < 2 ** 18; i++) canvas.drawRect(speck, paint);
  };
  const glow = (x) => rectangle(x, 0, 16, 16, 'red', { paint: unlit({ color: 'red' }) });
  const { game, look } = await showLit([]);
  game.world.addAll([glow(0), crowd, rectangle(8, 0, 8, 16), glow(32)]);
  const picture = look();
  expect([4, 12, 24, 40].map((x) => pixelAt(picture, x, 8)[0])).toEqual([255, 0, 0, 255]);
});
