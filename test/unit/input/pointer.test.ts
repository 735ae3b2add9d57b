import {
  Anchor,
  ButtonComponent,
  CameraComponent,
  Component,
  FixedSizeViewport,
  FlameGame,
  Game,
  JoystickComponent,
  PositionComponent,
  RectangleComponent,
} from 'flamelet';
import { expect, test } from 'vitest';
import { at, finger, logging, near, piece, run } from '../../support/pointing.js';

test('a tap goes front to back, and only as far as each handler lets it', async () => {
  const log = [];
  const named = (name, passes, options) =>
    piece({ onTapDown: (event) => Object.assign(event, { continuePropagation: log.push(name) && passes }) }, options);
  const back = named('back', false);
  const parent = named('parent', true, { children: [named('child', true), piece()] });
  const game = new Game({
    children: [named('last', true), back, parent, named('hidden', false, { isVisible: false })],
  });
  const { tap, step } = await run(game);
  tap(at(5, 5));
  expect(log.splice(0)).toEqual(['child', 'parent', 'back']);
  back.priority = 1;
  step(0);
  tap(at(5, 5));
  expect(log.splice(0)).toEqual(['back']);
  back.ignoreEvents = true;
  tap(at(5, 5));
  expect(log).toEqual(['child', 'parent', 'last']);
});

test('among children sorted by y, the lowest is in front', async () => {
  const log = [];
  const children = [20, 0, 10].map((y) => piece({ onTapDown: () => log.push(y) }, { position: at(0, y) }));
  (await run(new Game({ children, sortChildrenByY: true }))).tap(at(5, 25));
  expect(log).toEqual([20]);
});

test('a handler may be a method, a field, or assigned after mounting; super calls are harmless', async () => {
  const log = [];
  class Method extends PositionComponent {
    onTapDown(event) {
      super.onTapDown(event);
      log.push('method');
    }
  }
  class Field extends PositionComponent {
    onTapDown = () => log.push('field');
  }
  const children = [Method, Field, PositionComponent].map(
    (Type, i) => new Type({ position: at(10 * i, 0), size: at(10, 10) }),
  );
  const { tap } = await run(new Game({ children }));
  tap(at(25, 5));
  children[2].onTapDown = () => log.push('late');
  for (const x of [5, 15, 25]) tap(at(x, 5));
  expect(log).toEqual(['method', 'field', 'late']);
});

test('positions are those of the camera that was pointed through, also when a drag leaves it', async () => {
  const events = [];
  const game = new FlameGame();
  const viewport = new FixedSizeViewport({ width: 100, height: 100, position: at(700, 0) });
  const minimap = game.add(new CameraComponent({ world: game.world, viewport }));
  minimap.viewfinder.zoom = 0.5;
  const record = (event) => events.push(event);
  const options = { position: at(20, 0), anchor: Anchor.center, angle: Math.PI / 2, scale: at(2, 2) };
  game.world.add(piece({ onTapDown: record, onDragUpdate: record }, options));
  const { pointerDown, pointerMove } = await run(game);
  pointerDown(at(765, 50));
  pointerMove(at(665, 50));
  expect(events).toMatchObject([
    { canvasPosition: at(765, 50), worldPosition: near(30, 0), localPosition: near(25, 20) },
    { worldDelta: near(-200, 0), localDelta: near(0, 100), localStartPosition: near(25, 20) },
  ]);
});

test('a HUD is hit before the world, in the units of a fixed resolution', async () => {
  const events = [];
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 200, height: 100 }) });
  game.world.onTapDown = (event) => events.push(['world', event.localPosition]);
  game.camera.viewport.add(
    piece({ onTapDown: (event) => events.push(['hud', event.localPosition, event.worldPosition]) }),
  );
  const { tap } = await run(game);
  tap(at(40, 140));
  tap(at(440, 300));
  tap(at(400, 20));
  expect(events).toEqual([
    ['hud', near(10, 10), near(-90, -40)],
    ['world', near(10, 0)],
  ]);
});

