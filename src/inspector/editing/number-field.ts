import { refuse } from '../../math/checks.js';
import { element, setAttributes } from '../panel/element.js';
import type { Property } from './properties.js';

/** A number as the panel shows it: short, but never 0 for one that is not. */
export function formatNumber(value: number): string {
  return `${Math.abs(value) < 1 ? +Number(value).toPrecision(3) : +Number(value).toFixed(3)}`;
}

/** Runs an edit. If that throws, it says why next to `field`, and returns false. */
export type Attempt = (edit: () => void, field: HTMLElement) => boolean;

/** An input for a property. Enter or leaving it applies the text, Escape drops it, and the arrow keys step. */
export class NumberField {
  readonly input = element('input');
  readonly element: HTMLLabelElement;
  readonly #property: Property;
  readonly #attempt: Attempt;
  /** The user has typed something that has not been applied. */
  #isDraft = false;

  constructor(property: Property, attempt: Attempt) {
    const { input } = this;
    this.#property = property;
    this.#attempt = attempt;
    this.element = element('label', '', property.name, input);
    this.element.title = property.hint ?? '';
    // Not of type number, which hides what was typed if that is no number.
    setAttributes(input, { name: property.name, autocomplete: 'off', spellcheck: false });
    input.oninput = () => (this.#isDraft = true);
    input.onblur = () => this.#applyDraft();
    input.onkeydown = (event) => this.#onKey(event);
  }

  /** Shows the game's value, unless the user is at work here. */
  refresh(): void {
    if (!this.#isDraft && !this.input.matches(':focus')) this.#showValue();
  }

  #onKey(event: KeyboardEvent): void {
    const { read, write, step, min = -Infinity, max = Infinity } = this.#property;
    const direction = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' ? -1 : 0;
    if (event.key === 'Enter') this.#applyDraft();
    else if (event.key === 'Escape') this.#apply(() => {});
    else if (direction && this.#applyDraft()) {
      // Rounded, so that ten steps of 0.1 make 1.
      const value = +(read() + direction * step * (event.shiftKey ? 10 : 1)).toPrecision(14);
      this.#apply(() => write(Math.max(min, Math.min(max, value))));
    } else return;
    event.preventDefault();
  }

  #applyDraft(): boolean {
    return !this.#isDraft || this.#apply(() => this.#property.write(this.#parse()));
  }

  /** Text that is refused stays, to be corrected. */
  #apply(edit: () => void): boolean {
    const isDone = this.#attempt(edit, this.element);
    setAttributes(this.input, { 'aria-invalid': isDone ? null : true });
    if (!isDone) return false;
    this.#isDraft = false;
    this.#showValue();
    return true;
  }

  #parse(): number {
    const { name, min = -Infinity, max = Infinity } = this.#property;
    const text = this.input.value.trim();
    const value = Number(text);
    if (!text || !Number.isFinite(value)) refuse(name, 'a number, such as 12.5', text);
    if (value < min || value > max) refuse(name, max < Infinity ? `from ${min} to ${max}` : `${min} or more`, value);
    return value;
  }

  #showValue(): void {
    const text = formatNumber(this.#property.read());
    if (this.input.value !== text) this.input.value = text;
  }
}
