import {
  ClipComponent,
  Component,
  FlameGame,
  Game,
  GameWidget,
  MoveEffect,
  PositionComponent,
  RectangleComponent,
  RectangleHitbox,
  SpawnComponent,
  StaticLayer,
  TimerComponent,
  Vector2,
} from 'flamelet';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { box, frames, imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

const WHITE = [255, 255, 255, 255];
const size = Vector2.all(8);
const alertOf = (widget) => widget.canvas.parentElement.querySelector('[role=alert]')?.textContent;

beforeEach(() => void vi.spyOn(console, 'error').mockReturnValue());
afterEach(() => vi.restoreAllMocks());

function broken() {
  throw new Error('broke');
}

/** A widget that may fail to start. */
function open(game, options) {
  const widget = new GameWidget({ game, parent: box(64, 64), autoStart: false, ...options });
  onTestFinished(() => widget.dispose());
  return widget;
}

const pair = (name) => {
  const body = () => new PositionComponent({ size, children: [new RectangleHitbox()] });
  return new Component({ children: [Object.assign(body(), { [name]: broken }), body()] });
};
const withMethod = (name) =>
  Object.assign(new PositionComponent({ size, children: [new Component()] }), { [name]: broken });

test.each([
  ['a timer', 'update', () => new TimerComponent({ period: 0.1, onTick: broken })],
  ['a spawner', 'update', () => new SpawnComponent({ period: 1.5, factory: broken })],
  ['an effect’s onComplete', 'update', () => moving({ duration: 0.1 }, { onComplete: broken })],
  ['an effect’s curve', 'update', () => moving({ duration: 9, curve: (t) => (t > 0 && t < 1 ? broken() : t) })],
  ['onCollisionStart', 'update', () => pair('onCollisionStart')],
  ['onCollisionEnd', 'update', () => pair('onCollisionEnd')],
  ['onMount', 'mount', () => withMethod('onMount')],
  ['onGameResize', 'mount', () => withMethod('onGameResize')],
  ['onRemove', 'remove', () => withMethod('onRemove')],
  ['onTapDown', 'input', () => withMethod('onTapDown')],
  ['onKeyEvent', 'input', () => withMethod('onKeyEvent')],
])('an exception in %s is reported once, and the game resumes', async (_, phase, make) => {
  const widget = await show();
  const { game, canvas } = widget;
  const onError = vi.spyOn(game, 'onError');
  const faulty = game.world.add(make());
  for (let i = 0; i < 2; i++) widget.step(1);
  const { left, top } = canvas.getBoundingClientRect();
  canvas.dispatchEvent(new PointerEvent('pointerdown', { clientX: left + 34, clientY: top + 34 }));
  canvas.dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyA', bubbles: true }));
  faulty.removeFromParent();
  widget.step(0);
  expect(onError.mock.calls.map(([error, context]) => [error.message, context.phase])).toEqual([['broke', phase]]);
  expect([game.paused, alertOf(widget)]).toEqual([true, expect.stringMatching(/broke.*World/s)]);
  game.paused = false;
  game.world.add(new RectangleComponent({ size }));
  widget.step(0);
  expect([pixelAt(pixelsOf(widget), 34, 34), alertOf(widget)]).toEqual([WHITE, undefined]);
});

function moving(controller, settings) {
  return new PositionComponent({ children: [MoveEffect.by(size, controller, settings)] });
}

test.each([
  ['throws', broken, /broke/],
  ['is no colour', () => 'nope', /nope/],
])('a backgroundColor that %s is shown as an error', async (_, backgroundColor, message) => {
  const widget = await show(Object.assign(new Game(), { backgroundColor }));
  expect([widget.game.paused, alertOf(widget)]).toEqual([true, expect.stringMatching(message)]);
});

test.each([
  ['onError', { onError: broken }, {}, /broke/],
  ['errorBuilder', {}, { errorBuilder: broken }, /first/],
  ['an errorBuilder that makes nothing', {}, { errorBuilder: () => {} }, /first/],
])('a fault in %s still pauses, shows an error, and lets the tick finish', async (_, methods, options, message) => {
  const widget = await show(Object.assign(new FlameGame(), methods), options);
  const [faulty, next] = [new Component(), new Component()];
  faulty.update = () => {
    throw new Error('first');
  };
  next.update = vi.fn();
  widget.game.world.addAll([faulty, next]);
  widget.step(0);
  expect([widget.game.paused, alertOf(widget)]).toEqual([true, expect.stringMatching(message)]);
  expect(next.update).toHaveBeenCalledOnce();
});

test('ready rejects when loadingBuilder and errorBuilder both throw', async () => {
  const widget = open(new Game(), { loadingBuilder: broken, errorBuilder: broken });
  await expect(widget.ready).rejects.toThrow('broke');
  expect(alertOf(widget)).toBe('broke');
});

test('a game whose onLoad failed runs when a new widget tries again', async () => {
  const game = Object.assign(new Game(), {
    onLoad: vi.fn().mockRejectedValueOnce(new Error('offline')),
    update: vi.fn(),
  });
  const first = open(game);
  await expect(first.ready).rejects.toThrow('offline');
  first.dispose();
  await open(game, { autoStart: true }).ready;
  game.update.mockClear();
  await frames(3);
  expect(game.update).toHaveBeenCalled();
});

test.each(['resolve', 'reject'])('a widget disposed while loading stays gone when onLoad comes to %s', async (end) => {
  const loading = Promise.withResolvers();
  const game = Object.assign(new Game(), { onLoad: () => loading.promise, onMount: vi.fn() });
  const parent = box(64, 64);
  const widget = open(game, { parent, autoStart: true });
  await frames(1);
  widget.dispose();
  await widget.ready;
  loading[end](new Error('late'));
  await frames(2);
  expect([parent.children.length, game.onMount.mock.calls.length]).toEqual([0, 0]);
});

test('a game that is still loading can move to a new widget, and loads and mounts once', async () => {
  const loading = Promise.withResolvers();
  const game = Object.assign(new Game(), { onLoad: vi.fn(() => loading.promise), onMount: vi.fn() });
  const first = open(game);
  await frames(1);
  first.dispose();
  const second = open(game, { parent: box(90, 30) });
  await frames(1);
  loading.resolve();
  await second.ready;
  expect([game.onLoad.mock.calls.length, game.onMount.mock.calls.length, game.size.x]).toEqual([1, 1, 90]);
});

test('a widget disposed by its game’s onMount leaves the game unmounted', async () => {
  const game = new Game();
  const widget = open(game);
  game.onMount = () => widget.dispose();
  await frames(1);
  expect(game.isMounted).toBe(false);
});

test('a component can move its game to a new widget, which shows its overlays', async () => {
  const first = await show();
  const overlays = { overlayBuilderMap: { menu: () => document.createElement('hr') }, initialActiveOverlays: ['menu'] };
  let second = first;
  first.game.world.add(new Component()).update = () => {
    if (second !== first) return;
    first.dispose();
    second = open(first.game, overlays);
  };
  first.step(0);
  await second.ready;
  expect([first.game.isMounted, second.canvas.parentElement.querySelectorAll('hr').length]).toEqual([true, 1]);
});

test.each([
  ['plain components', () => new PositionComponent()],
  ['clips', () => ClipComponent.rectangle({ size })],
  ['static layers', () => new StaticLayer()],
])('a tree of %s at the depth limit draws and takes input within the stack', async (_, make) => {
  const game = new FlameGame();
  let deepest = game.world;
  for (let depth = 2; depth < 999; depth++) deepest = deepest.add(make());
  const leaf = deepest.add(Object.assign(new RectangleComponent({ size }), { onTapDown: vi.fn() }));
  expect(() => leaf.add(new Component())).toThrow(/1000 levels/);
  const widget = await show(game);
  const { left, top } = widget.canvas.getBoundingClientRect();
  widget.canvas.dispatchEvent(new PointerEvent('pointerdown', { clientX: left + 34, clientY: top + 34 }));
  expect([pixelAt(pixelsOf(widget), 34, 34), leaf.onTapDown.mock.calls.length, game.paused]).toEqual([WHITE, 1, false]);
});

test('a widget disposed in mid-render is not kept alive by the images drawn afterwards', async () => {
  const image = imageOf(4, 4, 'red');
  const widget = await show(new Game());
  widget.game.render = (canvas) => [widget.dispose(), canvas.drawImage(image, size)];
  widget.step(0);
  expect(image.slots).toEqual([]);
});