test('a tap is long after 0.3 s, and is cancelled if it ends elsewhere', async () => {
  const log = [];
  const game = new Game({ children: [piece(logging(log, 'onLongTapDown', 'onTapUp', 'onTapCancel'))] });
  const { pointerDown, pointerUp, step } = await run(game);
  pointerDown(at(5, 5));
  step(0.29);
  expect(log).toEqual([]);
  step(0.01);
  step(1);
  pointerUp(at(60, 5));
  expect(log).toEqual(['onLongTapDown', 'onTapCancel']);
});

test('two taps are a double only when close in time and place, and three are one double', async () => {
  const log = [];
  const { tap, step } = await run(Object.assign(new Game(), logging(log, 'onDoubleTapDown', 'onDoubleTapUp')));
  tap(at(5, 5));
  step(0.4);
  tap(at(5, 5));
  tap(at(100, 5));
  expect(log).toEqual([]);
  tap(at(100, 5));
  tap(at(100, 5));
  expect(log).toEqual(['onDoubleTapDown', 'onDoubleTapUp']);
});

test('one tap on each of two neighbours is no double tap, for them or for what is behind', async () => {
  const log = [];
  const named = (name) => ({ onDoubleTapDown: () => log.push(name) });
  const children = [0, 24].map((x) => piece(named(x), { position: at(x, 0), size: at(24, 24) }));
  const { tap, step, pointerDown, pointerUp } = await run(Object.assign(new Game({ children }), named('game')));
  for (const point of [at(12, 12), at(36, 12), at(36, 30)]) tap(point);
  step(1);
  pointerDown(at(12, 12));
  pointerUp(at(12, 30));
  tap(at(12, 12));
  expect(log).toEqual([]);
  tap(at(36, 12));
  tap(at(36, 12));
  expect(log).toEqual([24]);
});

test.each([
  ['mouse', 2],
  ['touch', 8],
  ['pen', 8],
])('a tap by %s may slip %d px before it becomes a drag', async (pointerType, slop) => {
  const log = [];
  const { pointerDown, pointerMove, pointerUp } = await run(
    Object.assign(new Game(), logging(log, 'onTapUp', 'onDragStart')),
  );
  for (const slip of [slop, slop + 0.5]) {
    pointerDown(at(10, 10), { pointerType });
    pointerMove(at(10 + slip, 10), { pointerType });
    pointerUp(at(10 + slip, 10), { pointerType });
  }
  expect(log).toEqual(['onTapUp', 'onDragStart']);
});

test('a drag ends with its velocity, which is zero after a rest', async () => {
  const speeds = [];
  const game = Object.assign(new Game(), { onDragEnd: ({ velocity }) => speeds.push(velocity) });
  const { pointerDown, pointerMove, pointerUp, step } = await run(game);
  for (const rest of [0, 0.2]) {
    pointerDown(at(0, 0));
    for (let i = 1; i <= 20; i++) {
      step(0.02);
      pointerMove(at(10 * i, 0));
    }
    step(rest);
    pointerUp(at(200, 0));
  }
  expect(speeds).toEqual([near(500, 0), near(0, 0)]);
});

test('fingers on two pieces drag both; on the background they pinch', async () => {
  const log = [];
  const children = [0, 100].map((x) => piece(logging(log, 'onDragStart'), { position: at(x, 0) }));
  const game = Object.assign(new Game({ children }), logging(log, 'onScaleStart', 'onDragStart'));
  const { pointerDown, pointerMove, pointerUp } = await run(game);
  for (const y of [10, 200]) {
    for (const id of [0, 1]) pointerDown(at(100 * id + 10, y), finger(id));
    for (const id of [0, 1]) pointerMove(at(100 * id + 30, y), finger(id));
    for (const id of [0, 1]) pointerUp(at(100 * id + 30, y), finger(id));
  }
  expect(log).toEqual(['onDragStart', 'onDragStart', 'onScaleStart']);
});

