import type { Game } from '../../game/game.js';
import type { GameRunner } from '../../game/game-runner.js';
import { readPadsNow } from '../../input/gamepad-reading.js';
import { type Tape, tapes } from '../../input/tape.js';
import { checkNonNegative } from '../../math/checks.js';
import { gameChecksum, treeChecksum } from '../format/checksum.js';
import { ALL_TURNS, type Entry, type EntryName } from '../format/entries.js';
import { FORMAT, type Recording, VERSION } from '../format/recording.js';
import { Patches } from '../patches.js';
import { TickSeeds } from '../tick-seeds.js';
import { EventLog } from './event-log.js';
import { InputNotes } from './input-notes.js';
import { LoadNotes } from './load-notes.js';
import { PadNotes } from './pad-notes.js';

/** Turns of the microtask queue from a game's first tick to the code that awaits `widget.ready`. */
const TURNS_TO_READY = 3;

/** Notes all that reaches one game. What the game does in answer is not noted, since it does that again in a replay. */
export class RecordingTape<G extends Game> implements Tape {
  readonly isPlaying = false;
  readonly missedTicks: number;
  tickCount = 0;
  readonly #patches = new Patches();
  readonly #log = new EventLog();
  readonly #inputs = new InputNotes(this.#log);
  readonly #pads = new PadNotes();
  readonly #loads: LoadNotes;
  readonly #seeds: TickSeeds;
  readonly #sums = { tree: [] as string[], game: [] as string[] };
  /** Null until the game begins to load. */
  #size: number[] | null = null;
  #hasStarted: boolean;
  #isInEvent = false;
  /** Whether the next look at the pads in this event is a new one. */
  #mayReadPads = false;
  #timeScale = Number.NaN;

