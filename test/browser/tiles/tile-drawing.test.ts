import {
  Anchor,
  CameraComponent,
  ClipComponent,
  ColorFilter,
  FixedSizeViewport,
  FlameGame,
  FragmentShader,
  PackedSprite,
  Paint,
  PositionComponent,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextureLayer,
  TileFlags,
  TileLayerComponent,
  Tileset,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, loseAndRestore, painted, pixelAt } from '../../support/stage.js';
import { crisp, expected, noisyTiles, openStage, paintLayer, randomBlock, stand } from '../../support/tile-pictures.js';

const cellSize = { x: 8, y: 8 };
const layerOf = (tilesets, tiles, options = {}) =>
  new TileLayerComponent({ grid: { cellSize }, tilesets, tiles, paint: crisp(), ...options });
/** A child that sorts by y makes a layer draw ordinary quads, in place of cells on the GPU. */
const asQuads = () => ({ sortChildrenByY: true, children: [new PositionComponent()] });
const expectSame = (actual, wanted, note = '', tolerance = 0) =>
  expect(difference(actual, wanted, tolerance).count, note).toBe(0);
const aroundOrigin = (options = {}) => randomBlock({ x: -20, y: -20, side: 40, ...options });

test('every grid paints flipped and oversized tiles of two tilesets in Tiled’s order, wherever the view is', async () => {
  const { put, shot } = await openStage();
  const small = noisyTiles({ count: 3, offset: { x: 3, y: -2 } });
  const large = noisyTiles({ count: 3, x: 14, y: 26, seed: 2, offset: { x: 3, y: -2 } });
  const grids = [
    ...['right-down', 'right-up', 'left-down', 'left-up'].map((renderOrder) => ({ renderOrder })),
    { orientation: 'isometric', rows: 4 },
    { orientation: 'oblique', skew: { x: 3, y: -2 } },
    ...['staggered', 'hexagonal'].flatMap((orientation) =>
      ['x', 'y'].flatMap((staggerAxis) =>
        ['odd', 'even'].map((staggerIndex) => ({ orientation, staggerAxis, staggerIndex })),
      ),
    ),
  ];
  for (const grid of grids) {
    const tiles = aroundOrigin({ flags: grid.orientation === 'hexagonal' ? 0xc0000000 : 0xf0000000 });
    // A styled paint that changes nothing takes the other way of drawing.
    for (const paint of [crisp(), crisp({ colorFilter: ColorFilter.overlay('#0000') })]) {
      const layer = layerOf([small.tileset, large.tileset], tiles, {
        grid: { cellSize: { x: 12, y: 8 }, ...grid },
        paint,
      });
      await put(layer);
      for (const at of [
        { x: 0, y: 0 },
        { x: -101, y: 37 },
        { x: 215, y: -70 },
      ]) {
        const draw = (context) => paintLayer(context, layer, [...small.pictures, ...large.pictures], { x: 3, y: -2 });
        expectSame(shot({ at }), expected(draw, { at }), JSON.stringify([grid, at]));
      }
    }
  }
});

test('hexagonal tiles turn by sixths about their middle, after they are mirrored', async () => {
  const { put, shot } = await openStage();
  const image = imageOf(40, 40, (context) => {
    context.fillStyle = 'lime';
    context.fillRect(30, 16, 8, 8);
  });
  const { turn60, turn120, flipX, flipY } = TileFlags;
  const grid = { orientation: 'hexagonal', cellSize: { x: 40, y: 40 } };
  for (const [flags, degrees] of [
    [turn60, 60],
    [turn120, 120],
    [turn60 | turn120, 180],
    [turn60 | flipX, 240],
    [turn60 | flipY, 60],
  ]) {
    await put(layerOf(new Tileset({ sprites: [new Sprite(image)] }), [[1 | flags]], { grid }));
    const { x, y } = Vector2.fromAngle((degrees * Math.PI) / 180, 14);
    expect(pixelAt(shot({ at: { x: 20, y: 20 } }), Math.floor(32 + x), Math.floor(32 + y))).toEqual([0, 255, 0, 255]);
  }
});

