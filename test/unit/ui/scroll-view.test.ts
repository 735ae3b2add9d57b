import { ButtonComponent, FlameGame, RectangleComponent } from 'flamelet';
import { Box, ScrollView, type ScrollViewOptions } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { at, finger, logging, run } from '../../support/pointing.js';

const rowsOf = (count, style = {}) => Array.from({ length: count }, () => new Box({ style: { height: 50, ...style } }));

/** A view of 200 × 200 at (100, 100), over 1,000 of rows. */
async function scene({ children = rowsOf(20), style = {}, ...options }: ScrollViewOptions & { children?: Box[] } = {}) {
  const view = new ScrollView({
    position: at(100, 100),
    style: { width: 200, height: 200, ...style },
    children,
    ...options,
  });
  const mounted = await run(new FlameGame());
  mounted.game.camera.viewport.add(view);
  await mounted.game.ready();
  mounted.step(0);
  return { ...mounted, view, rows: children };
}

/** Drags in five steps over 1/12 s, and lets go: at once, or after a rest. */
function swipe(mounted, from, by, { rests = false } = {}) {
  mounted.pointerDown(from, finger(1));
  for (let i = 1; i <= 5; i++) {
    mounted.step(1 / 60);
    mounted.pointerMove(at(from.x + (by.x * i) / 5, from.y + (by.y * i) / 5), finger(1));
  }
  if (rests) mounted.step(0.2);
  mounted.pointerUp(at(from.x + by.x, from.y + by.y), finger(1));
}

test('rows keep their heights, and the padding after the last one can be scrolled to', async () => {
  const { view, rows } = await scene({ style: { padding: 10, gap: 4, borderWidth: 2 } });
  expect([rows[1].y, rows[1].height, rows[1].width]).toEqual([66, 50, 176]);
  view.scrollTo({ y: Infinity });
  expect(rows[19].y + 50).toBe(188);
});

test('a wrapping row of cells scrolls down', async () => {
  const { view, rows } = await scene({ children: rowsOf(20, { width: 90 }), style: { flexFlow: 'row wrap' } });
  expect([rows[3].x, rows[3].y, view.maxScrollOffset.y]).toEqual([90, 50, 300]);
});

test('the content follows a finger, and stays where a resting one leaves it', async () => {
  const mounted = await scene();
  swipe(mounted, at(150, 250), at(0, -100), { rests: true });
  mounted.step(1);
  expect([mounted.view.scrollOffset.y, mounted.rows[2].y]).toEqual([100, 0]);
});

test('a fling is in the same place at the same time at 30, 60 and 144 Hz', async () => {
  const places = [];
  for (const rate of [30, 60, 144]) {
    const mounted = await scene();
    swipe(mounted, at(150, 250), at(0, -100));
    const after = (seconds) => {
      for (let i = 0; i < seconds * rate; i++) mounted.step(1 / rate);
      return mounted.view.scrollOffset.y;
    };
    places.push([after(0.5), after(4)]);
    expect(mounted.view.isScrolling).toBe(false);
  }
  expect(places[0][0]).toBeGreaterThan(300);
  for (const place of places) expect(place).toEqual(places[0].map((y) => expect.closeTo(y, 6)));
});

test('a fling on a zoomed and turned view goes as far as on a plain one', async () => {
  const plain = await scene();
  swipe(plain, at(150, 250), at(0, -50));
  const turned = await scene({ position: at(500, 100), angle: Math.PI / 2, scale: at(2, 2) });
  swipe(turned, at(200, 200), at(100, 0));
  for (const mounted of [plain, turned]) mounted.step(5);
  expect(turned.view.scrollOffset.y).toBeCloseTo(plain.view.scrollOffset.y, 3);
});

test('a tap reaches the row that has scrolled under it, and none that is outside the view', async () => {
  const { view, rows, tap, step, game } = await scene();
  const log = [];
  for (const [i, row] of rows.entries()) row.onTapUp = () => log.push(i);
  view.scrollTo({ y: Infinity });
  step(0);
  for (const y of [90, 110, 290, 310]) tap(at(150, y));
  expect(log).toEqual([16, 19]);
  expect([...game.componentsAtPoint(at(150, 90))]).not.toContain(rows[15]);
});

test('a press that becomes a scroll is cancelled, and is no tap though it ends on the same row', async () => {
  const mounted = await scene();
  const log = [];
  Object.assign(mounted.rows[3], logging(log, 'onTapDown', 'onTapUp', 'onTapCancel'));
  swipe(mounted, at(150, 275), at(0, -60));
  expect(log).toEqual(['onTapDown', 'onTapCancel']);
});

test('a click that slips 4 px is still a click, and any slip is where there is nothing to scroll', async () => {
  for (const [count, slip] of [
    [20, 4],
    [2, 30],
  ]) {
    const { rows, pointerDown, pointerMove, pointerUp } = await scene({ children: rowsOf(count) });
    const log = [];
    Object.assign(rows[0], logging(log, 'onTapUp', 'onTapCancel'));
    pointerDown(at(150, 140));
    pointerMove(at(150, 140 - slip));
    pointerUp(at(150, 140 - slip));
    expect(log).toEqual(['onTapUp']);
  }
});

