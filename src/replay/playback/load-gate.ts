import { Deferred } from '../../math/deferred.js';

/** The longest wait, in seconds, for a load that the game and the recording do not agree on. */
const PATIENCE = 3;
/** Enough turns of the microtask queue for any likely chain of promises. */
const MANY_TURNS = 256;

interface Load {
  readonly label: () => string;
  /** Set once it has settled: hands the result to the game. */
  deliver?: () => void;
}

/** Makes each load end where it did in the recording: one that is early is held, and one that is late is waited for. */
export class LoadGate {
  /** How many more loads of each id the recording has. */
  readonly #expected = new Map<string, number>();
  readonly #held = new Map<string, Load>();
  /** Those that it does not have. They end before the next event. */
  readonly #unexpected = new Set<Load>();
  readonly #unsettled = new Set<Load>();
  #onChange = new Deferred();
  #patience: number;

  /** `timeout` is in seconds. `beforeEnd` is called just before the game hears that a load has ended. */
  constructor(
    private readonly timeout: number,
    private readonly beforeEnd: () => void,
  ) {
    this.#patience = Math.min(timeout, PATIENCE);
  }

  /** Whether files or timers could end a load now, were the page given a turn. */
  get isBusy(): boolean {
    return this.#unsettled.size > 0;
  }

  get hasUnexpected(): boolean {
    return this.#unexpected.size > 0;
  }

  expect(id: string): void {
    this.#expected.set(id, (this.#expected.get(id) ?? 0) + 1);
  }

  expects(id: string): boolean {
    return !!this.#expected.get(id);
  }

  /** Takes a load that has begun. With a null `id` it is never held. */
  add<T>(
    id: string | null,
    label: () => string,
    loading: PromiseLike<T>,
    resolve: (value: T) => void,
    reject: (error: unknown) => void,
  ): void {
    const load: Load = { label };
    // One that was abandoned and asked for again has the same id.
    if (id !== null && this.expects(id) && !this.#held.has(id)) this.#held.set(id, load);
    else this.#unexpected.add(load);
    const settle = (deliver: () => void) => {
      this.#unsettled.delete(load);
      this.#unexpected.delete(load);
      if (this.#held.get(id as string) === load) load.deliver = deliver;
      else {
        this.beforeEnd();
        deliver();
      }
      this.#notify();
    };
    this.#unsettled.add(load);
    loading.then(
      (value) => settle(() => resolve(value)),
      (error) => settle(() => reject(error)),
    );
    this.#notify();
  }

  /** Waits until a load of the recording can end. One that the game never begins, as after a change to it, is skipped. */
  async waitFor(id: string): Promise<void> {
    if (!this.#held.has(id)) {
      await manyTurns();
      if (!(await this.#until(() => this.#held.has(id) || !this.isBusy, this.#patience))) this.#patience = 0;
    }
    const load = this.#held.get(id);
    if (!load || (await this.#until(() => !!load.deliver, this.timeout))) return;
    throw new Error(`${load.label()} was still loading after ${this.timeout} s, where in the recording it had loaded.`);
  }

  isReady(id: string): boolean {
    return !!this.#held.get(id)?.deliver;
  }

  /** Hands a load's result to the game, at once. */
  release(id: string): void {
    const load = this.#held.get(id);
    this.#held.delete(id);
    this.#expected.set(id, (this.#expected.get(id) ?? 1) - 1);
    this.beforeEnd();
    load?.deliver?.();
  }

  /** Waits for the loads that the recording lacks. Those that take too long are left to end when they do. */
  async finishUnexpected(isPatient: boolean): Promise<void> {
    while (this.hasUnexpected) {
      if (!(await this.#until(() => !this.hasUnexpected, isPatient ? this.timeout : this.#patience))) {
        this.#patience = 0;
        this.#unexpected.clear();
      }
      await manyTurns();
    }
  }

  #notify(): void {
    this.#onChange.resolve();
    this.#onChange = new Deferred();
  }

  async #until(isDone: () => boolean, seconds: number): Promise<boolean> {
    let isLate = seconds === 0;
    const giveUp = () => {
      isLate = true;
      this.#notify();
    };
    // A longer timer would run at once.
    const timer = isLate || seconds * 1000 >= 2 ** 31 ? undefined : setTimeout(giveUp, seconds * 1000);
    while (!isDone() && !isLate) await this.#onChange.promise;
    clearTimeout(timer);
    return isDone();
  }
}

/** Lets promises run out, without the turn of the event loop in which a file could arrive. */
export async function manyTurns(): Promise<void> {
  for (let i = 0; i < MANY_TURNS; i++) await undefined;
}
