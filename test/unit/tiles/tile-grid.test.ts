import { Random, TileGrid, Vector2 } from 'flamelet';
import { describe, expect, test } from 'vitest';

const cellSize = { x: 40, y: 24 };
const shifted = (index, staggerIndex) => ((index & 1) === (staggerIndex === 'odd' ? 1 : 0) ? 1 : 0);
/** Options, and the top left of a cell's box by Tiled's rules. */
const GRIDS = [
  [{ orientation: 'orthogonal' }, (x, y) => [x * 40, y * 24]],
  [{ orientation: 'isometric', rows: 7 }, (x, y) => [(x - y + 6) * 20, (x + y) * 12]],
  [{ orientation: 'oblique', skew: { x: 8, y: -3 } }, (x, y) => [x * 40 + (y + 1) * 8, y * 24 - x * 3]],
  ...['odd', 'even'].flatMap((staggerIndex) =>
    [0, 10].flatMap((side) => {
      const shared = { orientation: side ? 'hexagonal' : 'staggered', hexSideLength: 10, staggerIndex };
      return [
        [{ ...shared, staggerAxis: 'y' }, (x, y) => [x * 40 + shifted(y, staggerIndex) * 20, (y * (24 + side)) / 2]],
        [{ ...shared, staggerAxis: 'x' }, (x, y) => [(x * (40 + side)) / 2, y * 24 + shifted(x, staggerIndex) * 12]],
      ];
    }),
  ),
];

describe.each(GRIDS)('%j', (options, cornerOf) => {
  const grid = new TileGrid({ cellSize, ...options });

  test('cells are where Tiled puts them, negative ones too', () => {
    for (let x = -3; x < 4; x++) {
      for (let y = -3; y < 4; y++) {
        const { left, top } = grid.boxOf(x, y);
        expect([left + 0, top + 0]).toEqual(cornerOf(x, y).map((value) => value + 0));
        expect(grid.cellAt(grid.centerOf(x, y))).toEqual(new Vector2(x, y));
      }
    }
  });

  test('every point is inside the outline of the cell that it picks', () => {
    const random = new Random(1);
    for (let i = 0; i < 2000; i++) {
      const point = new Vector2(random.nextDouble() * 400 - 200, random.nextDouble() * 400 - 200);
      const { x, y } = grid.cellAt(point);
      const sides = grid.cornersOf(x, y).map((from, k, all) => {
        const to = all[(k + 1) % all.length];
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
      });
      expect(Math.min(...sides)).toBeGreaterThanOrEqual(0);
    }
  });

  test('neighbours share a side', () => {
    const corners = grid.cornersOf(-1, 2);
    const neighbors = grid.neighborsOf(-1, 2);
    expect(new Set(neighbors.map(String)).size).toBe(options.orientation === 'hexagonal' ? 6 : 4);
    for (const { x, y } of neighbors) {
      expect(grid.cornersOf(x, y).filter((a) => corners.some((b) => a.equals(b)))).toHaveLength(2);
    }
  });
});

test('flat hexagons of an odd height step by the even number below it', () => {
  const cellSize = { x: 60, y: 39 };
  const grid = new TileGrid({ orientation: 'hexagonal', cellSize, staggerAxis: 'x', hexSideLength: 30 });
  expect([grid.boxOf(0, 1).top, grid.boxOf(1, 0).top, grid.boxOf(1, 0).left]).toEqual([38, 19, 45]);
});

test('a wrong setting is named', () => {
  expect(() => new TileGrid({ cellSize: 16 })).toThrow(/cellSize must be a Vector2/);
  expect(() => new TileGrid({ cellSize, orientation: 'hex' })).toThrow(/orientation must be one of .*"hex"/);
  expect(() => new TileGrid({ cellSize, orientation: 'oblique', skew: { x: 40, y: 24 } })).toThrow(/skew/);
});
