import { Game } from '../../game/game.js';
import type { GameRunner } from '../../game/game-runner.js';
import type { Tape } from '../../input/tape.js';
import { checkInstance } from '../../math/checks.js';
import { CHECKSUM_LENGTH, gameChecksum, treeChecksum } from '../format/checksum.js';
import { ALL_TURNS, type Entry, isDetail } from '../format/entries.js';
import { imageName } from '../format/identities.js';
import type { Recording } from '../format/recording.js';
import { Patches } from '../patches.js';
import { TickSeeds } from '../tick-seeds.js';
import { GAME_LOAD, gateLoads, imageLoad } from './gate-loads.js';
import { InputFeed } from './input-feed.js';
import { LoadGate, manyTurns } from './load-gate.js';

/** The first tick after which the game was not as it had been in the recording. */
export interface Divergence {
  /** From 1. */
  readonly tick: number;
  /** The sum of the dts up to its end. */
  readonly time: number;
  /** Which checksum differed: the tree's, or that of the game's own `checksum`. */
  readonly checksum: 'tree' | 'game';
}

/** How a replay went. */
export interface ReplayResult {
  readonly tickCount: number;
  /** The sum of the dts. */
  readonly duration: number;
  /** Null if every checksum matched. */
  readonly divergence: Divergence | null;
  /** Unmounts the game, which until then stays as the recording left it. */
  dispose(): void;
}

/** What differs between a replay with no page and one that is watched. */
export interface Driver {
  /** The runner's own `start`. */
  start(size: { x: number; y: number }): Promise<void>;
  /** Called before each tick, and each frame of a paused game's controls, with the real seconds that it took. */
  pace?(seconds: number): Promise<void> | undefined;
  /** The recorded game was drawn at this point. */
  draw(): void;
  afterTick?(tick: number): void;
}

/** Throws unless the game has never run. */
export function checkFresh(game: Game): void {
  checkInstance('game', game, Game, 'a Game');
  if (game._tree.canvasSize || game.parent)
    throw new Error('A replay needs a new game, but this one has been started.');
}

/** Takes a game through the entries of a recording, and keeps all else from it. */
export class Playback<G extends Game> implements Tape {
  readonly isPlaying = true;
  readonly patches = new Patches();
  tick = 0;
  time = 0;
  divergence: Divergence | null = null;
  readonly #feed: InputFeed;
  readonly #gate: LoadGate;
  readonly #seeds: TickSeeds;
  readonly #failures: unknown[] = [];
  #starting: Promise<void> | undefined;
  #isInEvent = false;
  #hasBegun = false;
  #isDisposed = false;