test('tiles scaled to the grid stretch, or fit in the middle, and scale their offset', async () => {
  const { put, shot } = await openStage();
  const { image, pictures } = noisyTiles({ count: 1, x: 4, y: 8 });
  for (const [fillMode, box] of [
    ['stretch', [4, 2, 16, 16]],
    ['fit', [6, 2, 8, 16]],
  ]) {
    const tileset = new Tileset({ sprites: [new Sprite(image)], renderSize: 'grid', fillMode, offset: { x: 1, y: 1 } });
    await put(layerOf(tileset, [[1]], { grid: { cellSize: { x: 16, y: 16 } } }));
    expectSame(
      shot(),
      expected((context) => context.drawImage(pictures[0], ...box)),
      fillMode,
    );
  }
});

test('a trimmed and turned tile draws as the plain one, and a shader sees its whole frame', async () => {
  const { put, shot } = await openStage();
  const [picture] = noisyTiles({ count: 1, x: 5, y: 4 }).pictures;
  const whole = imageOf(8, 8, (context) => context.drawImage(picture, 2, 1));
  const turned = imageOf(4, 5, (context) => {
    context.setTransform(0, 1, -1, 0, 4, 0);
    context.drawImage(picture, 0, 0);
  });
  const packed = new PackedSprite(turned, { rotation: 'clockwise', trim: { size: cellSize, offset: { x: 2, y: 1 } } });
  const shader = new FragmentShader({
    source: 'vec4 effect(vec4 color, vec2 uv) { return color + vec4(uv, 0, 1) * (1.0 - color.a); }',
  });
  for (const [paint, tolerance] of [
    [crisp(), 0],
    [crisp({ shader }), 1],
  ]) {
    const shots = [];
    for (const sprite of [new Sprite(whole), packed]) {
      await put(layerOf(new Tileset({ sprites: [sprite] }), aroundOrigin({ most: 1 }), { paint }));
      shots.push(shot({ zoom: 2 }));
    }
    expectSame(shots[1], shots[0], '', tolerance);
    expect(
      difference(
        shots[0],
        expected(() => {}),
      ).count,
    ).toBeGreaterThan(300);
  }
});

test('a paint fades, tints and blends a layer', async () => {
  const { put, shot } = await openStage({ background: '#406080' });
  const tileset = new Tileset({ image: imageOf(8, 8, '#c86432'), tileSize: cellSize });
  const layer = layerOf(tileset, [[1]]);
  await put(layer);
  for (const [options, color] of [
    [{ opacity: 0.5 }, [132, 98, 89]],
    [{ tint: '#80ff00' }, [100, 100, 0]],
    [{ blendMode: 'additive' }, [255, 196, 178]],
    [{ blendMode: 'multiply' }, [50, 38, 25]],
    [{ colorFilter: ColorFilter.overlay('white') }, [255, 255, 255]],
  ]) {
    layer.paint = new Paint(options);
    const pixel = pixelAt(shot(), 36, 36);
    for (const [i, value] of color.entries())
      expect(Math.abs(pixel[i] - value), JSON.stringify(options)).toBeLessThan(2);
  }
});

test('placed tiles stack, sit off the grid and fade in the order given, and go with their cell', async () => {
  const { put, shot } = await openStage();
  const { tileset, pictures } = noisyTiles();
  const layer = layerOf(tileset, []);
  const list = [
    [1, 0, 0, 1],
    [2 | TileFlags.flipX, 0, 0, 1],
    [3, 11, -2, 1],
    [4, 16, 0, 1],
    [5, 0, 16, 0.5],
    [6, 8, 16, 1],
  ];
  for (const [id, x, y, opacity] of list) layer.placeTile(id, { x, y }, { opacity });
  const draw = (tiles) => (context) => {
    for (const [id, x, y, opacity] of tiles) {
      context.globalAlpha = opacity;
      stand(context, pictures[(id & 15) - 1], id, x, y + 8);
    }
  };
  await put(layer);
  expectSame(shot(), expected(draw(list)), '', 2);
  layer.setTile(0, 0, 0);
  expectSame(shot(), expected(draw(list.slice(2))), '', 2);
});

