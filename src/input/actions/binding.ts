import { refuse } from '../../math/checks.js';
import { BUTTONS, type GamepadButtonName } from '../gamepad-reading.js';

/** The ways that a stick can be pushed, in the order of the axes: minus x, plus x, minus y, plus y. */
export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
/** The sticks of the standard layout, in the order of their axes. */
export const STICKS = ['leftStick', 'rightStick'] as const;

/**
 * One input, as text. A key is its code: `'KeyW'`, `'Space'`. A pad has `'pad:a'` and `'pad:leftStick.up'`, and past
 * the standard layout `'pad:button17'` and `'pad:axis4+'`. On-screen controls go by the names that the `touch` option
 * of {@link InputActions} gives them: `'touch:fire'`, `'touch:stick.left'`.
 */
export type InputBinding =
  `pad:${GamepadButtonName}` | `pad:${'leftStick' | 'rightStick'}.${'left' | 'right' | 'up' | 'down'}` | (string & {});

/** What a binding is on. */
export type InputDevice = 'keyboard' | 'pad' | 'touch';

/** All of them. */
export const DEVICES: readonly InputDevice[] = ['keyboard', 'pad', 'touch'];

/** What a binding reads. `sign` is that of an axis, `direction` an index of `DIRECTIONS`, or −1 for a button. */
export type ParsedBinding =
  | { readonly kind: 'key'; readonly code: string }
  | { readonly kind: 'button'; readonly index: number }
  | { readonly kind: 'axis'; readonly index: number; readonly sign: number }
  | { readonly kind: 'touch'; readonly name: string; readonly direction: number };

/** What a binding must be, for errors. */
export const BINDING_FORMS = 'an input such as "KeyW", "Space", "pad:a", "pad:leftStick.up" or "touch:fire"';

/** Undefined for anything that is no binding. */
export function parseBinding(binding: unknown): ParsedBinding | undefined {
  if (typeof binding !== 'string') return undefined;
  // No code is one letter, or all capitals: those are slips for "KeyW" and "Space".
  if (/^(F\d\d?|OS(Left|Right)|[A-Z][a-z]\w*)$/.test(binding)) {
    return binding === 'Unidentified' ? undefined : { kind: 'key', code: binding };
  }
  const [, device, name, way] = /^(pad|touch):([^.]+)(?:\.(left|right|up|down))?$/.exec(binding) ?? [];
  const direction = DIRECTIONS.indexOf(way as never);
  if (device !== 'pad') return device ? { kind: 'touch', name, direction } : undefined;
  if (way) {
    const stick = STICKS.indexOf(name as never);
    return stick < 0 ? undefined : { kind: 'axis', index: 2 * stick + (direction >> 1), sign: direction & 1 ? 1 : -1 };
  }
  if (BUTTONS.includes(name as never)) return { kind: 'button', index: BUTTONS.indexOf(name as never) };
  // The standard buttons and axes have only their names, so that equal inputs are equal strings.
  const [, button, axis, sign] = /^(?:button([1-9]\d{0,2})|axis([1-9]\d?)([+-]))$/.exec(name) ?? [];
  if (+button >= BUTTONS.length) return { kind: 'button', index: +button };
  return +axis >= 2 * STICKS.length ? { kind: 'axis', index: +axis, sign: sign === '+' ? 1 : -1 } : undefined;
}

/** Returns what `binding` reads, if it is one. */
export function checkBinding(name: string, binding: InputBinding): ParsedBinding {
  return parseBinding(binding) ?? refuse(name, BINDING_FORMS, binding);
}

/** The device of a binding that has been checked. */
export function deviceOf(binding: InputBinding): InputDevice {
  if (binding.startsWith('pad:')) return 'pad';
  return binding.startsWith('touch:') ? 'touch' : 'keyboard';
}

/** The binding of a pad's button. */
export function buttonBinding(index: number): InputBinding {
  return `pad:${BUTTONS[index] ?? `button${index}`}`;
}

/** The binding of one half of a pad's axis. */
export function axisBinding(index: number, isPositive: boolean): InputBinding {
  const stick = STICKS[index >> 1];
  return stick
    ? `pad:${stick}.${DIRECTIONS[2 * (index & 1) + +isPositive]}`
    : `pad:axis${index}${isPositive ? '+' : '-'}`;
}
