import { checkChoice, checkFinite, refuse } from '../math/checks.js';
import { Signal } from '../math/signal.js';

/** What shows an overlay: an element, or an element and what to do when it is taken away. */
export type OverlayView = HTMLElement | { element: HTMLElement; dispose?(): void };

/** Makes an overlay, each time that it is added. */
export type OverlayBuilder<G> = (game: G) => OverlayView;

/** Which named pieces of page UI show above a game. Methods that change it return whether anything changed. */
export class Overlays<G = unknown> {
  /** @internal In declared order. */
  readonly _builders = new Map<string, OverlayBuilder<never>>();
  /** @internal */
  readonly _onChange = new Signal();
  readonly #priorities = new Map<string, number>();

  /** The names that can be added, in declared order. */
  get registeredOverlays(): string[] {
    return [...this._builders.keys()];
  }

  /** The names that show, from the bottom up: by priority, then in declared order. */
  get activeOverlays(): string[] {
    const priority = (name: string) => this.#priorities.get(name) as number;
    return this.registeredOverlays.filter((name) => this.isActive(name)).sort((a, b) => priority(a) - priority(b));
  }

  /** Declares an overlay, as an entry of the widget's `overlayBuilderMap` does. */
  addEntry(name: string, builder: OverlayBuilder<G>): void {
    if (typeof builder !== 'function') refuse(`The builder of "${name}"`, 'a function', builder);
    this._builders.set(name, builder);
    this._onChange.emit();
  }

  isActive(name: string): boolean {
    return this.#priorities.has(name);
  }

  /** Shows an overlay. A higher priority is on top; the default is 0. Throws if the name is not declared. */
  add(name: string, { priority = 0 }: { priority?: number } = {}): boolean {
    if (this.isActive(this.#check(name))) return false;
    this.#priorities.set(name, checkFinite('priority', priority));
    this._onChange.emit();
    return true;
  }

  /** Takes an overlay away. Throws if the name is not declared. */
  remove(name: string): boolean {
    if (!this.#priorities.delete(this.#check(name))) return false;
    this._onChange.emit();
    return true;
  }

  setActive(name: string, { active, priority }: { active: boolean; priority?: number }): boolean {
    if (typeof active !== 'boolean') refuse('active', 'true or false', active);
    return active ? this.add(name, { priority }) : this.remove(name);
  }

  toggle(name: string, options?: { priority?: number }): boolean {
    return this.remove(name) || this.add(name, options);
  }

  addAll(names: Iterable<string>): void {
    for (const name of [...names].map(this.#check, this)) this.add(name);
  }

  removeAll(names: Iterable<string>): void {
    for (const name of [...names].map(this.#check, this)) this.remove(name);
  }

  clear(): void {
    this.removeAll(this.activeOverlays);
  }

  #check(name: string): string {
    if (this._builders.size === 0) refuse('An overlay’s name', 'declared in overlayBuilderMap', name);
    return checkChoice('An overlay’s name', name, this.registeredOverlays);
  }
}
