import { Component, type ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { reportRejection, setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import { checkNonNegative } from '../math/checks.js';
import { Timer, type TimerOptions } from './timer.js';

/** The settings of a {@link TimerComponent}. */
export interface TimerComponentOptions extends ComponentOptions, Omit<TimerOptions, 'limit'> {
  /** Seconds until it ticks. */
  period: number;
  /** Default false. */
  removeOnFinish?: boolean;
  /** Also ticks when it first mounts. Default false. */
  tickWhenLoaded?: boolean;
}

/** A {@link Timer} that the game updates, so it pauses with the game and ends with its parent. */
export class TimerComponent<G extends GameRoot = GameRoot> extends Component<G> {
  readonly timer: Timer;
  removeOnFinish: boolean;
  readonly #onTick: (() => void) | undefined;
  #ticksOnMount: boolean;

  constructor(options: TimerComponentOptions) {
    super(options);
    setRole(this, TICKS);
    const limit = checkNonNegative('period', options?.period);
    this.timer = new Timer({
      ...options,
      limit,
      onTick: () => this.isRemoving || reportRejection(this, this.onTick(), 'update'),
    });
    this.removeOnFinish = options.removeOnFinish ?? false;
    this.#onTick = options.onTick;
    this.#ticksOnMount = options.tickWhenLoaded ?? false;
  }

  /** Calls the `onTick` option. Override it in a subclass. */
  onTick(): void {
    reportRejection(this, this.#onTick?.(), 'update');
  }

  /** @internal */
  get _runsOnStaticLayer(): boolean {
    return true;
  }

  /** @internal */
  override _mount(): void {
    if (!this.#ticksOnMount) return;
    this.#ticksOnMount = false;
    reportRejection(this, this.onTick(), 'mount');
  }

  /** @internal */
  override _tick(dt: number): void {
    this.timer.update(dt);
    if (this.removeOnFinish && this.timer.finished) this.removeFromParent();
  }
}
