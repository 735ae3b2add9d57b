import { packColor } from '../draw/quads/quad-format.js';
import { checkFinite, checkInstance, checkInteger } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';

/** Values spread evenly from birth to death, or a function of the life so far, from 0 to 1. */
export type OverLife<T> = readonly T[] | ((progress: number) => T);

/** A life is cut into this many steps; a table has an entry for both ends. */
export const LIFE_STEPS = 255;

/** The value at each step of life. */
export function numberTable(name: string, source: OverLife<number> = [1]): Float64Array {
  const values = sample(name, source, (from, to, t) => checkFinite(name, from) + (checkFinite(name, to) - from) * t);
  return Float64Array.from(values, (value) => checkFinite(name, value));
}

/** The packed, premultiplied colour at each step of life. */
export function colorTable(colors: OverLife<ColorLike> = [Color.white], opacities?: OverLife<number>): Int32Array {
  const opacity = numberTable('opacityOverLife', opacities);
  const values = sample<ColorLike>('colorOverLife', colors, (from, to, t) => Color.from(from).lerp(to, t));
  return Int32Array.from(values, (value, step) => {
    const { r, g, b, a } = Color.from(value);
    return packColor(r, g, b, a * Math.max(0, Math.min(1, opacity[step])));
  });
}

/** Packs a colour, premultiplied. */
export function packed(color: ColorLike): number {
  const { r, g, b, a } = Color.from(color);
  return packColor(r, g, b, a);
}

function sample<T>(name: string, source: OverLife<T>, mix: (from: T, to: T, t: number) => T): T[] {
  const steps = Array.from({ length: LIFE_STEPS + 1 }, (_, step) => step / LIFE_STEPS);
  if (typeof source === 'function') return steps.map((progress) => source(progress));
  checkInstance(name, source, Array, 'an array or a function');
  const last = checkInteger(`The length of ${name}`, source.length, 1) - 1;
  return steps.map((progress) => {
    const index = Math.floor(progress * last);
    return mix(source[index], source[Math.min(last, index + 1)], progress * last - index);
  });
}
