import { Vector2 } from '../../math/vector2.js';
import { checkBinding, deviceOf, type InputBinding, type InputDevice, type ParsedBinding } from './binding.js';
import type { Devices } from './devices.js';

/** An analogue input is pressed from the first of these until it is under the second, so that it does not flutter. */
const PRESS_AT = 0.5;
const RELEASE_AT = 0.4;

/** One action: how far it is pressed, and what has changed. */
export class ActionState<A extends string> {
  /** From 0 to 1: the greatest of its inputs now. */
  value = 0;
  isHeld = false;
  /** What `setValue` gave it. */
  ownValue = 0;
  /** The device of its greatest input. */
  device: InputDevice | undefined;
  /** The changes before this tick, and the greatest value in that time. */
  wentDown = false;
  cameUp = false;
  peak = 0;
  /** The result of `vector`, where this action is the left one. */
  readonly vector = new Vector2();
  #inputs: ParsedBinding[] = [];
  #devices: InputDevice[] = [];
  /** Whether its going down was told, so that its coming up is to be. */
  #wasTold = false;
  #nextDown = false;
  #nextUp = false;
  #nextPeak = 0;

  constructor(readonly action: A) {}

  bind(bindings: readonly InputBinding[]): void {
    this.#inputs = bindings.map((binding) => checkBinding('binding', binding));
    this.#devices = bindings.map(deviceOf);
  }

  /**
   * Reads its inputs, or with null comes to rest. If `isQuiet`, what is found down was down before and is no press.
   * Returns 1 if it was pressed, −1 if it was released, and otherwise 0.
   */
  refresh(devices: Devices | null, isQuiet: boolean): number {
    let value = devices ? this.ownValue : 0;
    this.device = undefined;
    for (let i = 0; devices && i < this.#inputs.length; i++) {
      devices.read(this.#inputs[i]);
      if (devices.value <= value) continue;
      value = devices.value;
      this.device = this.#devices[i];
    }
    this.value = value;
    if (value > this.#nextPeak) this.#nextPeak = value;
    if (!devices) this.#nextDown = false;
    if (this.isHeld === value >= (this.isHeld ? RELEASE_AT : PRESS_AT)) return 0;
    this.isHeld = !this.isHeld;
    if (this.isHeld) this.#wasTold = !isQuiet;
    if (!this.#wasTold) return 0;
    if (this.isHeld) this.#nextDown = true;
    else this.#nextUp = true;
    return this.isHeld ? 1 : -1;
  }

  /** Makes the changes since the last tick those of this one. */
  beginTick(): void {
    this.wentDown = this.#nextDown;
    this.cameUp = this.#nextUp;
    this.peak = this.#nextPeak;
    this.forgetChanges();
  }

  forgetChanges(): void {
    this.#nextDown = this.#nextUp = false;
    this.#nextPeak = 0;
  }
}
