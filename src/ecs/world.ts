import { type ClassOf, checkFinite, checkInstance, checkNonNegative } from '../math/checks.js';
import type { Component, ComponentType } from './component.js';
import type { Entity } from './entity.js';
import type { ComponentsOf, Filter } from './filter.js';
import { Population } from './population.js';
import type { Query } from './query.js';

// `World` and `System` share this file because each refers to the other.

/** Holds entities, their components and the systems that work on them. It needs no game and no renderer. */
export class World {
  /** @internal */
  readonly _population = new Population();
  /** @internal The game that runs it, if any. */
  _game: object | null = null;
  #systems: readonly System[] = [];
  readonly #values = new Map<string, unknown>();
  #isInitialized = false;
  #isExecuting = false;

  /** In order of creation, with those disposed in this frame. The array never changes. */
  get entities(): readonly Entity[] {
    return this._population.everyone.entities;
  }

  /** In the order in which they run. The array never changes. */
  get systems(): readonly System[] {
    return this.#systems;
  }

  /** Lets entities have components of a class. `factory` fills its pool. Registering a class again does nothing. */
  registerComponent<C extends Component>(type: ComponentType<C>, factory: () => C = () => new type()): void {
    this._population.storage.register(type, checkInstance('factory', factory, Function, 'a function'));
  }

  /** Adds a system, one of each class, and returns it. After `init`, it is initialised at once. */
  registerSystem<S extends System>(system: S): S {
    const type = checkInstance('system', system, System, 'an instance of a System').constructor;
    checkFinite('A system’s priority', system.priority);
    if (this.#systems.some((other) => other.constructor === type)) {
      throw new Error(`A system of the class ${type.name} is already registered.`);
    }
    if (system._world) throw new Error(`This ${type.name} is registered in another world.`);
    system._world = this;
    this.#systems = [...this.#systems, system].sort((a, b) => a.priority - b.priority);
    if (this.#isInitialized) this.#initialize(system);
    return system;
  }

  /** Removes a system, given itself or its class, and calls its `dispose`. */
  deregisterSystem(which: System | ClassOf<System>): void {
    const system = this.#systems.find((other) => other === which || other.constructor === which);
    if (!system) return;
    this.#systems = this.#systems.filter((other) => other !== system);
    system._isReady = false;
    try {
      system.dispose();
    } finally {
      system._world = null;
    }
  }

  /** A new entity with no components. */
  createEntity(name?: string): Entity {
    return this._population.create(name);
  }

  /** The oldest living entity with this name. It searches, so keep the result. */
  getEntityByName(name: string): Entity | null {
    return this.entities.find((entity) => entity.alive && entity.name === name) ?? null;
  }

  /** The entities that pass all the filters. The same list of filters gives the same query. */
  createQuery<const F extends readonly Filter[]>(filters: F): Query<ComponentsOf<F>> {
    return this._population.checkedQuery(filters) as Query<ComponentsOf<F>>;
  }

  /** Keeps a value for systems to share. */
  store(key: string, value: unknown): void {
    this.#values.set(key, value);
  }

  /** What was stored under `key`, or null. */
  retrieve<T>(key: string): T | null {
    return (this.#values.get(key) ?? null) as T | null;
  }

  /** Forgets a stored value. */
  remove(key: string): void {
    this.#values.delete(key);
  }

  /** Calls each system's `init`, once. The first `execute` does this if you have not. */
  init(): void {
    if (this.#isInitialized) return;
    this.#isInitialized = true;
    for (const system of this.#systems) if (system._world === this && !system._isReady) this.#initialize(system);
  }

  /** One frame: runs the systems, then carries out the removals, even if a system throws. `dt` is in seconds. */
  execute(dt: number): void {
    checkNonNegative('dt', dt);
    if (this.#isExecuting) throw new Error('world.execute cannot be called from a system.');
    this.init();
    const systems = this.#systems;
    this.#isExecuting = true;
    try {
      for (let i = 0; i < systems.length; i++) if (systems[i]._isReady) systems[i].execute(dt);
    } finally {
      this.#isExecuting = false;
      this._population.purge();
    }
  }

  #initialize(system: System): void {
    system._prepare();
    system.init();
    system._isReady = system._world === this;
  }
}

/** The settings of a {@link System}. */
export interface SystemOptions {
  /** Systems run in rising priority, then in the order of registration. Default 0. */
  priority?: number;
}

/** Logic that runs each frame over the entities of its queries. */
export abstract class System {
  /** See {@link SystemOptions.priority}. It is read when the system is registered. */
  readonly priority: number;
  /** @internal */
  _world: World | null = null;
  /** @internal Its `init` has returned. */
  _isReady = false;

  constructor({ priority = 0 }: SystemOptions = {}) {
    this.priority = priority;
  }

  /** Throws until it is registered, as in a constructor or a field. */
  get world(): World {
    if (this._world) return this._world;
    throw new Error(`${this.constructor.name} is not registered in a world. Make its queries in init().`);
  }

  /** Runs once, before its first frame: the place to make queries. */
  init(): void {}

  /** Runs each frame. `dt` is in seconds. */
  abstract execute(dt: number): void;

  /** Runs when it is deregistered. */
  dispose(): void {}

  /** See {@link World.createQuery}. */
  createQuery<const F extends readonly Filter[]>(filters: F): Query<ComponentsOf<F>> {
    return this.world.createQuery(filters);
  }

  /** @internal The built-in systems' `init`, so that overriding that needs no `super` call. */
  _prepare(): void {}
}
