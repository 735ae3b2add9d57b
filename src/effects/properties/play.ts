import type { Component } from '../../components/component.js';
import { tickNumberOf } from '../timing/tick-number.js';
import { EPSILON } from '../timing/time-budget.js';

/** What others that change the same property need to know of an effect: when it started, and whether it comes back. */
export class Play {
  /** That of the group that plays it. */
  group: Play | null = null;
  /** Whether it ends where it began, by its own settings. */
  comesBack = false;
  /** Whether it has had a tick after its end. */
  isSpent = false;
  /** What was left of the tick in which it started. Infinity if it started between ticks. */
  secondsLeft = Infinity;
  private gameTick = Number.NaN;
  private ownTick = 0;

  constructor(private readonly effect: Component & { readonly isCompleted: boolean; readonly _ticks: number }) {}

  /** The play that will undo its change: itself, or the nearest group that comes back. */
  get undoneBy(): Play | null {
    return this.comesBack ? this : (this.group?.undoneBy ?? null);
  }

  /** False once it has been stopped, and from the tick after its last. */
  get isLive(): boolean {
    if (this.group) return this.group.isLive;
    return !this.isSpent && (!this.effect.isRemoving || this.effect.isCompleted);
  }

  get isCompleted(): boolean {
    return this.effect.isCompleted;
  }

  start(secondsLeft: number): void {
    const { root } = this;
    this.secondsLeft = secondsLeft;
    this.gameTick = secondsLeft === Infinity ? Number.NaN : tickNumberOf(root.effect);
    this.ownTick = root.effect._ticks;
  }

  /** Whether it started later in this tick than `starting` does now. Effects are updated in another order. */
  isLaterThan(starting: Play): boolean {
    const isSameTick = this.gameTick === starting.gameTick && this.ownTick === this.root.effect._ticks;
    return isSameTick && this.secondsLeft < starting.secondsLeft - EPSILON;
  }

  isPartOf(other: Play): boolean {
    return this === other || (this.group?.isPartOf(other) ?? false);
  }

  private get root(): Play {
    return this.group?.root ?? this;
  }
}
