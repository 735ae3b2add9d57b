import { ButtonComponent, Component, FlameGame, InputActions, InputBindings, JoystickComponent } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { plugPad } from '../../support/fake-pad.js';
import { at, finger, near, run } from '../../support/pointing.js';

const WAYS = ['left', 'right', 'up', 'down'] as const;
const DEFAULTS = {
  jump: ['Space', 'KeyW', 'pad:a', 'touch:jump'],
  fire: ['KeyF', 'pad:rightTrigger'],
  left: ['ArrowLeft', 'pad:leftStick.left', 'pad:left', 'touch:stick.left'],
  right: ['ArrowRight', 'pad:leftStick.right', 'touch:stick.right'],
  up: ['ArrowUp', 'pad:leftStick.up', 'touch:stick.up'],
  down: ['ArrowDown', 'pad:leftStick.down', 'touch:stick.down'],
};

/** The button covers (0, 0) to (50, 50), and the joystick's middle is at (200, 200), with a reach of 60. */
async function play(options = {}, padOptions = {}) {
  const pad = plugPad(padOptions);
  const touch = {
    jump: new ButtonComponent({ size: at(50, 50) }),
    stick: new JoystickComponent({ position: at(200, 200) }),
  };
  const log = [];
  const actions = new InputActions({
    bindings: DEFAULTS,
    touch,
    onActionDown: (action) => log.push(`+${action}`),
    onActionUp: (action) => log.push(`-${action}`),
    ...options,
  });
  const game = new FlameGame({ children: [actions] });
  game.camera.viewport.addAll(Object.values(touch));
  const mounted = await run(game);
  /** What `read` gives inside the next tick. */
  const inTick = (read) => {
    let result: unknown;
    game.update = () => {
      result = read();
    };
    mounted.step(0.01);
    return result;
  };
  const jump = () =>
    inTick(() => ['isPressed', 'justPressed', 'justReleased', 'value'].map((ask) => actions[ask]('jump')));
  return { ...mounted, pad, actions, log, inTick, jump };
}

test('a tap shorter than a frame is seen by exactly one tick, from every device', async () => {
  const { actions, jump, keyDown, keyUp, pad, tap } = await play();
  const taps = {
    keyboard: () => [keyDown('Space'), keyUp('Space')],
    pad: () => [pad.press(0), pad.press(0, 0)],
    touch: () => tap(at(20, 20), finger(2)),
  };
  for (const [device, send] of Object.entries(taps)) {
    send();
    expect([jump(), jump(), actions.lastDevice]).toEqual([[true, true, true, 1], [false, false, false, 0], device]);
  }
});

test('a press waits through frames that have no fixed step, and is new to one of several', async () => {
  const { game, actions, keyDown, advance } = await play();
  const seen = [];
  game.fixedTimeStep = 0.02;
  game.update = () => void seen.push(actions.justPressed('jump'));
  keyDown('Space');
  advance(0.01);
  advance(0.05);
  expect(seen).toEqual([true, false, false]);
});

test('an action with two inputs down is pressed once, and released by the last', async () => {
  const { jump, log, keyDown, keyUp, pad } = await play();
  keyDown('Space');
  keyDown('Space');
  jump();
  pad.press(0);
  keyUp('Space');
  expect(jump()).toEqual([true, false, false, 1]);
  pad.press(0, 0);
  expect([jump(), log]).toEqual([
    [false, false, true, 0],
    ['+jump', '-jump'],
  ]);
});

