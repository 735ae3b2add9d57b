import {
  Anchor,
  CameraComponent,
  CircularViewport,
  ColorEffect,
  FixedSizeViewport,
  FragmentShader,
  Lighting,
  MoveEffect,
  OpacityEffect,
  Paint,
  PointLight,
  PositionComponent,
  PostProcess,
  ScaleEffect,
  ShadowCaster,
  SpotLight,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextureLayer,
  World,
} from 'flamelet';
import { expect, test } from 'vitest';
import { glCensus } from '../../support/gl-census.js';
import { at, expectPicture, leaves, reach, rectangle, showLit } from '../../support/lit-scenes.js';
import { difference, imageOf, loseAndRestore, pixelAt } from '../../support/stage.js';

test('light is the ambient plus each light’s colour, intensity and falloff, and may reach twice white', async () => {
  const warm = new PointLight({ position: at(20, 24), radius: 30, color: '#ff8000', intensity: 1.5 });
  const wide = new PointLight({ position: at(70, 40), radius: 90, color: '#0040ff' });
  const tight = new PointLight({ position: at(40, 50), radius: 20, color: '#00ff00', falloff: 4 });
  const { look } = await showLit([warm, wide, tight], { ambient: '#201030', floor: '#808080' });
  expectPicture(look(), (point) =>
    ['r', 'g', 'b'].map((channel, k) => {
      const lights = [warm, wide, tight].map((light) => light.color[channel] * light.intensity * reach(light, point));
      return (
        (Math.min(
          510,
          lights.reduce((sum, value) => sum + value, [32, 16, 48][k]),
        ) *
          128) /
        255
      );
    }),
  );
  expect(pixelAt(look(), 20, 24)[0]).toBeGreaterThan(200);
});

test.each([
  [70, 1, 0.25],
  [64, 2, 1],
  [90, 4, 1],
])(
  'a light of radius %d, falloff %d and intensity %d loses nothing to the coarse map',
  async (radius, falloff, intensity) => {
    const light = new PointLight({ position: at(9.3, 5), radius, falloff, intensity });
    const { look } = await showLit([light], { width: 75, height: 61 });
    expectPicture(look(), (point) => 255 * intensity * reach(light, point));
  },
);

test('white ambient light leaves the world as it is', async () => {
  const { game, look } = await showLit([rectangle(8, 8, 20, 20, '#c86432')], { ambient: 'white', floor: '#1478dc' });
  const lit = look();
  game.camera.lighting = null;
  expect(difference(lit, look()).max).toBeLessThanOrEqual(1);
});

test('a thousand lights all shine, in as many draw calls as one', async () => {
  const lights = Array.from(
    { length: 1024 },
    (_, i) => new PointLight({ position: at(4 * (i % 32) + 2.5, 4 * (i >> 5) + 2.5), radius: 2 }),
  );
  const { game, widget, look } = await showLit(lights, { width: 128, height: 128 });
  const picture = look();
  const calls = widget.stats.drawCalls;
  expect(lights.filter(({ x, y }) => pixelAt(picture, x - 0.5, y - 0.5)[0] > 250)).toHaveLength(1024);
  game.world.removeAll(lights.slice(1));
  expect(pixelAt(look(), 6, 2)[0]).toBe(0);
  expect(widget.stats.drawCalls).toBe(calls);
});

test('sprites stay in their one batch, also with a light or a caster as a child', async () => {
  const sprite = new Sprite(await imageOf(4, 4, 'white'));
  const sprites = Array.from({ length: 200 }, (_, i) => new SpriteComponent({ sprite, position: at(i % 60, i / 4) }));
  for (const one of sprites.slice(0, 50)) one.addAll([new PointLight({ radius: 8 }), new ShadowCaster()]);
  const { widget, look } = await showLit(sprites, { floor: null });
  look();
  // The sprites, the lights, and their product.
  expect(widget.stats.drawCalls).toBe(3);
});

