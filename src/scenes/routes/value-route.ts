import type { Component } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import { Route } from './route.js';
import type { RouteOptions } from './route-options.js';

/** The settings of a {@link ValueRoute}. */
export interface ValueRouteOptions<T> extends RouteOptions {
  /** The answer if it is popped without one. */
  value: T;
}

/** A route that answers a question. Show it with `await router.pushAndWait(route)`. */
export class ValueRoute<T, G extends GameRoot = GameRoot> extends Route<G> {
  readonly #defaultValue: T;
  readonly #waiting: ((value: T) => void)[] = [];
  #value: T;

  /** `builder` makes the page, whose buttons call `route.completeWith`. */
  constructor(builder: (route: ValueRoute<T, G>) => Component, options: ValueRouteOptions<T>);
  /** For a subclass that overrides `build`. */
  constructor(options: ValueRouteOptions<T>);
  constructor(first: ((route: ValueRoute<T, G>) => Component) | ValueRouteOptions<T>, second?: ValueRouteOptions<T>) {
    const isBuilder = typeof first === 'function' || second !== undefined;
    const options = (isBuilder ? second : first) as ValueRouteOptions<T> | undefined;
    // A question is mostly made anew each time, and one that kept its page would keep its assets for ever.
    super(isBuilder ? (first as (route: Route) => Component) : null, { maintainState: false, ...options });
    this.#value = this.#defaultValue = options?.value as T;
  }

  /** Answers, and pops it with all that is above it. Does nothing once it has been popped. */
  completeWith(value: T): void {
    if (!this._host?.stack.includes(this)) return;
    this.#value = value;
    this._host.popRoute(this);
  }

  /** Answers with the `value` option. */
  complete(): void {
    this.completeWith(this.#defaultValue);
  }

  /** @internal */
  _nextAnswer(): Promise<T> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** @internal Called as it leaves the stack, which may be before the rest of its pop. */
  _answer(): void {
    const value = this.#value;
    this.#value = this.#defaultValue;
    for (const resolve of this.#waiting.splice(0)) resolve(value);
  }
}
