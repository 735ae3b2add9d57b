import { Paint } from '../../draw/paint/paint.js';
import type { Point } from '../../math/vector2.js';
import type { Route } from '../routes/route.js';
import { RouteAppearance } from '../transitions/route-appearance.js';
import type { RouteTransition, TransitionFrame } from '../transitions/route-transition.js';

/** The routes of a stack that show: the topmost opaque one, and those above it. */
export function visibleIn(stack: readonly Route[]): Route[] {
  let first = stack.length - 1;
  while (first > 0 && stack[first].transparent) first--;
  return stack.slice(first);
}

/** A transition in progress, between a stack without its upper route and one with it. */
export class RouteChange implements TransitionFrame {
  readonly upper = new RouteAppearance();
  readonly lower = new RouteAppearance();
  readonly veil = new Paint();
  readonly isOpaque: boolean;
  /** The route that is pushed or popped. */
  readonly route: Route;
  /** From 0 to 1 as a push goes, before the curve. */
  #time: number;
  readonly #under: readonly Route[];
  readonly #over: readonly Route[];

  /** It takes over from `interrupted` if it undoes that one. */
  constructor(
    private readonly transition: RouteTransition,
    readonly size: Point,
    before: readonly Route[],
    after: readonly Route[],
    readonly isPop: boolean,
    interrupted: RouteChange | undefined,
  ) {
    this.#under = visibleIn(isPop ? after : before);
    this.#over = visibleIn(isPop ? before : after);
    this.route = this.#over.at(-1) as Route;
    this.isOpaque = this.#under.every((route) => this.lookOf(route));
    const undoes = interrupted?.route === this.route && interrupted.isPop !== isPop;
    this.#time = undoes ? interrupted.#time : Number(isPop);
  }

  get hasEnded(): boolean {
    return this.isPop ? this.#time < 1e-9 : this.#time > 1 - 1e-9;
  }

  shows(route: Route): boolean {
    return this.#under.includes(route) || this.#over.includes(route);
  }

  /** Undefined for a route that it leaves as it is. */
  lookOf(route: Route): RouteAppearance | undefined {
    const isUnder = this.#under.includes(route);
    if (!this.#over.includes(route)) return isUnder ? this.lower : undefined;
    return isUnder && route !== this.route ? undefined : this.upper;
  }

  /** A push waits until its route has something to show, or has failed to load and so has no visit. */
  advance(dt: number): void {
    const { transition, isPop } = this;
    if (isPop || (this.route._visit?.hasPicture ?? true)) this.#time += (isPop ? -dt : dt) / transition.duration;
    this.#time = Math.max(0, Math.min(1, this.#time));
    this.upper._reset(this.size);
    this.lower._reset(this.size);
    this.veil.opacity = 0;
    transition.apply(this, transition.curve(this.#time));
  }
}
