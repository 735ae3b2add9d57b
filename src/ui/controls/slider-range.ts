import { checkFinite, checkNonNegative, refuse } from '../../math/checks.js';

/** @internal The values that a slider can have. */
export class SliderRange {
  constructor(
    readonly min: number,
    readonly max: number,
    readonly step: number,
  ) {
    if (!(checkFinite('max', max) > checkFinite('min', min))) refuse('max', `above min, which is ${min}`, max);
    checkNonNegative('step', step);
  }

  /** The nearest value that is in range and on a step. `max` counts as a step. */
  nearest(value: number): number {
    const { min, max, step } = this;
    if (value >= max) return max;
    if (value <= min || step === 0) return Math.max(min, value);
    const onStep = this.#tidy(min + Math.round((value - min) / step) * step);
    return onStep > max || max - value < Math.abs(onStep - value) ? max : onStep;
  }

  /** Where a key leads from `value`, or null for one that a slider does not use. */
  afterKey(key: string, value: number): number | null {
    const { min, max, step } = this;
    // At most a hundred presses from end to end, and twenty where there are no steps.
    const stride = step > 0 ? Math.ceil((max - min) / step / 100 - 1e-9) * step : (max - min) / 20;
    const page = Math.max(stride, (max - min) / 10);
    const moves: Record<string, number> = { ArrowLeft: -stride, ArrowRight: stride, PageDown: -page, PageUp: page };
    if (key === 'Home' || key === 'End') return key === 'Home' ? min : max;
    // From a `max` that is between steps, the first press back goes to the last step.
    const from = value === max && step > 0 ? min + Math.ceil((max - min) / step - 1e-9) * step : value;
    return Object.hasOwn(moves, key) ? this.nearest(this.#tidy(from + moves[key])) : null;
  }

  /** Takes off what binary fractions add, as in 0.30000000000000004. */
  #tidy(value: number): number {
    const digits = 12 - Math.ceil(Math.log10(Math.max(Math.abs(this.min), Math.abs(this.max))));
    return Number(value.toFixed(Math.max(0, Math.min(100, digits)))) + 0;
  }
}
