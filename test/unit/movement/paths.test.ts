import { FlowField, NavigationGrid, Random, TileLayerComponent } from 'flamelet';
import { expect, test } from 'vitest';
import { Hero, play, v } from '../../support/bodies.js';

const cellsOf = (...rows) => rows.map((row) => [...row].map((letter) => +(letter === '#')));
const text = (path) => path?.map(({ x, y }) => `${x},${y}`).join(' ') ?? null;

/** The least cost from each cell to the goal, by relaxing until nothing changes. */
function relax(grid, goal, stepsOf) {
  const totals = new Map([[`${goal}`, 0]]);
  for (let isChanged = true; isChanged; ) {
    isChanged = false;
    for (let y = grid.cellBounds.top; y < grid.cellBounds.bottom; y++) {
      for (let x = grid.cellBounds.left; x < grid.cellBounds.right; x++) {
        for (const [next, length] of stepsOf(x, y)) {
          const total = (totals.get(`${next}`) ?? Infinity) + length * grid.getCost(next.x, next.y);
          if (!(total < (totals.get(`${v(x, y)}`) ?? Infinity) - 1e-9)) continue;
          totals.set(`${v(x, y)}`, total);
          isChanged = true;
        }
      }
    }
  }
  return (cell) => totals.get(`${cell}`) ?? Infinity;
}

function compare(grid, goal, stepsOf) {
  grid.setCost(goal.x, goal.y, 1);
  const least = relax(grid, goal, stepsOf);
  const field = new FlowField({ grid, target: grid.cellToWorld(goal.x, goal.y) });
  let found = 0;
  for (let y = grid.cellBounds.top; y < grid.cellBounds.bottom; y++) {
    for (let x = grid.cellBounds.left; x < grid.cellBounds.right; x++) {
      const path = grid.findCellPath(v(x, y), goal);
      const costOf = (cell, i) =>
        stepsOf(path[i].x, path[i].y).find(([next]) => next.equals(cell))[1] * grid.getCost(cell.x, cell.y);
      expect(path?.slice(1).reduce((sum, cell, i) => sum + costOf(cell, i), 0) ?? Infinity).toBeCloseTo(
        least(v(x, y)),
        6,
      );
      expect(field.costAt(grid.cellToWorld(x, y))).toBeCloseTo(least(v(x, y)), 6);
      found += +!!path;
    }
  }
  return found;
}

test.each([true, false])(
  'paths and fields are as cheap as can be, with costs below 1 too (diagonals: %s)',
  (diagonals) => {
    const random = new Random(1);
    let found = 0;
    for (let round = 0; round < 6; round++) {
      const cells = { width: 11, data: Array.from({ length: 99 }, () => random.pick([0.25, 1, 1, 5, Infinity])) };
      const grid = new NavigationGrid({ cells, cost: (value) => value, diagonals });
      const stepsOf = (x, y) =>
        [v(1, 0), v(-1, 0), v(0, 1), v(0, -1), ...(diagonals ? [v(1), v(-1), v(1, -1), v(-1, 1)] : [])]
          .filter((step) => step.length === 1 || grid.getCost(x + step.x, y) + grid.getCost(x, y + step.y) < Infinity)
          .map((step) => [step.plus(v(x, y)), step.length]);
      found += compare(grid, v(random.nextInt(11), random.nextInt(9)), stepsOf);
    }
    expect(found).toBeGreaterThan(300);
  },
);

test.each([
  { orientation: 'orthogonal' },
  { orientation: 'isometric' },
  { orientation: 'staggered' },
  { orientation: 'hexagonal' },
  { orientation: 'hexagonal', staggerAxis: 'x', staggerIndex: 'even' },
])('the same holds on a tile layer that is %o', (options) => {
  const random = new Random(2);
  const values = { x: -3, y: -4, width: 9, data: Array.from({ length: 90 }, () => random.pick([0, 0, 0, 0, 1, 3])) };
  const solid = ({ value }) => value === 1;
  const layer = new TileLayerComponent({
    grid: { cellSize: v(32, 20), ...options },
    values,
    solid,
    position: v(7),
    angle: 1,
  });
  const grid = new NavigationGrid({ layer, cost: ({ value }) => 1 + value, diagonals: false });
  expect(compare(grid, v(1, 1), (x, y) => layer.grid.neighborsOf(x, y).map((cell) => [cell, 1]))).toBeGreaterThan(50);
});

