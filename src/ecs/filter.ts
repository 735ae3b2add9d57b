import type { Component, ComponentType } from './component.js';

/** One condition of a query. Make one with {@link Has} or {@link HasNot}. */
export interface Filter<C extends Component = Component, Wanted extends boolean = boolean> {
  readonly type: ComponentType<C>;
  readonly wanted: Wanted;
}

/** Matches entities that have a component of this class. */
export function Has<C extends Component>(type: ComponentType<C>): Filter<C, true> {
  return { type, wanted: true };
}

/** Matches entities that have no component of this class. */
export function HasNot<C extends Component>(type: ComponentType<C>): Filter<C, false> {
  return { type, wanted: false };
}

/** The components of the `Has` filters in a list, in order. */
export type ComponentsOf<F extends readonly Filter[]> = F extends readonly [infer First, ...infer Rest extends Filter[]]
  ? First extends Filter<infer C, true>
    ? [C, ...ComponentsOf<Rest>]
    : ComponentsOf<Rest>
  : F extends readonly []
    ? []
    : Component[];
