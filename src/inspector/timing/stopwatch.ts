/** Milliseconds by which a sum of intervals may be off. */
const ROUNDING = 0.01;

/** The time of one kind of work, such as the updates of a class. */
export class Account {
  /** Milliseconds and calls in the frames that have been kept. */
  time = 0;
  calls = 0;
  /** The same for the frame that is running, with how often the clock was read for it. */
  frameTime = 0;
  frameCalls = 0;
  frameReadings = 0;
}

/**
 * Charges time to one account at a time, which makes it self time. The browser's clock moves in steps of 0.1 ms or
 * more, so a short call mostly measures 0 and now and then a whole step: only the sum over many frames is right.
 */
export class Stopwatch {
  /** Frames that have been kept, and the milliseconds that reading the clock added to them. */
  frames = 0;
  overhead = 0;
  readonly #accounts: Account[] = [];
  readonly #readingTime = timeOneReading();
  #running: Account | null = null;
  #since = 0;

  open(): Account {
    const account = new Account();
    this.#accounts.push(account);
    return account;
  }

  /** From now on, time goes to this account, or to none. */
  switchTo(account: Account | null): void {
    const running = this.#running;
    if (account === running) return;
    const now = performance.now();
    if (running) {
      running.frameTime += now - this.#since;
      running.frameReadings++;
    }
    this.#running = account;
    this.#since = now;
  }

  /** Adds the frame to the sums. What no account has of its `total` milliseconds goes to `rest`. */
  keepFrame(total: number, rest: Account): void {
    const left = this.#accounts.reduce((time, { frameTime }) => time - frameTime, total);
    // More than the frame took: the game was also updated from outside its loop, which would swamp the averages.
    if (left < -ROUNDING) {
      this.dropFrame();
      return;
    }
    for (const account of this.#accounts) {
      const overhead = account.frameReadings * this.#readingTime;
      account.time += account.frameTime - overhead;
      account.calls += account.frameCalls;
      this.overhead += overhead;
    }
    rest.time += left;
    this.frames++;
    this.dropFrame();
  }

  dropFrame(): void {
    for (const account of this.#accounts) account.frameTime = account.frameCalls = account.frameReadings = 0;
  }

  /** Starts the sums again. */
  reset(): void {
    for (const account of this.#accounts) account.time = account.calls = 0;
    this.frames = this.overhead = 0;
  }
}

/** Milliseconds that it takes to read the clock: the best of a few tries, since a try may be interrupted. */
function timeOneReading(): number {
  const readings = 10_000;
  let best = Infinity;
  for (let attempt = 0; attempt < 3; attempt++) {
    const start = performance.now();
    for (let i = 1; i < readings; i++) performance.now();
    best = Math.min(best, performance.now() - start);
  }
  return best / readings;
}