test('a spot light fills its cone, and lookAt aims it', async () => {
  const spot = new SpotLight({ position: at(32, 32), radius: 60, coneAngle: 1, coneFade: 0 });
  const { look } = await showLit([spot]);
  const cone = (axis) => (point) =>
    Math.abs(Math.atan2(point.y - 32, point.x - 32) - axis) < 0.5 ? 255 * reach(spot, point) : 0;
  expectPicture(look(), cone(0), { margin: 1 });
  spot.lookAt(at(0, 64));
  expectPicture(look(), cone(0.75 * Math.PI), { margin: 1 });
  Object.assign(spot, { angle: 0, coneFade: 1, falloff: 0 });
  // Half way to its side, it has half of its light.
  expect(pixelAt(look(), 57, 38)[0]).toBeCloseTo(128, -1.2);
});

test('lights follow their parents, and a camera that is moved, zoomed and turned, at pixel ratio 1.5', async () => {
  const light = new PointLight({ position: at(6, 2), radius: 16, castsShadows: true });
  const parent = new PositionComponent({ position: at(1e7, 1e7), scale: at(-2, 1.5), angle: 0.4, children: [light] });
  const corners = [at(1, -3), at(3, -3), at(3, 4), at(1, 4)];
  parent.add(new ShadowCaster({ vertices: corners }));
  const { game, look } = await showLit([parent], { floor: null, width: 51, height: 43, pixelRatio: 1.5 });
  game.backgroundColor = () => 'white';
  Object.assign(game.camera.viewfinder, {
    anchor: Anchor.center,
    position: at(1e7 - 4, 1e7 + 3),
    zoom: 1.37,
    angle: -1,
  });
  const picture = look();
  const expected = ({ x, y }) => {
    const local = parent.absoluteToLocal(
      game.camera.globalToLocal(at((x * 51) / picture.width, (y * 43) / picture.height)),
    );
    return leaves(corners, light, local) ? 0 : 255 * reach(light, local);
  };
  expectPicture(picture, expected, { margin: 1 });
});

test('effects move, scale, fade and colour a light; hiding an ancestor or removing it puts it out', async () => {
  const light = new PointLight({ position: at(10, 10), radius: 10 });
  const holder = new PositionComponent({ children: [light] });
  const { game, look } = await showLit([holder]);
  const timing = { duration: 0.05 };
  light.addAll([
    MoveEffect.to(at(32, 32), timing),
    ScaleEffect.to(3, timing),
    OpacityEffect.to(0.5, timing),
    new ColorEffect({ color: 'red', controller: timing }),
  ]);
  look(0.05);
  const expected = (strength) => (point) => [strength * reach({ x: 32, y: 32, radius: 30 }, point), 0, 0];
  expectPicture(look(0.05), expected(127.5));
  holder.treeOpacity = 0.5;
  expectPicture(look(), expected(64));
  holder.isVisible = false;
  expectPicture(look(), () => 0);
  holder.isVisible = true;
  game.camera.hiddenComponents = [holder];
  expectPicture(look(), () => 0);
  game.camera.hiddenComponents = [];
  light.update = () => light.removeFromParent();
  look();
  expectPicture(look(), () => 0);
});

test('the HUD and the viewfinder’s children are not lit; the backdrop is, unless lightsBackground is off', async () => {
  const light = new PointLight({ position: at(48.5, 48.5), radius: 10, intensity: 0.5 });
  const { game, look } = await showLit([rectangle(40, 40, 20, 20), light], { ambient: '#404040', floor: null });
  game.backgroundColor = () => 'blue';
  game.camera.viewport.add(rectangle(0, 0, 8, 8, 'red'));
  game.camera.viewfinder.add(rectangle(10, 0, 8, 8, 'lime'));
  game.camera.backdrop.add(rectangle(20, 0, 8, 8));
  const probe = (picture) =>
    [
      [4, 4],
      [14, 4],
      [24, 4],
      [34, 4],
      [48, 48],
    ].flatMap(([x, y]) => pixelAt(picture, x, y).slice(0, 3));
  const near = (values) => values.flat().map((value) => expect.closeTo(value, -0.7));
  expect(probe(look())).toEqual(
    near([
      [255, 0, 0],
      [0, 255, 0],
      [64, 64, 64],
      [0, 0, 64],
      [191, 191, 191],
    ]),
  );
  game.camera.lighting.lightsBackground = false;
  expect(probe(look())).toEqual(
    near([
      [255, 0, 0],
      [0, 255, 0],
      [255, 255, 255],
      [0, 0, 255],
      [191, 191, 191],
    ]),
  );
});

