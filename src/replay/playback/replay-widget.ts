import type { Game } from '../../game/game.js';
import { checkCallback } from '../../input/check-callback.js';
import { checkInteger, checkPositive, refuse } from '../../math/checks.js';
import { Deferred } from '../../math/deferred.js';
import { FrameLoop } from '../../widgets/frame-loop.js';
import { GameWidget, type GameWidgetOptions } from '../../widgets/game-widget.js';
import { stages } from '../../widgets/stage.js';
import { readRecording } from '../format/read-recording.js';
import type { Recording } from '../format/recording.js';
import { checkFresh, type Divergence, Playback } from './playback.js';
import { Screen } from './screen.js';

/** The most real seconds that one frame catches up on. */
const LONGEST_FRAME = 0.1;

/** The settings of a {@link ReplayWidget}. The rest are a `GameWidget`'s. */
export interface ReplayWidgetOptions<G extends Game = Game> extends Omit<GameWidgetOptions<G>, 'autoStart'> {
  /** A recording, or its JSON text. */
  recording: Recording | string;
  /** Whether it waits before the first tick. Default false. */
  paused?: boolean;
  /** See {@link ReplayWidget.speed}. */
  speed?: number;
  /** The function that `record` was given. */
  checksum?: (game: G) => unknown;
}

/** Shows a recording in a page, at its own size, scaled to fit the parent. The game hears none of the viewer's input. */
export class ReplayWidget<G extends Game = Game> {
  /** What draws the game. Its own `step` does not advance the game. */
  readonly widget: GameWidget<G>;
  /** How many ticks the recording has. */
  readonly tickCount: number;
  /** Resolves at the end of the recording, or when this is disposed. Rejects with an exception of the game. */
  readonly finished: Promise<void>;
  /** Stops the replay, whatever the game's own `paused` is. */
  paused: boolean;
  readonly #playback: Playback<G>;
  readonly #screen: Screen;
  #speed = 1;
  /** Real seconds of the recording that are due. */
  #due = 0;
  /** The tick that `step` runs to, and who waits for that. */
  #goal = 0;
  #stepped = new Deferred();
  #wake = new Deferred();
  #needsDraw = false;
  #isOver = false;

  constructor(options: ReplayWidgetOptions<G>) {
    const { game, parent, checksum } = options;
    checkFresh(game);
    if (typeof parent?.append !== 'function') refuse('parent', 'an element', parent);
    if (checksum) checkCallback('checksum', checksum);
    const recording = readRecording(options.recording);
    this.speed = options.speed ?? 1;
    this.paused = options.paused ?? false;
    this.tickCount = recording.tickCount;
    const screen = new Screen(parent, recording.size[0], recording.size[1]);
    // The overlays that the page does not build show nothing.
    for (const name of recording.overlays) game.overlays.addEntry(name, () => document.createElement('div'));
    try {
      this.widget = new GameWidget({ ...options, parent: screen.element, autoStart: false });
    } catch (error) {
      screen.remove();
      throw error;
    }
    this.#screen = screen;
    this.#playback = new Playback(game, this.widget._runner, recording, { checksum });
    this.finished = this.#play();
    this.finished.catch(() => {});
  }

  get game(): G {
    return this.widget.game;
  }

  /** How many ticks have been played. */
  get tick(): number {
    return this.#playback.tick;
  }

  /** Null as long as every checksum has matched. */
  get divergence(): Divergence | null {
    return this.#playback.divergence;
  }

  /** 2 plays twice as fast. The game gets the recorded dts at any speed. Default 1. */
  get speed(): number {
    return this.#speed;
  }
  set speed(value: number) {
    this.#speed = checkPositive('speed', value);
  }

  /** Pauses, and plays `count` more ticks as fast as it can. Resolves when they have been drawn. */
  step(count = 1): Promise<void> {
    this.#goal = Math.max(this.#goal, this.tick) + checkInteger('count', count, 1);
    this.paused = true;
    this.#wake.resolve();
    return this.#stepped.promise;
  }

  /** Stops the game and takes it off the page. */
  dispose(): void {
    this.widget.dispose();
  }

  async #play(): Promise<void> {
    const { widget } = this;
    const { _runner: runner, _lifetime: lifetime } = widget;
    const playback = this.#playback;
    const asked = new Deferred();
    const started = new Deferred();
    const loop = new FrameLoop(
      () => !this.#isOver,
      (elapsed) => this.#frame(elapsed),
    );
    const start = runner.start.bind(runner);
    // The widget asks at once, but the game must wait for its place in the recording.
    playback.patches.wrap(runner, 'start', () => () => {
      asked.resolve();
      return started.promise;
    });
    lifetime.on(document, 'visibilitychange', () => loop.sync());
    lifetime.cleanUps.push(() => {
      playback.dispose();
      this.#screen.remove();
      this.#isOver = true;
      for (const waiting of [asked, started, this.#wake]) waiting.resolve();
    });
    try {
      await Promise.race([asked.promise, widget.ready]);
      loop.sync();
      await playback.run({
        start: (size) => {
          const starting = start(size);
          starting.then(started.resolve, started.reject);
          return starting;
        },
        pace: (seconds) => this.#pace(seconds),
        draw: () => (this.#needsDraw = true),
      });
    } finally {
      this.#isOver = true;
      loop.sync();
      this.#draw();
      this.#stepped.resolve();
    }
  }

  #pace(seconds: number): Promise<void> | undefined {
    if (this.#isOver || this.tick < this.#goal) return undefined;
    if (this.#goal > 0) {
      this.#goal = 0;
      this.#draw();
      this.#stepped.resolve();
      this.#stepped = new Deferred();
    }
    if (!this.paused && this.#due > 0) {
      this.#due -= seconds;
      return undefined;
    }
    this.#wake = new Deferred();
    return this.#wake.promise.then(() => this.#pace(seconds));
  }

  #frame(elapsed: number): void {
    if (this.#needsDraw) this.#draw();
    if (this.paused) return;
    // What a slow machine has not kept up with is let go.
    this.#due = Math.min(this.#due, 0) + Math.min(elapsed, LONGEST_FRAME) * this.#speed;
    this.#wake.resolve();
  }

  #draw(): void {
    const { game } = this;
    this.#needsDraw = false;
    if (game.isMounted) this.#screen.resize(game.canvasSize.x, game.canvasSize.y);
    stages.get(game._tree)?.onChange();
  }
}
