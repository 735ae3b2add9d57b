import { hasRole, setRole } from '../components/tree/node-access.js';
import { MOVES, TICKS } from '../components/tree/tree-node.js';
import { checkOptions } from '../math/check-options.js';
import { checkInstance, checkInteger, show } from '../math/checks.js';
import { Effect, type EffectSettings } from './effect.js';
import { cyclesOf, type RepeatOptions } from './effect-controller.js';
import { EPSILON, type TimeBudget } from './timing/time-budget.js';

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
  readonly #hasOwnTarget: boolean;
  /** Each of its cycles starts where the last ended, and only the last is remembered, so it cannot be undone. */
  readonly #isOneWay: boolean;
  /** Cycles that are over. */
  #cycle = 0;
  #isReturning = false;
  #isRewinding = false;
  #cycleTookTime = false;

  constructor(options: EffectGroupOptions) {
    super({ ...options, controller: { duration: 0 } });
    checkOptions('A group of effects', options, ['effects', 'alternate', 'repeatCount', 'infinite']);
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
      effect._play.group = this._play;
      this.add(effect);
    }
    this.#hasOwnTarget = options.target !== undefined;
    this._play.comesBack = this.#alternate || this.#stepsCancelOut();
  }

  /** Does nothing: the effects in it do the work. */
  override apply(): void {}

  override reset(): void {
    super.reset();
    this.#cycle = 0;
    this.#isRewinding = false;
    this.#startCycle(this._isReplaying);
  }

  /** @internal Plays on through one pass. True at its end. */
  abstract _pass(budget: TimeBudget): boolean;

  /** @internal Plays back through the pass. True at its start. */
  abstract _passBack(budget: TimeBudget): boolean;

  /** @internal Readies a new pass. */
  _resetPass(isReplay: boolean): void {
    for (const effect of this._effects) isReplay ? effect._replay() : effect.reset();
  }

  /** @internal */
  override _addChanges(totals: Map<string, number>, times: number): void {
    if (this._play.comesBack) return;
    if (this.#hasOwnTarget) totals.set('', Number.NaN);
    for (const effect of this._effects) effect._addChanges(totals, times * this.#cycles);
  }

  /** @internal The effects in it do this. */
  override _meetLimits(): void {}

  /** @internal */
  override _forward(budget: TimeBudget): boolean {
    if (this.isCompleted) return true;
    this._prime(budget.seconds);
    return this.#play(budget) && this._finish();
  }

  /** @internal Backwards, an alternating group looks the same as forwards; any other undoes its pass. */
  override _backward(budget: TimeBudget): boolean {
    if (!this.#alternate) return this._passBack(budget);
    if (!this.#isRewinding) {
      this.#isRewinding = true;
      this.#cycle = 0;
      this.#startCycle(true);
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
      this.#startCycle(true);
      // An endless group of instant effects plays once a tick.
      if (--budget.laps <= 0 || (!tookTime && this.#cycles === Infinity)) {
        budget.seconds = 0;
        return false;
      }
    }
    return true;
  }

  /** Whether its `by` steps add up to nothing, as those of a shake do. */
  #stepsCancelOut(): boolean {
    const totals = new Map<string, number>();
    for (const effect of this._effects) effect._addChanges(totals, 1);
    return totals.size > 0 && [...totals.values()].every((total) => Math.abs(total) < EPSILON);
  }

  #startCycle(isReplay: boolean): void {
    this.#isReturning = this.#cycleTookTime = false;
    this._resetPass(isReplay);
  }
}
