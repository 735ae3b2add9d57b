import { ALL_TURNS, type Entry } from '../format/entries.js';

/** The entries of a recording as it grows, with how far promises got between each two events. */
export class EventLog {
  readonly entries: Entry[] = [];
  readonly dts: number[] = [];
  readonly #dtIndices = new Map<number, number>();
  /** What the last `wait` entry said. */
  #wait = ALL_TURNS;
  /** Turns of the microtask queue since the last event. It is counting while this is below `ALL_TURNS`. */
  #turns = ALL_TURNS;

  /** Adds an event that happens now. */
  add(entry: Entry, turns = this.#turns): void {
    if (this.#turns === ALL_TURNS) queueMicrotask(this.#countTurn);
    this.#turns = 0;
    this.addPast(entry, turns);
  }

  /** Adds one that happened before the recording began. */
  addPast(entry: Entry, turns = ALL_TURNS): void {
    if (turns !== this.#wait) this.entries.push(['wait', turns]);
    this.#wait = turns;
    this.entries.push(entry);
  }

  /** Adds what describes the last event, and so goes before it. */
  addDetail(entry: Entry): void {
    this.entries.splice(-1, 0, entry);
  }

  indexOfDt(dt: number): number {
    const known = this.#dtIndices.get(dt);
    if (known !== undefined) return known;
    this.#dtIndices.set(dt, this.dts.length);
    return this.dts.push(dt + 0) - 1;
  }

  noteDraw(): void {
    const last = this.entries.at(-1);
    if (typeof last === 'number' && last < 0) this.entries[this.entries.length - 1] = ~last;
  }

  readonly #countTurn = (): void => {
    if (++this.#turns < ALL_TURNS) queueMicrotask(this.#countTurn);
  };
}