  constructor(
    private readonly game: G,
    private readonly runner: GameRunner,
    private readonly checksum: ((game: G) => unknown) | boolean,
  ) {
    this.#hasStarted = runner.isRunning && game._tree.ticks > 0;
    this.missedTicks = game._tree.ticks - (this.#hasStarted ? 1 : 0);
    this.#seeds = new TickSeeds(runner.source);
    this.#loads = new LoadNotes(game, this.#log, this.#patches, () => this.#isInEvent || this.#catchUp());
    this.#notePast();
    this.#listen();
  }

  pass<A extends unknown[], R>(name: string, handle: (...values: A) => R, values: A): R {
    const { game } = this;
    // Keys come up also where they never went down for the game, as in a password field.
    if (this.#isInEvent || (name === 'keyUp' && !game._keys.held.has(values[0] as string))) return handle(...values);
    const isTick = name === 'tick' && this.#hasStarted;
    let entry: Entry = ['start'];
    if (isTick) entry = ~this.#log.indexOfDt(checkNonNegative('dt', values[0] as number));
    else if (name !== 'tick') entry = this.#inputs.entryOf(name as EntryName, values);
    this.#catchUp();
    this.#log.add(entry);
    this.#inputs.describe(name as EntryName, values);
    if (isTick) this.#seeds.beginTick(++this.tickCount);
    this.#seeds.enter();
    this.#hasStarted ||= name === 'tick';
    this.#mayReadPads = name === 'tick' || name === 'uiFrame';
    this.#isInEvent = true;
    try {
      return handle(...values);
    } finally {
      this.#isInEvent = false;
      this.#timeScale = game.timeScale;
      if (isTick) this.#noteChecksums();
    }
  }

  pads(): readonly (Gamepad | null)[] {
    if (this.#isInEvent && this.#mayReadPads) this.#notePads(this.#pads.changes());
    this.#mayReadPads = false;
    return this.#pads.state.pads;
  }

  pollPads(): void {
    const changes = this.#pads.changes();
    if (!changes.some((change) => this.game.paused || this.#pads.isUrgent(change))) return;
    // The first reading stands for all those that found nothing new, in which a reader learns that it is unblocked.
    for (const news of [[], changes]) {
      this.pass('pollPads', () => {
        this.#notePads(news);
        readPadsNow(this.game);
      }, []);
    }
  }

  seconds(measured: number): number {
    this.#log.addDetail(['clock', this.#log.indexOfDt(measured)]);
    return measured;
  }

  /** All that has happened so far. */
  toRecording(data: unknown): Recording {
    const { game } = this;
    if (!this.#isInEvent) this.#catchUp();
    const rest: Entry[] = this.#hasStarted ? [] : this.#size ? [['start']] : [['load'], ['start']];
    return {
      format: FORMAT,
      version: VERSION,
      data,
      tickCount: this.tickCount,
      missedTicks: this.missedTicks,
      seed: this.runner.source.seed,
      size: this.#size ?? [800, 600],
      overlays: game.overlays.registeredOverlays,
      images: this.#loads.images(),
      hasLayout: this.#loads.hasLayout,
      dts: [...this.#log.dts],
      events: [...this.#log.entries, ...rest, ...this.#loads.unfinished(), ['end']],
      checksums: { tree: this.#sums.tree.join(''), game: this.#sums.game.join('') },
    };
  }

  detach(): void {
    const { game, runner } = this;
    const seeds = this.#seeds;
    this.#patches.undo();
    // The game may go on while its replay loads, and must take none of that one's seeds.
    new Patches().wrap(
      runner,
      'update',
      (update) => (dt) => (tapes.has(game) ? update(dt) : seeds.lendTo(() => update(dt))),
    );
  }

  /** Writes how a replay gets to where the game is now. */
  #notePast(): void {
    const { game } = this;
    const log = this.#log;
    const { canvasSize, isClaimed } = game._tree;
    if (isClaimed && canvasSize) {
      this.#size = [canvasSize.x, canvasSize.y];
      log.addPast(['load']);
    }
    if (this.#hasStarted) log.addPast(['start']);
    if (this.#size) this.#loads.adopt();
    // A load that is under way may be only a few turns from its end, and must not get there sooner in a replay.
    log.addPast(['paused', game.paused], this.#loads.isWaiting ? TURNS_TO_READY : ALL_TURNS);
    log.addPast(['timeScale', game.timeScale], 0);
    log.addPast(['overlays', game.overlays.activeOverlays], 0);
    for (const code of game._keys.held) log.addPast(['keyDown', code, game._keys.typed.get(code), -1], 0);
    const { mouse } = game._pointers;
    if (mouse) {
      log.addPast(this.#inputs.entryOf('move', [mouse]), 0);
      this.#inputs.describe('move', [mouse]);
    }
    log.add(['begin'], 0);
    this.#notePads(this.#pads.changes());
    this.#timeScale = game.timeScale;
  }

  #listen(): void {
    const { game, runner } = this;
    const patches = this.#patches;
    let presses = 0;
    /** For a change that the page's code has made. */
    const note = (entry: Entry) => {
      if (this.#isInEvent) return;
      this.#catchUp();
      this.#log.add(entry);
    };
    patches.connect(game, runner, this);
    patches.wrap(runner, 'start', (start) => (size) => {
      this.#size = [size.x, size.y];
      return this.pass('load', () => start(size), []);
    });
    patches.wrap(runner, 'render', (render) => (canvas) => {
      this.#log.noteDraw();
      render(canvas);
    });
    patches.wrap(game._tree, 'processQueue', (processQueue) => () => this.pass('queue', processQueue, []));
    patches.wrap(game._pointers.dispatcher, 'wait', (wait) => (then, seconds) => {
      const press = presses++;
      return wait(() => this.pass('longPress', (_press: number) => then(), [press]), seconds);
    });
    patches.cleanUps.push(
      game._onPausedChange.listen((paused) => note(['paused', paused]), true),
      game.overlays._onChange.listen(() => note(['overlays', game.overlays.activeOverlays]), true),
    );
  }

  /** Notes what has changed since the last event with no word to the tape. */
  #catchUp(): void {
    this.#loads.catchUp();
    if (this.#timeScale === this.game.timeScale) return;
    this.#timeScale = this.game.timeScale;
    this.#log.add(['timeScale', this.#timeScale]);
  }

  #notePads(changes: Exclude<Entry, number>[]): void {
    for (const change of changes) {
      this.#pads.state.apply(change);
      this.#log.addDetail(change);
    }
  }

  #noteChecksums(): void {
    const { checksum, game } = this;
    if (checksum) this.#sums.tree.push(treeChecksum(game));
    if (typeof checksum === 'function') this.#sums.game.push(gameChecksum(game, checksum));
  }
}
