import type { Point } from '../../math/vector2.js';
import { Channel, channelsOf } from './channel.js';
import type { Play } from './play.js';

/** What an effect tells a camera's limits, which must know its moves from the game's. */
export interface TargetLimits {
  /** True while a built-in effect is assigning the target's properties. */
  isEffectWriting: boolean;
  /** Applies the bounds. */
  settle(): void;
  /** Applies the bounds, and forgets how far beyond them earlier effects had aimed. */
  startAfresh(): void;
}

/** A target that something else holds in place: a viewfinder. */
export interface Limited extends Point {
  readonly _limits: TargetLimits;
}

/** A channel that changes nothing, and only records how an effect of the user's moves its target. */
class Probe extends Channel {}

/** Applies one effect to a viewfinder. */
export class LimitedTarget {
  private readonly probes: readonly Channel[] | null;

  constructor(
    readonly target: Limited,
    private readonly channels: readonly Channel[],
  ) {
    this.probes = channels[0] instanceof Probe ? channels : null;
  }

  /** The channels for an effect that has none of its own. */
  static probesFor(play: Play): Channel[] {
    return ['x', 'y'].map((axis) => new Probe(play, axis, 'by', Number.NaN));
  }

  /** Effects set out from inside the bounds, and a one-way move from where the camera is seen to be. */
  begin(isOneWayMove: boolean): void {
    const { target, probes } = this;
    if (isOneWayMove && !this.joinsAnotherMove()) target._limits.startAfresh();
    else target._limits.settle();
    probes?.[0].begin(target, target.x);
    probes?.[1].begin(target, target.y);
  }

  apply(effect: { apply(progress: number): void }, progress: number): void {
    const { target, probes } = this;
    const { x, y, _limits: limits } = target;
    limits.isEffectWriting = !probes;
    try {
      effect.apply(progress);
    } finally {
      limits.isEffectWriting = false;
    }
    probes?.[0].stepBy(x, probes[0].offset + target.x - x);
    probes?.[1].stepBy(y, probes[1].offset + target.y - y);
  }

  /** Whether a one-way move is under way that this one will not take over, and that still needs what was cut off. */
  private joinsAnotherMove(): boolean {
    const [own] = this.channels;
    return channelsOf(this.target).some(({ property, returns, offset, mode, play }) => {
      if ((property !== 'x' && property !== 'y') || returns || !play.isLive) return false;
      return own.mode === 'to' ? mode === 'to' && play.isLaterThan(own.play) : offset !== 0 && !play.isCompleted;
    });
  }
}