test('a path is straight in the open, cuts no corner, and is in world units', () => {
  const grid = new NavigationGrid({ cells: cellsOf('     ', '   # ', '     '), cellSize: v(10), origin: v(100, 0) });
  expect(text(grid.findCellPath(v(0), v(4, 0)))).toBe('0,0 1,0 2,0 3,0 4,0');
  expect(text(grid.findPath(v(121, 19), v(139, 0)))).toBe('125,15 125,5 135,5');
  expect(text(grid.findCellPath(v(1), v(1)))).toBe('1,1');
});

test('a goal out of reach gives null, or with allowPartial the way to the nearest cell', () => {
  const grid = new NavigationGrid({ cells: cellsOf('  # ', '  # ') });
  for (const goal of [v(3, 0), v(2, 0), v(9, 0)]) {
    expect(grid.findCellPath(v(0), goal)).toBeNull();
    expect(text(grid.findCellPath(v(0), goal, { allowPartial: true }))).toBe('0,0 1,0');
  }
  expect(grid.findCellPath(v(-1, 0), v(0))).toBeNull();
  grid.setCost(2, 0, 4);
  expect([5.9, 6].map((maxCost) => grid.findCellPath(v(0), v(3, 0), { maxCost })?.length)).toEqual([undefined, 4]);
});

test('a field follows its target and its layer, and is zero where there is no way', () => {
  const layer = new TileLayerComponent({ grid: { cellSize: v(10) }, values: cellsOf('  #  '), solid: true });
  const grid = new NavigationGrid({ layer });
  const field = new FlowField({ grid });
  const directions = () => [5, 15, 25, 45, 99].map((x) => field.directionAt(v(x, 5)).x);
  expect(directions()).toEqual([0, 0, 0, 0, 0]);
  field.setTarget(v(12, 5));
  expect(directions()).toEqual([1, -1, -1, 0, 0]);
  layer.setValue(2, 0, 0);
  field.setTarget(v(18, 5));
  expect(directions()).toEqual([1, 1, -1, -1, 0]);
  grid.setCost(3, 0, Infinity);
  layer.setValue(9, 0, 1);
  expect([grid.cellBounds.width, ...directions()]).toEqual([10, 1, 1, -1, 0, 0]);
  expect(new FlowField({ grid, target: v(5), maxCost: 1 }).costAt(v(25, 5))).toBe(Infinity);
});

test('bodies that follow a field all get through a maze', async () => {
  const values = cellsOf('#########', '#   #   #', '# # # # #', '# #   # #', '#########');
  const layer = new TileLayerComponent({ grid: { cellSize: v(16) }, values, solid: true });
  const field = new FlowField({ grid: new NavigationGrid({ layer }), target: v(120, 56) });
  const heroes = [4, 10, 14].map((side) => new Hero(16, 48, { size: v(side), body: { motionMode: 'floating' } }));
  (await play(layer, ...heroes)).run(4, 60, () => {
    for (const hero of heroes) field.directionAt(hero.center, hero.velocity).scale(90);
  });
  for (const hero of heroes) expect(hero.center.distanceTo(v(120, 56))).toBeLessThan(2);
});

test('bad arguments throw at the call, with the value', () => {
  const grid = new NavigationGrid({ cells: [[0, 0]] });
  expect(() => new NavigationGrid({ cells: [[0, 0], [0]] })).toThrow(/row 1.*is 1/);
  expect(() => new NavigationGrid({ cells: [[0]], cost: () => 0 })).toThrow(/cell \(0, 0\).*is 0/);
  expect(() => new NavigationGrid({})).toThrow(/cells must be/);
  expect(() => grid.findCellPath(v(0.5), v(0))).toThrow(/whole numbers.*0.5/);
  expect(() => grid.findPath(v(NaN), v(0))).toThrow(/from.*NaN/);
  expect(() => grid.setCost(5, 0, 1)).toThrow(/\(5, 0\) is outside/);
  expect(() => new FlowField({ grid: [[0]] })).toThrow(/NavigationGrid/);
});