test('children sort by y among tall tiles, in one draw call, and priority overrules that', async () => {
  const { put, shot, widget } = await openStage();
  const tileset = new Tileset({ sprites: [new Sprite(imageOf(8, 24, 'lime'))] });
  const hero = new SpriteComponent({ sprite: new Sprite(imageOf(8, 24, 'red')), anchor: Anchor.bottomLeft });
  await put(layerOf(tileset, [[0], [1]], { sortChildrenByY: true, children: [hero] }));
  const isInFront = (y, priority = 0) => {
    Object.assign(hero, { y, priority });
    return pixelAt(shot(), 36, 32)[0] === 255;
  };
  expect([isInFront(15), isInFront(17), isInFront(15, 1), isInFront(17, -1)]).toEqual([false, true, true, false]);
  expect(widget.stats.drawCalls).toBe(1);
  hero.parent.sortOrigin = 4;
  expect([isInFront(11), isInFront(13)]).toEqual([false, true]);
  // With every tile out of view, the children still draw.
  hero.position = { x: 5000, y: 5010 };
  expect(pixelAt(shot({ at: { x: 5000, y: 5000 } }), 36, 32)).toEqual([255, 0, 0, 255]);
});

test('animated tiles change together, flipped too, and may change size', async () => {
  const { put, shot } = await openStage();
  const [small, large] = [noisyTiles({ count: 1 }), noisyTiles({ count: 1, x: 20, y: 30 })];
  const animation = [
    { id: 1, duration: 0.5 },
    { id: 0, duration: 0.25 },
  ];
  const tileset = new Tileset({
    sprites: [new Sprite(small.image), new Sprite(large.image)],
    tiles: { 0: { animation } },
  });
  const layer = layerOf(tileset, aroundOrigin({ most: 1 }));
  await put(layer);
  for (const [dt, { pictures }] of [
    [0, large],
    [0.49, large],
    [0.01, small],
    [0.25, large],
  ]) {
    expectSame(
      shot({ dt }),
      expected((context) => paintLayer(context, layer, pictures)),
      `${dt}`,
    );
  }
});

test('tilesets too large for the atlas take a call each, and still overlap in order', async () => {
  const { put, shot, widget } = await openStage();
  for (const y of [8, 12]) {
    const [first, second] = [1, 2].map((seed) => noisyTiles({ count: 3, y, seed, imageHeight: 2100 }));
    const layer = layerOf([first.tileset, { tileset: second.tileset, firstId: 4 }], aroundOrigin());
    await put(layer);
    expectSame(
      shot(),
      expected((context) => paintLayer(context, layer, [...first.pictures, ...second.pictures])),
    );
    if (y === 8) expect(widget.stats.drawCalls).toBe(2);
  }
});

test('it follows edits, long pans, zooms and turns, and a lost context', async () => {
  const { put, shot, widget } = await openStage();
  const { tileset, pictures } = noisyTiles();
  const layer = layerOf(tileset, randomBlock({ x: -50, y: -50, side: 100 }));
  await put(layer);
  for (let i = 0; i < 14; i++) {
    const view = {
      at: { x: ((i * 263) % 900) - 450, y: ((i * 391) % 900) - 450 },
      zoom: 1 + (i % 2),
      angle: ((i % 4) * Math.PI) / 2,
    };
    shot(view);
    const { x, y } = layer.worldToCell(view.at);
    layer.setTile(x, y, i % 7);
    if (i === 9) await loseAndRestore(widget);
    expectSame(
      shot(view),
      expected((context) => paintLayer(context, layer, pictures), view),
      `${i}`,
    );
  }
});

