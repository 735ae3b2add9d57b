import { checkChoice, checkInteger, refuse, show } from '../../math/checks.js';
import { Signal } from '../../math/signal.js';
import { checkBinding, DEVICES, deviceOf, type InputBinding, type InputDevice } from './binding.js';
import { readBindings, type SavedBindings, writeBindings } from './saved-bindings.js';

/**
 * What to do when an input already belongs to other actions: `'swap'` gives them the input that it replaces, if there
 * is one; `'take'` just takes it from them; `'share'` leaves it with them too; and `'refuse'` changes nothing.
 */
export type ConflictRule = 'swap' | 'take' | 'share' | 'refuse';

/** All of them. */
const CONFLICT_RULES: readonly ConflictRule[] = ['swap', 'take', 'share', 'refuse'];

/** An input that more than one action has. */
export interface BindingConflict<A extends string = string> {
  readonly binding: InputBinding;
  readonly actions: readonly A[];
}

/** Which inputs each action has. It is plain data, so several {@link InputActions} can share one. */
export class InputBindings<A extends string = string> {
  /** The names of the actions, in the order that they were declared. */
  readonly actions: readonly A[];
  /** @internal Fired before the listeners. */
  readonly _onChange = new Signal();
  readonly #listeners = new Signal();
  /** @internal */
  readonly _defaults = new Map<string, readonly InputBinding[]>();
  readonly #current = new Map<string, readonly InputBinding[]>();
  /** What was loaded for actions that this game does not have, and is saved again. */
  #foreign: [string, InputBinding[]][] = [];

  /** `defaults` has a list of inputs for each action. */
  constructor(defaults: Readonly<Record<A, readonly InputBinding[]>>) {
    if (typeof defaults !== 'object' || !defaults)
      refuse('bindings', 'an object with a list for each action', defaults);
    this.actions = Object.freeze(Object.keys(defaults) as A[]);
    for (const action of this.actions) this._defaults.set(action, checkList(action, defaults[action]));
    this.reset();
  }

  /** The inputs of an action: all, or those on one device. */
  get(action: A, device?: InputDevice): readonly InputBinding[] {
    const list = this.#current.get(checkChoice('An action', action, this.actions)) ?? [];
    if (device === undefined) return list;
    checkChoice('device', device, DEVICES);
    return list.filter((binding) => deviceOf(binding) === device);
  }

  /** Replaces all the inputs of an action. */
  set(action: A, bindings: readonly InputBinding[]): void {
    this.#current.set(checkChoice('An action', action, this.actions), checkList(action, bindings));
    this.#notify();
  }

  /**
   * Gives an action an input in place of one on the same device: the first, or the one at `slot`. A slot past the last
   * adds one. Returns the other actions that had the input. `onConflict` is `'swap'` by default.
   */
  bind(action: A, binding: InputBinding, options: { slot?: number; onConflict?: ConflictRule } = {}): A[] {
    const { slot, onConflict } = checkPlace(options);
    checkBinding('binding', binding);
    const own = this.get(action);
    const replaced: InputBinding | undefined = this.get(action, deviceOf(binding))[slot];
    const others = this.actionsOf(binding).filter((other) => other !== action);
    if (own.includes(binding)) {
      // Only its place changes, so the other actions lose nothing.
      const exchange = (at: InputBinding) => (at === binding ? (replaced ?? at) : at === replaced ? binding : at);
      this.set(action, own.map(exchange));
      return others;
    }
    if (onConflict === 'refuse' && others.length > 0) return others;
    for (const other of onConflict === 'share' ? [] : others) {
      const standIn = onConflict === 'swap' && replaced ? [replaced] : [];
      const list = this.get(other).flatMap((at) => (at === binding ? standIn : [at]));
      this.#current.set(other, checkList(other, list));
    }
    this.set(action, replaced ? own.map((at) => (at === replaced ? binding : at)) : [...own, binding]);
    return others;
  }

  /** The actions that have an input. */
  actionsOf(binding: InputBinding): A[] {
    return this.actions.filter((action) => this.get(action).includes(binding));
  }

  /** Each input that more than one action has. */
  get conflicts(): BindingConflict<A>[] {
    return [...new Set([...this.#current.values()].flat())]
      .map((binding) => ({ binding, actions: this.actionsOf(binding) }))
      .filter(({ actions }) => actions.length > 1);
  }

  /** Gives one action its default inputs again, or by default all. */
  reset(action?: A): void {
    for (const name of action === undefined ? this.actions : [checkChoice('An action', action, this.actions)]) {
      this.#current.set(name, this._defaults.get(name) ?? []);
    }
    this.#notify();
  }

  /** Calls back after each change, as to save it. Returns the function that stops that. */
  addListener(listener: () => void): () => void {
    if (typeof listener !== 'function') refuse('listener', 'a function', listener);
    return this.#listeners.listen(listener);
  }

  /** What `JSON.stringify` saves. Actions that have their defaults are left out, and so follow a game's later ones. */
  toJSON(): SavedBindings {
    const changed = [...this.#current].filter(([action, list]) => `${list}` !== `${this._defaults.get(action)}`);
    return writeBindings([...changed, ...this.#foreign]);
  }

  /**
   * Takes saved bindings, as text or parsed. Null, as from an empty `localStorage`, does nothing. If they are damaged
   * or of a later format, it changes nothing and throws an `AssetError` that calls them `name`.
   */
  load(saved: string | object | null | undefined, name = 'the saved bindings'): void {
    if (saved === null || saved === undefined) return;
    const loaded = readBindings(saved, name);
    for (const [action, defaults] of this._defaults) {
      this.#current.set(action, checkList(action, loaded.get(action) ?? defaults));
    }
    this.#foreign = [...loaded].filter(([action]) => !this._defaults.has(action));
    this.#notify();
  }

  #notify(): void {
    this._onChange.emit();
    this.#listeners.emit();
  }
}

/** Checks where a new input goes, and fills in the defaults. */
export function checkPlace({ slot = 0, onConflict = 'swap' }: { slot?: number; onConflict?: ConflictRule }): {
  slot: number;
  onConflict: ConflictRule;
} {
  return { slot: checkInteger('slot', slot, 0), onConflict: checkChoice('onConflict', onConflict, CONFLICT_RULES) };
}

function checkList(action: string, list: readonly InputBinding[]): readonly InputBinding[] {
  if (!Array.isArray(list)) refuse(`The bindings of ${show(action)}`, 'a list', list);
  for (const binding of list) checkBinding(`A binding of ${show(action)}`, binding);
  return Object.freeze([...new Set(list)]);
}
