import { type Component, componentOf } from '../components/component.js';
import type { HitQuery } from '../components/tree/tree-node.js';

/** Hides components for the length of a picture. Pictures may nest. */
export class HiddenComponents {
  /** Slots are reused, since V8 gives an array that was emptied new storage. */
  private readonly stack: (Component | null)[] = [];
  private count = 0;

  /** Give the result to `show`. */
  hide(components: readonly Component[]): number {
    const outer = this.count;
    for (let i = 0; i < components.length; i++) {
      if (!components[i].isVisible) continue;
      components[i].isVisible = false;
      this.stack[this.count++] = components[i];
    }
    return outer;
  }

  show(outer: number): void {
    while (this.count > outer) {
      (this.stack[--this.count] as Component).isVisible = true;
      this.stack[this.count] = null;
    }
  }
}

/** The same search, but past `hidden` and all that is in them. */
export function skipping(hidden: readonly Component[], query: HitQuery): HitQuery {
  if (hidden.length === 0) return query;
  const skipped = new Set(hidden);
  return {
    ...query,
    childrenOf: (parent) =>
      query.childrenOf(parent)?.filter((child) => child && !skipped.has(componentOf(child))) ?? null,
  };
}