test('it draws the same inside a static layer, a texture layer and a clip, mirrored, and far from the origin', async () => {
  const { put, shot } = await openStage();
  const { tileset, pictures } = noisyTiles();
  const plain = () => layerOf(tileset, aroundOrigin());
  const view = { at: { x: 9, y: -5 }, zoom: 2 };
  const wanted = expected((context) => paintLayer(context, plain(), pictures), view);
  const large = plain();
  for (let i = 0; i < 200; i++) large.setTile(i * 32, 500, 1);
  const mirrored = Object.assign(plain(), { scale: { x: -1, y: 1 } });
  const shifted = Object.assign(plain(), { position: { x: 100, y: 100 } });
  for (const component of [
    new StaticLayer({ children: [plain()] }),
    new StaticLayer({ children: [large] }),
    new StaticLayer({ children: [layerOf(tileset, aroundOrigin(), asQuads())] }),
    new TextureLayer({ children: [plain()] }),
    ClipComponent.circle({ position: Vector2.all(-100), size: Vector2.all(200), children: [shifted] }),
    new PositionComponent({ scale: { x: -1, y: 1 }, children: [mirrored] }),
  ]) {
    await put(component);
    shot({ at: { x: -100, y: 100 } });
    expectSame(shot(view), wanted, component.constructor.name);
  }
  const far = layerOf(tileset, aroundOrigin({ x: 1e8 - 20, y: -1e8 - 20 }));
  far.setTile(0, 0, 1);
  await put(far);
  expectSame(shot({ at: { x: 8e8 + 9, y: -8e8 - 5 }, zoom: 2 }), wanted);
});

test('two cameras show two places of one layer, and upload nothing once they rest', async () => {
  const { game, put, shot, widget } = await openStage();
  const { tileset, pictures } = noisyTiles();
  const layer = layerOf(tileset, randomBlock({ x: -10, y: -10, side: 80 }));
  const second = game.add(
    new CameraComponent({
      world: game.world,
      viewport: new FixedSizeViewport({ width: 32, height: 32 }),
      priority: Infinity,
    }),
  );
  second.viewfinder.position = { x: 512, y: 512 };
  await put(layer);
  const wanted = expected((context) => {
    paintLayer(context, layer, pictures);
    context.beginPath();
    context.rect(-32, -32, 32, 32);
    context.clip();
    context.translate(-528, -528);
    paintLayer(context, layer, pictures);
  });
  shot();
  expectSame(shot(), wanted);
  expect(widget.stats.uploadedBytes).toBe(0);
});

test('images out of view leave a full atlas and come back, and a disposed one draws nothing', async () => {
  const { put, shot } = await openStage({ maxAtlasPages: 1 });
  const colors = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ];
  const images = colors.map((color) => imageOf(1500, 1500, `rgb(${color})`));
  const layer = layerOf(
    images.map((image) => new Tileset({ sprites: [new Sprite(image, { srcSize: cellSize })] })),
    [],
  );
  for (let i = 0; i < 3; i++) layer.setTile(i * 96, 0, i + 1);
  await put(layer);
  for (const i of [0, 1, 2, 0, 2])
    expect(pixelAt(shot({ at: { x: i * 768, y: 0 } }), 36, 36)).toEqual([...colors[i], 255]);
  images[2].dispose();
  expect(pixelAt(shot({ at: { x: 1536, y: 0 } }), 36, 36)).toEqual([0, 0, 0, 255]);
});

