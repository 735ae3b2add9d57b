import { type ClassOf, refuse } from '../../math/checks.js';

/** A component's `children`: a plain array that never changes, with one more method. */
export interface ChildArray<T> extends ReadonlyArray<T> {
  /**
   * Flame's name for the parent's `queryChildren`. It is always there, but optional in the type, so that casts such
   * as `children as Enemy[]` hold.
   */
  query?<C>(type: ClassOf<C>): readonly C[];
}

const results = /* @__PURE__ */ new WeakMap<object, Map<unknown, unknown[]>>();

/** Gives `children` its `query`, which is not enumerable, so that it still equals a plain array. */
export function toChildArray<T>(children: T[]): ChildArray<T> {
  return Object.defineProperty(children, 'query', { value: query });
}

/** Those of a class. The result is kept for as long as `children` is. */
export function childrenOfClass<C>(children: readonly unknown[], type: ClassOf<C>): readonly C[] {
  return (results.get(children)?.get(type) ?? search(children, type)) as C[];
}

function query<C>(this: unknown[], type: ClassOf<C>): readonly C[] {
  return childrenOfClass(this, type);
}

function search(children: readonly unknown[], type: ClassOf<unknown>): unknown[] {
  if (typeof type !== 'function') refuse('The type to query', 'a class', type);
  const found = children.filter((child) => child instanceof type);
  results.set(children, (results.get(children) ?? new Map()).set(type, found));
  return found;
}
