import {
  Anchor,
  BlurFilter,
  DropShadowFilter,
  GlowFilter,
  Paint,
  ParallaxComponent,
  RectangleComponent,
} from 'flamelet';
import { expect, test } from 'vitest';
import { at, block, filteredRect, gaussianShare, stage } from '../../support/filtering.js';
import { difference, imageOf, pixelAt } from '../../support/stage.js';

/** The worst red level by which a picture differs from a black box on white under a true Gaussian. */
function offGaussian(picture, [left, top, right, bottom], sigmaX, sigmaY = sigmaX) {
  const along = (count, from, to, sigma) =>
    Array.from({ length: count }, (_, i) => gaussianShare(i + 0.5, from, to, sigma));
  const xs = along(picture.width, left, right, sigmaX);
  const ys = along(picture.height, top, bottom, sigmaY);
  let worst = 0;
  for (const [y, down] of ys.entries()) {
    for (const [x, across] of xs.entries())
      worst = Math.max(worst, Math.abs(picture.data[4 * (y * picture.width + x)] - 255 * (1 - across * down)));
  }
  return worst;
}

test('a blur is a true Gaussian, and close to Canvas 2D’s, at small and large sigmas', async () => {
  const blur = new BlurFilter();
  const { shot, expected } = await stage([await block('black', 41, 33, 75, 90, [blur])], { width: 160, height: 160 });
  for (const sigma of [2, 2.9, 3, 4.6, 5.9, 6, 8, 11.9, 12, 16, 23, 31, 40, 70]) {
    blur.sigma = sigma;
    const picture = shot();
    expect(offGaussian(picture, [41, 33, 116, 123], sigma), `sigma ${sigma}`).toBeLessThan(sigma < 32 ? 5 : 7);
    const css = difference(picture, expected(filteredRect(`blur(${sigma}px)`, 'black', 41, 33, 75, 90)));
    // Canvas 2D's own blur is three boxes of a whole number of pixels, which is some way off a narrow Gaussian.
    expect(css.max, `sigma ${sigma}`).toBeLessThan(sigma < 6 ? 18 : 12);
    expect(css.mean, `sigma ${sigma}`).toBeLessThan(3);
  }
  blur.sigma = 1;
  expect(offGaussian(shot(), [41, 33, 116, 123], 1)).toBeLessThan(5);
});

test('a drop shadow matches CSS’s, sharp or soft, however far it falls', async () => {
  const shadow = new DropShadowFilter({ color: 'rgb(0 0 200 / 70%)' });
  const { shot, expected } = await stage([await block('orange', 20, 24, 30, 26, [shadow])]);
  for (const [x, y, sigma] of [
    [5, 7, 0],
    [4, 4, 3],
    [-9, 2, 8],
    [40, 35, 4],
  ]) {
    Object.assign(shadow, { offset: { x, y }, sigma });
    const css = filteredRect(`drop-shadow(${x}px ${y}px ${sigma}px rgb(0 0 200 / 70%))`, 'orange', 20, 24, 30, 26);
    expect(difference(shot(), expected(css)).max, `sigma ${sigma}`).toBeLessThan(sigma ? 12 : 2);
  }
});

test('filters run in the order of their list', async () => {
  const filters = [new BlurFilter({ sigma: 3 }), new DropShadowFilter({ offset: at(12, 9), sigma: 4, color: 'blue' })];
  const { shot, expected } = await stage([await block('red', 20, 24, 30, 26, filters)]);
  const css = filteredRect('blur(3px) drop-shadow(12px 9px 4px blue)', 'red', 20, 24, 30, 26);
  expect(difference(shot(), expected(css)).max).toBeLessThan(14);
});

test('white blurred over white has no dark fringe', async () => {
  const filters = [new BlurFilter({ sigma: 7 }), new GlowFilter({ sigma: 3 })];
  const { shot, expected } = await stage([await block('white', 30, 30, 30, 30, filters)]);
  expect(
    difference(
      shot(),
      expected(() => {}),
    ).max,
  ).toBeLessThanOrEqual(1);
});

test('what lies just outside the view bleeds and casts shadows into it, and the edge is not smeared', async () => {
  const outside = await block('black', -40, 10, 36, 60, [new BlurFilter({ sigma: 8 })]);
  const { game, shot } = await stage([outside]);
  expect(offGaussian(shot(), [-40, 10, -4, 70], 8)).toBeLessThan(4);
  outside.imageFilters = [new DropShadowFilter({ offset: at(70, 0), sigma: 0, color: 'black' })];
  expect([29, 30, 65, 66].map((x) => pixelAt(shot(), x, 40)[0])).toEqual([255, 0, 0, 255]);
  outside.imageFilters = [];
  outside.x = -33;
  game.camera.imageFilters = [new BlurFilter({ sigma: 8 })];
  expect(offGaussian(shot(), [-33, 10, 3, 70], 8)).toBeLessThan(4);
});

