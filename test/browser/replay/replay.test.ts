import { Component, FlameGame, GameWidget, Random, RectangleComponent } from 'flamelet';
import { ReplayWidget, record, replay } from 'flamelet/replay';
import { TextField } from 'flamelet/ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { box, frames, pixelAt, pixelsOf, show } from '../../support/stage.js';

/** A square that walks right while D is held, and jumps to a tap. */
class Walk extends FlameGame {
  readonly random = new Random();
  readonly hero = this.camera.viewport.add(new RectangleComponent({ size: { x: 4, y: 4 } }));
  log: unknown[] = [];

  async onLoad() {
    const { width } = await this.images.load('/test/fixtures/replay/late.png');
    await new Promise(requestAnimationFrame);
    const child = Object.assign(new Component(), { async onLoad() {}, onMount: () => this.log.push('mounted') });
    this.log.push(width, this.random.nextDouble());
    this.world.add(child);
  }

  onTapDown({ canvasPosition }) {
    this.hero.position = canvasPosition;
  }

  update(dt) {
    if (this.keyboard.isPressed('KeyD')) this.hero.x += 10 * dt;
    this.log.push([dt, this.hero.x, this.hero.y, this.canvasSize.x, this.random.nextDouble()]);
  }
}

const key = (type, code) => dispatchEvent(new KeyboardEvent(type, { code }));

function tap({ canvas }, x, y) {
  const { left, top } = canvas.getBoundingClientRect();
  for (const type of ['pointerdown', 'pointerup']) {
    canvas.dispatchEvent(new PointerEvent(type, { clientX: left + x, clientY: top + y, pointerId: 1, bubbles: true }));
  }
}

function watch(options, width = 64, height = 64) {
  const watching = new ReplayWidget({ game: new Walk(), parent: box(width, height), pixelRatio: 1, ...options });
  onTestFinished(() => watching.dispose());
  return watching;
}

/** Ten ticks of half a second. The hero is tapped to (8, 20) after the fifth, and always walks. */
async function walkRecording() {
  const widget = await show(new Walk());
  const recorder = record(widget);
  key('keydown', 'KeyD');
  for (let i = 0; i < 10; i++) {
    if (i === 5) tap(widget, 8, 20);
    widget.step(0.5);
  }
  widget.dispose();
  expect(recorder.isRecording).toBe(false);
  return { recording: recorder.stop(), log: widget.game.log };
}

test.each([
  ['new GameWidget', true],
  ['new GameWidget', false],
  ['widget.ready', true],
  ['widget.ready', false],
])('a recording that begins right after %s replays with no page (autoStart: %s)', async (moment, autoStart) => {
  const parent = box(32, 32);
  const widget = new GameWidget({ game: new Walk(), parent, autoStart });
  onTestFinished(() => widget.dispose());
  const early = moment === 'new GameWidget' ? record(widget) : undefined;
  await widget.ready;
  const recorder = early ?? record(widget);
  const play = () => (autoStart ? frames(2) : [widget.step(1 / 60), widget.step(0.1 / 7)]);
  key('keydown', 'KeyD');
  await play();
  tap(widget, 3, 9);
  parent.style.width = '40px';
  await frames(2);
  await play();
  const recording = JSON.parse(JSON.stringify(recorder.stop()));
  const log = [...widget.game.log];

  // The first game goes on meanwhile.
  const game = new Walk();
  expect((await replay(game, recording)).divergence).toBeNull();
  expect(game.log).toEqual(log);
  expect([game.hero.y, game.canvasSize.x, recording.missedTicks]).toEqual([9, 40, 0]);
  expect(document.querySelectorAll('canvas')).toHaveLength(1);
});

test('what is typed into a password field, or any other field of the page, is not in the recording', async () => {
  const game = new FlameGame();
  game.camera.viewport.add(new TextField({ type: 'password', accessibleName: 'Password' }));
  const widget = await show(game, { width: 240 });
  const recorder = record(widget);
  await game.ready();
  widget.step(0);
  const [field, other] = [document.querySelector('input'), box(9, 9).appendChild(document.createElement('input'))];
  for (const input of [field, other]) {
    input.focus();
    for (const type of ['keydown', 'keyup'])
      input.dispatchEvent(new KeyboardEvent(type, { code: 'KeyZ', key: 'ж', bubbles: true }));
    input.value = 'жж';
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
  const text = JSON.stringify(recorder.stop());
  expect(text).toContain('"**"');
  expect(text).not.toMatch(/ж|KeyZ/);
});

test('a watched replay steps, draws, ignores the viewer, and ends in the recorded state', async () => {
  const { recording, log } = await walkRecording();
  const watching = watch({ recording, paused: true, speed: 1000 });
  const { widget, game } = watching;
  await widget.ready;
  await frames(2);
  expect([watching.tick, watching.tickCount]).toEqual([0, 10]);
  await watching.step();
  expect(pixelAt(pixelsOf(widget), 7, 2)).toEqual([255, 255, 255, 255]);

  key('keyup', 'KeyD');
  tap(widget, 50, 50);
  dispatchEvent(new Event('blur'));
  widget.step(9);
  await watching.step(5);
  expect([watching.tick, game.hero.x, game.hero.y]).toEqual([6, 13, 20]);
  expect([pixelAt(pixelsOf(widget), 7, 2)[0], pixelAt(pixelsOf(widget), 15, 22)[0]]).toEqual([0, 255]);

  watching.paused = false;
  await watching.finished;
  await watching.step();
  expect(game.log).toEqual(log);
  expect(watching.divergence).toBeNull();
  expect(pixelAt(pixelsOf(widget), 35, 22)[0]).toBe(255);
});

test('it keeps to the recorded pace and size, shrinks to fit, and leaves nothing behind', async () => {
  const { recording } = await walkRecording();
  const watching = watch({ recording }, 32, 48);
  await watching.widget.ready;
  // A frame catches up on a tenth of a second at most, and each tick took five.
  await frames(4);
  expect(watching.tick).toBe(1);
  expect([watching.game.canvasSize.x, watching.widget.canvas.getBoundingClientRect().width]).toEqual([64, 32]);
  const stepping = watching.step(9);
  watching.dispose();
  watch({ recording }).dispose();
  await Promise.all([stepping, watching.finished]);
  expect([watching.game.isMounted, document.querySelectorAll('canvas').length]).toEqual([false, 0]);
});

test('an exception stops a watched replay at its tick, and shows in the widget', async () => {
  const { recording } = await walkRecording();
  const game = new Walk();
  game.onTapDown = () => game.hero.missing.call();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const watching = watch({ game, recording, speed: 1000 });
  await expect(watching.finished).rejects.toThrow(TypeError);
  expect(watching.tick).toBe(5);
  expect(watching.widget.canvas.parentElement.textContent).toContain('call');
});
