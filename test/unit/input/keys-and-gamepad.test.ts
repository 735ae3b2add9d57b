import { Component, Game, GamepadComponent } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

test('key handlers run front to back, repeats reach only onKeyEvent, and false stops an event', async () => {
  const log = [];
  const child = Object.assign(new Component(), {
    onKeyEvent: (event, keys) => log.push(`child ${event.repeat} ${[...keys]}`) && event.code !== 'Escape',
  });
  const game = Object.assign(new Game({ children: [child] }), { onKeyDown: ({ code }) => log.push(`game ${code}`) });
  const { keyDown } = await mountGame(game);
  for (const code of ['KeyW', 'KeyW', 'Escape']) keyDown(code);
  expect(log).toEqual(['child false KeyW', 'game KeyW', 'child true KeyW', 'child false KeyW,Escape']);
});

test('a press waits for a tick through frames that have none, and only one tick sees it as new', async () => {
  const seen = [];
  const game = new Game({ fixedTimeStep: 0.02 });
  const { keyDown, keyUp, advance } = await mountGame(game);
  game.update = () => seen.push(['isPressed', 'justPressed', 'justReleased'].map((ask) => game.keyboard[ask]('Space')));
  keyDown('Space');
  keyUp('Space');
  advance(0.01);
  advance(0.03);
  expect(seen).toEqual([
    [true, true, true],
    [false, false, false],
  ]);
});

test('the key that ends a pause is not new to the next tick', async () => {
  const game = new Game();
  const { keyDown, advance } = await mountGame(game);
  game.update = () => game.keyboard.justPressed('KeyP') && game.pauseEngine();
  game.onKeyDown = () => game.resumeEngine();
  game.paused = true;
  keyDown('KeyP');
  advance(0.01);
  expect(game.paused).toBe(false);
});

test('a nested game polls the same keys, and a name that is no code is refused', async () => {
  const inner = new Game();
  (await mountGame(new Game({ children: [inner] }))).keyDown('KeyW');
  expect(inner.keyboard.isPressed('KeyW')).toBe(true);
  expect(() => inner.keyboard.isPressed('w')).toThrow(/"KeyW".*but is "w"/);
});

async function withPad(options) {
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
  const pad = { connected: true, axes: [0, 0, 0, 0], buttons };
  vi.useFakeTimers();
  vi.stubGlobal('navigator', { getGamepads: () => [null, pad] });
  onTestFinished(() => void [vi.useRealTimers(), vi.unstubAllGlobals()]);
  const input = new GamepadComponent(options);
  const mounted = await mountGame(new Game({ children: [input] }));
  mounted.step(0);
  const set = (index, pressed) => {
    buttons[index] = { pressed, value: +pressed };
    vi.advanceTimersByTime(10);
  };
  return { ...mounted, pad, input, set };
}

test('a gamepad press between two ticks is not lost', async () => {
  const { input, set, step } = await withPad();
  set(0, true);
  set(0, false);
  step(0);
  expect([input.isPressed('a'), input.justPressed('a'), input.justReleased('a')]).toEqual([true, true, true]);
  step(0);
  expect(input.isPressed('a')).toBe(false);
  expect(() => input.isPressed('jump')).toThrow(/"jump"/);
});

test('sticks have a round dead zone, and are at most 1 long', async () => {
  const { input, pad, step } = await withPad({ deadZone: 0.2 });
  pad.axes = [0.1, 0.1, 0.6, 0];
  step(0);
  expect([input.leftStick.length, input.rightStick.x]).toEqual([0, expect.closeTo(0.5)]);
  pad.axes = [1, 1, 0, 0];
  step(0);
  expect(input.leftStick.length).toBeCloseTo(1);
});

test('a gamepad resumes a paused game, lets go when unplugged, and leaves no timer', async () => {
  const { game, input, pad, set, dispose } = await withPad();
  const released = [];
  input.onButtonDown = (button) => button === 'start' && game.resumeEngine();
  input.onButtonUp = (button) => released.push(button);
  game.paused = true;
  set(9, true);
  expect(game.paused).toBe(false);
  pad.connected = false;
  vi.advanceTimersByTime(10);
  expect([input.isConnected, released]).toEqual([false, ['start']]);
  dispose();
  expect(vi.getTimerCount()).toBe(0);
});

test('a headset or pedals in an earlier slot do not hide the pad, and alone are no pad', async () => {
  const { input, pad, set, step } = await withPad();
  const device = (buttons, axes) => ({ connected: true, mapping: '', buttons, axes });
  const headset = device([], []);
  const remote = device([{ pressed: false, value: 0 }], []);
  const pedals = device([], [1, 1, 1]);
  navigator.getGamepads = () => [headset, remote, pedals, pad];
  set(0, true);
  expect([input.isPressed('a'), input.leftStick.length]).toEqual([true, 0]);
  navigator.getGamepads = () => [headset, null, pedals];
  step(0);
  expect(input.isConnected).toBe(false);
});

test('the rejection of an async gamepad callback reaches onError', async () => {
  const { game, input, set } = await withPad();
  game.onError = vi.fn();
  input.onButtonDown = () => Promise.reject('late');
  set(0, true);
  await Promise.resolve();
  expect(game.onError.mock.calls).toMatchObject([['late', { path: 'Game > GamepadComponent', isAsync: true }]]);
});

test('an index picks one pad', async () => {
  expect((await withPad({ index: 0 })).input.isConnected).toBe(false);
});
