/**
 * The data of one aspect of an entity. Components are pooled: set every field in `init`, and let go of references in
 * `reset`. `T` is what `entity.add` passes to `init`.
 */
export abstract class Component<T = unknown> {
  /** Runs each time an entity is given it. */
  init(_data?: T): void {}

  /** Runs each time it goes back to the pool. */
  reset(): void {}
}

/** A component that holds one value, or null. Extend it, since an entity has one component of each class. */
export class ValueComponent<T> extends Component<T> {
  value: T | null = null;

  override init(data?: T): void {
    this.value = data ?? null;
  }

  override reset(): void {
    this.value = null;
  }
}

/** The class of a component. */
export type ComponentType<C extends Component = Component> = new (...args: never[]) => C;

/** What a component's `init` takes. */
export type InitData<C extends Component> = Parameters<C['init']>[0];
