import { EffectGroup } from './effect-group.js';
import type { TimeBudget } from './timing/time-budget.js';

/** Plays effects one after another. Each starts with the time that the one before left of its last tick. */
export class SequenceEffect extends EffectGroup {
  #index = 0;

  /** @internal */
  override _begin(): void {
    this._effects[0]._prime(this._play.secondsLeft);
  }

  /** @internal */
  override _resetPass(isReplay: boolean): void {
    super._resetPass(isReplay);
    this.#index = 0;
  }

  /** @internal */
  override _pass(budget: TimeBudget): boolean {
    const effects = this._effects;
    for (;;) {
      const effect = effects[this.#index];
      if (effect.isPaused || !effect._forward(budget)) break;
      // Unless its `onComplete` has reset this sequence.
      if (!effect.isCompleted) break;
      if (this.#index === effects.length - 1) return true;
      this.#index++;
    }
    budget.seconds = 0;
    return false;
  }

  /** @internal */
  override _passBack(budget: TimeBudget): boolean {
    for (; this._effects[this.#index]._backward(budget); this.#index--) if (this.#index === 0) return true;
    return false;
  }
}
