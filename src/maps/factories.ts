import { Component } from '../components/component.js';
import { checkInstance, refuse } from '../math/checks.js';

/** By class: a function that makes the game's component for an object or entity of a map, or null for none. */
export type MapFactories<T> = Readonly<Record<string, (source: T) => Component | null | undefined>>;

/** What the factory of its class makes of `source`. Null if it has no factory, or that makes nothing. */
export function makeComponent<T extends { readonly class: string }>(
  factories: MapFactories<T>,
  source: T,
): Component | null {
  if (!Object.hasOwn(factories, source.class)) return null;
  const factory = factories[source.class];
  if (typeof factory !== 'function') refuse(`The factory for "${source.class}"`, 'a function', factory);
  const made = factory(source) ?? null;
  return made && checkInstance(`What the factory for "${source.class}" returns`, made, Component, 'a Component');
}
