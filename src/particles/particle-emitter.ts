import { checkFinite, checkInteger, checkNonNegative, checkPositive, refuse } from '../math/checks.js';
import type { Circle } from '../math/circle.js';
import { Color, type ColorLike } from '../math/color.js';
import type { Rect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { colorTable, numberTable, type OverLife, packed } from './life-table.js';

/** A fixed value, or `[min, max]` for each particle to draw from. */
export type ParticleRange = number | readonly [min: number, max: number];

/** The settings of a {@link ParticleEmitter}. Units are seconds, radians and pixels. */
export interface ParticleEmitterOptions {
  /** The most that are alive at once, up to 4,000,000. Beyond it, new ones are dropped. Default 1024. */
  maxParticles?: number;
  /** Particles a second. Default 0. */
  rate?: number;
  /** Groups that appear at once, at a `time` (default 0) within the duration. */
  bursts?: readonly { count: number; time?: number }[];
  /** How long it emits. Default: until the last burst if there are only bursts, and otherwise for ever. */
  duration?: number;
  /** Starts again after the duration, which it needs. Default false. */
  loop?: boolean;
  /** Default 1. */
  lifespan?: ParticleRange;
  /** Where they are born, about the emitting point. Default: at that point. */
  shape?: Rect | Circle;
  /** Default 0. */
  speed?: ParticleRange;
  /** Clockwise from the positive x axis. Default 0. */
  direction?: number;
  /** The whole angle of the fan about `direction`. Default 2π. */
  spread?: number;
  /** An acceleration. Default (0, 0). */
  gravity?: Point;
  /** Slows them: speed is multiplied by e^(−drag) each second. Default 0. */
  drag?: number;
  /** The width. Default 8. */
  size?: ParticleRange;
  /** The angle at birth. Default 0. */
  rotation?: ParticleRange;
  /** Radians a second. Default 0. */
  spin?: ParticleRange;
  /** Adds the direction of travel to the angle, so that a sprite's right side leads. Default false. */
  rotateToVelocity?: boolean;
  /** A colour, or several for each particle to pick from. It multiplies `colorOverLife`. Default white. */
  color?: ColorLike | readonly ColorLike[];
  /** Multiplies the size: `[1, 0]` shrinks to nothing. */
  scaleOverLife?: OverLife<number>;
  opacityOverLife?: OverLife<number>;
  colorOverLife?: OverLife<ColorLike>;
}

/** A range, as its least value and its width. */
export class Span {
  readonly min: number;
  readonly width: number;

  constructor(name: string, range: ParticleRange, check: (name: string, value: number) => number = checkFinite) {
    const [min, max] = (Array.isArray(range) ? range : [range, range]).map((value) => check(name, value));
    if (!(max >= min)) refuse(name, 'a number or [min, max]', `[${range}]`);
    this.min = min;
    this.width = max - min;
  }
}

/** What kind of particles to make, and when. It never changes, so many components can share one. */
export class ParticleEmitter {
  readonly maxParticles: number;
  readonly rate: number;
  readonly duration: number;
  readonly loop: boolean;
  /** @internal In order of time. */
  readonly bursts: readonly { count: number; time: number }[];
  /** @internal */
  readonly birth: Record<'lifespan' | 'speed' | 'size' | 'rotation' | 'spin', Span> & {
    shape: Rect | Circle | null;
    direction: number;
    spread: number;
    colors: Int32Array;
  };
  /** @internal */
  readonly life: { gravity: Point; drag: number; rotateToVelocity: boolean; scales: Float64Array; colors: Int32Array };

  constructor(options: ParticleEmitterOptions = {}) {
    const { bursts = [], duration, shape, gravity = new Vector2(), color = Color.white } = options;
    this.maxParticles = checkInteger('maxParticles', options.maxParticles ?? 1024, 1, 4_000_000);
    this.rate = checkNonNegative('rate', options.rate ?? 0);
    this.loop = options.loop ?? false;
    this.bursts = bursts
      .map(({ count, time = 0 }) => ({
        count: checkInteger('A burst’s count', count, 0),
        time: checkNonNegative('A burst’s time', time),
      }))
      .sort((a, b) => a.time - b.time);
    const lastBurst = this.bursts.at(-1)?.time;
    if (duration === undefined && !this.loop) this.duration = this.rate > 0 ? Infinity : (lastBurst ?? Infinity);
    else this.duration = checkPositive('duration', duration as number, !this.loop);
    if ((lastBurst ?? 0) > this.duration) refuse('A burst’s time', `at most the duration (${duration})`, lastBurst);
    if (shape)
      checkFinite('The size of the shape', 'left' in Object(shape) ? (shape as Rect).width : (shape as Circle).radius);
    const colors = [color].flat();
    checkInteger('The number of colours', colors.length, 1);
    this.birth = {
      lifespan: new Span('lifespan', options.lifespan ?? 1, checkPositive),
      speed: new Span('speed', options.speed ?? 0),
      size: new Span('size', options.size ?? 8, checkNonNegative),
      rotation: new Span('rotation', options.rotation ?? 0),
      spin: new Span('spin', options.spin ?? 0),
      shape: shape ?? null,
      direction: checkFinite('direction', options.direction ?? 0),
      spread: checkNonNegative('spread', options.spread ?? 2 * Math.PI),
      colors: Int32Array.from(colors.map(packed)),
    };
    this.life = {
      gravity: new Vector2(
        checkFinite('gravity.x', checkPoint('gravity', gravity).x),
        checkFinite('gravity.y', gravity.y),
      ),
      drag: checkNonNegative('drag', options.drag ?? 0),
      rotateToVelocity: options.rotateToVelocity ?? false,
      scales: numberTable('scaleOverLife', options.scaleOverLife),
      colors: colorTable(options.colorOverLife, options.opacityOverLife),
    };
  }
}
