import type { Key, Timeline } from '../model.js';

/** Writes into `pose` what `timeline` keys, as it is at `time`. Outside its keys, a track holds the nearest. */
export function sampleTimeline({ tracks }: Timeline, time: number, pose: Float64Array): void {
  for (let i = 0; i < tracks.length; i++) {
    const { at, keys } = tracks[i];
    const index = lastKeyBy(keys, time);
    const from = keys[index];
    const to = time > from.time && index + 1 < keys.length ? keys[index + 1] : from;
    const share = to === from ? 0 : ease(from.easing, (time - from.time) / (to.time - from.time));
    const length = Math.min(from.values.length, to.values.length);
    for (let k = 0; k < length; k++) pose[at + k] = from.values[k] + (to.values[k] - from.values[k]) * share;
  }
}

function lastKeyBy(keys: Key[], time: number): number {
  let low = 0;
  let high = keys.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keys[middle].time <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

function ease(easing: Key['easing'], share: number): number {
  if (easing === 'hold') return 0;
  if (easing === 'linear') return share;
  // Bisection cannot diverge, whatever control points a file has. Twenty steps are good to a millionth.
  let t = 0.5;
  for (let step = 0.25; step > 2 ** -22; step /= 2) t += bezier(0, easing[0], easing[2], 1, t) < share ? step : -step;
  return bezier(0, easing[1], easing[3], 1, t);
}

/** One coordinate of a cubic Bézier curve. */
export function bezier(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const u = 1 - t;
  return u * u * (u * p0 + 3 * t * p1) + t * t * (3 * u * p2 + t * p3);
}