test.each([
  [1, 64, false],
  [1.5, 63, false],
  [2, 33, false],
  [1.5, 33, true],
])('no seam shows at pixel ratio %s, on a canvas of %i, as pixel art: %s', async (pixelRatio, side, pixelArt) => {
  const { put, shot } = await openStage({
    game: new FlameGame({ pixelArt }),
    background: 'magenta',
    pixelRatio,
    width: side,
    height: side + 1,
  });
  const image = imageOf(30, 30, (context) => {
    context.fillStyle = 'magenta';
    context.fillRect(0, 0, 30, 30);
    context.fillStyle = 'lime';
    context.fillRect(10, 10, 10, 10);
  });
  const tileset = new Tileset({ image, tileSize: { x: 10, y: 10 }, renderSize: 'grid' });
  for (const [filter, size, far, options] of [
    ['smooth', 10, 0, {}],
    ['pixelated', 10, 0, {}],
    ['smooth', 7.3, 1e6, {}],
    ['smooth', 10, 1e6, asQuads()],
    ['pixelated', 7.3, 0, asQuads()],
  ]) {
    const tiles = randomBlock({ x: far - 40, y: far - 40, side: 80, most: 0 });
    tiles.data = tiles.data.map((flags) => flags + 5);
    // Half see-through, so that a pixel that two tiles share shows as well as one that neither covers.
    const paint = new Paint({ filter, opacity: 0.5 });
    await put(layerOf(tileset, tiles, { grid: { cellSize: { x: size, y: size } }, paint, ...options }));
    for (const [zoom, angle] of [
      [0.3, 0],
      [0.5, 0],
      [1, 0],
      [1.37, 0],
      [3, 0],
      [1.37, 0.6],
    ]) {
      for (let step = 0; step < 16; step++) {
        const { data } = shot({ at: Vector2.all(far * size + step / 16 / zoom), zoom, angle });
        const wrong = data.findIndex((value, i) => i % 4 < 3 && Math.abs(value - 128) > 2);
        expect(wrong, JSON.stringify({ filter, size, far, zoom, angle, step })).toBe(-1);
      }
    }
  }
});

test('a large map is a call a layer; panning and an edit upload only their pages, and all of it can be in view', async () => {
  const { put, shot, widget } = await openStage({ width: 256, height: 256 });
  const colors = painted(16, 8, (context) => {
    context.fillStyle = 'red';
    context.fillRect(0, 0, 8, 8);
    context.fillStyle = 'lime';
    context.fillRect(8, 0, 8, 8);
  });
  const tileset = new Tileset({
    image: imageOf(16, 8, (context) => context.drawImage(colors, 0, 0)),
    tileSize: cellSize,
  });
  const isLime = (x, y) => ((x >> 4) + 3 * (y >> 4)) % 5 === 0;
  const data = new Uint8Array(512 * 512).map((_, i) => (isLime(i & 511, i >> 9) ? 2 : 1));
  const layer = layerOf(tileset, { width: 512, data });
  await put(layer);
  const cost = (x) => {
    shot({ at: { x, y: 1000 } });
    return widget.stats.uploadedBytes;
  };
  cost(1000);
  expect([cost(1001), widget.stats.drawCalls]).toEqual([0, 1]);
  expect(widget.stats.quads).toBeLessThanOrEqual(34 * 34);
  layer.setTile(400, 400, 2);
  expect(cost(1001)).toBe(0);
  layer.setTile(125, 125, 3 - layer.getTileId(125, 125));
  expect(cost(1001)).toBe(1024);
  let panning = 0;
  for (let x = 1000; x < 1512; x += 8) panning += cost(x);
  // Two columns of two pages came into view, and each of the GPU's three copies may have to catch up.
  expect(panning).toBeLessThanOrEqual(3 * 4 * 4096);
  const all = shot({ at: Vector2.all(2048), zoom: 1 / 16 });
  for (let i = 0; i < 32 * 32; i++) {
    const [x, y] = [i & 31, i >> 5];
    expect(pixelAt(all, x * 8 + 4, y * 8 + 4)).toEqual(isLime(x * 16, y * 16) ? [0, 255, 0, 255] : [255, 0, 0, 255]);
  }
});
