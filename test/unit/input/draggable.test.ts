import fc from 'fast-check';
import { Anchor, CameraComponent, Draggable, FixedSizeViewport, FlameGame, Game, PositionComponent } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { at, finger, logging, near, piece, run } from '../../support/pointing.js';

const card = (handlers?, options?) => piece(handlers, { children: [new Draggable()], ...options });

/** A card at the middle of the canvas, (400, 300). */
async function table(handlers?) {
  const game = new FlameGame();
  const carried = game.world.add(card(handlers));
  return Object.assign(await run(game), { carried, viewfinder: game.camera.viewfinder });
}

test('it stays under a resting pointer while the camera scrolls, in the frame that the camera moves', async () => {
  const { game, carried, pointerDown, pointerMove, pointerUp, step } = await table();
  pointerDown(at(410, 310));
  pointerMove(at(430, 310));
  expect([carried.position, carried.isDragged]).toEqual([near(20, 0), true]);
  game.camera.moveTo(at(150, 0), { speed: 100 });
  step(1.5);
  expect(carried.position).toEqual(near(170, 0));
  pointerUp(at(435, 310));
  game.camera.moveTo(at(0, 0));
  step(1);
  expect([carried.position, carried.isDragged]).toEqual([near(175, 0), false]);
});

test('the pressed point stays under the pointer through any change of camera, parent and self', async () => {
  const number = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths / 10);
  const point = fc.record({ x: number(-300, 300), y: number(-300, 300) });
  const stretch = fc.oneof(number(-3, -0.5), number(0.5, 3));
  const place = fc.record({ angle: number(-3, 3), scale: fc.record({ x: stretch, y: stretch }) });
  const view = fc.record({ position: point, zoom: number(0.3, 3), angle: number(-3, 3) });
  const change = fc.record({ view, outer: place, shift: point, own: place, to: fc.option(point) });
  const holds = async (changes) => {
    const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 400, height: 300 }) });
    const parent = game.world.add(new PositionComponent({ angle: 1, scale: at(-2, 1) }));
    const carried = parent.add(card({}, { anchor: Anchor.center }));
    const { pointerDown, pointerMove, step, dispose } = await run(game);
    const pressed = () => game.camera.localToGlobal(carried.absolutePositionOf(at(10, 35)));
    pointerDown(pressed());
    let pointer = pressed().plus(at(5, 0));
    pointerMove(pointer);
    for (const { view, outer, shift, own, to } of changes) {
      Object.assign(game.camera.viewfinder, view);
      Object.assign(parent, outer, { position: shift });
      Object.assign(carried, own);
      pointer = to ?? pointer;
      if (to) pointerMove(to);
      else step(0.01);
      expect(pressed()).toEqual(near(pointer.x, pointer.y));
    }
    dispose();
  };
  await fc.assert(fc.asyncProperty(fc.array(change, { minLength: 1 }), holds), { seed: 1, numRuns: 30 });
});

test('a scene that slides under a still press starts the drag, but not while it may be a tap', async () => {
  const plain = await table();
  plain.pointerDown(at(410, 310));
  plain.viewfinder.position = at(150, 0);
  plain.step(0.01);
  expect(plain.carried.position).toEqual(near(150, 0));

  const log = [];
  const { carried, viewfinder, pointerDown, pointerUp, step } = await table(logging(log, 'onTapUp', 'onDragStart'));
  pointerDown(at(410, 310));
  viewfinder.position = at(20, 0);
  step(0.1);
  pointerUp(at(410, 310));
  expect([log.splice(0), carried.x]).toEqual([['onTapUp'], 0]);
  pointerDown(at(410, 310));
  step(1);
  expect(log).toEqual([]);
  viewfinder.position = at(50, 0);
  step(0.01);
  expect([log, carried.position]).toEqual([['onDragStart'], near(30, 0)]);
});

test('the parent’s handlers run after it has moved, the last word is onDragEnd’s, and nothing behind is dragged', async () => {
  const seen = [];
  const { game, carried, pointerDown, pointerMove, pointerUp, step } = await table({
    onDragStart: () => seen.push(carried.isDragged),
    onDragUpdate: () => seen.push(carried.x),
    onDragEnd: () => seen.push(carried.isDragged) && carried.position.setZero(),
  });
  game.onDragStart = () => seen.push('game');
  pointerDown(at(410, 310));
  pointerMove(at(450, 310));
  pointerUp(at(450, 310));
  step(0);
  expect([seen, carried.x]).toEqual([[true, 40, false], 0]);
});

