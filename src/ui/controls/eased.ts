import type { Theme } from '../theme/theme.js';

/** @internal The real time of one step of the controls. It is an object so that no number is boxed. */
export class Clock {
  seconds = 0.5;
  /** Set by whatever looks different after this step. */
  hasChanged = false;
}

/** @internal A number from 0 to 1 that takes the theme's `transitionDuration` to cross that range. */
export class Eased {
  value = 0.5;
  target = 0.5;

  constructor() {
    this.jumpTo(0);
  }

  /** The value, with a soft start and end. */
  get smooth(): number {
    return this.value * this.value * (3 - 2 * this.value);
  }

  jumpTo(value: number): void {
    this.value = this.target = value;
  }

  advance(clock: Clock, theme: Theme): void {
    if (this.value === this.target) return;
    const gap = this.target - this.value;
    const step = theme.transitionDuration > 0 ? clock.seconds / theme.transitionDuration : 1;
    this.value = Math.abs(gap) <= step ? this.target : this.value + Math.sign(gap) * step;
    clock.hasChanged = true;
  }
}
