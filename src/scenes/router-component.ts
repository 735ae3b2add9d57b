import { Component, type ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { hasRole, nodeOf, setRole, treeOf } from '../components/tree/node-access.js';
import { pathOf } from '../components/tree/tree-edits.js';
import { DRAWS_CHILDREN, IS_GAME, IS_ROUTE, TICKS } from '../components/tree/tree-node.js';
import { renderChildren } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { hostOf } from '../input/input-host.js';
import { checkOptions } from '../math/check-options.js';
import { checkInstance, checkPositive, refuse } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { OverlayRoute } from './routes/overlay-route.js';
import type { Route } from './routes/route.js';
import { checkTransition } from './routes/route-options.js';
import { ValueRoute } from './routes/value-route.js';
import { checkRoute, type RouteFactory, RouteNames } from './staging/route-names.js';
import { RouteStack } from './staging/route-stack.js';
import { RouteStage } from './staging/route-stage.js';
import type { RouteTransition } from './transitions/route-transition.js';

/** The settings of a {@link RouterComponent}. */
export interface RouterComponentOptions extends ComponentOptions {
  /** The name of the route that it starts on. */
  initialRoute: string;
  routes: Readonly<Record<string, Route>>;
  /** The factory `level` makes the route `level/3` from `'3'`, the first time that it is asked for. */
  routeFactories?: Readonly<Record<string, RouteFactory>>;
  /** Makes a route for any other name. Default: such a name throws. */
  onUnknownRoute?: RouteFactory;
  /** For the routes that have none of their own. Default: none. */
  transition?: RouteTransition | null;
  /** The size that pages are laid out in, scaled to fit and centred. Worlds are left to their cameras. Default: the router's. */
  resolution?: Point;
  /** In place of `resolution`: pages are scaled so that this size just fits, and fill the router with no bars. */
  minResolution?: Point;
}

const OPTIONS = [
  'initialRoute',
  'routes',
  'routeFactories',
  'onUnknownRoute',
  'transition',
  'resolution',
  'minResolution',
];

/** A stack of screens, of which the top one takes the input. Add it to the game. */
export class RouterComponent<G extends GameRoot = GameRoot> extends Component<G> {
  readonly initialRoute: string;
  readonly #names: RouteNames;
  readonly #stage: RouteStage;
  readonly #stack: RouteStack;
  #stopListening: (() => void)[] = [];

  /** The default priority is just above a camera's, so that menus are drawn over the world. */
  constructor(options: RouterComponentOptions) {
    super({ ...options, priority: options?.priority ?? 0x80000000 });
    if (!options) refuse('A router’s options', 'an object with initialRoute and routes', options);
    checkOptions('RouterComponent', options, OPTIONS);
    setRole(this, TICKS | DRAWS_CHILDREN);
    const { initialRoute, routes = {}, routeFactories = {}, onUnknownRoute, resolution, minResolution } = options;
    if (resolution && minResolution) refuse('minResolution', 'left out when there is a resolution', minResolution);
    if (typeof initialRoute !== 'string') refuse('initialRoute', 'the name of a route', initialRoute);
    this.initialRoute = initialRoute;
    this.#names = new RouteNames(routes, routeFactories, onUnknownRoute);
    this.#stage = new RouteStage(
      this,
      resolution && checkResolution('resolution', resolution),
      minResolution && checkResolution('minResolution', minResolution),
    );
    this.#stack = new RouteStack(this, this.#stage);
    this.transition = options.transition ?? null;
    this.#stack.push(this.#names.resolve(initialRoute), false);
  }

  /** The nearest router at or above a component. Throws if there is none, as in a constructor. */
  static of(component: Component): RouterComponent {
    const router = component.findParent(RouterComponent, { includeSelf: true });
    if (router) return router;
    throw new Error(`${pathOf(nodeOf(component))} is not in a router. Use RouterComponent.of from onLoad onwards.`);
  }

  /** The routes that have a name. */
  get routes(): ReadonlyMap<string, Route> {
    return this.#names.routes;
  }

  /** From the bottom up. It is never empty, and the array never changes. */
  get stack(): readonly Route[] {
    return this.#stack.stack;
  }

  /** The route on top. */
  get currentRoute(): Route {
    return this.stack[this.stack.length - 1];
  }

  /** The route below the top one. */
  get previousRoute(): Route | null {
    return this.stack[this.stack.length - 2] ?? null;
  }

  /** See {@link RouterComponentOptions.transition}. */
  get transition(): RouteTransition | null {
    return this.#stack.transition;
  }
  set transition(value: RouteTransition | null) {
    this.#stack.transition = checkTransition(value) ?? null;
  }

  /** Whether a transition is playing, or waiting for its route to load. */
  get isTransitioning(): boolean {
    return this.#stage.isTransitioning;
  }

  /** Whether there is a route below the top one. */
  canPop(): boolean {
    return this.stack.length > 1;
  }

  /** Puts a route on top, or moves it there. If it is on top already, nothing happens. An unknown name throws. */
  pushNamed(name: string, { replace = false }: { replace?: boolean } = {}): void {
    this.#stack.push(this.#names.resolve(name), replace);
  }

  /** The same for a route object. With a `name`, it joins `routes`. */
  pushRoute(route: Route, { name, replace = false }: { name?: string; replace?: boolean } = {}): void {
    this.#stack.push(name === undefined ? checkRoute('route', route) : this.#names.declare(name, route), replace);
  }

  /** Pushes the overlay of this name: a route, or else an entry of the widget's `overlayBuilderMap`. */
  pushOverlay(name: string, { replace = false }: { replace?: boolean } = {}): void {
    const known = this.routes.get(name);
    if (known) checkInstance(`The route "${name}"`, known, OverlayRoute, 'an OverlayRoute');
    // It throws, with the names that there are, unless the overlay is declared.
    else if (this.isMounted) this.game.overlays.remove(name);
    this.pushRoute(known ?? OverlayRoute.existing(), { name, replace });
  }

  /** Like `pushNamed`, in place of the top route. */
  pushReplacementNamed(name: string): void {
    this.pushNamed(name, { replace: true });
  }

  /** Like `pushRoute`, in place of the top route. */
  pushReplacement(route: Route, { name }: { name?: string } = {}): void {
    this.pushRoute(route, { name, replace: true });
  }

  /** Like `pushOverlay`, in place of the top route. */
  pushReplacementOverlay(name: string): void {
    this.pushOverlay(name, { replace: true });
  }

  /** Pushes a route, and resolves with its answer when it leaves the stack, in whatever way. */
  pushAndWait<T>(route: ValueRoute<T>): Promise<T> {
    const answer = checkInstance('route', route, ValueRoute, 'a ValueRoute')._nextAnswer();
    this.pushRoute(route);
    return answer;
  }

  /** Takes the top route away. Throws if it is the last. */
  pop(): void {
    this.#stack.popTo(this.stack.length - 1);
  }

  /** Pops until the route of this name is on top. Throws, having popped nothing, if it is not in the stack. */
  popUntilNamed(name: string): void {
    const names = this.stack.map((route) => (route === this.routes.get(name) ? name : route.name));
    if (names.includes(name)) this.#stack.popTo(names.lastIndexOf(name) + 1);
    else refuse('The route to pop to', `in the stack (${names.map((one) => one ?? 'unnamed').join(', ')})`, name);
  }

  /** Pops a route and all that is above it. One that is not in the stack is ignored. */
  popRoute(route: Route): void {
    this.#stack.popRoute(checkRoute('route', route));
  }

  /** @internal The camera does not scale a game's children, so there they have the canvas and not `game.size`. */
  override _layOut(canvasSize: Vector2): void {
    const { parent } = this;
    this.#stage.resize((parent && !hasRole(parent, IS_GAME) && parent._innerSize) || canvasSize);
  }

  /** @internal */
  override _mount(): void {
    const tree = treeOf(this);
    const stack = this.#stack;
    const stage = this.#stage;
    this.#stopListening = [
      hostOf(nodeOf(this))._beforeUpdate.listen(() => {
        stack.play();
        stage.updateView();
      }),
      tree.afterUpdate.listen(() => stage.updateView()),
      tree.onMounted.listen(({ parent, owner }) => {
        if (parent && parent.flags & IS_ROUTE) (parent.owner as Route)._visit?.noteMount(owner);
      }),
    ];
    stack.start();
  }

  /** @internal */
  override _unmount(): void {
    for (const stop of this.#stopListening) stop();
    this.#stack.isLive = false;
    this.#stage.suspend(this.ancestors({ includeSelf: true }).some(({ isRemoving }) => isRemoving));
    this.#stage.freeRetired();
  }

  /** @internal */
  override _tick(dt: number): void {
    this._layOut(this.game.canvasSize);
    this.#stage.advance(dt);
    this.#stage.freeRetired();
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    renderChildren(nodeOf(this), canvas);
    this.#stage.renderVeil(canvas);
  }
}

function checkResolution(name: string, resolution: Point): Vector2 {
  const { x, y } = checkPoint(name, resolution);
  return new Vector2(checkPositive(`${name}.x`, x), checkPositive(`${name}.y`, y));
}
