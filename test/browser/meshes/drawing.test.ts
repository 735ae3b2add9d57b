import {
  Anchor,
  CameraComponent,
  ColorFilter,
  FixedSizeViewport,
  FlameGame,
  FragmentShader,
  Gradient,
  Mesh,
  MeshComponent,
  Paint,
  Rect,
  RectangleComponent,
  RopeComponent,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextComponent,
  TextureLayer,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { glCensus } from '../../support/gl-census.js';
import { packedFrames } from '../../support/packed-frames.js';
import { difference, imageOf, loseAndRestore, pixelAt, pixelsOf, show, showDrawing } from '../../support/stage.js';

const box = (width, height, options) =>
  new Mesh({ positions: [0, 0, width, 0, 0, height, width, height], indices: [0, 1, 2, 2, 1, 3], ...options });

/** A widget, and a function that gives the pixels of any drawing in it. */
async function easel(options) {
  let current = () => {};
  const widget = await showDrawing((canvas) => current(canvas), options);
  const picture = (draw) => {
    current = draw;
    widget.step(0);
    return pixelsOf(widget);
  };
  return { widget, picture };
}

test('a mesh over any packing of a frame has the pixels of the plain sprite, with any paint', async () => {
  const { plain, packed } = packedFrames();
  const { picture } = await easel({ background: '#036' });
  const source =
    'vec4 effect(vec4 color, vec2 uv) { return sampleImage(1.0 - uv) + vec4(uv, imageSize().x / 48.0, 1.0) * 0.3; }';
  const paints = [
    {},
    { filter: 'pixelated' },
    { opacity: 0.5, tint: '#fc8', blendMode: 'additive' },
    { blendMode: 'multiply' },
    { colorFilter: ColorFilter.overlay('#fff8') },
    { gradient: Gradient.linear({ from: { x: 0, y: 0 }, to: { x: 48, y: 0 }, colors: ['white', 'lime'] }) },
    { shader: new FragmentShader({ source }) },
  ].map((options) => new Paint(options));
  for (const [i, paint] of paints.entries()) {
    const expected = picture((canvas) => plain.render(canvas, { size: { x: 48, y: 40 }, overridePaint: paint }));
    expect(
      difference(
        expected,
        picture(() => {}),
      ).count,
    ).toBeGreaterThan(600);
    for (const sprite of [plain, ...packed]) {
      const actual = picture((canvas) => canvas.drawMesh(box(48, 40, { sprite }), paint));
      expect(difference(actual, expected).max, `paint ${i}`).toBeLessThanOrEqual(2);
    }
  }
});

test('nothing bleeds in from the sheet: bent, shrunk, or with uv beyond the sprite', async () => {
  const image = imageOf(96, 96, (context) => {
    Object.assign(context, { fillStyle: 'magenta' }).fillRect(0, 0, 96, 96);
    Object.assign(context, { fillStyle: 'lime' }).fillRect(29, 29, 37, 37);
  });
  const sprite = new Sprite(image, { srcPosition: { x: 29, y: 29 }, srcSize: Vector2.all(37) });
  const mesh = new Mesh({
    positions: [3, 1, 60, 9, 1, 55, 63, 62],
    indices: [0, 1, 2, 2, 1, 3],
    uvs: [-1, -1, 2, 0, 0, 1, 1, 3],
    sprite,
  });
  const { picture } = await easel();
  for (const scale of [3, 1, 0.37, 0.1]) {
    const { data } = picture((canvas) => [canvas.scale(scale), canvas.drawMesh(mesh)]);
    expect(data.filter((value, i) => i % 4 === 1 && value === 255).length).toBeGreaterThan(20);
    expect(data.filter((value, i) => i % 2 === 0 && value > 0)).toHaveLength(0);
  }
});

test('a shrunk mesh does not sparkle, and a palette is not blurred', async () => {
  const checks = imageOf(64, 64, (context) => {
    context.fillRect(0, 0, 64, 64);
    context.fillStyle = 'white';
    for (let i = 0; i < 64; i += 4) context.fillRect(i, 0, 1, 64);
  });
  const sprite = new Sprite(checks);
  const { picture } = await easel();
  const pixels = picture((canvas) => {
    canvas.drawMesh(box(8, 8, { sprite }));
    canvas.translate(20, 0);
    canvas.drawMesh(box(8, 8, { sprite, uvs: Array(8).fill(4.5 / 64) }));
  });
  for (let x = 0; x < 8; x++) expect(Math.abs(pixelAt(pixels, x, 4)[0] - 64)).toBeLessThanOrEqual(1);
  expect(pixelAt(pixels, 24, 4)).toEqual([255, 255, 255, 255]);
});

test.each([
  ['names', ['red', '#00f0', 'red', '#00f0']],
  ['fractions', [1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0]],
  ['bytes', Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 0, 255, 0, 0, 255, 0, 0, 255, 0)],
])('vertex colours, as %s, blend premultiplied, and leave neighbours alone', async (_name, colors) => {
  const mesh = box(64, 8, { colors });
  const { picture, widget } = await easel();
  const draw = (canvas) => [
    canvas.drawMesh(mesh),
    canvas.drawRect(Rect.fromLTWH(0, 8, 64, 8), new Paint({ color: '#468' })),
  ];
  const pixels = picture(draw);
  for (const x of [0, 16, 47]) {
    expect(Math.abs(pixelAt(pixels, x, 4)[0] - 255 * (1 - (x + 0.5) / 64))).toBeLessThanOrEqual(1);
    expect([pixelAt(pixels, x, 4)[2], pixelAt(pixels, x, 12)]).toEqual([0, [68, 102, 136, 255]]);
  }
  for (const vertex of [1, 3]) mesh.setColor(vertex, 'red');
  mesh.positions[2] = mesh.positions[6] = 32;
  expect([31, 33].map((x) => pixelAt(picture(draw), x, 4)[0])).toEqual([255, 0]);
  expect(widget.stats.drawCalls).toBe(1);
});

