import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { hostOf } from '../../input/input-host.js';
import type { RouteAssets } from '../loading/route-assets.js';
import type { Route, RouteHost } from '../routes/route.js';
import { ValueRoute } from '../routes/value-route.js';
import type { RouteTransition } from '../transitions/route-transition.js';
import type { GameView } from '../worlds/game-view.js';
import type { Move, RouteStage } from './route-stage.js';

/** Routes whose callbacks push and pop more often than this in one go are sending each other round in a circle. */
const MAX_STEPS = 1000;

/**
 * A router's stack. It changes at once, and the stage follows one step at a time: never inside another step, and not
 * in mid-tick, where the frame would be drawn with the old page gone and the new one not yet mounted.
 */
export class RouteStack implements RouteHost {
  stack: readonly Route[] = [];
  updating: Route | undefined;
  /** For routes that have none of their own. */
  transition: RouteTransition | null = null;
  /** Whether the router is in a running game. Until it is, the steps wait. */
  isLive = false;
  readonly #steps: (() => void)[] = [];
  /** What each route replaced, to go back to if it fails to load. */
  readonly #replaced = new WeakMap<Route, Route | undefined>();
  #isPlaying = false;
  #stepsPlayed = 0;

  constructor(
    private readonly router: Component,
    private readonly stage: RouteStage,
  ) {}

  get view(): GameView {
    return this.stage.view;
  }

  /** One that is in the stack already moves to the top. */
  push(route: Route, replace: boolean): void {
    const top = this.stack.at(-1);
    if (route === top) return;
    if (route._host && route._host !== this && (route.parent || route._host.stack.includes(route))) {
      throw new Error(`The route "${route.name}" is in use by another router. Make one for each.`);
    }
    route._host = this;
    const kept = this.stack.filter((other) => other !== route && !(replace && other === top));
    this.#replaced.set(route, replace && top ? (top._visit?.isReady ? top : this.#replaced.get(top)) : undefined);
    this.#move([...kept, route], replace ? 'replace' : 'push', route);
  }

  /** Pops until `count` routes are left. */
  popTo(count: number): void {
    if (count < 1) throw new Error('The last route cannot be popped. Check canPop(), or use pushReplacement.');
    if (count < this.stack.length) this.#move(this.stack.slice(0, count), 'pop', this.stack.at(-1));
  }

  popRoute(route: Route): void {
    if (this.stack.includes(route)) this.popTo(this.stack.indexOf(route));
  }

  rebuild(route: Route): void {
    this.#replaced.delete(route);
    this.#schedule(() => {
      route._discard();
      this.stage.present();
      if (this.stage.has(route)) route._open(this);
    });
  }

  /** The last route stays, with no page, since a stack is never empty. */
  drop(route: Route): void {
    const replaced = this.#replaced.get(route);
    const fallback = replaced && replaced._host === this && !this.stack.includes(replaced) ? [replaced] : [];
    const rest = this.stack.flatMap((other) => (other === route ? fallback : [other]));
    if (this.stack.includes(route) && rest.length > 0) this.#move(rest, fallback[0] ? 'replace' : 'pop', undefined);
    else {
      this.#schedule(() => {
        route._discard();
        this.stage.present();
      });
    }
  }

  retire(assets: RouteAssets): void {
    this.stage.retire(assets);
  }

  present(): void {
    this.stage.present();
  }

  /** For when the router has mounted. */
  start(): void {
    this.isLive = true;
    this.#steps.unshift(() => this.stage.resume(this));
    this.play();
  }

  /** Lets the stage catch up. */
  readonly play = (): void => {
    if (this.#isPlaying || !this.isLive) return;
    this.#isPlaying = true;
    try {
      for (this.#stepsPlayed = 0; this.#steps.length > 0 && this.isLive; this.#stepsPlayed++) this.#steps.shift()?.();
      this.stage.freeRetired();
    } finally {
      this.#isPlaying = false;
    }
  };

  /** `animated` is the route whose transition plays. */
  #move(stack: readonly Route[], kind: Move['kind'], animated: Route | undefined): void {
    if (this.#isPlaying && this.#stepsPlayed > MAX_STEPS) {
      throw new Error(`Routes keep pushing or popping each other as they open; the last was "${animated?.name}".`);
    }
    const own = animated && this.isLive ? animated.transition : null;
    const move = { stack, kind, transition: own === undefined ? this.transition : own };
    const left = this.stack.filter((route) => !stack.includes(route));
    this.stack = stack;
    for (const route of left) {
      this.#replaced.delete(route);
      if (route instanceof ValueRoute) route._answer();
    }
    this.#schedule(() => this.stage.play(move, this));
  }

  #schedule(step: () => void): void {
    this.#steps.push(step);
    if (this.isLive && hostOf(nodeOf(this.router))._keys.inTick) queueMicrotask(this.play);
    else this.play();
  }
}
