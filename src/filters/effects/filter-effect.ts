import { amountOf, type ByOrTo, modeOf } from '../../effects/by-or-to.js';
import { Effect, type EffectOptions } from '../../effects/effect.js';
import type { Channel } from '../../effects/properties/channel.js';
import { checkFinite, checkInstance, refuse } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { Point, Vector2 } from '../../math/vector2.js';
import { ImageFilter } from '../image-filter.js';
import { checkVector } from '../stock/settings.js';

/** Values for those settings of a filter that are numbers, points, colours or lists of numbers. */
export type FilterValues<F> = {
  [K in keyof F]?: NonNullable<F[K]> extends Color
    ? ColorLike
    : NonNullable<F[K]> extends Point
      ? Point
      : NonNullable<F[K]> extends number | readonly number[]
        ? NonNullable<F[K]>
        : never;
};

/** The settings of a {@link FilterEffect}. */
export type FilterEffectOptions<F extends ImageFilter> = EffectOptions<F> & {
  /** The filter to change. */
  target: F;
} & ByOrTo<FilterValues<NoInfer<F>>>;

/** One setting, as the numbers that it is made of. */
interface Track {
  readonly name: string;
  readonly kind: 'number' | 'point' | 'color' | 'list';
  readonly range: readonly [least: number, most: number];
  readonly channels: Channel[];
  readonly numbers: number[];
}

const ANY = [-Infinity, Infinity] as const;
const CHANNEL = [0, 255] as const;

type Settings = Record<string, unknown>;

/** Animates settings of a filter: `new FilterEffect({ target: blur, to: { sigma: 8 }, controller })`. */
export class FilterEffect<F extends ImageFilter = ImageFilter> extends Effect<F> {
  readonly #tracks: Track[] = [];

  constructor(options: FilterEffectOptions<F>) {
    super(options);
    const filter = checkInstance('A FilterEffect’s target', options.target, ImageFilter, 'an ImageFilter');
    const mode = modeOf(options);
    const values = checkInstance(mode, amountOf(options), Object, 'an object, such as { sigma: 8 }');
    for (const [name, value] of Object.entries(values)) {
      const kind = kindOf(filter, name);
      if (kind === 'color' && mode === 'by') throw new TypeError(`A colour needs "to", but ${name} is given in "by".`);
      const current = (filter as Settings)[name] as number[];
      const amounts = numbersOf(kind, checked(kind, name, value, current.length), []);
      const range = kind === 'color' ? CHANNEL : (filter._ranges[name] ?? ANY);
      if (mode === 'to' && (amounts[0] < range[0] || amounts[0] > range[1]))
        refuse(name, `from ${range[0]} to ${range[1]}`, value);
      const channels = amounts.map((amount, i) => this._channel(i ? `${name} ${i}` : name, mode, amount));
      this.#tracks.push({ name, kind, range, channels, numbers: amounts });
    }
  }

  /** The largest change of any one number. */
  override measure(): number {
    return Math.max(0, ...this.#tracks.flatMap(({ channels }) => channels.map(({ span }) => Math.abs(span))));
  }

  override apply(progress: number): void {
    const settings = this.target as Settings;
    for (let t = 0; t < this.#tracks.length; t++) {
      const { name, kind, range, channels, numbers } = this.#tracks[t];
      numbersOf(kind, settings[name], numbers);
      for (let i = 0; i < channels.length; i++) {
        const most = kind === 'color' && i === 3 ? 1 : range[1];
        numbers[i] = channels[i].stepWithin(numbers[i], progress, range[0], most);
      }
      if (kind === 'number') settings[name] = numbers[0];
      else if (kind === 'color') settings[name] = new Color(numbers[0], numbers[1], numbers[2], numbers[3]);
      else if (kind === 'list') settings[name] = numbers.slice();
      else {
        const point = settings[name] as Vector2;
        point.x = numbers[0];
        point.y = numbers[1];
      }
    }
  }

  /** @internal */
  override _begin(): void {
    for (const { name, kind, channels, numbers } of this.#tracks) {
      numbersOf(kind, (this.target as Settings)[name], numbers);
      for (const [i, channel] of channels.entries()) channel.begin(this.target, numbers[i]);
    }
  }
}

function kindOf(filter: ImageFilter, name: string): Track['kind'] {
  const value = (filter as unknown as Settings)[name];
  if (typeof value === 'number') return 'number';
  if (value instanceof Color) return 'color';
  if (Array.isArray(value)) return 'list';
  if (typeof (value as Point | null)?.x === 'number') return 'point';
  return refuse(`To be animated, ${name} of ${filter.constructor.name}`, 'a number, a point, a Color or a list', value);
}

function checked(kind: Track['kind'], name: string, value: unknown, length: number): unknown {
  if (kind === 'number') return checkFinite(name, value as number);
  if (kind === 'point') return checkVector(name, value as Point);
  if (kind === 'color') return Color.from(value as ColorLike);
  const list = value as number[];
  if (list?.length !== length) refuse(`The length of ${name}`, String(length), list?.length);
  return Array.from(list, (entry, i) => checkFinite(`${name}[${i}]`, entry));
}

function numbersOf(kind: Track['kind'], value: unknown, out: number[]): number[] {
  if (kind === 'number') out[0] = value as number;
  else if (kind === 'point') {
    out[0] = (value as Point).x;
    out[1] = (value as Point).y;
  } else if (kind === 'color') {
    out[0] = (value as Color).r;
    out[1] = (value as Color).g;
    out[2] = (value as Color).b;
    out[3] = (value as Color).a;
  } else for (let i = 0; i < (value as number[]).length; i++) out[i] = (value as number[])[i];
  return out;
}
