import {
  ButtonComponent,
  Game,
  Images,
  OpacityEffect,
  Sprite,
  SpriteAnimation,
  SpriteAnimationComponent,
  SpriteComponent,
  TimerComponent,
} from 'flamelet';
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

const dot = new Sprite(new Images().add('dot', { width: 1, height: 1, data: new Uint8Array(4) }));
const fade = (controller, settings) => OpacityEffect.fadeOut({ duration: 0.1, ...controller }, settings);
const animated = (name) => {
  const animation = SpriteAnimation.spriteList([dot, dot], { stepTime: 0.1, loop: false });
  const component = new SpriteAnimationComponent({ animation });
  Object.assign(component.animationTicker, rejecting(name));
  return component;
};

test.each([
  ['an effect', 'onComplete', (name) => fade({}, rejecting(name))],
  ['an effect', 'onStart', (name) => Object.assign(fade(), rejecting(name))],
  ['an effect', 'onFinish', (name) => Object.assign(fade(), rejecting(name))],
  ['a controller', 'onMax', (name) => fade(rejecting(name))],
  ['a controller', 'onMin', (name) => fade({ alternate: true, ...rejecting(name) })],
  ['a timer', 'onTick', (name) => new TimerComponent({ period: 0.1, ...rejecting(name) })],
  ['a timer subclass', 'onTick', (name) => Object.assign(new TimerComponent({ period: 0.1 }), rejecting(name))],
  ['an animation', 'onStart', animated],
  ['an animation', 'onFrame', animated],
  ['an animation', 'onComplete', animated],
])('the rejection of %s’s %s reaches onError', async (_, name, make) => {
  const component = make(name);
  const game = new Game({ children: [new SpriteComponent({ sprite: dot, children: [component] })] });
  const { step } = await run(Object.assign(game, { onError: vi.fn() }));
  for (let i = 0; i < 5; i++) step(0.1);
  await settle();
  expect(game.onError).toHaveBeenCalledWith(name, expect.objectContaining({ component, isAsync: true }));
});
