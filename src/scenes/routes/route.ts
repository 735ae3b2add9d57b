import type { Component } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent } from '../../components/position-component.js';
import { nodeOf, setRole } from '../../components/tree/node-access.js';
import { pathOf } from '../../components/tree/tree-edits.js';
import { DRAWS_CHILDREN, type HitQuery, IS_ROUTE, type TreeNode } from '../../components/tree/tree-node.js';
import { renderChildren } from '../../components/walks/render-walk.js';
import type { Canvas } from '../../draw/canvas.js';
import { InputGate } from '../../input/input-gate.js';
import type { ScreenPlacement } from '../../input/placement/screen-placement.js';
import { checkNonNegative, refuse } from '../../math/checks.js';
import type { Point, Vector2 } from '../../math/vector2.js';
import { RouteAssets } from '../loading/route-assets.js';
import { RouteVisit } from '../loading/route-visit.js';
import type { RouteAppearance } from '../transitions/route-appearance.js';
import type { RouteTransition } from '../transitions/route-transition.js';
import type { GameView } from '../worlds/game-view.js';
import type { WorldScene } from '../worlds/world-scene.js';
import { checkRouteOptions, checkTransition, type RouteOptions } from './route-options.js';

/** @internal A router, as its routes see it. */
export interface RouteHost {
  readonly view: GameView;
  /** The stack, from the bottom up. */
  readonly stack: readonly Route[];
  /** The route whose update is running, if any. */
  updating: Route | undefined;
  popRoute(route: Route): void;
  rebuild(route: Route): void;
  /** Takes away a route whose page will not come. */
  drop(route: Route): void;
  /** Frees the assets once the next route has asked for its own, so that what both use stays. */
  retire(assets: RouteAssets): void;
  present(): void;
}

