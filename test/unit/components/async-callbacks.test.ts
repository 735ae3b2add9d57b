import { ButtonComponent, Game } from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { at, piece, run } from '../../support/pointing.js';

const settle = () => new Promise((resolve) => setTimeout(resolve));
const rejecting = (name) => ({ [name]: () => Promise.reject(name) });

function spyOnLog() {
  const log = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => log.mockRestore());
  return log;
}

test.each([
  ['onMount', 'mount'],
  ['onRemove', 'remove'],
  ['onGameResize', 'resize'],
  ['onParentResize', 'resize'],
  ['onChildrenChanged', 'mount'],
  ['update', 'update'],
  ['updateTree', 'update'],
  ['render', 'render'],
  ['renderTree', 'render'],
  ['onTapDown', 'input'],
  ['onDragCancel', 'input'],
  ['onKeyDown', 'input'],
  ['onKeyEvent', 'input'],
])('the rejection of an async %s reaches onError', async (name, phase) => {
  const component = piece(rejecting(name), { children: [piece()] });
  const parent = piece({}, { children: [component] });
  const game = Object.assign(new Game({ children: [parent] }), { onError: vi.fn() });
  const { step, resize, pointerDown, pointerMove, keyDown } = await run(game);
  resize(at(100, 100));
  parent.size = at(9, 9);
  step(0);
  keyDown('KeyA');
  pointerDown(at(5, 5));
  pointerMove(at(20, 5));
  parent.removeFromParent();
  step(0);
  await settle();
  const path = expect.stringMatching(/PositionComponent > PositionComponent$/);
  expect(game.onError).toHaveBeenCalledWith(name, { component, phase, path, isAsync: true });
});

test('by default it is logged once with the path, and the game goes on', async () => {
  const log = spyOnLog();
  const button = new ButtonComponent({ size: at(9, 9), ...rejecting('onPressed'), ...rejecting('onReleased') });
  const { game, tap, step } = await run(new Game({ children: [button] }));
  tap(at(5, 5));
  Object.assign(game, rejecting('update'));
  step(0);
  await settle();
  expect(log.mock.calls).toEqual([
    ['Error in input of Game > ButtonComponent:', 'onPressed'],
    ['Error in input of Game > ButtonComponent:', 'onReleased'],
    ['Error in update of Game:', 'update'],
  ]);
  expect(game.paused).toBe(false);
});

test('the rejection of an async onError is logged', async () => {
  const log = spyOnLog();
  const { tap } = await run(Object.assign(new Game(), rejecting('onTapDown'), rejecting('onError')));
  tap(at(5, 5));
  await settle();
  expect(log.mock.calls).toEqual([['Error in input of Game:', 'onError']]);
});
