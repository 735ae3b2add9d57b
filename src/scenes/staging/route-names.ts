import { checkInstance, refuse } from '../../math/checks.js';
import { Route } from '../routes/route.js';
import { checkFunction } from '../routes/route-options.js';

/** Makes a route from a name, or from the part of it that follows the first slash. */
export type RouteFactory = (parameter: string) => Route;

/** Finds the route that a name stands for. */
export class RouteNames {
  readonly routes = new Map<string, Route>();
  readonly #factories: Map<string, RouteFactory>;
  readonly #onUnknown: RouteFactory | undefined;

  constructor(
    routes: Readonly<Record<string, Route>>,
    factories: Readonly<Record<string, RouteFactory>>,
    onUnknown: RouteFactory | undefined,
  ) {
    for (const [name, route] of entriesOf('routes', routes)) this.declare(name, route);
    this.#factories = new Map(entriesOf('routeFactories', factories));
    for (const [name, factory] of this.#factories) checkFunction(`The factory "${name}"`, factory ?? null);
    this.#onUnknown = checkFunction('onUnknownRoute', onUnknown);
  }

  declare(name: string, route: Route): Route {
    if (typeof name !== 'string') refuse('A route’s name', 'a string', name);
    this.routes.set(name, checkRoute(`The route "${name}"`, route));
    route._name = name;
    return route;
  }

  /** What a factory makes is kept under its whole name; what `onUnknownRoute` makes is not. */
  resolve(name: string): Route {
    if (typeof name !== 'string') refuse('A route’s name', 'a string', name);
    const known = this.routes.get(name);
    if (known) return known;
    const slash = name.indexOf('/');
    const factory = slash < 0 ? undefined : this.#factories.get(name.slice(0, slash));
    if (factory) return this.declare(name, factory(name.slice(slash + 1)));
    if (!this.#onUnknown) {
      const names = [...this.routes.keys(), ...[...this.#factories.keys()].map((prefix) => `${prefix}/…`)];
      throw new RangeError(`No route is named "${name}". The known ones are: ${names.join(', ') || 'none'}.`);
    }
    const route = checkRoute('What onUnknownRoute returns', this.#onUnknown(name));
    route._name ??= name;
    return route;
  }
}

/** Returns `route` if it is one. */
export function checkRoute(name: string, route: Route): Route {
  return checkInstance(name, route, Route, 'a Route, such as new Route(() => new Menu())');
}

function entriesOf<T>(name: string, record: Readonly<Record<string, T>>): [string, T][] {
  const isRecord = typeof record === 'object' && record && !(Symbol.iterator in record);
  return isRecord ? Object.entries(record) : refuse(name, 'an object with a property for each name', record);
}
