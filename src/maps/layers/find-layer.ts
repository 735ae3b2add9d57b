import { refuse, show } from '../../math/checks.js';

/** The first of `layers` with this name. Otherwise it throws, listing their names. `subject` says what was wanted. */
export function findLayer<L extends { readonly name: string }>(subject: string, layers: readonly L[], name: string): L {
  const found = layers.find((layer) => layer.name === name);
  return found ?? refuse(subject, `one of [${layers.map((layer) => show(layer.name)).join(', ')}]`, name);
}

/** Returns the option `name` if it is an object by layer name. */
export function byLayer<T>(name: string, value: Readonly<Record<string, T>> = {}): Readonly<Record<string, T>> {
  const isRecord = typeof value === 'object' && value && !Array.isArray(value);
  return isRecord ? value : refuse(name, 'an object by layer name, such as { Collisions: true }', value);
}
