/** Shows a value the way an error message should: strings quoted, objects by class. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value instanceof Promise) return 'a Promise (is an await missing?)';
  if (typeof value === 'function') return `the function ${value.name}`;
  if (typeof value === 'object' && value) return `an object (${value.constructor?.name ?? 'Object'})`;
  return String(value);
}

/** Throws a `RangeError` that names the argument, what it must be, and what it was. */
export function refuse(name: string, expected: string, value: unknown): never {
  throw new RangeError(`${name} must be ${expected}, but is ${show(value)}.`);
}

/** Returns `value` if it is a finite number. */
export function checkFinite(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

/** Returns `value` if it is above zero. Infinity passes only with `allowInfinity`. */
export function checkPositive(name: string, value: number, allowInfinity = false): number {
  const ok = value > 0 && (Number.isFinite(value) || (allowInfinity && value === Infinity));
  return ok ? value : refuse(name, 'a number above 0', value);
}

/** Returns `value` if it is finite and zero or more. */
export function checkNonNegative(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : refuse(name, 'a number of 0 or more', value);
}

/** Returns `value` if it is a whole number from `min` to `max`, inclusive. */
export function checkInteger(name: string, value: number, min: number, max = Infinity): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`;
  return refuse(name, `a whole number ${range}`, value);
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<T extends string>(name: string, value: T, choices: readonly T[]): T {
  return choices.includes(value) ? value : refuse(name, `one of ${choices.join(', ')}`, value);
}

/** A class, abstract or not, used as a run-time type filter. */
export type ClassOf<T> = abstract new (...args: never[]) => T;

/** A class, even one whose constructor is private. */
type AnyClass = { readonly prototype: unknown; [Symbol.hasInstance](value: unknown): boolean };

/** Returns `value` if it is an instance of `type`. `label` names the type, which minifiers rename. */
export function checkInstance<T>(name: string, value: T, type: AnyClass, label: string): T {
  if ((value as object) instanceof type) return value;
  throw new TypeError(`${name} must be ${label}, but is ${show(value)}.`);
}

/** Like `checkInstance`, by a member that only that class has, so that games which never make one do not ship it. */
export function checkMember<T>(name: string, value: T, member: keyof T, label: string): T {
  if (value?.[member] !== undefined) return value;
  throw new TypeError(`${name} must be ${label}, but is ${show(value)}.`);
}