/** One screen of a game: an entry of a `RouterComponent`'s stack. Its page is built when it is first pushed. */
export class Route<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  /** See {@link RouteOptions.transparent}. */
  readonly transparent: boolean;
  /** See {@link RouteOptions.pausesBelow}. */
  readonly pausesBelow: boolean;
  /** @internal */
  _name: string | null = null;
  /** @internal */
  _host: RouteHost | undefined;
  /** @internal */
  _visit: RouteVisit | undefined;
  /** @internal Set while a transition moves it. */
  _look: RouteAppearance | undefined;
  /** @internal Whether a route above it stops its time, or it is on its way out. */
  _isHeld = false;
  /** @internal A `WorldRoute`'s, while it has a page. */
  _scene: WorldScene | undefined;
  readonly #builder: ((route: Route) => Component) | null;
  readonly #options: RouteOptions;
  readonly #gate = new InputGate(this);
  #timeScale = 1;

  /** `builder` makes the page. A subclass may give null, and override `build`. */
  constructor(builder: ((route: Route) => Component) | null = null, options: RouteOptions = {}) {
    super();
    if (builder !== null && typeof builder !== 'function') {
      refuse('A route’s builder', 'a function, such as () => new Menu()', builder);
    }
    setRole(this, IS_ROUTE | DRAWS_CHILDREN);
    this.#builder = builder;
    this.#options = checkRouteOptions(options);
    this.transparent = options.transparent ?? false;
    this.pausesBelow = options.pausesBelow ?? false;
    this.#gate.isClosed = true;
  }

  /** The nearest route at or above a component. Throws if there is none, as in a constructor. */
  static of(component: Component): Route {
    const route = component.findParent(Route, { includeSelf: true });
    if (route) return route;
    throw new Error(`${pathOf(nodeOf(component))} is not in a route. Use Route.of from onLoad onwards.`);
  }

  /** The name that the router knows it by, if any. */
  get name(): string | null {
    return this._name;
  }

  /** What `build` made. Null before that, and once it has been let go. */
  get page(): Component | null {
    return this._visit?.page ?? null;
  }

  /** Loads things that are freed with the page. Throws unless the route has been pushed. */
  get assets(): RouteAssets {
    if (this._visit) return this._visit.assets;
    throw new Error('A route has no assets until it is pushed. Use them in its load option, or in its page’s onLoad.');
  }

  /** See {@link RouteOptions.maintainState}. */
  get maintainState(): boolean {
    return this.#options.maintainState ?? !(this.#options.images?.length || this._visit?.assets.total);
  }

  /** See {@link RouteOptions.transition}. Undefined stands for the router's. */
  get transition(): RouteTransition | null | undefined {
    return this.#options.transition;
  }
  set transition(value: RouteTransition | null | undefined) {
    this.#options.transition = checkTransition(value);
  }

  /** Whether it is on top of its router's stack. */
  get isCurrent(): boolean {
    return this._host?.stack.at(-1) === this;
  }

  /** Whether nothing in it updates or collides: its time is stopped, a route above pauses it, or it is leaving. */
  get isPaused(): boolean {
    return this._isHeld || this.#timeScale === 0;
  }

  /** Multiplies the time of all that is in it. Default 1. */
  get timeScale(): number {
    return this.#timeScale;
  }
  set timeScale(value: number) {
    this.#timeScale = checkNonNegative('timeScale', value);
  }

  /** Sets `timeScale` to 0. */
  stopTime(): void {
    this.timeScale = 0;
  }

  /** Sets `timeScale` to 1. */
  resumeTime(): void {
    this.timeScale = 1;
  }

  /** Makes the page. By default it calls the builder. */
  build(): Component {
    if (this.#builder) return this.#builder(this);
    throw new Error('This route has no page. Give it a builder, or override build().');
  }

  /** Throws its page away. On a stack it gets a new one at once, as a level that restarts; otherwise at its next push. */
  rebuild(): void {
    this._host?.rebuild(this);
  }

  /** Runs when it comes to the top by a push, with the route that was there. Override or assign it, like the next. */
  onPush(_previousRoute: Route | null): void {}

  /** Runs when it leaves the stack, with the route that is below it or replaces it. */
  onPop(_nextRoute: Route): void {}

  override updateTree(dt: number): void {
    if (this.isPaused) return;
    const host = this._host;
    if (host) host.updating = this;
    this.#gate.beginUpdate();
    try {
      super.updateTree(dt * this.#timeScale);
    } finally {
      this.#gate.endUpdate();
      if (host) host.updating = undefined;
    }
  }

  override renderTree(canvas: Canvas): void {
    if (!this._look || this._look._apply(canvas)) super.renderTree(canvas);
  }

  /** @internal Takes the router's area, or the largest part of it that has the shape of `resolution`. */
  _fit(area: Point, resolution: Point = area): void {
    const scale = resolution === area ? 1 : Math.min(area.x / resolution.x, area.y / resolution.y);
    this.scale.setValues(scale, scale);
    this.position.setValues((area.x - resolution.x * scale) / 2, (area.y - resolution.y * scale) / 2);
    if (!this.size.equals(resolution)) this.size = resolution;
  }

  /** @internal Starts its page, unless one was kept. */
  _open(host: RouteHost): void {
    if (this._visit) return;
    const assets = new RouteAssets(this.game.images, () => (host.updating ?? host.stack.at(-1))?._visit?.assets);
    this._visit = new RouteVisit(this, assets, () => host.drop(this));
    this._visit.start(this.#options);
  }

  /** @internal */
  _addPage(page: Component): void {
    this.add(page);
  }

  /** @internal Lets its page and its assets go. */
  _discard(): void {
    const visit = this._visit;
    this._visit = undefined;
    visit?.end();
    if (visit) this._host?.retire(visit.assets);
  }

  /** @internal The engine's own work just after `onPop`. */
  _pop(): void {}

  /** @internal Hears that its place in the stack or its look may have changed. */
  _present(): void {}

  /** @internal Covering it ends the gestures and keys that are held in it, which runs their handlers. */
  _setCovered(isCovered: boolean): void {
    this.#gate.isClosed = isCovered;
    this.ignoreEvents = isCovered;
  }

  /** @internal Only a gate that opens in a game can note which keys are down already. */
  override _mount(): void {
    const { isClosed } = this.#gate;
    this.#gate.isClosed = true;
    this.#gate.isClosed = isClosed;
  }

  /** @internal While a transition moves it, things are not where they seem. */
  override _hitTest(point: Vector2, query: HitQuery): Iterable<TreeNode> {
    return this._look ? [] : super._hitTest(point, query);
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    this._scene?.render(canvas);
    renderChildren(nodeOf(this), canvas);
    this._visit?.renderProgress(canvas, this.size);
  }

  /** @internal */
  _adjustPlacement(placement: ScreenPlacement): void {
    this._look?._adjust(placement, this);
  }
}
