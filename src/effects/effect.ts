import { Component, type ComponentOptions } from '../components/component.js';
import { hasRole, reportRejection, setRole } from '../components/tree/node-access.js';
import { MOVES, TICKS } from '../components/tree/tree-node.js';
import { checkOptions } from '../math/check-options.js';
import { checkNonNegative, show } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';
import { EffectController, type EffectControllerLike } from './effect-controller.js';
import { Channel, type ChannelMode } from './properties/channel.js';
import { type Limited, LimitedTarget } from './properties/limited-target.js';
import { Play } from './properties/play.js';
import { Playhead } from './timing/playhead.js';
import { MAX_LAPS, TimeBudget } from './timing/time-budget.js';

const SETTINGS = ['controller', 'target', 'onComplete', 'removeOnFinish', 'removeTarget'];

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
  /** @internal */
  readonly _play = new Play(this);
  /** @internal True inside a `reset` that the engine calls in order to play on, which must undo nothing. */
  _isReplaying = false;
  /** @internal The ticks that it has had, outside a group. Not in `_play`, so that a tick reads less memory. */
  _ticks = 0;
  #channels: Channel[] = [];
  readonly #target: T | undefined;
  #limited: LimitedTarget | undefined;
  /** The target that it started on. */
  #startedOn: object | null = null;
  /** While it is mounted, the target that its parent gives it. */
  #mountedOn: object | null = null;
  #budget: TimeBudget | undefined;
  #completed: Deferred | undefined;
  #paused = false;
  #started = false;
  #done = false;

  constructor(options: EffectOptions<T>) {
    super(options);
    checkOptions('An effect', options, SETTINGS);
    const given = options?.controller;
    const controller = given instanceof EffectController ? given : new EffectController(given);
    this._playhead = new Playhead(controller);
    this._play.comesBack = controller.endsAtZero;
    setRole(this, TICKS);
    this.#target = options.target;
    this.#removesTarget = options.removeTarget ?? false;
    this.onComplete = options.onComplete ?? null;
    this.removeOnFinish = options.removeOnFinish ?? true;
  }

  /** What it changes: the one it was given, or its parent, or that of the sequence that it is in. */
  get target(): T {
    return (this.#target ?? this.#mountedOn ?? this.#requireTarget()) as T;
  }

  /** What `apply` was last given. Add the difference, rather than assigning, and your effect adds up with others. */
  get previousProgress(): number {
    return this._playhead.applied;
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
    this.#paused = this.#started = this.#done = this._play.isSpent = false;
    for (let i = 0; i < this.#channels.length; i++) this.#channels[i].release();
  }

  /** @internal */
  get _runsOnStaticLayer(): boolean {
    return true;
  }

  /** @internal */
  _replay(): void {
    this._isReplaying = true;
    this.reset();
    this._isReplaying = false;
  }

  /** @internal Starting here lets effects that are added together all see the target before any has changed it. */
  override _mount(): void {
    this.#mountedOn = this.#findTarget();
    if (this.#started && this.#findTarget() === this.#startedOn) for (const channel of this.#channels) channel.rejoin();
    if (!hasRole(this, TICKS) || this.#paused) return;
    if (this.#done && this.removeOnFinish) this._replay();
    try {
      this._prime(Infinity);
    } catch (error) {
      this.#abandon(error);
    }
  }

  /** @internal */
  override _unmount(): void {
    this.#mountedOn = null;
    for (const channel of this.#channels) channel.leave();
  }

  /** @internal */
  override _tick(dt: number): void {
    this._ticks++;
    try {
      if (this.#paused || this.#done || this.isRemoving || !this._playhead.glide(dt)) this.#turn(dt);
      else this.#apply();
    } catch (error) {
      this.#abandon(error);
    }
  }

  /** A tick in which it may start, turn, end or call back. */
  #turn(dt: number): void {
    if (this.#done) this._play.isSpent = true;
    if (this.#paused || this.#done || this.isRemoving) return;
    this.#budget ??= new TimeBudget();
    this.#budget.seconds = dt;
    this.#budget.laps = MAX_LAPS;
    this._forward(this.#budget);
    if (this.#done && this.removeOnFinish) this.removeFromParent();
  }

  /** @internal Starts, unless there is a delay to wait for. `secondsLeft` of the tick are still to play. */
  _prime(secondsLeft: number): void {
    if (this.#started || this._playhead.time < 0) return;
    this.#started = true;
    this.#startedOn = this.#findTarget();
    this._play.start(secondsLeft);
    this._meetLimits();
    this._begin();
    reportRejection(this, this.onStart(), 'update');
    const playhead = this._playhead;
    playhead.plan(playhead.needsDistance ? checkNonNegative('An effect’s distance', this.measure()) : 0);
  }

  /** @internal The commonest effects each repeat this line: V8 then inlines their `apply`, and boxes no number for it. */
  _applyProgress(): void {
    this.apply(this._playhead.progress);
  }

  /** @internal The built-in effects' `onStart`. */
  _begin(): void {}

  /** @internal Makes the channel through which it changes one number of its target. */
  _channel(property: string, mode: ChannelMode, amount: number): Channel {
    const channel = new Channel(this._play, property, mode, amount);
    // Not `push`, which reserves room for 17: a tick of many effects takes as long as it takes to read their memory.
    this.#channels = this.#channels.concat(channel);
    return channel;
  }

  /** @internal Adds what `times` plays of it change for good to `totals`, by property: NaN where that is unknown. */
  _addChanges(totals: Map<string, number>, times: number): void {
    if (this._play.comesBack) return;
    if (this.#target || this.#channels.length === 0) totals.set('', Number.NaN);
    for (const { property, mode, amount } of this.#channels) {
      totals.set(property, (totals.get(property) ?? 0) + (mode === 'by' ? amount * times : Number.NaN));
    }
  }

  /** @internal Prepares for a target that a camera holds in place. */
  _meetLimits(): void {
    const target = this.#startedOn as Partial<Limited> | null;
    if (!target?._limits) {
      this.#limited = undefined;
      return;
    }
    const channels = this.#channels;
    if (channels.length === 0) channels.push(...LimitedTarget.probesFor(this._play));
    if (this.#limited?.target !== target) this.#limited = new LimitedTarget(target as Limited, channels);
    this.#limited.begin(hasRole(this, MOVES) && !this._play.undoneBy);
  }

  /** @internal Spends the budget, and leaves in it what is over. True at the end. */
  _forward(budget: TimeBudget): boolean {
    if (this.#done) return true;
    const playhead = this._playhead;
    if (!playhead.wait(budget)) return false;
    this._prime(budget.seconds);
    playhead.forward(budget);
    this.#apply();
    playhead.report(budget, this);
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
    reportRejection(this, this.onFinish(), 'update');
    reportRejection(this, this.onComplete?.(), 'update');
    if (this.#removesTarget && this.target instanceof Component) this.target.removeFromParent();
    return true;
  }

  /** @internal The target, once it is known to have a property. */
  _targetWith(property: string): T {
    const { target } = this;
    if (property in target) return target;
    throw new TypeError(`${this.constructor.name} needs a target with "${property}", but has ${show(target)}.`);
  }

  #requireTarget(): object {
    const { parent } = this;
    if (!parent) throw new Error(`${this.constructor.name} has no target. Add it to a component first.`);
    return parent instanceof Effect ? parent.target : parent;
  }

  #findTarget(): object | null {
    const { parent } = this;
    return this.#target ?? (parent instanceof Effect ? parent.#findTarget() : parent);
  }

  #apply(): void {
    const playhead = this._playhead;
    if (this.#limited) this.#limited.apply(this, playhead.progress);
    else this._applyProgress();
    if (this.#started) playhead.applied = playhead.progress;
  }

  /** An effect that throws is dropped, so that its error is reported once and the game can go on. */
  #abandon(error: unknown): never {
    this.removeFromParent();
    throw error;
  }
}
