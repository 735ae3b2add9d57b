import type { Component, ComponentType } from './component.js';

/** A query, as the things that it watches see it. */
export interface Watcher {
  /** Looks again at the entity in `slot`. */
  _refresh(slot: number): void;
}

/** Every component of one class in one world: those in use by their entity's slot, and the rest in a pool. */
export class ComponentStore {
  /** Null where the entity has none. It always has an entry for every slot, so no read is out of bounds. */
  readonly items: (Component | null)[] = [];
  readonly watchers: Watcher[] = [];
  /** The slots that lose theirs when the frame ends. */
  readonly leaving = new Set<number>();
  private readonly pool: Component[] = [];
  private made = 0;

  constructor(
    readonly type: ComponentType,
    private readonly factory: () => Component,
  ) {}

  /** Gives the entity one, unless it has one that is staying. If `init` throws, it is left with what it had. */
  attach(slot: number, data: unknown): Component {
    const present = this.items[slot];
    if (present && !this.leaving.has(slot)) return present;
    const component = this.acquire();
    try {
      component.init(data);
    } catch (error) {
      this.release(component);
      throw error;
    }
    this.items[slot] = component;
    if (present) {
      this.leaving.delete(slot);
      this.release(present);
    } else this.notify(slot);
    return component;
  }

  detach(slot: number): void {
    const component = this.items[slot];
    if (!component) return;
    this.items[slot] = null;
    this.leaving.delete(slot);
    this.notify(slot);
    this.release(component);
  }

  private notify(slot: number): void {
    for (let i = 0; i < this.watchers.length; i++) this.watchers[i]._refresh(slot);
  }

  /** An empty pool grows by a fifth, which also keeps components of a class close together in memory. */
  private acquire(): Component {
    if (this.pool.length === 0) {
      const batch = Array.from({ length: Math.floor(this.made / 5) + 1 }, () => this.factory());
      this.made += batch.length;
      for (const component of batch.reverse()) this.pool.push(component);
    }
    return this.pool.pop() as Component;
  }

  private release(component: Component): void {
    component.reset();
    this.pool.push(component);
  }
}
