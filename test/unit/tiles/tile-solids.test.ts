import { Rect, TileFlags, TileLayerComponent, TileSolids } from 'flamelet';
import { expect, test } from 'vitest';
import { SIZE, sheetOf } from '../../support/tile-maps.js';

const polygon = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [{ x, y: numbers[i + 1] }]));
const tilesets = sheetOf({
  tiles: {
    1: { properties: { wall: true } },
    2: { class: 'ledge', properties: { wall: false } },
    3: { shapes: [{ points: polygon(0, 16, 16, 16, 16, 8) }] },
    4: { shapes: [{ points: polygon(0, 0, 4, 0, 4, 12, 16, 12, 16, 16, 0, 16) }] },
    5: { shapes: [{ points: polygon(0, 4, 8, 0, 16, 4), isOpen: true, oneWay: true }] },
    6: { shapes: [Rect.fromLTWH(0, -40, 16, 8)] },
    7: { shapes: [{ points: polygon(0, 0, 16, 16, 16, 0, 0, 16) }] },
  },
});
const EVERYWHERE = Rect.fromLTRB(-Infinity, -Infinity, Infinity, Infinity);
const layerOf = (options) => new TileLayerComponent({ grid: { cellSize: SIZE }, tilesets, ...options });

function solidsOf(options, area = EVERYWHERE) {
  const found = layerOf(options).findSolids(area);
  return Array.from({ length: found.count }, (_, i) => found.at(i));
}

const cornersOf = ({ points, pointCount }) => polygon(...points.subarray(0, 2 * pointCount));
/** Positive if clockwise on the screen. */
const areaOf = (solid) =>
  cornersOf(solid).reduce((sum, p, i, all) => sum + (all.at(i - 1).x * p.y - p.x * all.at(i - 1).y) / 2, 0);

test.each([
  [false, []],
  [true, [0, 1, 2, 3, 5]],
  ['shapes', [3]],
  [{ property: 'wall' }, [1]],
  [{ class: 'ledge' }, [2]],
  [{ ids: [1, 3] }, [0, 2]],
  [{ values: [7] }, [5]],
  [({ x, tile }) => x > 2 && tile !== null, [3]],
])('solid: %o picks its cells', (solid, columns) => {
  const solids = solidsOf({ solid, tiles: [[1 | TileFlags.flipX, 2, 3, 4]], values: [[1, 0, 0, 0, 0, 7]] });
  expect(solids.map(({ cellX }) => cellX)).toEqual(columns);
});

test('one-way cells need not be solid as well, and a shape can be one-way by itself', () => {
  const options = { tiles: [[2, 3, 6, 1]], solid: { ids: [2, 6] }, oneWay: { class: 'ledge' } };
  expect(solidsOf(options).map(({ oneWay, pointCount }) => `${oneWay} ${pointCount}`)).toEqual([
    'false 4',
    'true 4',
    'true 2',
    'true 2',
  ]);
  expect([0, 1, 3, 9].map((x) => layerOf(options).solidityAt(x, 0))).toEqual(['solid', 'oneWay', 'none', 'none']);
});

test.each([
  [0, ['0,16', '16,16', '16,8']],
  [TileFlags.flipX, ['0,16', '0,8', '16,16']],
  [TileFlags.flipY, ['0,0', '16,0', '16,8']],
  [TileFlags.swapAxes, ['16,0', '16,16', '8,16']],
  [TileFlags.swapAxes | TileFlags.flipX, ['0,0', '0,16', '8,16']],
])('a slope with the flags %i is flipped as its picture is, and stays clockwise', (flags, corners) => {
  const [slope] = solidsOf({ solid: true, tiles: [[4 | flags]] });
  expect(
    cornersOf(slope)
      .map(({ x, y }) => `${x},${y}`)
      .sort(),
  ).toEqual(corners);
  expect([areaOf(slope), slope.isBox]).toEqual([64, false]);
});

test('concave and crossed polygons are cut into convex pieces of the same area', () => {
  const corner = solidsOf({ solid: true, tiles: [[5]] });
  expect(corner).toHaveLength(2);
  expect(areaOf(corner[0]) + areaOf(corner[1])).toBe(112);
  expect(solidsOf({ solid: true, tiles: [[8]] }).map(areaOf)).toEqual([64, 64]);
});

test('a shape that leaves its cell is found where it is, unless shapes are off', () => {
  const above = Rect.fromLTWH(4, -38, 1, 1);
  expect(solidsOf({ solid: true, tiles: [[7]] }, above)).toMatchObject([{ top: -40, bottom: -32, isBox: true }]);
  expect(solidsOf({ solid: true, tiles: [[7]] }, Rect.fromLTWH(4, 4, 1, 1))).toEqual([]);
  expect(solidsOf({ solid: true, tiles: [[7]], useShapes: false })).toMatchObject([{ top: 0, bottom: 16 }]);
});

test.each(['orthogonal', 'isometric', 'staggered', 'hexagonal', 'oblique'])(
  'a query of an %s layer finds exactly the cells whose boxes it touches',
  (orientation) => {
    const grid = { cellSize: SIZE, orientation, staggerAxis: 'x', skew: { x: -5, y: 3 } };
    const layer = layerOf({ grid, solid: true, tiles: { x: -20, y: -20, width: 40, data: Array(1600).fill(1) } });
    const boxes = layer.findCells().map(({ x, y }) => [`${x},${y}`, Rect.enclosing(layer.grid.cornersOf(x, y))]);
    const found = new TileSolids();
    for (let i = -40; i < 40; i += 3) {
      const area = Rect.fromLTWH(i, i * 2, 21, 5);
      layer.findSolids(area, found);
      const cells = Array.from({ length: found.count }, (_, k) => `${found.at(k).cellX},${found.at(k).cellY}`);
      expect(cells.sort()).toEqual(
        boxes.flatMap(([name, box]) => (box.overlaps(area.inflate(0.01)) ? [name] : [])).sort(),
      );
    }
  },
);

test('a changed tile changes what is solid at once, and a box of NaN finds nothing', () => {
  const layer = layerOf({ solid: true, tiles: [[1, 1]] });
  const before = layer.revision;
  layer.setTile(0, 0, 0);
  expect([layer.findSolids(EVERYWHERE).count, layer.revision > before]).toEqual([1, true]);
  expect(layer.findSolids(Rect.fromLTWH(Number.NaN, 0, 50, 50)).count).toBe(0);
});