test('hover follows a component that moves or is removed under a still mouse', async () => {
  const log = [];
  const child = piece(logging(log, 'onHoverEnter', 'onHoverExit'));
  const { game, pointerMove, step } = await run(new Game({ children: [child] }));
  pointerMove(at(70, 5));
  expect(game.mousePosition).toEqual(near(70, 5));
  child.x = 50;
  step(0);
  child.removeFromParent();
  step(0);
  step(0);
  expect(log).toEqual(['onHoverEnter', 'onHoverExit']);
});

test('moving the mouse over 50,000 components with no handler visits none of them', async () => {
  let visits = 0;
  let moves = 0;
  class Counted extends Component {
    containsLocalPoint() {
      return ++visits < 0;
    }
  }
  const game = new FlameGame();
  for (let i = 0; i < 50_000; i++) game.world.add(new Counted());
  game.world.add(piece({ onMouseMove: () => moves++ }));
  const { pointerMove, tap } = await run(game);
  for (let i = 0; i < 10; i++) pointerMove(at(400 + i, 300));
  tap(at(400, 300));
  expect([visits, moves]).toEqual([0, 10]);
});

test('an exception in a handler reaches onError once, with the component', async () => {
  const errors = [];
  const child = piece({
    onTapDown() {
      throw new Error('boom');
    },
  });
  const game = Object.assign(new Game({ children: [child] }), { onError: (...error) => errors.push(error) });
  (await run(game)).tap(at(5, 5));
  expect(errors).toEqual([[new Error('boom'), { component: child, phase: 'input', path: 'Game > PositionComponent' }]]);
});

test('a button is down from its first finger to its last, and keeps its margin', async () => {
  const log = [];
  const [up, down] = [0, 1].map(() => new RectangleComponent({ size: at(40, 20) }));
  const callbacks = logging(log, 'onPressed', 'onReleased', 'onCancelled');
  const button = new ButtonComponent({ button: up, buttonDown: down, margin: { right: 10, bottom: 10 }, ...callbacks });
  const game = new FlameGame();
  game.camera.viewport.add(button);
  const { pointerDown, pointerUp, resize } = await run(game);
  expect(button.position).toEqual(near(750, 570));
  resize(at(50, 30));
  for (const id of [1, 2]) pointerDown(at(5, 5), finger(id));
  pointerUp(at(5, 5), finger(1));
  expect([button.isPressed, up.isVisible, down.isVisible]).toEqual([true, false, true]);
  pointerUp(at(5, 5), finger(2));
  pointerDown(at(5, 5));
  pointerUp(at(45, 5));
  expect(log).toEqual(['onPressed', 'onReleased', 'onPressed', 'onCancelled']);
  expect([button.isPressed, up.isVisible, down.isVisible]).toEqual([false, true, false]);
});

test('a joystick stops at its radius, follows one finger, and centres when removed', async () => {
  const stick = new JoystickComponent({ position: at(100, 100) });
  const { pointerDown, pointerMove, step } = await run(new Game({ children: [stick] }));
  for (const id of [1, 2]) pointerDown(at(100, 100), finger(id));
  pointerMove(at(-200, -300), finger(1));
  pointerMove(at(150, 100), finger(2));
  expect(stick).toMatchObject({
    relativeDelta: near(-0.6, -0.8),
    direction: 'upLeft',
    knob: { position: near(24, 12) },
  });
  stick.removeFromParent();
  step(0);
  expect(stick.intensity).toBe(0);
  expect(() => new JoystickComponent({ knobRadius: -1 })).toThrow(/knobRadius.*-1/);
});

test('what would be dragged can let a tap slip further', async () => {
  const log = [];
  const list = piece({ ...logging(log, 'onDragStart'), _dragSlop: 10 }, { children: [piece(logging(log, 'onTapUp'))] });
  const { pointerDown, pointerMove, pointerUp } = await run(new FlameGame({ children: [list] }));
  for (const x of [19, 21]) {
    pointerDown(at(10, 10));
    pointerMove(at(x, 10));
    pointerUp(at(x, 10));
  }
  expect(log).toEqual(['onTapUp', 'onDragStart']);
});