test('two cameras share a lighting, each inside its own viewport, and a third is unlit', async () => {
  const light = new PointLight({ position: at(0, 0), radius: 70 });
  const { game, look } = await showLit([light], { ambient: '#200000', width: 96, height: 32 });
  const { world, camera } = game;
  game.backgroundColor = () => 'blue';
  camera.viewport = new FixedSizeViewport({ width: 32, height: 32 });
  const round = new CircularViewport({ radius: 16, position: at(32, 0), anchor: Anchor.topLeft });
  game.add(new CameraComponent({ world, viewport: round, lighting: camera.lighting }));
  game.add(
    new CameraComponent({ world, viewport: new FixedSizeViewport({ width: 32, height: 32, position: at(64, 0) }) }),
  );
  const lit = (point) => [32, 0, 0].map((ambient) => ambient + 255 * reach(light, point));
  expectPicture(look(), ({ x, y }) => {
    if (x < 32 || x > 64) return x < 32 ? lit({ x, y }) : 255;
    const distance = Math.hypot(x - 48, y - 16);
    return distance < 15 ? lit(at(x - 48, y - 16)) : distance > 17 ? [0, 0, 255] : undefined;
  });
});

test('lights and casters work inside static and texture layers, under a post-process, and after a lost context', async () => {
  const light = new PointLight({ position: at(12, 32), radius: 60, castsShadows: true });
  const crate = rectangle(24, 26, 8, 12, 'white', { children: [new ShadowCaster()] });
  const cached = new TextureLayer({ isCached: true, size: at(64, 64), children: [crate] });
  const { game, widget, look } = await showLit([new StaticLayer({ children: [light] }), cached]);
  const corners = [at(24, 26), at(32, 26), at(32, 38), at(24, 38)];
  const expected = (point) => (leaves(corners, light, point) ? 0 : 255 * reach(light, point));
  look();
  expectPicture(look(), expected, { margin: 1 });
  const source = 'vec4 effect(vec4 color, vec2 uv) { return color; }';
  game.camera.postProcess = new PostProcess({ shader: new FragmentShader({ source }) });
  const before = look();
  expectPicture(before, expected, { margin: 1 });
  game.paused = true;
  await loseAndRestore(widget);
  expect(difference(look(), before).max).toBe(0);
});

test('a lit camera inside a lit world keeps its own glows apart from the outer one’s', async () => {
  const glow = (x, color) => rectangle(x, 0, 8, 8, color, { paint: new Paint({ color, isLit: false }) });
  const { game, look } = await showLit([glow(0, 'red')], { ambient: '#808080' });
  const world = game.add(new World({ children: [rectangle(-50, -50, 100, 100), glow(0, 'lime')] }));
  const viewport = new FixedSizeViewport({ width: 32, height: 32, position: at(32, 32) });
  game.world.addAll([
    new CameraComponent({ world, viewport, lighting: new Lighting({ ambient: '#808080' }) }),
    glow(16, 'blue'),
  ]);
  look();
  expectPicture(look(), ({ x, y }) => {
    if (y < 8 && (x < 8 || (x > 16 && x < 24))) return x < 8 ? [255, 0, 0] : [0, 0, 255];
    if (x < 32 || y < 32) return 128;
    return x > 48 && x < 56 && y > 48 && y < 56 ? undefined : 64;
  });
  expect(pixelAt(look(), 52, 52)[1]).toBeGreaterThan(120);
});

test('a steady frame makes no GL object, and the light maps go with the lighting', async () => {
  const census = glCensus();
  const glowing = rectangle(4, 4, 4, 4, 'red', { children: [new ShadowCaster()] });
  glowing.paint.isLit = false;
  const { game, look } = await showLit([glowing, new PointLight({ castsShadows: true }), new PointLight()]);
  const cycle = () => {
    game.camera.lighting = new Lighting();
    for (let i = 0; i < 4; i++) look();
    const lit = census();
    look();
    expect(census()).toBe(lit);
    game.camera.lighting = null;
    look();
    // Two light maps, the shadow mask and the glow, each with its framebuffer.
    expect(census()).toBe(lit - 8);
    return lit;
  };
  expect(cycle()).toBe(cycle());
});
