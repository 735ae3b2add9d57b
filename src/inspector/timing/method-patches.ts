/** A method of a component that takes dt or the canvas. */
export type Method = (this: object, argument: unknown, ...rest: unknown[]) => unknown;

/** Wrappers that are done with, each with what it wrapped. One stays in place while another game's lies over it. */
const retired = /* @__PURE__ */ new WeakMap<Method, Method>();

/** Wraps methods of prototypes and of single components, and puts them back. */
export class MethodPatches {
  readonly #patches = new Map<object, { name: string; original: Method; wrapper: Method }[]>();

  /** Wraps those of `names` that `holder` itself defines. The engine's defaults are accessors, and are left alone. */
  apply(holder: object, names: readonly string[], wrap: (original: Method, name: string) => Method): void {
    if (this.#patches.has(holder)) return;
    const patches = [];
    for (const name of names) {
      const original = Object.hasOwn(holder, name) && Object.getOwnPropertyDescriptor(holder, name)?.value;
      if (typeof original !== 'function') continue;
      const wrapper = wrap(original, name);
      if (Reflect.defineProperty(holder, name, { value: wrapper })) patches.push({ name, original, wrapper });
    }
    if (patches.length > 0) this.#patches.set(holder, patches);
  }

  /** A method that the game has replaced meanwhile stays as the game set it. */
  undo(holder: object): void {
    const patches = this.#patches.get(holder);
    if (!patches) return;
    this.#patches.delete(holder);
    for (const { name, original, wrapper } of patches) {
      retired.set(wrapper, original);
      let value = Object.getOwnPropertyDescriptor(holder, name)?.value;
      if (!retired.has(value)) continue;
      while (retired.has(value)) value = retired.get(value);
      Reflect.defineProperty(holder, name, { value });
    }
  }

  undoAll(): void {
    for (const holder of this.#patches.keys()) this.undo(holder);
  }
}
