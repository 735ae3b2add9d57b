import { checkOptions } from '../../math/check-options.js';
import { checkInstance, checkPositive } from '../../math/checks.js';
import { type Curve, Curves, checkCurve } from '../../math/curves.js';
import { Random } from '../../math/random.js';
import { EffectController, type EffectControllerOptions } from '../effect-controller.js';

const REPEATS = ['repeatCount', 'infinite', 'startDelay', 'atMinDuration'];
/** After this many swings, an even number, a noise repeats itself. */
const NOISE_SWINGS = 256;

/** What the controllers that swing about the start take from an {@link EffectController}'s settings. */
export type SwingOptions = Pick<EffectControllerOptions, 'repeatCount' | 'infinite' | 'startDelay' | 'atMinDuration'>;

/** The settings of a {@link SineEffectController} or a {@link ZigzagEffectController}. */
export interface WaveEffectControllerOptions extends SwingOptions {
  /** Seconds for one cycle: to 1, to −1, and back to 0. */
  period: number;
}

/** The settings of a {@link NoiseEffectController}. */
export interface NoiseEffectControllerOptions extends SwingOptions {
  /** In seconds. */
  duration: number;
  /** Swings a second, each to the other side. Default 20. */
  frequency?: number;
  /** How far it has died down, from 0 to 1. Default `Curves.easeInOutCubic`. */
  taperingCurve?: Curve;
  /** Pass `new Random(seed)` for the same noise each time. Default: a new one. */
  random?: Random;
}

/** Swings smoothly to both sides of the start: progress is one period of a sine. */
export class SineEffectController extends EffectController {
  constructor(options: WaveEffectControllerOptions) {
    checkOptions('SineEffectController', options, ['period', ...REPEATS]);
    super(timing(options, checkPositive('period', options?.period), (t) => Math.sin(2 * Math.PI * t)));
    this.arrival = 0;
  }
}

/** Swings to both sides of the start at an even pace: progress runs to 1, to −1, and back to 0. */
export class ZigzagEffectController extends EffectController {
  constructor(options: WaveEffectControllerOptions) {
    checkOptions('ZigzagEffectController', options, ['period', ...REPEATS]);
    super(timing(options, checkPositive('period', options?.period), zigzag));
    this.arrival = 0;
  }
}

/** Shakes: progress swings at random between −1 and 1, and dies down to 0. Effects that share one shake alike. */
export class NoiseEffectController extends EffectController {
  constructor(options: NoiseEffectControllerOptions) {
    checkOptions('NoiseEffectController', options, ['duration', 'frequency', 'taperingCurve', 'random', ...REPEATS]);
    super(timing(options, checkPositive('duration', options?.duration), noise(options)));
    this.arrival = 0;
  }
}

function timing(options: SwingOptions, duration: number, curve: Curve): EffectControllerOptions {
  const { repeatCount, infinite, startDelay, atMinDuration } = options;
  return { duration, curve, repeatCount, infinite, startDelay, atMinDuration };
}

function zigzag(t: number): number {
  return t < 0.25 ? 4 * t : t < 0.75 ? 2 - 4 * t : 4 * t - 4;
}

/** Eases from each turning point to the next. They change sides, so that no seed gives a shake that hardly moves. */
function noise(options: NoiseEffectControllerOptions): Curve {
  const { duration, frequency = 20, taperingCurve = Curves.easeInOutCubic, random = new Random() } = options;
  const swings = duration * checkPositive('frequency', frequency);
  checkCurve('taperingCurve', taperingCurve);
  // With no seed of its own it waits for a running game, whose seed a replay can set.
  let drawn = checkInstance('random', random, Random, 'a Random')._hasOwnSeed ? drawTurns(random) : undefined;
  return (t) => {
    drawn ??= drawTurns(random);
    const turns = drawn;
    const swing = Math.floor(t * swings);
    const from = swing === 0 ? 0 : turns[(swing - 1) % NOISE_SWINGS];
    const along = (1 - Math.cos(Math.PI * (t * swings - swing))) / 2;
    return (from + (turns[swing % NOISE_SWINGS] - from) * along) * (1 - taperingCurve(t));
  };
}

function drawTurns(random: Random): Float64Array {
  const firstSide = random.nextBool() ? 1 : -1;
  return Float64Array.from({ length: NOISE_SWINGS }, (_, i) => firstSide * (-1) ** i * random.between(0.25, 1));
}