  constructor(
    private readonly game: G,
    private readonly runner: GameRunner,
    private readonly recording: Recording,
    private readonly options: { checksum?: (game: G) => unknown; timeout?: number },
  ) {
    const { patches } = this;
    runner.source.seed = recording.seed;
    this.#seeds = new TickSeeds(runner.source);
    this.#feed = new InputFeed(game, runner, recording.dts);
    this.#gate = new LoadGate(options.timeout ?? 30, () => this.#seeds.enter());
    gateLoads(game, recording, this.#gate, patches);
    patches.connect(game, runner, this);
    patches.wrap(game._pointers.dispatcher, 'wait', () => (then) => void this.#feed.pressTimers.push(then));
    patches.cleanUps.push(game._onFailure.listen(({ error }) => this.#failures.push(error)));
  }

  pass<A extends unknown[], R>(name: string, handle: (...values: A) => R, values: A): R | undefined {
    // The runner gives a game its first tick by itself, and what the game called before `record` has no entry.
    const isOwn = name === 'tick' ? this.game._tree.ticks === 0 : name === 'call' && !this.#hasBegun;
    return this.#isInEvent || isOwn ? this.#inEvent(() => handle(...values)) : undefined;
  }

  pads(): readonly (Gamepad | null)[] {
    return this.#feed.pads.pads;
  }

  pollPads(): void {}

  seconds(): number {
    return this.#feed.seconds;
  }

  /** Plays to the end, or until it is disposed. It rejects with the first exception that would pause a real game. */
  async run(driver: Driver): Promise<void> {
    const { recording, game } = this;
    const gate = this.#gate;
    const channel = new MessageChannel();
    const nextTask = () => {
      channel.port2.postMessage(0);
      return new Promise((resolve) => (channel.port1.onmessage = resolve));
    };
    let turns = ALL_TURNS;
    let turnsTaken = 0;
    let isBetweenEvents = true;
    try {
      if (recording.hasLayout) await (await import('./layout-engine.js')).prepareYoga();
      for (const entry of recording.events as Entry[]) {
        const name = typeof entry === 'number' ? undefined : entry[0];
        const value = (typeof entry === 'number' ? recording.dts[entry < 0 ? ~entry : entry] : entry[1]) as never;
        if (name === 'wait') {
          turns = value;
          continue;
        }
        if (isBetweenEvents) {
          // Awaited here and in no function, which would add turns.
          if (turns >= ALL_TURNS || name === 'end') await (gate.isBusy ? manyTurns() : nextTask());
          else for (let i = turnsTaken; i < turns; i++) await undefined;
          if (gate.hasUnexpected) await gate.finishUnexpected(!this.#hasBegun);
        }
        isBetweenEvents = !(name && isDetail(name));
        // Those that pass between the event itself and the return here.
        turnsTaken = name === 'start' ? 2 : name === 'queue' ? 1 : 0;
        if (driver.pace && (!name || name === 'uiFrame')) {
          const seconds = name ? recording.dts[value] : game.timeScale ? value / game.timeScale : 1 / 60;
          const waiting = driver.pace(seconds);
          if (waiting) await waiting;
        }
        if (this.#isDisposed) return;
        if (typeof entry === 'number') this.#tick(value, entry >= 0, driver);
        else if (name === 'begin') this.#hasBegun = true;
        else if (name === 'load') this.#load(driver);
        else if (name === 'start') await this.#start(driver);
        else if (name === 'loaded') {
          if (!gate.isReady(value)) await gate.waitFor(value);
          gate.release(value);
        } else if (name === 'image') await this.#finishImage(value);
        else if (name === 'queue') await this.#settleQueue(entry);
        else this.#inEvent(() => this.#feed.send(entry));
        if (this.#failures.length > 0) throw this.#failures[0];
      }
    } finally {
      channel.port1.close();
      this.#seeds.leave();
    }
  }

  /** Gives the game back its own input. */
  dispose(): void {
    this.#isDisposed = true;
    this.patches.undo();
  }

  #inEvent<R>(run: () => R): R {
    const wasInEvent = this.#isInEvent;
    this.#isInEvent = true;
    this.#seeds.enter();
    try {
      return run();
    } finally {
      this.#isInEvent = wasInEvent;
    }
  }

  #load(driver: Driver): void {
    const [x, y] = this.recording.size;
    this.#starting = this.#inEvent(() => driver.start({ x, y }));
    // It is awaited at the `start` entry, unless an error has ended the replay by then.
    this.#starting.catch(() => {});
  }

  async #start(driver: Driver): Promise<void> {
    if (this.#gate.isBusy) await this.#gate.waitFor(GAME_LOAD);
    await this.#gate.finishUnexpected(true);
    this.#gate.release(GAME_LOAD);
    await this.#starting;
    driver.draw();
  }

  async #finishImage(name: string): Promise<void> {
    const { images } = this.game;
    const id = imageLoad(name);
    // A cache that several games share may have it from an earlier one.
    const isCached = () => images.keys.some((key) => imageName(key) === name && images._peek(key));
    if (!this.#gate.isReady(id) && !isCached()) await this.#gate.waitFor(id);
    this.#gate.release(id);
  }

  /** What mounts may begin loads that ended before the recording began. */
  async #settleQueue(entry: Exclude<Entry, number>): Promise<void> {
    for (;;) {
      this.#inEvent(() => this.#feed.send(entry));
      if (this.#hasBegun || !this.#gate.hasUnexpected) return;
      await this.#gate.finishUnexpected(true);
    }
  }

  #tick(dt: number, wasDrawn: boolean, driver: Driver): void {
    const { game } = this;
    const { checksum } = this.options;
    this.#seeds.beginTick(++this.tick);
    this.time += dt;
    this.#inEvent(() => this.runner.update(dt));
    this.#compare('tree', () => treeChecksum(game));
    if (checksum) this.#compare('game', () => gameChecksum(game, checksum));
    if (wasDrawn) driver.draw();
    driver.afterTick?.(this.tick);
  }

  #compare(checksum: Divergence['checksum'], compute: () => string): void {
    const { tick, time } = this;
    const recorded = this.recording.checksums[checksum].slice((tick - 1) * CHECKSUM_LENGTH, tick * CHECKSUM_LENGTH);
    if (!this.divergence && recorded && recorded !== compute()) this.divergence = { tick, time, checksum };
  }
}
