import {
  BlurFilter,
  Component,
  FixedSizeViewport,
  OutlineFilter,
  Paint,
  PointLight,
  ShadowCaster,
  Sprite,
  SpriteComponent,
  setNormalMap,
  TextureLayer,
} from 'flamelet';
import { expect, test } from 'vitest';
import { at, rectangle, showLit } from '../../support/lit-scenes.js';
import { difference, imageOf, pixelAt } from '../../support/stage.js';

const glowing = (x, y, side, color) =>
  rectangle(x, y, side, side, color, { paint: new Paint({ color, isLit: false }) });
const outlined = (component) =>
  Object.assign(component, { imageFilters: [new OutlineFilter({ width: 3, color: 'blue' })] });

test('a filtered thing is lit and hides a glow, unless it is unlit itself; so is a texture layer', async () => {
  const layer = new TextureLayer({ isCached: true, size: at(64, 64), children: [glowing(4, 44, 12, 'lime')] });
  const { look } = await showLit([
    glowing(0, 0, 32, 'red'),
    outlined(rectangle(10, 10, 12, 12)),
    outlined(glowing(44, 10, 12, 'lime')),
    layer,
  ]);
  look();
  const picture = look();
  const colors = [
    [2, 2],
    [8, 16],
    [16, 16],
    [42, 16],
    [50, 16],
    [10, 50],
    [40, 50],
  ].map(([x, y]) => pixelAt(picture, x, y).slice(0, 3).join());
  expect(colors).toEqual(['255,0,0', '0,0,0', '0,0,0', '0,0,255', '0,255,0', '0,255,0', '0,0,0']);
});

test('a lit camera looks the same through its own filter, and inside a filtered parent', async () => {
  const image = await imageOf(16, 16, 'grey');
  setNormalMap(image, await imageOf(16, 16, '#40c0e0'));
  const relief = new SpriteComponent({ sprite: new Sprite(image), position: at(2, 20) });
  const { game, look } = await showLit([
    new PointLight({ position: at(6, 8), radius: 40, castsShadows: true, color: '#804000' }),
    new PointLight({ position: at(60, 50), radius: 90, color: '#0040ff' }),
    rectangle(14, 10, 6, 6, 'white', { children: [new ShadowCaster()] }),
    glowing(28, 4, 6, 'lime'),
    relief,
  ]);
  const { camera } = game;
  camera.viewport = new FixedSizeViewport({ width: 40, height: 38, position: at(17, 21) });
  const holder = game.add(new Component());
  holder.add(camera);
  // It hardly changes a pixel, but all is drawn through a texture.
  const filters = [new BlurFilter({ sigma: 0.3 })];
  for (const hasRelief of [true, false]) {
    relief.isVisible = hasRelief;
    look();
    const plain = look();
    expect(pixelAt(plain, 47, 27)).toEqual([0, 255, 0, 255]);
    for (const subject of [camera, holder]) {
      subject.imageFilters = filters;
      expect(difference(look(), plain).max).toBeLessThanOrEqual(4);
      subject.imageFilters = [];
    }
  }
});