test('meshes, ropes, sprites, shapes and text keep their order in one draw call', async () => {
  const game = new FlameGame();
  const sprite = new Sprite(imageOf(4, 4, 'white'));
  const colors = Array.from({ length: 60 }, (_, i) => [4 * i, 255 - 4 * i, (i % 4) * 60, 255]);
  for (const [i, [r, g, b]] of colors.entries()) {
    const options = {
      position: { x: i, y: 0 },
      size: Vector2.all(8),
      paint: new Paint({ tint: `rgb(${r} ${g} ${b})` }),
      sprite,
    };
    const points = [new Vector2(0, 4), new Vector2(8, 4)];
    const [Kind, more] = [
      [SpriteComponent],
      [MeshComponent, { mesh: box(8, 8, { sprite }) }],
      [RectangleComponent],
      [RopeComponent, { points }],
    ][i % 4];
    game.camera.viewport.addAll([
      new Kind({ ...options, ...more }),
      new TextComponent({ text: 'x', position: { x: i, y: 20 } }),
    ]);
  }
  const widget = await show(game);
  const pixels = pixelsOf(widget);
  expect(colors.map((_, x) => pixelAt(pixels, x, 4))).toEqual(colors);
  expect(widget.stats.drawCalls).toBe(1);
});

test('a mesh of over 65,536 vertices draws whole, and more than one upload holds draw in order', async () => {
  const side = 300;
  const positions = Float32Array.from(
    { length: 2 * side * side },
    (_, i) => (i % 2 ? Math.floor(i / 2 / side) : (i / 2) % side) * (64 / (side - 1)),
  );
  const indices = [];
  for (let i = 0; i < side * (side - 1); i++)
    if (i % side < side - 1) indices.push(i, i + 1, i + side, i + side, i + 1, i + side + 1);
  const { picture, widget } = await easel();
  const grid = picture((canvas) => canvas.drawMesh(new Mesh({ positions, indices }), new Paint({ color: '#fff8' })));
  expect(new Set(grid.data)).toEqual(new Set([136, 255]));

  const huge = new Float32Array(2 * 1_100_000);
  huge.set([0, 0, 64, 0, 0, 64], huge.length - 6);
  const mesh = new Mesh({ positions: huge, indices: [1_099_997, 1_099_998, 1_099_999] });
  const pixels = picture((canvas) => {
    canvas.drawMesh(mesh, new Paint({ color: 'red' }));
    canvas.translate(8, 8);
    canvas.drawMesh(mesh, new Paint({ color: 'blue' }));
  });
  expect([pixelAt(pixels, 4, 4), pixelAt(pixels, 12, 12)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
  expect(widget.stats.batchEnds).toEqual(['buffer full', 'end of frame']);
});

test('a straight rope is its sprite, however its points are spaced; a repeating one is a row of copies', async () => {
  const { plain, packed } = packedFrames();
  const { picture } = await easel();
  const points = [2, 3, 3, 11, 40, 62].map((x) => new Vector2(x, 20));
  const stretched = picture((canvas) => plain.render(canvas, { position: { x: 2, y: 10 }, size: { x: 60, y: 20 } }));
  const row = picture((canvas) => {
    canvas.clipRect(Rect.fromLTWH(0, 0, 62, 64));
    for (const x of [2, 26, 50]) plain.render(canvas, { position: { x, y: 10 }, size: { x: 24, y: 20 } });
  });
  for (const sprite of [plain, ...packed]) {
    for (const [repeat, expected] of [
      [false, stretched],
      [true, row],
    ]) {
      const rope = new RopeComponent({ sprite, points, thickness: 20, repeat });
      expect(
        difference(
          picture((canvas) => rope.render(canvas)),
          expected,
        ).max,
      ).toBeLessThanOrEqual(2);
    }
  }
  const faded = new RopeComponent({ points, thickness: 20, colors: ['lime', 'transparent'] });
  expect(
    Math.abs(
      pixelAt(
        picture((canvas) => faded.render(canvas)),
        32,
        20,
      )[1] - 125,
    ),
  ).toBeLessThanOrEqual(1);
});

test('through two turned cameras, flipped, in layers and after a loss, a mesh still matches the sprite', async () => {
  const glObjects = glCensus();
  const { plain, packed } = packedFrames();
  const game = new FlameGame();
  const second = game.add(
    new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 20, height: 20 }) }),
  );
  Object.assign(game.camera.viewfinder, { zoom: 1.37, angle: 0.4, position: { x: 1e6, y: 3 } });
  Object.assign(second.viewfinder, { zoom: 0.8, position: { x: 1e6, y: 0 } });
  const widget = await show(game, { width: 63, height: 61, pixelRatio: 1.5 });
  const place = { position: { x: 1e6, y: 0 }, size: { x: 24, y: 20 }, anchor: Anchor.center, scale: { x: -1, y: 1 } };
  const mesh = () => new MeshComponent({ ...place, mesh: box(24, 20, { sprite: packed[1] }) });
  const picture = (component) => {
    game.world.removeAll();
    game.world.add(component);
    for (let i = 0; i < 2; i++) widget.step(0);
    return pixelsOf(widget);
  };
  const expected = picture(new SpriteComponent({ ...place, sprite: plain }));
  expect(expected.data.filter((value, i) => i % 4 === 1 && value > 0).length).toBeGreaterThan(700);
  expect(difference(picture(mesh()), expected).max).toBeLessThanOrEqual(4);
  expect(difference(picture(new TextureLayer({ children: [mesh()] })), expected).max).toBeLessThanOrEqual(4);
  const still = () => picture(new StaticLayer({ children: [mesh()] }));
  expect(difference(still(), expected).max).toBeLessThanOrEqual(4);
  expect(widget.stats.uploadedBytes).toBe(0);
  const baseline = glObjects();
  for (let i = 0; i < 5; i++) still();
  expect(glObjects()).toBe(baseline);
  await loseAndRestore(widget);
  expect(difference(pixelsOf(widget), expected).max).toBeLessThanOrEqual(4);
});
