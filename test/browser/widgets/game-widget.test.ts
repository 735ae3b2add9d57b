import {
  AssetError,
  FlameGame,
  Game,
  GameWidget,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { box, difference, frames, imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

function spy(object, name, kind) {
  const watcher = vi.spyOn(object, name, kind);
  onTestFinished(() => watcher.mockRestore());
  return watcher;
}

function counting() {
  const game = Object.assign(new FlameGame(), { ticks: [], sizes: [] });
  game.update = (dt) => game.ticks.push(dt);
  game.onGameResize = ({ x, y }) => game.sizes.push([x, y]);
  game.world.add(new RectangleComponent({ size: Vector2.all(8) }));
  return game;
}

test.each([1, 1.25, 1.5, 2, 3])('the backing store is the rounded CSS size times %d', async (pixelRatio) => {
  const { canvas } = await show(new Game(), { width: 101, height: 50.5, pixelRatio });
  expect([canvas.width, canvas.height]).toEqual([Math.round(101 * pixelRatio), Math.round(50.5 * pixelRatio)]);
});

test('a container resize is noticed once and redrawn while paused, and 0×0 and back does no harm', async () => {
  const game = counting();
  const widget = await show(game);
  const { style } = widget.canvas.parentElement.parentElement;
  game.paused = true;
  for (const side of [0, 100]) {
    style.width = style.height = `${side}px`;
    await frames(3);
    if (side === 0) widget.step(0);
  }
  expect(game.sizes).toEqual([
    [64, 64],
    [100, 100],
  ]);
  expect(pixelAt(pixelsOf(widget), 54, 54)).toEqual([255, 255, 255, 255]);
  expect(widget.canvas.getContext('webgl2').getError()).toBe(0);
});

test('in a parent with no height the size does not creep', async () => {
  const parent = box(200, 0);
  parent.style.height = 'auto';
  const game = counting();
  const widget = new GameWidget({ game, parent, pixelRatio: 2 });
  await widget.ready;
  await frames(10);
  widget.dispose();
  expect(game.sizes).toEqual([[200, 150]]);
});

test('after a minute hidden the next dt is small, one loop runs, and a pause still holds', async () => {
  const game = counting();
  await show(game, { autoStart: true });
  const hidden = spy(document, 'hidden', 'get');
  const setHidden = (value) => [hidden.mockReturnValue(value), document.dispatchEvent(new Event('visibilitychange'))];
  const ticksIn = async (count) => {
    game.ticks.length = 0;
    await frames(count);
    return game.ticks.length;
  };
  setHidden(true);
  expect(await ticksIn(3)).toBe(0);
  const request = requestAnimationFrame;
  spy(window, 'requestAnimationFrame').mockImplementation((callback) => request((now) => callback(now + 60_000)));
  setHidden(false);
  setHidden(false);
  expect(await ticksIn(5)).toBe(5);
  expect(Math.max(...game.ticks)).toBeLessThanOrEqual(0.1);
  game.paused = true;
  setHidden(true);
  setHidden(false);
  expect(await ticksIn(3)).toBe(0);
});

test('create, dispose, create in one tick leaves one canvas and one loop', async () => {
  const [game, parent] = [counting(), box(64, 64)];
  const first = new GameWidget({ game, parent });
  first.dispose();
  first.dispose();
  const second = new GameWidget({ game, parent });
  onTestFinished(() => second.dispose());
  await Promise.all([first.ready, second.ready]);
  game.ticks.length = 0;
  await frames(4);
  expect([parent.querySelectorAll('canvas').length, game.ticks.length]).toEqual([1, 4]);
});

test('a game moves to a new widget with its picture, but cannot be in two', async () => {
  const game = new FlameGame();
  game.onLoad = vi.fn(() => void game.world.add(new SpriteComponent({ sprite: new Sprite(imageOf(9, 9, 'red')) })));
  const first = await show(game);
  const before = pixelsOf(first);
  await expect(show(game)).rejects.toThrow(/already running/);
  first.dispose();
  expect(difference(pixelsOf(await show(game)), before).max).toBe(0);
  expect(game.onLoad).toHaveBeenCalledOnce();
});

test('after 50 games come and go nothing is left, and a long-lived one is untouched', async () => {
  const sprite = new Sprite(imageOf(9, 9, 'red'));
  const gameWithSprite = () => {
    const game = new FlameGame();
    game.world.add(new SpriteComponent({ sprite }));
    return game;
  };
  const keeper = await show(gameWithSprite());
  const before = pixelsOf(keeper);
  const [added, removed] = ['addEventListener', 'removeEventListener'].map((name) => spy(EventTarget.prototype, name));
  const [observed, disconnected] = ['observe', 'disconnect'].map((name) => spy(ResizeObserver.prototype, name));
  for (let i = 0; i < 50; i++) (await show(gameWithSprite(), { autoStart: true, pixelRatio: undefined })).dispose();
  const request = spy(window, 'requestAnimationFrame');
  await frames(3);
  const isRemoved = ([type, listener, options], i) =>
    options?.signal?.aborted ||
    removed.mock.calls.some(
      (call, k) => call[0] === type && call[1] === listener && removed.mock.contexts[k] === added.mock.contexts[i],
    );
  expect(added.mock.calls.filter((call, i) => !isRemoved(call, i))).toEqual([]);
  expect([disconnected.mock.calls.length, request.mock.calls.length]).toEqual([observed.mock.calls.length, 3]);
  keeper.step(0);
  expect(difference(pixelsOf(keeper), before).max).toBe(0);
  expect(sprite.image.slots.length).toBe(1);
});

test('with no WebGL2 the user sees a message', async () => {
  spy(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  const parent = box(200, 100);
  const widget = new GameWidget({ game: new Game(), parent });
  await expect(widget.ready).rejects.toThrow(/WebGL2/);
  expect(parent.textContent).toMatch(/needs WebGL2/);
  widget.dispose();
});

test('loading shows until onLoad ends, and a missing image then shows as text and spares the others', async () => {
  spy(console, 'error').mockReturnValue();
  const [game, parent] = [new Game(), box(300, 100)];
  const kept = game.images.add('kept', new ImageData(1, 1));
  game.onLoad = () => game.images.load('<b>missing</b>.png');
  const loadingBuilder = () => Object.assign(document.createElement('p'), { textContent: 'Wait' });
  const widget = new GameWidget({ game, parent, loadingBuilder });
  await Promise.resolve();
  expect(parent.textContent.trim()).toBe('Wait');
  await expect(widget.ready).rejects.toBeInstanceOf(AssetError);
  expect(parent.textContent).toMatch(/<b>missing<\/b>\.png: not found/);
  expect([parent.querySelector('b'), game.images.fromCache('kept').isDisposed, kept.isDisposed]).toEqual([
    null,
    false,
    false,
  ]);
  widget.dispose();
});

test.each([0, 1.5, 201, '4'])('maxAtlasPages of %j is refused', (maxAtlasPages) => {
  const options = { game: new FlameGame(), parent: box(8, 8), maxAtlasPages };
  expect(() => new GameWidget(options)).toThrow(/maxAtlasPages must be a whole number from 1 to 200/);
});