test('keys, stick and joystick give vectors of at most 1, and a resting stick does not cancel the d-pad', async () => {
  const { actions, inTick, keyDown, keyUp, pad, pointerDown, pointerMove, pointerUp } = await play({ deadZone: 0.2 });
  const move = () => inTick(() => actions.vector(...WAYS).clone());
  for (const code of ['ArrowLeft', 'ArrowDown']) keyDown(code);
  expect(move()).toMatchObject(near(-Math.SQRT1_2, Math.SQRT1_2));
  for (const code of ['ArrowLeft', 'ArrowDown']) keyUp(code);
  pad.push(0, 0.1);
  pad.press(14);
  expect(move()).toMatchObject(near(-1, 0));
  pad.press(14, 0);
  pad.push(0, 0);
  pad.push(1, -0.4);
  expect([move(), actions.isPressed('up')]).toMatchObject([near(0, -0.25), false]);
  pad.push(1, 0);
  pointerDown(at(200, 200), finger(1));
  pointerMove(at(230, 185), finger(1));
  expect(move()).toMatchObject(near(0.5, -0.25));
  pointerUp(at(230, 185), finger(1));
  expect(move()).toMatchObject(near(0, 0));
});

test('a trigger that trembles at its threshold is one press, with an analogue value', async () => {
  const { actions, pad, log } = await play();
  for (const value of [0.3, 0.52, 0.48, 0.52, 0.45]) pad.press(7, value);
  expect([log, actions.value('fire')]).toEqual([['+fire'], 0.45]);
});

test('unplugging, unbinding and removal each let go, and leave no timer', async () => {
  const { actions, pad, log, keyDown, step } = await play();
  pad.press(0);
  pad.connected = false;
  step(0);
  keyDown('KeyF');
  actions.bindings.set('fire', []);
  keyDown('ArrowUp');
  actions.removeFromParent();
  step(0);
  expect(log).toEqual(['+jump', '-jump', '+fire', '-fire', '+up', '-up']);
  vi.runOnlyPendingTimers();
  expect([actions.isPressed('up'), vi.getTimerCount()]).toEqual([false, 0]);
});

test('an action resumes a paused game, and is no news to the next tick', async () => {
  const { game, actions, pad, jump } = await play();
  actions.onActionDown = () => game.resumeEngine();
  game.paused = true;
  pad.press(0);
  expect([game.paused, jump()]).toEqual([false, [true, false, false, 1]]);
});

test('a key that is held into a new level still counts, but is not pressed again', async () => {
  const { game, actions, keyDown, step } = await play();
  const next = new InputActions({ bindings: actions.bindings, onActionDown: vi.fn() });
  keyDown('ArrowRight');
  game.add(new Component({ children: [next] }));
  step(0);
  step(0);
  expect([next.axis('left', 'right'), next.justPressed('right')]).toEqual([1, false]);
  expect(next.onActionDown).not.toHaveBeenCalled();
});

test('setValue feeds an action, and an exception in a handler reaches onError', async () => {
  const { game, actions, jump } = await play();
  game.onError = vi.fn();
  actions.onActionUp = () => {
    throw new Error('up');
  };
  actions.setValue('jump', 0.8);
  actions.setValue('jump', 0);
  expect(jump()).toEqual([true, true, true, 0.8]);
  expect(game.onError.mock.calls).toMatchObject([[{ message: 'up' }, { phase: 'input' }]]);
});

test('rebinding takes the next new key, which presses nothing and reaches no handler', async () => {
  const { game, actions, keyDown, log, jump } = await play();
  keyDown('Enter');
  game.onKeyDown = vi.fn();
  const waiting = actions.rebind('jump');
  keyDown('Enter');
  expect(actions.isRebinding).toBe(true);
  keyDown('KeyF', 'f');
  expect(await waiting).toEqual({ binding: 'KeyF', conflicts: ['fire'], isBound: true });
  expect([actions.bindings.get('jump', 'keyboard'), actions.bindings.get('fire', 'keyboard')]).toEqual([
    ['KeyF', 'KeyW'],
    ['Space'],
  ]);
  expect([log, jump(), game.onKeyDown.mock.calls]).toEqual([[], [false, false, false, 0], []]);
});

