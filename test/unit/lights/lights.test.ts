import {
  Component,
  FlameGame,
  Lighting,
  PointLight,
  RenderTexture,
  ShadowCaster,
  SpotLight,
  setNormalMap,
  TileLayerComponent,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';
import { Canvas } from '../../../src/draw/canvas.js';
import { GameImage } from '../../../src/draw/images/game-image.js';
import { traceOutline } from '../../../src/lights/shadows/trace-outline.js';
import { Color } from '../../../src/math/color.js';

const image = (name, width, height) =>
  new GameImage({ name, width, height, pixels: new Uint8Array(4 * width * height) });

test.each([
  [() => new PointLight({ radius: -1 }), 'radius must be a number of 0 or more, but is -1.'],
  [() => new PointLight({ intensity: Number.NaN }), 'intensity must be a number of 0 or more, but is NaN.'],
  [() => new PointLight({ elevation: 0 }), 'elevation must be a number above 0, but is 0.'],
  [() => new SpotLight({ coneAngle: 60 }), 'coneAngle must be from 0 to 2π radians, but is 60.'],
  [() => new Lighting({ ambient: 0.2 }), 'but is 0.2.'],
  [() => new ShadowCaster({ vertices: [{ x: 0, y: 0 }] }), 'vertices must be a whole number of 2 or more, but is 1.'],
  [() => new ShadowCaster({ lightDepth: -2 }), 'lightDepth must be a number of 0 or more, but is -2.'],
  [
    () => setNormalMap(image('a.png', 4, 4), image('n.png', 4, 2)),
    '"n.png" is 4×2 px, but must be as large as "a.png", which is 4×4 px.',
  ],
  [() => setNormalMap(image('a.png', 4, 4), Promise.resolve()), 'is an await missing?'],
  [() => setNormalMap(new RenderTexture({ width: 4, height: 4 }), null), 'must be a loaded image'],
])('a wrong setting is refused with its value: %#', (make, message) => {
  expect(make).toThrow(message);
});

test('a caster with nothing to cover says so', async () => {
  const game = new FlameGame();
  game.onError = vi.fn();
  game.world.add(new Component({ children: [new ShadowCaster()] }));
  await mountGame(game).catch(game.onError);
  expect(game.onError.mock.calls[0][0].message).toContain('must be a PositionComponent');
});

const box = (x, y, width, height) => ({
  points: [x, y, x + width, y, x + width, y + height, x, y + height],
  pointCount: 4,
});
const edgesOf = (pieces) => {
  const numbers = [...traceOutline(pieces, { left: -99, top: -99, right: 99, bottom: 99 })];
  return numbers.flatMap((_, i) => (i % 4 ? [] : numbers.slice(i, i + 4).join(' '))).sort();
};

test('the sides that tiles share cancel, also in part, and those in line join', () => {
  expect(edgesOf([box(0, 0, 8, 8), box(8, 0, 8, 8), box(16, 0, 8, 8)])).toEqual([
    '0 0 24 0',
    '0 8 0 0',
    '24 0 24 8',
    '24 8 0 8',
  ]);
  expect(edgesOf([box(0, 0, 8, 8), box(8, 4, 8, 4)])).toEqual([
    '0 0 8 0',
    '0 8 0 0',
    '16 4 16 8',
    '16 8 0 8',
    '8 0 8 4',
    '8 4 16 4',
  ]);
});

test('only the tiles near a light are looked at, once, and again after an edit', async () => {
  const game = new FlameGame();
  const solid = vi.fn(() => true);
  const values = Array.from({ length: 400 }, (_, y) => Array.from({ length: 400 }, (_, x) => +((x + y) % 3 === 0)));
  const layer = game.world.add(new TileLayerComponent({ grid: { cellSize: { x: 16, y: 16 } }, values, solid }));
  const position = { x: 3208, y: 3208 };
  game.world.add(new PointLight({ position, radius: 60, castsShadows: true }));
  game.camera.viewfinder.position = position;
  game.camera.lighting = new Lighting();
  await mountGame(game);
  const canvas = new Canvas();
  const cellsAskedAbout = () => {
    solid.mockClear();
    canvas.beginFrame(game.size.x, game.size.y, Color.black);
    game.render(canvas);
    canvas.endFrame();
    return solid.mock.calls.length;
  };
  const first = cellsAskedAbout();
  expect(first).toBeGreaterThan(100);
  expect(first).toBeLessThan(1000);
  expect(cellsAskedAbout()).toBe(0);
  layer.setValue(201, 201, 0);
  expect(cellsAskedAbout()).toBeGreaterThan(100);
});