test('a camera’s filters cover the backdrop to its very edge, and leave the HUD alone', async () => {
  const { game, shot } = await stage([], { background: 'black' });
  game.camera.backdrop.add(new ParallaxComponent({ layers: [await imageOf(16, 16, 'lime')] }));
  game.camera.viewport.add(
    new RectangleComponent({ position: at(40), size: at(10), paint: new Paint({ color: 'red' }) }),
  );
  game.camera.imageFilters = [new BlurFilter({ sigma: 9 })];
  await game.ready();
  const picture = shot();
  for (const [x, y] of [
    [0, 0],
    [95, 95],
    [48, 0],
    [0, 48],
    [39, 45],
  ])
    expect(pixelAt(picture, x, y)[1]).toBeGreaterThan(253);
  expect(pixelAt(picture, 40, 45)).toEqual([255, 0, 0, 255]);
});

test('lengths follow zoom, pixel ratio and a stretch', async () => {
  const box = await block('black', 10, 12, 12, 10, [new BlurFilter({ sigma: 2 })]);
  const { game, shot } = await stage([box], { width: 75, height: 67, pixelRatio: 1.5 });
  game.camera.viewfinder.zoom = 2;
  expect(offGaussian(shot(), [30, 36, 66, 66], 6)).toBeLessThan(6);
  box.scale.setValues(2, 0.5);
  expect(offGaussian(shot(), [30, 36, 102, 51], 12, 3)).toBeLessThan(8);
});

test('a blur turns with a stretched component', async () => {
  const box = new RectangleComponent({
    position: at(48),
    size: at(10, 30),
    anchor: Anchor.center,
    angle: 0.6,
    scale: at(3, 1),
    paint: new Paint({ color: 'black' }),
  });
  box.imageFilters = [new BlurFilter({ sigma: 2.5 })];
  const picture = (await stage([box])).shot();
  for (let y = 3; y < 96; y += 5) {
    for (let x = 1; x < 96; x += 5) {
      const [dx, dy] = [x - 47.5, y - 47.5];
      const [u, v] = [dx * Math.cos(0.6) + dy * Math.sin(0.6), dy * Math.cos(0.6) - dx * Math.sin(0.6)];
      const cover = gaussianShare(u, -15, 15, 7.5) * gaussianShare(v, -15, 15, 2.5);
      expect(Math.abs(pixelAt(picture, x, y)[0] - 255 * (1 - cover))).toBeLessThan(8);
    }
  }
});

test('a shadow’s offset turns and flips with its component', async () => {
  const box = await block('red', 48, 48, 10, 10, [
    new DropShadowFilter({ offset: at(20, 0), sigma: 0, color: 'blue' }),
  ]);
  box.anchor = Anchor.center;
  box.angle = Math.PI / 2;
  const { shot } = await stage([box]);
  expect(pixelAt(shot(), 48, 68)).toEqual([0, 0, 255, 255]);
  box.flipHorizontally();
  expect(pixelAt(shot(), 48, 28)).toEqual([0, 0, 255, 255]);
});

test('a thin line does not shimmer as it moves under a camera’s blur', async () => {
  const line = await block('black', 40, -60, 2, 200);
  const { game, shot } = await stage([line], { height: 8 });
  for (const sigma of [6, 12]) {
    game.camera.imageFilters = [new BlurFilter({ sigma })];
    for (line.x = 40; line.x < 49; line.x++)
      expect(offGaussian(shot(), [line.x, -60, line.x + 2, 140], sigma)).toBeLessThan(3.5);
  }
});

test('a lower resolution gives the same blur of things on its grid', async () => {
  const { game, shot } = await stage([await block('black', 32, 24, 40, 48)]);
  game.camera.imageFilters = [new BlurFilter({ sigma: 16, resolution: 0.25 })];
  expect(offGaussian(shot(), [32, 24, 72, 72], 16)).toBeLessThan(5);
});

test('the pixels that a blur’s passes read do not grow with sigma', async () => {
  const blur = new BlurFilter();
  const { game, widget } = await stage([await block('black', -500, -500, 1200, 1200)], { width: 256, height: 256 });
  game.camera.imageFilters = [blur];
  const gl = widget.canvas.getContext('webgl2');
  const { drawElements } = gl;
  let pixels = 0;
  gl.drawElements = (...args) => {
    const [, , width, height] = gl.getParameter(gl.SCISSOR_BOX);
    pixels += width * height;
    drawElements.apply(gl, args);
  };
  const costs = [2, 8, 16, 64, 256].map((sigma) => {
    blur.sigma = sigma;
    pixels = 0;
    widget.step(0);
    return pixels;
  });
  expect(Math.max(...costs.slice(1))).toBeLessThan(1.1 * costs[0]);
});
