import { type HasNode, reportRejection } from '../../components/tree/node-access.js';
import type { Curve } from '../../math/curves.js';
import type { EffectController } from '../effect-controller.js';
import { EPSILON, type TimeBudget } from './time-budget.js';

/** One effect's place on its controller's timeline. Progress is a function of the time alone. */
export class Playhead {
  /** Seconds since the start delay ended, so negative during it. */
  time = 0;
  progress = 0;
  /** The progress that was last applied. */
  applied = 0;
  readonly delay: number;
  /** Times within a cycle: the peak is reached, left, the start is reached, the next cycle begins. */
  private peak = 0;
  private turn = 0;
  private home = 0;
  private cycle = 0;
  private end = 0;
  /** Peaks and returns that have been reported. */
  private reported = 0;
  /** While the time is below this, it is on the way there or back that `locate` last found, with nothing to report. */
  private legEnd = 0;
  private legStart = 0;
  /** In seconds; negative on the way back. */
  private legLength = 0;
  private legCurve: Curve | undefined;

  constructor(private readonly controller: EffectController) {
    this.delay = controller.options.startDelay ?? 0;
    this.rewind();
  }

  get needsDistance(): boolean {
    const { speed, reverseSpeed } = this.controller.options;
    return speed !== undefined || reverseSpeed !== undefined;
  }

  get isAtEnd(): boolean {
    return this.time === this.end;
  }

  rewind(): void {
    this.time = 0 - this.delay;
    this.progress = this.applied = this.reported = 0;
    this.legEnd = -Infinity;
  }

  /** Fixes the durations, for which a speed needs the distance. */
  plan(distance: number): void {
    const { options, cycles, goesBack } = this.controller;
    const { duration, speed = 1, reverseDuration, reverseSpeed, atMaxDuration = 0, atMinDuration = 0 } = options;
    this.peak = duration ?? distance / speed;
    this.turn = this.peak + atMaxDuration;
    const wayBack = reverseDuration ?? (reverseSpeed ? distance / reverseSpeed : this.peak);
    this.home = this.turn + (goesBack ? wayBack : 0);
    this.cycle = this.home + atMinDuration;
    this.end = cycles === Infinity ? Infinity : this.cycle * cycles;
  }

  /** Spends the budget on the start delay. True once that is over. */
  wait(budget: TimeBudget): boolean {
    if (this.time < 0) this.moveUpTo(0, budget);
    return this.time >= 0;
  }

  forward(budget: TimeBudget): void {
    this.moveUpTo(this.end, budget);
    this.locate();
  }

  /** Moves on as `forward` would, if that stays on the same way there or back. Most ticks do, and read only this object. */
  glide(dt: number): boolean {
    const time = this.time + dt;
    if (!(time < this.legEnd && dt > 0)) return false;
    this.time = time;
    const along = (time - this.legStart) / this.legLength;
    const linear = this.legLength < 0 ? 1 + along : along;
    this.progress = this.legCurve ? this.legCurve(linear) : linear;
    return true;
  }

  /** True once it is back before the start delay. */
  backward(budget: TimeBudget): boolean {
    this.legEnd = -Infinity;
    const room = this.time + this.delay;
    const arrives = budget.seconds + EPSILON >= room;
    this.time = arrives ? 0 - this.delay : this.time - budget.seconds;
    budget.seconds = Math.max(0, budget.seconds - room);
    if (arrives || this.time < 0) this.progress = 0;
    else this.locate();
    return arrives;
  }

  /** Calls `onMax` and `onMin`, in order, for each peak and return that was passed. */
  report(budget: TimeBudget, effect: HasNode): void {
    const { options, cycles, goesBack } = this.controller;
    if (!options.onMax && !options.onMin) return;
    while (this.reported < 2 * cycles) {
      const isReturn = this.reported % 2 === 1;
      const due = Math.floor(this.reported / 2) * this.cycle + (isReturn ? this.home : this.peak);
      if (due > this.time + EPSILON) return;
      if (isReturn && budget.laps-- <= 0) {
        this.reported = Math.max(this.reported, 2 * Math.floor(this.time / (this.cycle || Infinity)));
        return;
      }
      this.reported++;
      if (!isReturn) reportRejection(effect, options.onMax?.(), 'update');
      else if (goesBack) reportRejection(effect, options.onMin?.(), 'update');
      if (isReturn && this.cycle === 0 && cycles === Infinity) return;
    }
  }

  private moveUpTo(limit: number, budget: TimeBudget): void {
    const room = limit - this.time;
    this.time = budget.seconds + EPSILON >= room ? limit : this.time + budget.seconds;
    budget.seconds = Math.max(0, budget.seconds - room);
  }

  private locate(): void {
    const { options, goesBack, arrival } = this.controller;
    const { curve, reverseCurve } = options;
    const { time, peak, turn, home, cycle } = this;
    // A group that turns round leaves it a rounding error short of its end, which is no start of another cycle.
    const isOver = time + EPSILON >= this.end || cycle === 0;
    const at = isOver ? cycle : Math.max(0, time - Math.floor((time + EPSILON) / cycle) * cycle);
    this.legEnd = -Infinity;
    if (at + EPSILON < peak) {
      this.progress = curve ? curve(at / peak) : at / peak;
      this.enterLeg(0, peak, 1);
    } else if (!goesBack || at + EPSILON < turn) this.progress = arrival;
    else if (at + EPSILON >= home) this.progress = 0;
    else {
      const back = Math.max(0, at - turn) / (home - turn);
      if (reverseCurve) this.progress = 1 - reverseCurve(back);
      else {
        this.progress = curve ? curve(1 - back) : 1 - back;
        if (at >= turn) this.enterLeg(turn, home, -1);
      }
    }
  }

  /** `from` and `to` are times within the present cycle. */
  private enterLeg(from: number, to: number, direction: number): void {
    const cycleStart = Math.floor((this.time + EPSILON) / this.cycle) * this.cycle;
    this.legStart = cycleStart + from;
    this.legEnd = cycleStart + to - 2 * EPSILON;
    this.legLength = direction * (to - from);
    this.legCurve = this.controller.options.curve;
  }
}
