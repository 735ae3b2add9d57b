import { hasRole, setRole } from '../components/tree/node-access.js';
import { MOVES, TICKS } from '../components/tree/tree-node.js';
import { checkInstance, checkInteger, show } from '../math/checks.js';
import { Effect, type EffectSettings } from './effect.js';
import { cyclesOf, type RepeatOptions } from './effect-controller.js';
import type { TimeBudget } from './time-budget.js';

/** The settings of a sequence or a combination. */
export interface EffectGroupOptions extends EffectSettings, RepeatOptions {
  /** At least one. They become its children, and act on its target unless they have their own. */
  effects: readonly Effect[];
}

/** What sequences and combinations share: they play a pass of other effects, back again, and over again. */
export abstract class EffectGroup extends Effect {
  /** @internal */
  readonly _effects: readonly Effect[];
  readonly #alternate: boolean;
  readonly #cycles: number;
  /** Each of its cycles starts where the last ended, and only the last is remembered, so it cannot be undone. */
  readonly #isOneWay: boolean;
  /** Cycles that are over. */
  #cycle = 0;
  #isReturning = false;
  #isRewinding = false;
  #cycleTookTime = false;

  constructor(options: EffectGroupOptions) {
    super({ ...options, controller: { duration: 0 } });
    const effects = checkInstance('effects', options?.effects, Array, 'an array, as in { effects: […] }');
    checkInteger('The number of effects', effects.length, 1);
    for (const [i, effect] of effects.entries()) {
      checkInstance('Each of the effects', effect, Effect, 'an Effect');
      if (effect.parent || effects.indexOf(effect) < i) {
        throw new Error(`Effect ${i}, ${show(effect)}, is already in use. Make a new one for each place.`);
      }
    }
    this._effects = [...effects];
    this.#alternate = options.alternate ?? false;
    this.#cycles = cyclesOf(options);
    const holdsOneWay = effects.some((effect) => effect instanceof EffectGroup && effect.#isOneWay);
    if (holdsOneWay && this.#alternate) {
      throw new Error(
        'A group that repeats cannot be played backwards. Make it alternate too, or list its effects again.',
      );
    }
    this.#isOneWay = holdsOneWay || (this.#cycles > 1 && !this.#alternate);
    for (const effect of effects) {
      setRole(effect, TICKS, false);
      if (hasRole(effect, MOVES)) setRole(this, MOVES);
      this.add(effect);
    }
  }

  /** Does nothing: the effects in it do the work. */
  override apply(): void {}

  override reset(): void {
    super.reset();
    this.#cycle = 0;
    this.#isRewinding = false;
    this.#startCycle();
  }

  /** @internal Plays on through one pass. True at its end. */
  abstract _pass(budget: TimeBudget): boolean;

  /** @internal Plays back through the pass. True at its start. */
  abstract _passBack(budget: TimeBudget): boolean;

  /** @internal Readies a new pass. */
  _resetPass(): void {
    for (const effect of this._effects) effect.reset();
  }

  /** @internal */
  override _forward(budget: TimeBudget): boolean {
    if (this.isCompleted) return true;
    this._prime();
    return this.#play(budget) && this._finish();
  }

  /** @internal Backwards, an alternating group looks the same as forwards; any other undoes its pass. */
  override _backward(budget: TimeBudget): boolean {
    if (!this.#alternate) return this._passBack(budget);
    if (!this.#isRewinding) {
      this.#isRewinding = true;
      this.#cycle = 0;
      this.#startCycle();
    }
    return this.#play(budget);
  }

  #play(budget: TimeBudget): boolean {
    while (this.#cycle < this.#cycles) {
      const before = budget.seconds;
      if (!this.#isReturning && this._pass(budget)) this.#isReturning = true;
      const isOver = this.#isReturning && (!this.#alternate || this._passBack(budget));
      const tookTime = this.#cycleTookTime || budget.seconds < before;
      this.#cycleTookTime = tookTime;
      if (!isOver) return false;
      if (++this.#cycle === this.#cycles) break;
      this.#startCycle();
      // An endless group of instant effects plays once a tick.
      if (--budget.laps <= 0 || (!tookTime && this.#cycles === Infinity)) {
        budget.seconds = 0;
        return false;
      }
    }
    return true;
  }

  #startCycle(): void {
    this.#isReturning = this.#cycleTookTime = false;
    this._resetPass();
  }
}
