import { checkChoice, checkMember, show } from '../../math/checks.js';
import { Vector2 } from '../../math/vector2.js';
import type { ButtonComponent } from '../button-component.js';
import { findPad, readStick } from '../gamepad-reading.js';
import type { JoystickComponent } from '../joystick-component.js';
import { DIRECTIONS, deviceOf, type ParsedBinding } from './binding.js';
import type { InputBindings } from './input-bindings.js';

/** An on-screen control that actions can be bound to. */
export type TouchControl = ButtonComponent | JoystickComponent;

/** The keys, the pad and the on-screen controls of one player. */
export class Devices {
  keys: ReadonlySet<string> = new Set();
  pad: Gamepad | undefined;
  /** What the last `read` found, from 0 to 1. It is a field, since a fraction that is returned may be boxed. */
  value = 0.5;
  readonly #sticks = [new Vector2(), new Vector2()];

  constructor(
    readonly touch: ReadonlyMap<string, TouchControl>,
    readonly padIndex: number | undefined,
    private readonly deadZone: number,
  ) {}

  /** Takes a new look at the pad. */
  pollPad(host: object | undefined): void {
    this.pad = findPad(host, this.padIndex);
    readStick(this.pad, 0, this.deadZone, this.#sticks[0]);
    readStick(this.pad, 2, this.deadZone, this.#sticks[1]);
  }

  /** Puts how far an input is pressed in `value`. */
  read(input: ParsedBinding): void {
    let value = 0;
    if (input.kind === 'key') value = this.keys.has(input.code) ? 1 : 0;
    else if (input.kind === 'button') {
      const button = this.pad?.buttons[input.index];
      // Some pads give no value for a button, and a worn trigger never quite returns to 0.
      if (button?.pressed) value = button.value || 1;
      else if (button && button.value > this.deadZone) value = button.value;
    } else if (input.kind === 'axis') {
      const { index, sign } = input;
      if (index < 4) value = sign * (index & 1 ? this.#sticks[index >> 1].y : this.#sticks[index >> 1].x);
      else value = (sign * (this.pad?.axes[index] ?? 0) - this.deadZone) / (1 - this.deadZone);
    } else {
      const { direction } = input;
      const control = this.touch.get(input.name);
      if (control && 'isPressed' in control) value = control.isPressed && direction < 0 ? 1 : 0;
      else if (control && direction >= 0) {
        value = (direction & 1 ? 1 : -1) * (direction & 2 ? control.relativeDelta.y : control.relativeDelta.x);
      }
    }
    this.value = value > 0 ? Math.min(1, value) : 0;
  }
}

/** Checks that the controls fit the default bindings. With none given, as on a desktop, those bindings are at rest. */
export function checkTouchControls(
  touch: Readonly<Record<string, TouchControl>> | undefined,
  bindings: Pick<InputBindings, '_defaults'>,
): Map<string, TouchControl> {
  const controls = new Map(Object.entries(touch ?? {}));
  const offered = [...controls].flatMap(([name, control]) => {
    checkMember(`touch.${name}`, control, '_onChange', 'a ButtonComponent or a JoystickComponent');
    return 'isPressed' in control ? [`touch:${name}`] : DIRECTIONS.map((way) => `touch:${name}.${way}`);
  });
  for (const [action, list] of controls.size > 0 ? bindings._defaults : []) {
    for (const binding of list) {
      if (deviceOf(binding) === 'touch') checkChoice(`A touch binding of ${show(action)}`, binding, offered);
    }
  }
  return controls;
}
