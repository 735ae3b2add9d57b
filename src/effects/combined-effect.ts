import { EffectGroup } from './effect-group.js';
import { EPSILON, type TimeBudget } from './timing/time-budget.js';

/** Plays effects at the same time, and ends with the last of them. */
export class CombinedEffect extends EffectGroup {
  /** How long each effect has been waiting at its end, which it waits again before it plays back. */
  readonly #idle = new Float64Array(this._effects.length);

  /** @internal */
  override _resetPass(isReplay: boolean): void {
    super._resetPass(isReplay);
    this.#idle.fill(0);
  }

  /** @internal */
  override _begin(): void {
    for (let i = 0; i < this._effects.length; i++) this._effects[i]._prime(this._play.secondsLeft);
  }

  /** @internal */
  override _pass(budget: TimeBudget): boolean {
    const effects = this._effects;
    const idle = this.#idle;
    const { seconds } = budget;
    let spare = seconds;
    let isOver = true;
    for (let i = 0; i < effects.length; i++) effects[i]._prime(seconds);
    for (let i = 0; i < effects.length; i++) {
      budget.seconds = seconds;
      if (effects[i].isPaused || !effects[i]._forward(budget)) {
        isOver = false;
        budget.seconds = 0;
      }
      idle[i] += budget.seconds;
      spare = Math.min(spare, budget.seconds);
    }
    for (let i = 0; i < effects.length; i++) idle[i] -= spare;
    budget.seconds = spare;
    return isOver;
  }

  /** @internal */
  override _passBack(budget: TimeBudget): boolean {
    const effects = this._effects;
    const idle = this.#idle;
    const { seconds } = budget;
    let spare = seconds;
    let isOver = true;
    for (let i = effects.length - 1; i >= 0; i--) {
      const isDue = seconds + EPSILON >= idle[i];
      budget.seconds = Math.max(0, seconds - idle[i]);
      idle[i] = Math.max(0, idle[i] - seconds);
      if (!isDue || !effects[i]._backward(budget)) isOver = false;
      spare = Math.min(spare, budget.seconds);
    }
    budget.seconds = spare;
    return isOver;
  }
}
