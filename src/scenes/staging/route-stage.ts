import type { Component } from '../../components/component.js';
import { reportError, reportRejection } from '../../components/tree/node-access.js';
import type { Canvas } from '../../draw/canvas.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { RouteAssets } from '../loading/route-assets.js';
import type { Route, RouteHost } from '../routes/route.js';
import type { RouteTransition } from '../transitions/route-transition.js';
import { GameView } from '../worlds/game-view.js';
import { RouteChange, visibleIn } from './route-change.js';

/** One step from a stack to the next. */
export interface Move {
  readonly stack: readonly Route[];
  readonly kind: 'push' | 'replace' | 'pop';
  readonly transition: RouteTransition | null;
}

/** Makes the tree follow a router's stack: which routes are in it, show, run and take input. */
export class RouteStage {
  readonly view: GameView;
  /** The area of the router. */
  readonly size = new Vector2();
  /** The stack as far as the moves have been played. */
  #stack: readonly Route[] = [];
  /** Those and the ones that are leaving, back to front. */
  #staged: readonly Route[] = [];
  #change: RouteChange | undefined;
  readonly #pageSize = new Vector2();
  readonly #retired: RouteAssets[] = [];

  constructor(
    private readonly router: Component,
    private readonly resolution: Point | undefined,
    private readonly minResolution: Point | undefined,
  ) {
    this.view = new GameView(router);
  }

  get isTransitioning(): boolean {
    return this.#change !== undefined;
  }

  has(route: Route): boolean {
    return this.#stack.includes(route);
  }

  /** Ends the transition that is running, and takes the step. Callbacks that it runs must not call it again. */
  play({ stack, kind, transition }: Move, host: RouteHost): void {
    const interrupted = this.#change;
    this.#endChange();
    const before = this.#stack;
    const from = before.at(-1);
    const to = stack.at(-1) as Route;
    const leaving = before.filter((route) => !stack.includes(route));
    const entering = stack.filter((route) => !before.includes(route));
    const isPop = kind === 'pop';
    for (const route of before) if (route !== to) route._setCovered(true);
    for (const route of [...leaving].reverse()) {
      const next = (isPop && before[before.indexOf(route) - 1]) || to;
      this.#guard(route, 'remove', () => route.onPop(next));
      route._pop();
    }
    this.#stack = stack;
    this.#staged = isPop ? [...stack, ...leaving] : [...stack.slice(0, -1), ...leaving, to];
    if (transition?.duration && from && from !== to) {
      this.#change = new RouteChange(transition, this.size, before, stack, isPop, interrupted);
    } else this.#endChange();
    // A subclass's own `onLoad` may fail too.
    for (const route of entering) this.router.add(route).loaded.catch(() => host.drop(route));
    this.#fit();
    this.present();
    for (const route of entering) route._open(host);
    for (const route of isPop ? [] : stack) {
      if (!entering.includes(route) && (route !== to || to === from)) continue;
      const previous = route === to ? from : stack[stack.indexOf(route) - 1];
      this.#guard(route, 'mount', () => route.onPush(previous ?? null));
    }
    to._setCovered(false);
    this.present();
    this.advance(0);
  }

  /** Starts again after `suspend`. */
  resume(host: RouteHost): void {
    for (const route of this.#stack) route._open(host);
    this.present();
  }

  /** For when the router leaves its game, and `isForGood` unless the whole game is stopping. */
  suspend(isForGood: boolean): void {
    this.#endChange();
    for (const route of this.#stack) {
      route._pop();
      if (isForGood) this.#release(route);
    }
    this.view.giveTo(undefined);
  }

  advance(dt: number): void {
    const change = this.#change;
    if (!change) return;
    let isOver = true;
    try {
      change.advance(dt);
      isOver = change.hasEnded;
    } catch (error) {
      reportError(this.router, error, 'update');
    }
    if (!isOver) return;
    this.#endChange();
    this.present();
  }

  /** Gives each route its order, its look and its time. */
  present(): void {
    const change = this.#change;
    const stack = this.#stack;
    const visible = visibleIn(stack);
    this.#staged.forEach((route, i, staged) => {
      const index = stack.indexOf(route);
      // Below 0, so that other children of the router are over its routes.
      route.priority = i - staged.length;
      route.isVisible = change ? change.shows(route) : visible.includes(route);
      route._look = change?.lookOf(route);
      route._isHeld = !visible.includes(route) || stack.slice(index + 1).some((above) => above.pausesBelow);
      route._present();
    });
    this.updateView();
  }

  /** For each tick, since the game's code may have changed its camera or a route's filters. */
  updateView(): void {
    this.view.update(this.#stack, this.#staged);
  }

  resize(size: Point): void {
    if (this.size.equals(size)) return;
    this.size.setFrom(size);
    this.#fit();
  }

  renderVeil(canvas: Canvas): void {
    const veil = this.#change?.veil;
    if (veil && veil.opacity > 0) canvas.fillBox(0, 0, this.size.x, this.size.y, veil);
  }

  retire(assets: RouteAssets): void {
    this.#retired.push(assets);
  }

  freeRetired(): void {
    while (this.#retired.length > 0) {
      const assets = this.#retired.pop() as RouteAssets;
      this.#guard(this.router, 'remove', () => assets._free());
    }
  }

  #fit(): void {
    const { size, minResolution: least } = this;
    const scale = least ? Math.min(size.x / least.x, size.y / least.y) : 0;
    const resolution =
      scale > 0 ? this.#pageSize.setValues(size.x / scale, size.y / scale) : (least ?? this.resolution);
    for (const route of this.#staged) route._fit(size, resolution);
  }

  #endChange(): void {
    this.#change = undefined;
    for (const route of this.#staged) {
      route._look = undefined;
      if (this.#stack.includes(route)) continue;
      route.isVisible = false;
      route._isHeld = true;
      route.removeFromParent();
      this.#release(route);
    }
    this.#staged = this.#stack;
  }

  /** A page that had not finished loading is not worth keeping. */
  #release(route: Route): void {
    if (!route.maintainState || !route._visit?.isReady) route._discard();
  }

  #guard(component: Component, phase: 'mount' | 'remove', run: () => unknown): void {
    try {
      reportRejection(component, run(), phase);
    } catch (error) {
      reportError(component, error, phase);
    }
  }
}