test('one finger carries it while another pans the camera, also in a paused game', async () => {
  const { game, carried, viewfinder, pointerDown, pointerMove } = await table();
  game.onDragUpdate = ({ worldDelta }) => (viewfinder.position = viewfinder.position.minus(worldDelta));
  game.onScaleStart = vi.fn();
  game.paused = true;
  pointerDown(at(410, 310), finger(1));
  pointerDown(at(200, 100), finger(2));
  pointerMove(at(420, 310), finger(1));
  pointerMove(at(100, 100), finger(2));
  expect([carried.position, game.onScaleStart.mock.calls]).toEqual([near(110, 0), []]);
});

test('two fingers carry two cards; on one card the second takes over with no jump', async () => {
  const [a, b] = [card(), card({}, { position: at(100, 0) })];
  const { pointerDown, pointerMove, pointerUp, step } = await run(new Game({ children: [a, b] }));
  for (const [id, x] of [10, 40, 110].entries()) pointerDown(at(x, 10), finger(id));
  pointerMove(at(10, 110), finger(0));
  pointerMove(at(70, 10), finger(1));
  pointerMove(at(110, 60), finger(2));
  pointerUp(at(10, 110), finger(0));
  step(0);
  expect([a.position, b.position, a.isDragged]).toEqual([near(0, 100), near(100, 50), true]);
  pointerMove(at(75, 10), finger(1));
  expect(a.position).toEqual(near(5, 100));
});

test('it is carried through the camera that it was pressed through', async () => {
  const { game, carried, pointerDown, pointerMove, step } = await table();
  const viewport = new FixedSizeViewport({ width: 100, height: 100, position: at(700, 0) });
  game.add(new CameraComponent({ world: game.world, viewport })).viewfinder.zoom = 0.5;
  step(0);
  pointerDown(at(755, 55));
  pointerMove(at(655, 55));
  expect(carried.position).toEqual(near(-200, 0));
});

test('it may move from the HUD into the world in mid-drag', async () => {
  const game = new FlameGame();
  const item = game.camera.viewport.add(card({ onDragStart: () => game.world.add(item) }));
  game.camera.viewfinder.zoom = 2;
  const { pointerDown, pointerMove, step } = await run(game);
  pointerDown(at(10, 10));
  pointerMove(at(500, 300));
  step(0);
  expect([item.parent === game.world, item.position]).toEqual([true, near(40, -10)]);
});

test('constrain limits the position', async () => {
  const knob = piece({}, { children: [new Draggable({ constrain: (to) => to.setValues(Math.min(to.x, 100), 0) })] });
  const { pointerDown, pointerMove } = await run(new Game({ children: [knob] }));
  pointerDown(at(10, 10));
  pointerMove(at(300, 90));
  expect(knob.position).toEqual(near(100, 0));
  pointerMove(at(60, 90));
  expect(knob.position).toEqual(near(50, 0));
});

test('once the last Draggable is removed its parent stays, and drags go to what is behind', async () => {
  const log = [];
  const { game, carried, pointerDown, pointerMove, pointerUp, step } = await table();
  Object.assign(game, logging(log, 'onDragStart'));
  carried.add(new Draggable());
  step(0);
  carried.lastChild().removeFromParent();
  step(0);
  pointerDown(at(410, 310));
  pointerMove(at(420, 310));
  carried.removeAll();
  pointerMove(at(430, 310));
  pointerUp(at(430, 310));
  step(0);
  expect([carried.x, log]).toEqual([10, []]);
  pointerDown(at(420, 310));
  pointerMove(at(430, 310));
  expect([carried.x, log]).toEqual([10, ['onDragStart']]);
});

test('a parent that is removed in mid-drag can be dragged when it is back', async () => {
  const { game, carried, pointerDown, pointerMove, step } = await table();
  pointerDown(at(410, 310), finger(1));
  pointerMove(at(420, 310), finger(1));
  carried.removeFromParent();
  step(0);
  game.world.add(carried);
  step(0);
  pointerMove(at(500, 310), finger(1));
  pointerDown(at(420, 310), finger(2));
  pointerMove(at(425, 310), finger(2));
  expect(carried.x).toBe(15);
});

test('a parent with no position, and a constrain that is no function, are refused', async () => {
  const game = Object.assign(new Game({ children: [new Draggable()] }), { onError: vi.fn() });
  await run(game);
  expect(game.onError.mock.calls[0][0].message).toMatch(/parent of a Draggable must be a PositionComponent.*Game/);
  expect(() => new Draggable({ constrain: 'x' })).toThrow(/constrain must be a function/);
});