test('rebinding passes over a held button and an axis that rests at its end, and takes a push of a stick', async () => {
  const { actions, pad, log } = await play({}, { axes: [0, 0, 0, 0, -1] });
  pad.press(0);
  const first = actions.rebind('fire', { device: 'pad' });
  pad.push(2, 0.2);
  expect(actions.isRebinding).toBe(true);
  pad.push(3, -0.9);
  expect((await first).binding).toBe('pad:rightStick.up');
  const second = actions.rebind('fire', { slot: 1, onConflict: 'refuse' });
  pad.press(0, 0);
  pad.press(0);
  expect(await second).toEqual({ binding: 'pad:a', conflicts: ['jump'], isBound: false });
  const third = actions.rebind('fire', { slot: 1 });
  pad.push(4, 1);
  await third;
  expect([actions.bindings.get('fire', 'pad'), log]).toEqual([
    ['pad:rightStick.up', 'pad:axis4+'],
    ['+jump', '-jump'],
  ]);
});

test('a wait ends with null by Escape, Start, time, another wait or removal, and changes nothing', async () => {
  const { actions, keyDown, pad, step } = await play();
  const endings = [
    () => keyDown('Escape'),
    () => pad.press(9),
    () => vi.advanceTimersByTime(10_000),
    () => actions.cancelRebind(),
    () => actions.rebind('fire'),
    () => [actions.removeFromParent(), step(0)],
  ];
  for (const end of endings) {
    const waiting = actions.rebind('jump', { device: 'keyboard' });
    end();
    expect(await waiting).toBeNull();
  }
  expect([actions.bindings.toJSON().bindings, vi.getTimerCount()]).toEqual([{}, 0]);
  expect(() => actions.rebind('jump')).toThrow(/"jump".*running game/);
});

test('labels are readable, follow the last device, and use the letters of the player’s layout', async () => {
  const { actions, keyDown, pad } = await play();
  const labels = {
    KeyA: 'A',
    Digit1: '1',
    F11: 'F11',
    ShiftLeft: 'Left Shift',
    ControlRight: 'Right Ctrl',
    ArrowUp: 'Up Arrow',
    Numpad5: 'Numpad 5',
    Slash: '/',
    PageDown: 'Page Down',
    'pad:a': 'A',
    'pad:up': 'D-pad Up',
    'pad:leftStick': 'Left Stick Press',
    'pad:leftStick.up': 'Left Stick Up',
    'pad:axis4+': 'Axis 4+',
    'touch:jump': 'Jump',
  };
  for (const [binding, label] of Object.entries(labels)) expect(actions.labelOf(binding)).toBe(label);
  keyDown('KeyW', 'z');
  expect([actions.labelOf('KeyW'), actions.label('fire'), actions.label('fire', 'touch')]).toEqual(['Z', 'F', '']);
  pad.press(0);
  pad.press(14);
  expect(actions.label('fire')).toBe('Right Trigger');
});

test('slips are refused by name', () => {
  const make = (bindings, options?) => () => new InputActions({ bindings, ...options });
  for (const slip of ['w', 'W', 'SPACE', 'pad:A', 'pad:button0', 'pad:stick.up', 'mouse:left', 32]) {
    expect(make({ jump: [slip] })).toThrow(new RegExp(`of "jump" must be an input.*but is "?${slip}`));
  }
  expect(make({ jump: 'Space' })).toThrow(/"jump" must be a list, but is "Space"/);
  expect(make({ jump: ['touch:stik.up'] }, { touch: { stick: new JoystickComponent() } })).toThrow(
    /touch:stick\.up.*"touch:stik\.up"/,
  );
  expect(make({}, { touch: { fire: new Component() } })).toThrow(/touch\.fire must be a ButtonComponent/);
  expect(() => make(DEFAULTS)().isPressed('jmp')).toThrow(/one of jump, fire.*"jmp"/);
  expect(() => new InputBindings(undefined)).toThrow(/bindings must be an object/);
});
