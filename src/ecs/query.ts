import type { Component } from './component.js';
import type { ComponentStore } from './component-store.js';
import type { Entity } from './entity.js';

/** Marks the place of an entity that has left, until the list is closed up. */
export const GAP = -1;

/**
 * The entities that pass some filters, in the order in which they came to. It is kept up as components come and go.
 * `C` is the components of its `Has` filters.
 */
export class Query<C extends readonly Component[] = Component[]> implements Iterable<Entity> {
  /** @internal The members' slots, with a `GAP` wherever one has left in this frame. */
  readonly _slots: number[] = [];
  /** Above zero while `_slots` is being walked, when nothing in it may move. */
  #walkers = 0;
  /** For each slot, its index in `_slots`, or `GAP`. */
  readonly #places: number[] = [];
  readonly #bySlot: readonly (Entity | null)[];
  readonly #required: readonly ComponentStore[];
  readonly #excluded: readonly ComponentStore[];
  readonly #arguments: unknown[] = [];
  #gaps = 0;
  #snapshot: readonly Entity[] | null = null;

  /** @internal */
  constructor(bySlot: readonly (Entity | null)[], required: ComponentStore[], excluded: ComponentStore[]) {
    this.#bySlot = bySlot;
    this.#required = required;
    this.#excluded = excluded;
  }

  /** How many entities match. */
  get length(): number {
    return this._slots.length - this.#gaps;
  }

  /** An array that never changes, so it is safe to keep. A new one is made only when the members have changed. */
  get entities(): readonly Entity[] {
    this.#snapshot ??= this.#list();
    return this.#snapshot;
  }

  [Symbol.iterator](): Iterator<Entity> {
    return this.entities[Symbol.iterator]();
  }

  /**
   * The fast way through: it allocates nothing, and hands over the components of the `Has` filters. Entities that
   * start to match meanwhile are not visited, nor are those that stop before their turn.
   */
  forEach(visit: (entity: Entity, ...components: C) => void): void {
    this.#walkers++;
    try {
      this.#walk(visit as unknown as (...values: unknown[]) => void);
    } finally {
      this.#walkers--;
    }
  }

  /** @internal */
  _refresh(slot: number): void {
    const places = this.#places;
    while (places.length <= slot) places.push(GAP);
    const matches = this.#matches(slot);
    if (matches === (places[slot] !== GAP)) return;
    this.#snapshot = null;
    if (matches) places[slot] = this._slots.push(slot) - 1;
    else {
      this._slots[places[slot]] = GAP;
      places[slot] = GAP;
      this.#gaps++;
    }
  }

  /** @internal Closes the gaps and keeps the order, which is the order of drawing. */
  _compact(): void {
    if (this.#gaps === 0 || this.#walkers > 0) return;
    const slots = this._slots;
    let count = slots.indexOf(GAP);
    for (let i = count; i < slots.length; i++) {
      const slot = slots[i];
      if (slot === GAP) continue;
      this.#places[slot] = count;
      slots[count++] = slot;
    }
    slots.length = count;
    this.#gaps = 0;
  }

  #list(): Entity[] {
    return this._slots.filter((slot) => slot !== GAP).map((slot) => this.#bySlot[slot] as Entity);
  }

  #matches(slot: number): boolean {
    if (this.#bySlot[slot] === null) return false;
    for (let i = 0; i < this.#required.length; i++) if (this.#required[i].items[slot] === null) return false;
    for (let i = 0; i < this.#excluded.length; i++) if (this.#excluded[i].items[slot] !== null) return false;
    return true;
  }

  /** The common counts are spelt out, since a spread call costs several times as much. */
  #walk(visit: (...values: unknown[]) => void): void {
    const slots = this._slots;
    const entities = this.#bySlot;
    const stores = this.#required;
    const count = stores.length;
    const a = count > 0 ? stores[0].items : entities;
    const b = count > 1 ? stores[1].items : entities;
    const c = count > 2 ? stores[2].items : entities;
    const d = count > 3 ? stores[3].items : entities;
    for (let i = 0, end = slots.length; i < end; i++) {
      const slot = slots[i];
      if (slot === GAP) continue;
      const entity = entities[slot];
      if (count === 1) visit(entity, a[slot]);
      else if (count === 2) visit(entity, a[slot], b[slot]);
      else if (count === 3) visit(entity, a[slot], b[slot], c[slot]);
      else if (count === 4) visit(entity, a[slot], b[slot], c[slot], d[slot]);
      else {
        const values = this.#arguments;
        values[0] = entity;
        for (let k = 0; k < count; k++) values[k + 1] = stores[k].items[slot];
        visit(...values);
      }
    }
  }
}
