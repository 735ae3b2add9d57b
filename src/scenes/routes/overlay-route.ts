import { Component } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import type { OverlayBuilder, OverlayView } from '../../components/overlays.js';
import { checkChoice, refuse } from '../../math/checks.js';
import { Route, type RouteHost } from './route.js';
import type { RouteOptions } from './route-options.js';

/** The settings of an {@link OverlayRoute}. */
export interface OverlayRouteOptions extends Pick<RouteOptions, 'pausesBelow'> {
  /** Whether the routes below it still show and run. Default true. */
  transparent?: boolean;
}

/** A route that is page UI: one of the game's overlays. It is inert while covered, and hidden under an opaque route. */
export class OverlayRoute<G extends GameRoot = GameRoot> extends Route<G> {
  #builder: OverlayBuilder<G> | undefined;
  #element: HTMLElement | undefined;
  /** The element's own `visibility`, while the route hides it. */
  #visibility: string | undefined;
  #takeAway: (() => void) | undefined;

  /** `builder` makes the element each time that the route is pushed. */
  constructor(builder: OverlayBuilder<G>, { transparent = true, pausesBelow }: OverlayRouteOptions = {}) {
    super(() => new Component(), { transparent, pausesBelow, maintainState: false, transition: null });
    if (typeof builder !== 'function') refuse('An overlay’s builder', 'a function', builder);
    this.#builder = builder;
  }

  /** Shows the entry of the widget's `overlayBuilderMap` that has the route's name. */
  static existing<G extends GameRoot = GameRoot>(options?: OverlayRouteOptions): OverlayRoute<G> {
    const route = new OverlayRoute<G>(() => undefined as never, options);
    route.#builder = undefined;
    return route;
  }

  /** @internal */
  override _addPage(page: Component): void {
    this.#show();
    super._addPage(page);
  }

  /** @internal */
  override _discard(): void {
    this._pop();
    super._discard();
  }

  /** @internal */
  override _pop(): void {
    const takeAway = this.#takeAway;
    this.#takeAway = undefined;
    takeAway?.();
  }

  /** @internal A game that moves to a new widget has had its overlays declared again. */
  override _open(host: RouteHost): void {
    this._pop();
    if (this.page) this.#show();
    super._open(host);
  }

  /** @internal */
  override _present(): void {
    this.#dress(this.ignoreEvents, !this.isVisible || !!this._look);
  }

  #show(): void {
    const { overlays } = this.game;
    let name = this.name ?? 'route';
    if (this.name === null) while (overlays._builders.has(name)) name += '+';
    const declared = overlays._builders.get(name) as OverlayBuilder<G> | undefined;
    if (!this.#builder) checkChoice('An overlay’s name', name, overlays.registeredOverlays);
    const builder = (this.#builder ?? declared) as OverlayBuilder<G>;
    const watched = (game: GameRoot) => this.#watch(builder(game as G));
    if (declared) overlays.remove(name);
    overlays.addEntry(name, watched);
    this.#takeAway = () => {
      this.#dress(false, false);
      this.#element = undefined;
      overlays.remove(name);
      if (overlays._builders.get(name) !== watched) return;
      if (declared) overlays._builders.set(name, declared);
      else overlays._builders.delete(name);
    };
    overlays.add(name, { priority: this._host?.stack.indexOf(this) });
  }

  #watch(view: OverlayView): OverlayView {
    this.#element = view instanceof Node ? view : view?.element;
    this._present();
    return view;
  }

  #dress(isInert: boolean, isHidden: boolean): void {
    const element = this.#element;
    if (!element?.style) return;
    if (element.inert !== isInert) element.inert = isInert;
    if (isHidden === (this.#visibility !== undefined)) return;
    const own = element.style.visibility;
    element.style.visibility = this.#visibility ?? 'hidden';
    this.#visibility = isHidden ? own : undefined;
  }
}
