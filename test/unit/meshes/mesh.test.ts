import { FlameGame, Mesh, MeshComponent, RopeComponent, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const positions = [0, 0, 10, 0, 0, 10];

test.each([
  [{}, 'positions must be a flat array'],
  [{ positions: [0, 0, 1] }, 'positions must be even'],
  [{ positions: [0, 0, 1, Number.NaN, 2, 2] }, 'positions[3] must be a finite number, but is NaN'],
  [{ positions: [new Vector2(), new Vector2()] }, 'positions[0] must be a finite number, but is an object (Vector2)'],
  [{ positions: [0, 0, 1, 1] }, 'With no indices, the number of vertices must be a multiple of 3, but is 2'],
  [{ positions, indices: [0, 1] }, 'indices must be a multiple of 3, but is 2'],
  [{ positions, indices: [0, 1, 3] }, 'indices[2] must be a whole number below 3, the number of vertices, but is 3'],
  [{ positions, indices: [0, -1, 2] }, 'indices[1]'],
  [{ positions, indices: [0.5, 1, 2] }, 'indices[0]'],
  [{ positions, uvs: [0, 0] }, 'uvs must be 6'],
  [{ positions, colors: ['red'] }, 'colors must be 3, a colour for each vertex, or 12 channels, but is 1'],
  [{ positions, colors: ['red', 'reddish', 'red'] }, '"reddish"'],
  [{ positions, colors: Array(12).fill(255) }, 'colors[0] must be a channel from 0 to 1, but is 255'],
  [{ positions, sprite: 'crate.png' }, 'sprite must be a Sprite'],
  [{ positions: new Float32Array(2 * 2 ** 21) }, 'The number of vertices must be a whole number from 0 to 2097151'],
])('bad arrays throw at the call: %#', (options, message) => {
  expect(() => new Mesh(options)).toThrow(message);
});

test('float arrays are kept, indices are copied, and uv spans the bounds by default', () => {
  const [kept, indices] = [Float32Array.of(2, 2, 12, 2, 2, 7), Uint32Array.of(0, 1, 2)];
  const mesh = new Mesh({ positions: kept, indices });
  indices.fill(99);
  expect(mesh.positions).toBe(kept);
  expect([...mesh.uvs]).toEqual([0, 0, 1, 0, 0, 1]);
  expect(mesh.containsPoint({ x: 3, y: 3 })).toBe(true);
  expect(() => mesh.setColor(3, 'red')).toThrow('from 0 to 2');
});

test('a mesh takes taps on its triangles, with or without indices and whichever way they wind', async () => {
  const game = new FlameGame();
  const taps = [];
  for (const [y, indices] of [
    [0, undefined],
    [20, [2, 1, 0]],
  ]) {
    const component = game.camera.viewport.add(
      new MeshComponent({ mesh: new Mesh({ positions, indices }), position: { x: 0, y } }),
    );
    component.onTapDown = ({ canvasPosition }) => taps.push(String(canvasPosition));
    expect(component.size).toEqual(new Vector2(10, 10));
  }
  const { tap, step } = await mountGame(game);
  step(0);
  for (const y of [2, 9, 22, 29]) tap({ x: 4, y });
  expect(taps).toEqual(['(4, 2)', '(4, 22)']);
});

const ropeOf = (coordinates, options) =>
  new RopeComponent({ points: coordinates.map(([x, y]) => new Vector2(x, y)), thickness: 10, ...options });

test('a rope keeps its thickness up to and round a right angle', () => {
  const rope = ropeOf([
    [0, 0],
    [50, 0],
    [50, 50],
  ]);
  for (let x = -10.5; x < 70; x++) {
    for (let y = -10.5; y < 70; y++) {
      const expected = (x > 0 && x < 55 && Math.abs(y) < 5) || (Math.abs(x - 50) < 5 && y > 0 && y < 50);
      expect(rope.containsLocalPoint({ x, y }), `${x}, ${y}`).toBe(expected);
    }
  }
});

test('a rope that doubles back grows no spike, and passes over repeated and broken points', () => {
  const rope = ropeOf([
    [0, 0],
    [0, 0],
    [50, 0],
    [50, 0],
    [25, 25],
    [0, 0.5],
  ]);
  rope.points[4].x = Number.NaN;
  expect(
    [
      [49, 4],
      [49, -4],
      [56, 0],
      [25, 8],
    ].map(([x, y]) => rope.containsLocalPoint({ x, y })),
  ).toEqual([true, true, false, false]);
});

test('a rope follows points that come and go, and tapers', () => {
  const rope = ropeOf([[0, 0]], { endThickness: 0 });
  expect(rope.containsLocalPoint({ x: 0, y: 0 })).toBe(false);
  for (let x = 1; x <= 500; x++) rope.points.push(new Vector2(x, 0));
  expect([2.4, 2.6].map((y) => rope.containsLocalPoint({ x: 250, y }))).toEqual([true, false]);
  rope.points.length = 101;
  expect([50, 250].map((x) => rope.containsLocalPoint({ x, y: 2.4 }))).toEqual([true, false]);
});

test('a rope refuses what is not points', () => {
  expect(() => new RopeComponent({ points: [0, 0, 1, 1] })).toThrow('points[0]');
  expect(() => ropeOf([], { thickness: -1 })).toThrow('thickness');
});
