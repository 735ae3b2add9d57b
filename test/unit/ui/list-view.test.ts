import { FlameGame } from 'flamelet';
import { Box, ListView, type ListViewOptions } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { layoutCounts } from '../../../src/ui/layout/solving/yoga.js';
import { at, run } from '../../support/pointing.js';

async function scene({
  heightOf = (_index) => 30,
  style = {},
  ...options
}: Partial<ListViewOptions> & { heightOf?: (index: number) => number } = {}) {
  const built = [];
  const list = new ListView({
    style: { width: 200, height: 300, ...style },
    itemCount: 100_000,
    itemBuilder: (index) => {
      built.push(index);
      return new Box({ style: { height: heightOf(index) } });
    },
    ...options,
  });
  const mounted = await run(new FlameGame({ children: [list] }));
  await mounted.game.ready();
  mounted.step(0);
  return { ...mounted, list, built };
}

/** Its mounted rows touch each other, and reach from its top to its bottom. */
function expectFilled(list) {
  const rows = list.children;
  expect(rows[0].y).toBeLessThanOrEqual(0);
  expect(rows.at(-1).y + rows.at(-1).height).toBeGreaterThanOrEqual(list.height - 1e-6);
  for (let i = 1; i < rows.length; i++) expect(rows[i].y).toBeCloseTo(rows[i - 1].y + rows[i - 1].height, 6);
}

test('of 100,000 rows, only those in view are built, by the first tick', async () => {
  const { list, built } = await scene({ itemExtent: 30 });
  expect([built.length, list.maxScrollOffset.y, list.itemAt(3).y, list.itemAt(3).width]).toEqual([
    12, 2_999_700, 90, 200,
  ]);
});

test('a jump builds none of the rows between, leaves no frame empty, and frees the old rows', async () => {
  const { list, built, step } = await scene({ itemExtent: 30.125 });
  const { nodes } = layoutCounts;
  list.scrollToIndex(99_000);
  expectFilled(list);
  step(0);
  expectFilled(list);
  expect(list.itemAt(99_000).y).toBeCloseTo(0, 6);
  expect(built.length).toBeLessThan(26);
  expect(layoutCounts.nodes - nodes).toBeLessThan(3);
});

test('a fling builds each row once, in order, and is never ahead of its rows', async () => {
  const { list, built, step, pointerDown, pointerMove, pointerUp } = await scene({ itemExtent: 30 });
  pointerDown(at(50, 290));
  step(0.04);
  pointerMove(at(50, 50));
  pointerUp(at(50, 50));
  for (let i = 0; i < 200; i++) {
    step(1 / 60);
    expectFilled(list);
    if (i > 0) expect(list.itemAt(Math.floor(list.scrollOffset.y / 30)).y).toBeCloseTo(-(list.scrollOffset.y % 30));
  }
  expect(list.scrollOffset.y).toBeGreaterThan(2000);
  expect(built).toEqual(built.map((_, i) => i));
  const { runs } = layoutCounts;
  step(1);
  expect(layoutCounts.runs).toBe(runs);
});

test('rows of different heights are measured, and do not jump while scrolling back through unseen ones', async () => {
  const { list, step, scroll } = await scene({ heightOf: (index) => 20 + ((index * 37) % 60) });
  list.scrollToIndex(50_000);
  for (let i = 0; i < 3; i++) step(0);
  expect(list.itemAt(50_000).y).toBeCloseTo(0, 6);
  for (let i = 0; i < 60; i++) {
    const row = list.children[3] as Box;
    const { y } = row;
    scroll(at(50, 50), at(0, -17));
    step(0);
    expect(row.y).toBeCloseTo(y + 17, 6);
    expectFilled(list);
  }
  list.scrollTo({ y: Infinity });
  for (let i = 0; i < 3; i++) step(0);
  expect(list.itemAt(99_999).y + list.itemAt(99_999).height).toBeCloseTo(300, 6);
});

test('gap and padding space the rows of a horizontal list', async () => {
  const { list } = await scene({
    scrollDirection: 'horizontal',
    itemExtent: 40,
    itemCount: 10,
    style: { gap: 5, padding: 8 },
  });
  expect([list.itemAt(2).x, list.itemAt(2).y, list.itemAt(2).width, list.maxScrollOffset.x]).toEqual([98, 8, 40, 261]);
});

test('a list that shrinks, empties and grows shows the rows that it has', async () => {
  const { list, step } = await scene({ itemExtent: 30 });
  list.scrollToIndex(500);
  step(0);
  for (const [count, rows] of [
    [3, 3],
    [0, 0],
    [50, 12],
  ]) {
    list.itemCount = count;
    step(0);
    expect([list.children.length, list.scrollOffset.y, list.itemAt(0)?.y ?? 0]).toEqual([rows, 0, 0]);
  }
});

test('refresh builds one row again, or all in view', async () => {
  const { list, built, step } = await scene({ itemExtent: 30 });
  built.length = 0;
  list.refresh(4);
  list.refresh(900);
  expect(built).toEqual([4]);
  list.refresh();
  step(0);
  expect([built.length, list.children.length]).toEqual([13, 12]);
  expectFilled(list);
});

test('a list with no height does not grow to hold its rows', async () => {
  const { list, step } = await scene({ style: { height: undefined } });
  for (let i = 0; i < 3; i++) step(0);
  expect([list.height, list.children.length]).toEqual([300, 12]);
});

test('a row that cannot be built is reported once, and the others show', async () => {
  const { list, game, step } = await scene({
    itemExtent: 30,
    itemBuilder: (index) => (index === 40 ? undefined : new Box()),
  });
  const errors = [];
  game.onError = (error: Error) => errors.push(error.message);
  list.scrollToIndex(38);
  for (let i = 0; i < 3; i++) step(0);
  expect([errors, list.itemAt(41).y]).toEqual([['itemBuilder(40) must be a PositionComponent, but is undefined.'], 90]);
  expect(() => new ListView({ itemCount: -1, itemBuilder: () => new Box() })).toThrow(
    'itemCount must be a whole number',
  );
});
