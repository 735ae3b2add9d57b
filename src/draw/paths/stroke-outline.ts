import type { StrokeCap, StrokeJoin } from '../paint/paint.js';
import type { Contour } from './flatten.js';

const MITER_LIMIT = 10;

/** The shape of a stroke. `tolerance` is how far a round part may stray from a true circle. */
export interface Pen {
  width: number;
  cap: StrokeCap;
  join: StrokeJoin;
  tolerance: number;
}

/** Outlines that cover a contour's stroke when filled by the non-zero rule. They may cross themselves. */
export function strokeOutline({ points, closed, smooth }: Contour, pen: Pen): number[][] {
  const count = points.length / 2;
  if (count < 2) return [];
  const radius = pen.width / 2;
  const arcStep = 2 * Math.acos(Math.max(0, 1 - pen.tolerance / radius));
  const heading = (from: number, to: number) =>
    Math.atan2(points[2 * to + 1] - points[2 * from + 1], points[2 * to] - points[2 * from]);
  let out: number[] = [];
  const put = (at: number, angle: number, reach = radius) =>
    out.push(points[2 * at] + Math.cos(angle) * reach, points[2 * at + 1] + Math.sin(angle) * reach);
  const arc = (at: number, from: number, sweep: number) => {
    const steps = Math.min(256, Math.ceil(sweep / arcStep));
    for (let i = 1; i < steps; i++) put(at, from + (sweep * i) / steps);
  };

  const join = (before: number, at: number, after: number) => {
    const side = heading(before, at) - Math.PI / 2;
    const change = heading(at, after) - heading(before, at);
    // A U-turn is an outer corner on both sides.
    const turn = Math.cos(change) < -1 + 1e-12 ? Math.PI : Math.atan2(Math.sin(change), Math.cos(change));
    const miter = 1 / Math.cos(turn / 2);
    if ((miter - 1) * radius < pen.tolerance / 2 && Math.abs(turn) < 0.5) {
      put(at, side + turn / 2, radius * miter);
      return;
    }
    put(at, side);
    // The inner side goes through the point itself, which keeps the winding right for short segments.
    if (turn < 0) put(at, 0, 0);
    else if (pen.join === 'round' || smooth.has(2 * at)) arc(at, side, turn);
    else if (pen.join === 'miter' && miter <= MITER_LIMIT) put(at, side + turn / 2, radius * miter);
    put(at, side + turn);
  };

  const cap = (before: number, at: number) => {
    const side = heading(before, at) - Math.PI / 2;
    put(at, side);
    if (pen.cap === 'round') arc(at, side, Math.PI);
    if (pen.cap === 'square') for (const eighth of [1, 3]) put(at, side + (eighth * Math.PI) / 4, radius * Math.SQRT2);
    put(at, side + Math.PI);
  };

  if (closed) {
    for (let i = 0; i < count; i++) join((i + count - 1) % count, i, (i + 1) % count);
    const forward = out;
    out = [];
    for (let i = count - 1; i >= 0; i--) join((i + 1) % count, i, (i + count - 1) % count);
    return [forward, out];
  }
  for (let i = 1; i < count - 1; i++) join(i - 1, i, i + 1);
  cap(count - 2, count - 1);
  for (let i = count - 2; i > 0; i--) join(i + 1, i, i - 1);
  cap(1, 0);
  return [out];
}
