import type { Menu } from './controls.js';

/** A label, or what gives it, and what choosing it does. */
export type Choice = [label: string | (() => string), act: () => void];

/** The state of a menu whose buttons are in the page. It is kept in the game, so that a replay needs no page. */
export class PageMenu implements Menu {
  selected = 0;
  /** The overlay that shows it sets this. */
  onChange = (): void => {};

  constructor(readonly choices: readonly Choice[]) {}

  select(index: number): void {
    this.selected = (index + this.choices.length) % this.choices.length;
    this.onChange();
  }

  move(step: number): void {
    this.select(this.selected + step);
  }

  confirm(): void {
    this.choices[this.selected][1]();
    this.onChange();
  }
}
