import { show } from '../math/checks.js';
import { Component, type ComponentType } from './component.js';
import { ComponentStore } from './component-store.js';

/** A world's components, by class and by slot. A slot is a small number that one entity has at a time. */
export class Storage {
  /** The slots of the entities that go when the frame ends. */
  readonly dying: number[] = [];
  readonly stores: ComponentStore[] = [];
  private readonly byType = new Map<ComponentType, ComponentStore>();
  private readonly freeSlots: number[] = [];
  private slotCount = 0;

  register(type: ComponentType, factory: () => Component): void {
    if (!(type?.prototype instanceof Component)) {
      throw new TypeError(
        `A component type must be a class that extends Component of "flamelet/ecs", but is ${show(type)}.`,
      );
    }
    if (this.byType.has(type)) return;
    const store = new ComponentStore(type, factory);
    for (let slot = 0; slot < this.slotCount; slot++) store.items.push(null);
    this.byType.set(type, store);
    this.stores.push(store);
  }

  storeOf(type: ComponentType): ComponentStore {
    return this.byType.get(type) ?? refuseType(type);
  }

  takeSlot(): number {
    const free = this.freeSlots.pop();
    if (free !== undefined) return free;
    for (const store of this.stores) store.items.push(null);
    return this.slotCount++;
  }

  freeSlot(slot: number): void {
    for (let i = 0; i < this.stores.length; i++) this.stores[i].detach(slot);
    this.freeSlots.push(slot);
  }
}

function refuseType(type: ComponentType): never {
  if (typeof type !== 'function') throw new TypeError(`A component type must be a class, but is ${show(type)}.`);
  throw new Error(
    `The component type ${type.name} is not registered. Call world.registerComponent(${type.name}) first.`,
  );
}
