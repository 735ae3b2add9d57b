import {
  Anchor,
  BlurFilter,
  CameraComponent,
  ColorMatrixFilter,
  Component,
  DropShadowFilter,
  FixedSizeViewport,
  FragmentShader,
  Lighting,
  MaskFilter,
  PointLight,
  PostProcess,
  SpriteComponent,
  TileLayerComponent,
  Tileset,
} from 'flamelet';
import { Box } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { at, block, filteredRect, stage } from '../../support/filtering.js';
import { packedFrames } from '../../support/packed-frames.js';
import { difference, imageOf, pixelAt } from '../../support/stage.js';

/** A filter that takes a pass and changes nothing. */
const clear = () => new DropShadowFilter({ offset: at(0), sigma: 0, color: 'rgb(0 0 0 / 0.01%)' });

test('a trimmed and turned frame filters, recolours and masks as the plain one does', async () => {
  const { plain, packed } = packedFrames();
  const shadowed = new SpriteComponent({ position: at(70, 2), scale: at(-6, 5) });
  const recolored = new SpriteComponent({ position: at(2, 50), scale: at(3) });
  const mask = new MaskFilter({ sprite: plain });
  shadowed.imageFilters = [new DropShadowFilter({ sigma: 0 })];
  recolored.imageFilters = [new ColorMatrixFilter({ hue: 2 })];
  shadowed.sprite = recolored.sprite = plain;
  const { shot } = await stage([shadowed, recolored, await block('black', 44, 50, 48, 40, [mask])]);
  const wanted = shot();
  for (const sprite of packed) {
    shadowed.sprite = recolored.sprite = mask.sprite = sprite;
    expect(difference(shot(), wanted).max).toBeLessThanOrEqual(4);
  }
});

test('tiles beyond the view cast shadows into it, under a turned camera', async () => {
  const layer = new TileLayerComponent({
    grid: { cellSize: at(16) },
    tilesets: [new Tileset({ image: imageOf(16, 16, 'red'), tileSize: at(16) })],
  });
  layer.setTile(1, 2, 1);
  layer.imageFilters = [new DropShadowFilter({ offset: at(0, -64), sigma: 0, color: 'blue' })];
  const { game, shot, expected } = await stage([layer]);
  game.camera.viewfinder.angle = -Math.PI / 2;
  expect(difference(shot(), expected(filteredRect('none', 'blue', 16, 16, 16, 16))).max).toBeLessThanOrEqual(1);
});

test('a box that clips in its batch cuts filtered children, and can be filtered itself', async () => {
  const children = [
    await block('white', 0, 0, 60, 10, [new ColorMatrixFilter({ brightness: 0.4 })]),
    await block('red', 0, 0, 60, 10, [clear()]),
  ];
  const style = { width: 30, height: 40, overflow: 'hidden', flexDirection: 'column', alignItems: 'flex-start' };
  const box = new Box({ position: at(20), style, children });
  const { game, shot, expected } = await stage([box]);
  await game.ready();
  const wanted = expected((context) => {
    filteredRect('none', '#666', 20, 20, 30, 10)(context);
    filteredRect('none', 'red', 20, 30, 30, 10)(context);
  });
  shot();
  expect(difference(shot(), wanted).max).toBeLessThanOrEqual(1);
  box.imageFilters = [clear()];
  expect(difference(shot(), wanted).max).toBeLessThanOrEqual(1);
});

test('a lit world looks the same through a filter on a sprite, on the camera, or around the camera', async () => {
  const torch = await block('yellow', 10, 10, 20, 20);
  torch.paint.isLit = false;
  const cover = await block('red', 20, 20, 20, 20);
  const light = new PointLight({ position: at(45), radius: 30, color: 'white' });
  const { game, shot } = await stage([await block('white', -20, -20, 140, 140), torch, cover, light]);
  const camera = new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 60, height: 60 }) });
  camera.viewport.position = at(24, 16);
  camera.viewfinder.anchor = Anchor.topLeft;
  camera.lighting = new Lighting({ ambient: '#333' });
  game.camera.isVisible = false;
  const holder = game.add(new Component({ children: [camera] }));
  await game.ready();
  const plain = shot();
  expect([pixelAt(plain, 36, 28), pixelAt(plain, 46, 38)[1]]).toEqual([[255, 255, 0, 255], 0]);
  for (const [name, subject] of Object.entries({ torch, cover, camera, holder })) {
    subject.imageFilters = [clear()];
    expect(difference(shot(), plain).max, name).toBeLessThanOrEqual(6);
    subject.imageFilters = [];
  }
});

test('a post-process does not darken the edges of a camera’s blur', async () => {
  const { game, shot } = await stage([await block('lime', -50, -50, 200, 200)], { background: 'black' });
  const shader = new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) { return color.grba; }' });
  game.camera.postProcess = new PostProcess({ shader });
  game.camera.imageFilters = [new BlurFilter({ sigma: 8 })];
  expect(pixelAt(shot(), 0, 0)).toEqual([255, 0, 0, 255]);
});

test('a blur stays whole on a view as large as the device’s textures', async () => {
  const { game, widget, shot } = await stage([await block('black', -50, -50, 400, 200)], { width: 128, height: 40 });
  const limit = Object.assign(new Component(), {
    priority: -1,
    render: (canvas) => Object.assign(canvas.atlas, { maxTextureSize: 140 }),
  });
  game.world.add(limit);
  widget.step(0);
  for (const sigma of [1, 3, 9, 40]) {
    game.camera.imageFilters = [new BlurFilter({ sigma })];
    expect(pixelAt(shot(), 64, 20)[0]).toBeLessThan(sigma < 40 ? 1 : 60);
  }
});
