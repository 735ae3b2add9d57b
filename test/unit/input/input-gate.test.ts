import {
  CameraComponent,
  Component,
  Draggable,
  FlameGame,
  GamepadComponent,
  InputActions,
  JoystickComponent,
  Route,
  RouterComponent,
  World,
  WorldRoute,
} from 'flamelet';
import { expect, test } from 'vitest';
import { InputGate } from '../../../src/input/input-gate.js';
import { plugPad } from '../../support/fake-pad.js';
import { at, finger, logging, piece, run } from '../../support/pointing.js';

class Scene extends Component {
  readonly gate = new InputGate(this);

  override updateTree(dt: number) {
    this.gate.beginUpdate();
    super.updateTree(dt);
    this.gate.endUpdate();
  }
}

async function gated(...children) {
  const scene = new Scene({ children });
  return { ...(await run(new FlameGame({ children: [scene] }))), scene, gate: scene.gate };
}

test('closing ends taps, drags, hover and a joystick at once, and pointers then pass through', async () => {
  const log = [];
  const button = piece(logging(log, 'onTapUp', 'onTapCancel', 'onHoverExit', 'onScroll'), { cursor: 'pointer' });
  const card = piece(logging(log, 'onDragEnd', 'onDragCancel'), { position: at(100, 0), children: [new Draggable()] });
  const stick = new JoystickComponent({ position: at(300, 300) });
  const mounted = await gated(button, card, stick);
  const { game, gate, pointerDown, pointerMove, pointerUp } = mounted;
  game.onTapUp = () => log.push('game');
  pointerMove(at(10, 10));
  pointerDown(at(10, 10));
  for (const [id, y, x] of [
    [2, 10, 110],
    [3, 300, 300],
  ]) {
    pointerDown(at(x, y), finger(id));
    pointerMove(at(x + 20, y), finger(id));
  }
  gate.isClosed = true;
  expect([log.sort(), stick.intensity, mounted.cursor]).toEqual([
    ['onDragCancel', 'onHoverExit', 'onTapCancel'],
    0,
    '',
  ]);
  pointerMove(at(200, 10), finger(2));
  pointerUp(at(200, 10), finger(2));
  pointerUp(at(10, 10));
  mounted.scroll(at(10, 10), at(0, 5));
  mounted.tap(at(10, 10));
  expect([log.slice(3), card.x]).toEqual([['game'], 120]);
});

test('each key that goes down behind a gate comes up there once, and no other', async () => {
  const log = [];
  const player = Object.assign(new Component(), {
    onKeyDown: ({ code }) => log.push(`+${code}`),
    onKeyUp: ({ code }) => log.push(`-${code}`),
  });
  const { gate, keyDown, keyUp } = await gated(player);
  keyDown('KeyD');
  gate.isClosed = true;
  keyUp('KeyD');
  keyDown('Escape');
  gate.isClosed = false;
  keyDown('Escape');
  keyUp('Escape');
  keyDown('Escape');
  keyUp('Escape');
  expect(log).toEqual(['+KeyD', '-KeyD', '+Escape', '-Escape']);
});

test('polling from behind a closed gate finds all at rest, and the key that opens it is no news', async () => {
  const pad = plugPad();
  const seen = [];
  const player = new Component();
  const { game, gate, keyDown, step } = await gated(player);
  const actions = game.add(new InputActions({ bindings: { jump: ['Space'] } }));
  const gamepad = game.add(new GamepadComponent());
  const poll = () => [
    game.keyboard.isPressed('Space'),
    game.keyboard.keysPressed.size > 0,
    actions.isPressed('jump'),
    gamepad.isPressed('a'),
  ];
  step(0);
  player.update = () => void seen.push([...poll(), game.keyboard.justPressed('Escape')]);
  gate.isClosed = true;
  keyDown('Space');
  pad.press(0);
  step(0);
  expect(poll()).toEqual([true, true, true, true]);
  keyDown('Escape');
  gate.isClosed = false;
  step(0);
  step(0);
  expect(seen).toEqual([Array(5).fill(false), Array(5).fill(false), [true, true, true, true, false]]);
});

test('a pad and actions behind it let go, and the button that opens it is no press', async () => {
  const pad = plugPad();
  const log = [];
  const gamepad = Object.assign(new GamepadComponent(), logging(log, 'onButtonDown', 'onButtonUp'));
  const actions = new InputActions({ bindings: { jump: ['pad:a'] }, ...logging(log, 'onActionDown', 'onActionUp') });
  const { gate, step } = await gated(gamepad, actions);
  step(0);
  pad.press(0);
  gate.isClosed = true;
  pad.push(0, 1);
  expect([log.splice(0).sort(), gamepad.leftStick.x]).toEqual([
    ['onActionDown', 'onActionUp', 'onButtonDown', 'onButtonUp'],
    0,
  ]);
  pad.press(0, 0);
  pad.buttons[0] = { pressed: true, value: 1 };
  gate.isClosed = false;
  step(0);
  expect([gamepad.justPressed('a'), actions.justPressed('jump'), gamepad.leftStick.x]).toEqual([false, false, 1]);
  pad.press(0, 0);
  expect(log).toEqual([]);
  pad.press(0);
  expect(log.sort()).toEqual(['onActionDown', 'onButtonDown']);
});

test('a world is not tapped through a camera behind a closed gate, and ignoreEvents still lets keys in', async () => {
  const log = [];
  const { game, scene, gate, tap, keyDown, step } = await gated();
  game.camera.isVisible = false;
  scene.add(new CameraComponent({ world: game.world }));
  game.world.add(piece(logging(log, 'onTapUp')));
  game.add(piece(logging(log, 'onKeyDown'))).ignoreEvents = true;
  step(0);
  tap(at(410, 310));
  gate.isClosed = true;
  tap(at(410, 310));
  keyDown('KeyA');
  expect(log).toEqual(['onTapUp', 'onKeyDown']);
});

test.each([
  ['Route', (child) => new Route(() => child)],
  ['WorldRoute', (child) => new WorldRoute(() => new World({ children: [child] }))],
])('one key opens and closes a menu over a %s, whose actions rest meanwhile', async (_, routeOf) => {
  const bindings = { pause: ['Escape'], right: ['KeyD'] };
  const on = (run) => new InputActions({ bindings, onActionDown: (action) => action === 'pause' && run() });
  const level = on(() => router.pushNamed('menu'));
  const routes = { level: routeOf(level), menu: new Route(() => on(() => router.pop()), { transparent: true }) };
  const router = new RouterComponent({ initialRoute: 'level', routes });
  const { game, keyDown, keyUp, step } = await run(new FlameGame({ children: [router] }));
  const seen = [];
  await game.ready();
  step(0);
  keyDown('KeyD');
  for (let i = 0; i < 4; i++) {
    keyDown('Escape');
    await game.ready();
    step(1);
    keyUp('Escape');
    step(1);
    seen.push([router.currentRoute.name, level.value('right')].join());
  }
  expect(seen).toEqual(['menu,0', 'level,1', 'menu,0', 'level,1']);
});
