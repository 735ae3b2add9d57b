import { Draggable, Game } from 'flamelet';
import { expect, test } from 'vitest';
import { at, finger, logging, near, piece, run } from '../../support/pointing.js';

const LONG = ['onLongPressStart', 'onLongPressMoveUpdate', 'onLongPressEnd', 'onLongPressCancel'];

test('a long press ends the tap, and follows the pointer off the component in place of a drag', async () => {
  const log = [];
  const child = piece(logging(log, ...LONG, 'onLongTapDown', 'onTapUp', 'onTapCancel', 'onDragStart'));
  const { pointerDown, pointerMove, pointerUp, step } = await run(new Game({ children: [child] }));
  child.onLongPressMoveUpdate = ({ localDelta }) => log.push(localDelta);
  pointerDown(at(5, 5), finger(1));
  pointerMove(at(10, 5), finger(1));
  step(0.29);
  expect([log, child.isLongPressing]).toEqual([[], false]);
  step(0.01);
  pointerMove(at(110, 5), finger(1));
  expect([child.isLongPressing, child.isDragged]).toEqual([true, false]);
  pointerUp(at(110, 5), finger(1));
  expect(log).toEqual(['onLongTapDown', 'onTapCancel', 'onLongPressStart', near(100, 0), 'onLongPressEnd']);
  expect(child.isLongPressing).toBe(false);
});

test('a short press, one that wanders and the right button make none', async () => {
  const log = [];
  const { tap, pointerDown, pointerMove, pointerUp, step } = await run(
    Object.assign(new Game(), logging(log, ...LONG)),
  );
  tap(at(5, 5));
  step(1);
  pointerDown(at(5, 5));
  pointerMove(at(20, 5));
  pointerMove(at(5, 5));
  step(1);
  pointerUp(at(5, 5));
  pointerDown(at(5, 5), { button: 2 });
  step(1);
  expect(log).toEqual([]);
});

test('a trembling finger still makes one where it could drag, and removal cancels it', async () => {
  const log = [];
  const child = piece(logging(log, ...LONG, 'onDragStart'));
  const { pointerDown, pointerMove, pointerUp, step } = await run(new Game({ children: [child] }));
  pointerDown(at(5, 5), finger(1));
  pointerMove(at(6, 5), finger(1));
  step(0.3);
  child.removeFromParent();
  step(0);
  pointerUp(at(6, 5), finger(1));
  expect(log).toEqual(['onLongPressStart', 'onLongPressCancel']);
});

test('the background’s long press does not take a card from a slow hand', async () => {
  const log = [];
  const card = piece({}, { children: [new Draggable()] });
  const game = Object.assign(new Game({ children: [card] }), logging(log, ...LONG));
  const { pointerDown, pointerMove, step } = await run(game);
  pointerDown(at(5, 5));
  step(1);
  pointerMove(at(25, 5));
  expect([log, card.x]).toEqual([[], 20]);
});
