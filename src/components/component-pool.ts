import { checkInstance, checkInteger, refuse } from '../math/checks.js';
import { Component } from './component.js';

/** The settings of a {@link ComponentPool}. */
export interface ComponentPoolOptions<C extends Component> {
  /** Makes a new component. */
  factory: () => C;
  /** The most idle components to keep. It does not limit how many are in use. Default 100. */
  maxSize?: number;
  /** How many to make at once, up to `maxSize`. Default 0. */
  initialSize?: number;
}

/**
 * Reuses short-lived components, such as bullets. One that is removed from its parent comes back by itself, with its
 * fields and children as they were. `onLoad` runs only once, so reset it in `onMount` or after `acquire`.
 */
export class ComponentPool<C extends Component> {
  /** See {@link ComponentPoolOptions.maxSize}. */
  readonly maxSize: number;
  readonly #factory: () => C;
  readonly #idle: C[] = [];

  constructor(options: ComponentPoolOptions<C>) {
    if (typeof options?.factory !== 'function') refuse('factory', 'a function', options?.factory);
    const { factory, maxSize = 100, initialSize = 0 } = options;
    this.#factory = factory;
    this.maxSize = maxSize === Infinity ? maxSize : checkInteger('maxSize', maxSize, 0);
    const count = Math.min(checkInteger('initialSize', initialSize, 0), maxSize);
    for (let i = 0; i < count; i++) this.#idle.push(this.#make());
  }

  /** How many are idle. */
  get availableCount(): number {
    return this.#idle.length;
  }

  /** An idle component, or else a new one, for you to add to a parent. */
  acquire(): C {
    let component = this.#idle.pop();
    // One that the game added again by itself is not idle after all.
    while (component?.parent) component = this.#idle.pop();
    return this.#lend(component ?? this.#make());
  }

  /** Drops the idle components. Those in use still come back. */
  clear(): void {
    this.#idle.length = 0;
  }

  #make(): C {
    return checkInstance('What the factory returns', this.#factory(), Component, 'a Component');
  }

  #lend(component: C): C {
    const extras = component._node.ensureExtras();
    extras.onDetached = () => {
      extras.onDetached = undefined;
      if (this.#idle.length < this.maxSize) this.#idle.push(component);
    };
    return component;
  }
}
