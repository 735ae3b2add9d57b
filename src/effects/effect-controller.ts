import { checkOptions } from '../math/check-options.js';
import { checkInteger, checkNonNegative, checkPositive, show } from '../math/checks.js';
import { type Curve, checkCurve } from '../math/curves.js';

const OPTIONS = [
  'duration',
  'speed',
  'curve',
  'alternate',
  'repeatCount',
  'infinite',
  'reverseDuration',
  'reverseSpeed',
  'reverseCurve',
  'startDelay',
  'atMaxDuration',
  'atMinDuration',
  'onMax',
  'onMin',
];

/** How often an effect plays. */
export interface RepeatOptions {
  /** Plays back to the start after each pass. Default false. */
  alternate?: boolean;
  /** The number of cycles in all; there and back is one. Default 1. */
  repeatCount?: number;
  /** Never ends. Default false. */
  infinite?: boolean;
}

/** The settings of an {@link EffectController}. Give `duration` or `speed`. Times are in seconds. */
export interface EffectControllerOptions extends RepeatOptions {
  duration?: number;
  /** Units of the changing property a second: pixels for a move, radians for a turn. */
  speed?: number;
  /** Default linear. */
  curve?: Curve;
  /** Like `reverseSpeed`, it implies `alternate`. Default: as long as the way there. */
  reverseDuration?: number;
  reverseSpeed?: number;
  /** Eases the way back, from its own 0 to 1. Default: the way there, played backwards. */
  reverseCurve?: Curve;
  /** A wait before the first cycle. Default 0. */
  startDelay?: number;
  /** A pause at the peak of each cycle. Default 0. */
  atMaxDuration?: number;
  /** A pause at the end of each cycle. Default 0. */
  atMinDuration?: number;
  /** Called each time the peak is reached. */
  onMax?: () => void;
  /** Called each time the way back ends. */
  onMin?: () => void;
}

/** The timing of an effect. It holds no playing state, so any number of effects can share one. */
export class EffectController {
  /** @internal */
  readonly options: Readonly<EffectControllerOptions>;
  /** @internal */
  readonly cycles: number;
  /** @internal */
  readonly goesBack: boolean;
  /** @internal The progress at the end of the way there: 0 for a curve that swings about the start. */
  arrival = 1;

  constructor(options: EffectControllerOptions) {
    checkOptions('EffectController', options, OPTIONS);
    const { duration, speed, reverseDuration, reverseSpeed, alternate } = options ?? {};
    if ((duration === undefined) === (speed === undefined)) {
      throw new TypeError(
        `An effect needs either a duration or a speed, but has duration ${show(duration)} and speed ${show(speed)}.`,
      );
    }
    if (reverseDuration !== undefined && reverseSpeed !== undefined) {
      throw new TypeError(`Give reverseDuration (${reverseDuration}) or reverseSpeed (${reverseSpeed}), not both.`);
    }
    for (const name of ['duration', 'reverseDuration', 'startDelay', 'atMaxDuration', 'atMinDuration'] as const) {
      if (options[name] !== undefined) checkNonNegative(name, options[name]);
    }
    for (const name of ['speed', 'reverseSpeed'] as const) {
      if (options[name] !== undefined) checkPositive(name, options[name], true);
    }
    for (const name of ['curve', 'reverseCurve'] as const) {
      // A misspelt `Curves.name` is undefined, and so cannot be told from no curve.
      if (options[name] !== undefined) checkCurve(name, options[name]);
    }
    this.options = { ...options };
    this.cycles = cyclesOf(options);
    this.goesBack = !!alternate || reverseDuration !== undefined || reverseSpeed !== undefined;
  }

  /** @internal Whether each cycle leaves the target as it found it. */
  get endsAtZero(): boolean {
    return this.goesBack || this.arrival === 0;
  }
}

/** An {@link EffectController}, or just its settings. */
export type EffectControllerLike = EffectController | EffectControllerOptions;

export function cyclesOf({ repeatCount, infinite }: RepeatOptions): number {
  if (repeatCount === undefined) return infinite ? Infinity : 1;
  if (infinite) throw new TypeError(`An infinite effect cannot also have a repeatCount, but has ${show(repeatCount)}.`);
  return checkInteger('repeatCount', repeatCount, 1);
}