test('a ButtonComponent in it can be tapped, and scrolled by', async () => {
  const log = [];
  const button = new ButtonComponent({
    button: new RectangleComponent({ size: at(150, 150) }),
    ...logging(log, 'onReleased', 'onCancelled'),
  });
  const mounted = await scene({ children: [new Box({ children: [button] }), ...rowsOf(20)] });
  mounted.tap(at(150, 200));
  swipe(mounted, at(150, 200), at(0, -60), { rests: true });
  expect([log, mounted.view.scrollOffset.y]).toEqual([['onReleased', 'onCancelled'], 60]);
});

test('a tap on coasting content stops it, and presses nothing', async () => {
  const mounted = await scene();
  const log = [];
  swipe(mounted, at(150, 250), at(0, -100));
  for (const row of mounted.rows) Object.assign(row, logging(log, 'onTapUp'));
  mounted.step(0.1);
  mounted.tap(at(150, 200));
  expect([log, mounted.view.isScrolling]).toEqual([[], false]);
  mounted.tap(at(150, 200));
  expect(log).toEqual(['onTapUp']);
});

test('the wheel scrolls within the limits, and onScrolled hears once', async () => {
  const log = [];
  const { view, scroll, step } = await scene({ onScrolled: ({ y }) => log.push(y) });
  scroll(at(150, 150), at(0, 120));
  scroll(at(50, 50), at(0, 120));
  step(0.1);
  step(0.1);
  scroll(at(150, 150), at(0, 5000));
  expect([log, view.scrollOffset.y]).toEqual([[120], 800]);
});

test('the thumb follows the mouse from end to end, and takes the press from the row under it', async () => {
  const { view, rows, pointerDown, pointerMove, pointerUp, tap, step } = await scene();
  const log = [];
  Object.assign(rows[0], logging(log, 'onTapDown'));
  pointerDown(at(294, 110));
  // The track is 194 long, and the thumb a fifth of that.
  pointerMove(at(400, 110 + (194 * 0.8) / 2));
  expect(view.scrollOffset.y).toBeCloseTo(400);
  pointerMove(at(400, 590));
  pointerUp(at(400, 590));
  step(1);
  expect([view.scrollOffset.y, log]).toEqual([800, []]);
  tap(at(294, 200));
  expect(view.scrollOffset.y).toBeCloseTo(400);
});

test('of nested views, the one along the drag moves', async () => {
  const shelf = new ScrollView({ scrollDirection: 'horizontal', children: rowsOf(10, { width: 80, height: 150 }) });
  const mounted = await scene({ children: [shelf, ...rowsOf(20)] });
  swipe(mounted, at(250, 200), at(-100, 10), { rests: true });
  swipe(mounted, at(250, 200), at(-10, -50), { rests: true });
  mounted.scroll(at(150, 120), at(0, 7));
  expect([shelf.scrollOffset, mounted.view.scrollOffset]).toEqual([at(100, 0), at(0, 57)]);
});

test('an inner view at its end hands the wheel and the next drag to the outer', async () => {
  const inner = new ScrollView({ style: { height: 150 }, children: rowsOf(4) });
  const mounted = await scene({ children: [inner, ...rowsOf(20)] });
  mounted.scroll(at(150, 150), at(0, 80));
  mounted.scroll(at(150, 150), at(0, 20));
  swipe(mounted, at(150, 200), at(0, -50), { rests: true });
  expect([inner.scrollOffset.y, mounted.view.scrollOffset.y]).toEqual([50, 70]);
});

test('the only wheel of a mouse scrolls a horizontal view', async () => {
  const { view, scroll } = await scene({ scrollDirection: 'horizontal', children: rowsOf(9, { width: 50 }) });
  scroll(at(150, 150), at(0, 30));
  expect(view.scrollOffset).toEqual(at(30, 0));
});

test('reveal goes the least distance, at once or easing', async () => {
  const deep = new Box({ style: { width: 20, height: 20, marginTop: 10 } });
  const { view, rows, step, game } = await scene();
  rows[10].add(deep);
  await game.ready();
  view.reveal(deep);
  expect(view.scrollOffset.y).toBe(338);
  view.reveal(rows[8]);
  expect(view.scrollOffset.y).toBe(338);
  view.reveal(rows[2], { margin: 0, duration: 0.2 });
  step(0.1);
  expect(view.scrollOffset.y).toBeCloseTo(100 + 238 / 8);
  step(0.1);
  expect(view.scrollOffset.y).toBe(100);
  expect(() => view.reveal(new Box())).toThrow('Box is not in this scroll view');
});

test('an offset that is set before the first layout is kept, and follows content that shrinks', async () => {
  const view = new ScrollView({ style: { width: 100, height: 100 }, children: rowsOf(10) });
  view.scrollOffset = at(0, 300);
  const { game, step } = await run(new FlameGame({ children: [view] }));
  await game.ready();
  step(0);
  expect(view.scrollOffset.y).toBe(300);
  view.removeAll(view.children.slice(3));
  step(0);
  expect(view.scrollOffset.y).toBe(50);
  expect(() => view.scrollTo({ y: Number.NaN })).toThrow('offset.y must be a finite number, but is NaN');
});

test('a view that is removed in mid-drag scrolls again when it is back', async () => {
  const mounted = await scene();
  const { view, game, pointerDown, pointerMove, pointerUp, step } = mounted;
  pointerDown(at(150, 250));
  pointerMove(at(150, 200));
  view.removeFromParent();
  step(0.1);
  pointerUp(at(150, 100));
  game.camera.viewport.add(view);
  step(0.1);
  swipe(mounted, at(150, 250), at(0, -50), { rests: true });
  expect(mounted.rows[2].y).toBe(0);
});
