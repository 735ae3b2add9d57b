import {
  CameraComponent,
  CircularViewport,
  FixedSizeViewport,
  FlameGame,
  Paint,
  RectangleComponent,
  Vector2,
  World,
} from 'flamelet';
import { expect, test } from 'vitest';
import { loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);
const block = (color, size, position = v(0)) => new RectangleComponent({ size, position, paint: new Paint({ color }) });
const rgb = (widget, x, y) => pixelAt(pixelsOf(widget), x, y).slice(0, 3);
const near = (color) => color.map((channel) => expect.closeTo(channel, -0.6));

async function stage(camera = new CameraComponent(), options = {}) {
  const game = new FlameGame({ camera });
  game.backgroundColor = () => 'lime';
  game.world.add(block('blue', v(1000), v(-500)));
  camera.viewport.add(block('red', v(8)));
  const widget = await show(game, options);
  const run = (seconds) => {
    for (let i = 0; i < Math.round(seconds * 20); i++) widget.step(0.05);
  };
  widget.step(0);
  return { game, camera, widget, run };
}

test('a fade covers the world and the HUD, stays, and comes back to the very same picture', async () => {
  const { camera, widget, run } = await stage();
  const before = pixelsOf(widget);
  camera.add(block('yellow', v(4), v(60)));
  camera.fade({ color: 'white', duration: 1 });
  run(0.5);
  expect(rgb(widget, 30, 30)).toEqual(near([128, 128, 255]));
  expect(rgb(widget, 2, 2)).toEqual(near([255, 128, 128]));
  expect(widget.stats.drawCalls).toBe(1);
  run(2);
  await loseAndRestore(widget);
  widget.step(0);
  expect(rgb(widget, 2, 2)).toEqual([255, 255, 255]);
  expect(rgb(widget, 62, 62)).toEqual([255, 255, 0]);
  camera.children.at(-1).removeFromParent();
  camera.fade({ to: 0, duration: 0.3 });
  run(0.15);
  expect(rgb(widget, 30, 30)).toEqual(near([128, 128, 255]));
  run(0.15);
  expect(pixelsOf(widget).data).toEqual(before.data);
});

test('a fade that is turned round goes on from where it is, and a flash does not undo it', async () => {
  const { camera, widget, run } = await stage();
  const first = camera.fade({ duration: 1 });
  run(0.5);
  camera.fade({ to: 0, duration: 1 });
  await first;
  run(0.5);
  expect(rgb(widget, 30, 30)).toEqual(near([0, 0, 191]));
  camera.fade({ duration: 0 });
  camera.flash();
  run(0.1);
  expect(rgb(widget, 30, 30)).toEqual([0, 0, 0]);
});

test('a fade hides the background while the next world loads', async () => {
  const { game, camera, widget, run } = await stage();
  camera.fade({ duration: 0 });
  game.world = Object.assign(new World(), { onLoad: () => new Promise(() => {}) });
  run(0.1);
  expect(rgb(widget, 30, 30)).toEqual([0, 0, 0]);
});

test('a flash fills its own viewport exactly, however the camera is zoomed and turned', async () => {
  const viewport = new FixedSizeViewport({ width: 20.3, height: 15.5, position: v(7.2, 9.9) });
  const { game, camera, widget, run } = await stage(new CameraComponent({ viewport }), { width: 61, pixelRatio: 1.5 });
  const round = new CircularViewport({ radius: 10, position: v(38) });
  const other = game.add(new CameraComponent({ world: game.world, viewport: round }));
  Object.assign(camera.viewfinder, { zoom: 0.3, angle: 1 });
  await game.ready();
  widget.step(0);
  const before = pixelsOf(widget);
  camera.flash({ duration: 0.2 });
  widget.step(0);
  const flashed = pixelsOf(widget);
  for (let y = 0; y < before.height; y++) {
    for (let x = 0; x < before.width; x++) {
      const was = pixelAt(before, x, y);
      const isInside = x < 50 && y < 50 && was[1] !== 255;
      if (`${pixelAt(flashed, x, y)}` !== `${isInside ? [255, 255, 255, 255] : was}`) expect.fail(`at ${x}, ${y}`);
    }
  }
  run(0.2);
  expect(pixelsOf(widget).data).toEqual(before.data);
  other.flash();
  widget.step(0);
  expect([rgb(widget, 72, 72), rgb(widget, 58, 58)]).toEqual([
    [255, 255, 255],
    [0, 255, 0],
  ]);
});

test('a shake moves the world by whole pixels in pixel art, spares the HUD, and leaves the same picture', async () => {
  const { game, camera, widget, run } = await stage(new CameraComponent({ snapToPixels: true }));
  game.world.add(block('white', v(10)));
  await game.ready();
  widget.step(0);
  const before = pixelsOf(widget);
  camera.shake({ intensity: 9, duration: 0.5 });
  const corners = new Set();
  for (let i = 0; i < 6; i++) {
    run(0.05);
    const { data } = pixelsOf(widget);
    const greens = data.filter((_, at) => at % 4 === 1);
    expect([...greens.filter(Boolean)]).toEqual(Array(100).fill(255));
    corners.add(greens.indexOf(255));
    expect([rgb(widget, 7, 7), rgb(widget, 8, 8)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  }
  expect(corners.size).toBeGreaterThan(4);
  run(0.2);
  expect(pixelsOf(widget).data).toEqual(before.data);
});
