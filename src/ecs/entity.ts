import type { Component, ComponentType, InitData } from './component.js';
import type { Storage } from './storage.js';

/** A thing in the world: an id and its components. Get one from `createEntity`. */
export class Entity {
  /** Never used again in its world. */
  readonly id: number;
  readonly name: string | undefined;
  /** @internal Its index in every store; −1 once it has gone. */
  _slot: number;
  readonly #storage: Storage;
  #alive = true;

  /** @internal */
  constructor(storage: Storage, id: number, name: string | undefined) {
    this.#storage = storage;
    this.id = id;
    this.name = name;
    this._slot = storage.takeSlot();
  }

  /** False from the moment of `dispose`. */
  get alive(): boolean {
    return this.#alive;
  }

  /**
   * Gives it a component, made ready by `init(data)`, and returns the entity. Queries see it at once. A second of the
   * same class is ignored, unless the first is being removed, which it then replaces.
   */
  add<C extends Component>(type: ComponentType<C>, data?: InitData<C>): this {
    const store = this.#storage.storeOf(type);
    if (this._slot < 0)
      throw new Error(`${type.name} cannot be added to entity ${this.name ?? this.id}, which was disposed.`);
    store.attach(this._slot, data);
    return this;
  }

  /** Null if it has none. The component goes back to a pool when it is removed, so do not keep it beyond that. */
  get<C extends Component>(type: ComponentType<C>): C | null {
    const { items } = this.#storage.storeOf(type);
    return this._slot < 0 ? null : (items[this._slot] as C | null);
  }

  has(type: ComponentType): boolean {
    return this.get(type) !== null;
  }

  /** Takes a component away when the frame ends. Until then `has`, `get` and queries still find it. */
  remove(type: ComponentType): void {
    if (this.has(type)) this.#storage.storeOf(type).leaving.add(this._slot);
  }

  /** Takes it out of the world when the frame ends. Until then queries still find it. */
  dispose(): void {
    if (!this.#alive) return;
    this.#alive = false;
    this.#storage.dying.push(this._slot);
  }
}
