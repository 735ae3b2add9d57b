import { findPad } from '../../input/gamepad-reading.js';
import { isRebinding } from '../../input/key-filters.js';
import type { Focus } from './focus.js';
import type { FocusKeys } from './focus-keys.js';

/** The key that each button of the standard layout stands for: A, B, then the four directions. */
const KEYS = ['Enter', 'Escape', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
const BUTTONS = [0, 1, 12, 13, 14, 15];
const DIRECTIONS = 0b111100;
/** The stick counts from this far out, until it is back within the second, so that a tremble is no new push. */
const PUSH = 0.6;
const RELEASE = 0.4;
/** Seconds until a held direction repeats, and between repeats. */
const FIRST_REPEAT = 0.4;
const NEXT_REPEAT = 0.09;
/** Seconds between looks for a pad while none is connected, since each look allocates. */
const SEARCH_INTERVAL = 0.25;

/** @internal Turns the first gamepad's A, B, d-pad and left stick into keys for the controls, while one has the focus. */
export class FocusPad {
  /** A bit for each of `KEYS`. */
  #held = 0;
  /** The index of the direction that repeats, or −1. */
  #repeating = -1;
  #untilRepeat = 0.5;
  #untilSearch = 0.5;
  /** What is held when the focus arrives was pressed for something else, such as opening this menu. */
  #wasResting = true;

  constructor(
    private readonly focus: Focus,
    private readonly keys: FocusKeys,
    private readonly game: object,
  ) {}

  rest(): void {
    this.#wasResting = true;
    this.#repeating = -1;
    this.#untilSearch = 0;
  }

  read(clock: { readonly seconds: number }): void {
    if ((!this.focus.current && !this.focus.modal) || isRebinding(this.game)) {
      this.rest();
      return;
    }
    this.#untilSearch -= clock.seconds;
    if (this.#untilSearch > 0 && !this.#wasResting) return;
    const pad = findPad(this.game, undefined);
    const held = pad ? this.#bitsOf(pad) : 0;
    const pressed = this.#wasResting ? 0 : held & ~this.#held;
    this.#untilSearch = pad ? 0 : SEARCH_INTERVAL;
    this.#held = held;
    this.#wasResting = false;
    if (this.#repeating >= 0 && !(held & (1 << this.#repeating))) this.#repeating = -1;
    this.#untilRepeat -= clock.seconds;
    if (pressed) {
      const index = 31 - Math.clz32(pressed & -pressed);
      if ((1 << index) & DIRECTIONS) this.#repeating = index;
      this.#untilRepeat = FIRST_REPEAT;
      this.keys.command(KEYS[index]);
    } else if (this.#repeating >= 0 && this.#untilRepeat <= 0) {
      this.#untilRepeat = Math.max(0, this.#untilRepeat + NEXT_REPEAT);
      this.keys.command(KEYS[this.#repeating], false, true);
    }
  }

  #bitsOf({ buttons, axes }: Gamepad): number {
    let bits = 0;
    for (let i = 0; i < BUTTONS.length; i++) if (buttons[BUTTONS[i]]?.pressed) bits |= 1 << i;
    const x = axes[0] ?? 0;
    const y = axes[1] ?? 0;
    const bit = 1 << (Math.abs(y) >= Math.abs(x) ? (y < 0 ? 2 : 3) : x < 0 ? 4 : 5);
    return Math.max(Math.abs(x), Math.abs(y)) > (this.#held & bit ? RELEASE : PUSH) ? bits | bit : bits;
  }
}
