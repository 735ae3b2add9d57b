import { Component, type ComponentOptions } from '../components/component.js';
import { hasRole, setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import { checkNonNegative, show } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';
import { EffectController, type EffectControllerLike } from './effect-controller.js';
import { Playhead } from './playhead.js';
import { MAX_LAPS, TimeBudget } from './time-budget.js';

/** The settings that every effect takes. */
export interface EffectSettings<T extends object = object> extends ComponentOptions {
  /** What it changes. Default: its parent. */
  target?: T;
  /** Called when it ends; inside a repeating sequence, once a cycle. */
  onComplete?: () => void;
  /** Default true. */
  removeOnFinish?: boolean;
  /** Removes the target, if it is a component, when the effect ends: as after a fade. Default false. */
  removeTarget?: boolean;
}

/** The settings of an {@link Effect} that has a controller. */
export interface EffectOptions<T extends object = object> extends EffectSettings<T> {
  controller: EffectControllerLike;
}

/** A component that changes its parent over time, then removes itself. For one of your own, define `apply`. */
export abstract class Effect<T extends object = object> extends Component {
  removeOnFinish: boolean;
  onComplete: (() => void) | null;
  readonly #removesTarget: boolean;
  /** @internal */
  readonly _playhead: Playhead;
  readonly #target: T | undefined;
  #budget: TimeBudget | undefined;
  #completed: Deferred | undefined;
  #previous = 0;
  #paused = false;
  #started = false;
  #done = false;

  constructor(options: EffectOptions<T>) {
    super(options);
    const controller = options?.controller;
    this._playhead = new Playhead(
      controller instanceof EffectController ? controller : new EffectController(controller),
    );
    setRole(this, TICKS);
    this.#target = options.target;
    this.#removesTarget = options.removeTarget ?? false;
    this.onComplete = options.onComplete ?? null;
    this.removeOnFinish = options.removeOnFinish ?? true;
  }

  /** What it changes: the one it was given, or its parent, or that of the sequence that it is in. */
  get target(): T {
    if (this.#target) return this.#target;
    const { parent } = this;
    if (!parent) throw new Error(`${this.constructor.name} has no target. Add it to a component first.`);
    return (parent instanceof Effect ? parent.target : parent) as T;
  }

  /** What `apply` was last given. Add the difference, rather than assigning, and your effect adds up with others. */
  get previousProgress(): number {
    return this.#previous;
  }

  get isPaused(): boolean {
    return this.#paused;
  }

  get isCompleted(): boolean {
    return this.#done;
  }

  /** Resolves when it ends. An effect that is removed early never does: see `removed`. */
  get completed(): Promise<void> {
    if (this.#done) return Promise.resolve();
    this.#completed ??= new Deferred();
    return this.#completed.promise;
  }

  /** Changes the target. `progress` runs from 0 to 1, and beyond them with a curve that overshoots. */
  abstract apply(progress: number): void;

  /** Runs when the start delay is over, before the first `apply`. */
  onStart(): void {}

  /** Runs when it ends, before `onComplete`. */
  onFinish(): void {}

  /** The distance that a controller's `speed` has to cover. It is asked for after `onStart`. */
  measure(): number {
    return 1;
  }

  pause(): void {
    this.#paused = true;
  }

  resume(): void {
    this.#paused = false;
  }

  /** Makes it play again, unpaused, from wherever the target is now. */
  reset(): void {
    this._playhead.rewind();
    this.#previous = 0;
    this.#paused = this.#started = this.#done = false;
  }

  /** @internal Starting here lets effects that are added together all see the target before any has changed it. */
  override _mount(): void {
    if (!hasRole(this, TICKS) || this.#paused) return;
    if (this.#done && this.removeOnFinish) this.reset();
    try {
      this._prime();
    } catch (error) {
      this.#abandon(error);
    }
  }

  /** @internal */
  override _tick(dt: number): void {
    if (this.#paused || this.#done || this.isRemoving) return;
    this.#budget ??= new TimeBudget();
    this.#budget.seconds = dt;
    this.#budget.laps = MAX_LAPS;
    try {
      this._forward(this.#budget);
    } catch (error) {
      this.#abandon(error);
    }
    if (this.#done && this.removeOnFinish) this.removeFromParent();
  }

  /** @internal Starts, unless there is a delay to wait for. */
  _prime(): void {
    if (this.#started || this._playhead.time < 0) return;
    this.#started = true;
    this._begin();
    this.onStart();
    const playhead = this._playhead;
    playhead.plan(playhead.needsDistance ? checkNonNegative('An effect’s distance', this.measure()) : 0);
  }

  /** @internal The built-in effects' `onStart`. */
  _begin(): void {}

  /** @internal Spends the budget, and leaves in it what is over. True at the end. */
  _forward(budget: TimeBudget): boolean {
    if (this.#done) return true;
    const playhead = this._playhead;
    if (!playhead.wait(budget)) return false;
    this._prime();
    playhead.forward(budget);
    this.#apply();
    playhead.report(budget);
    return this.#started && playhead.isAtEnd && this._finish();
  }

  /** @internal Plays backwards, for a group that alternates. True at the start. */
  _backward(budget: TimeBudget): boolean {
    const arrived = this._playhead.backward(budget);
    if (this.#started) this.#apply();
    return arrived;
  }

  /** @internal */
  _finish(): true {
    this.#done = true;
    this.#completed?.resolve();
    this.#completed = undefined;
    this.onFinish();
    this.onComplete?.();
    if (this.#removesTarget && this.target instanceof Component) this.target.removeFromParent();
    return true;
  }

  /** @internal The target, once it is known to have a property. */
  _targetWith(property: string): T {
    const { target } = this;
    if (property in target) return target;
    throw new TypeError(`${this.constructor.name} needs a target with "${property}", but has ${show(target)}.`);
  }

  #apply(): void {
    const { progress } = this._playhead;
    this.apply(progress);
    if (this.#started) this.#previous = progress;
  }

  /** An effect that throws is dropped, so that its error is reported once and the game can go on. */
  #abandon(error: unknown): never {
    this.removeFromParent();
    throw error;
  }
}
