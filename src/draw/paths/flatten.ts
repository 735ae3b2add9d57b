/** A run of points, as x, y pairs. */
export interface Contour {
  points: number[];
  closed: boolean;
  /** Offsets into `points` that lie inside a curve, where a stroke always turns smoothly. */
  smooth: Set<number>;
}

/** The steps of a path. Every curve is kept as a cubic. */
export type Segment =
  | readonly [verb: 'move' | 'line', x: number, y: number]
  | readonly [verb: 'cubic', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly [verb: 'close'];

/** Turns segments into straight runs that stray from the curves by at most `tolerance`. */
export function flatten(segments: readonly Segment[], tolerance: number): Contour[] {
  const contours: Contour[] = [];
  for (const segment of segments) {
    if (segment[0] === 'move') contours.push({ points: [segment[1], segment[2]], closed: false, smooth: new Set() });
    const contour = contours[contours.length - 1];
    if (segment[0] === 'line') addPoint(contour.points, segment[1], segment[2]);
    else if (segment[0] === 'cubic') addCubic(contour, segment, tolerance);
    else if (segment[0] === 'close') close(contour);
  }
  return contours;
}

const SAME = 1e-9;

function addPoint(points: number[], x: number, y: number): void {
  if (Math.hypot(x - points[points.length - 2], y - points[points.length - 1]) > SAME) points.push(x, y);
}

function close(contour: Contour): void {
  const { points } = contour;
  const last = points.length - 2;
  contour.closed = true;
  if (last > 0 && Math.hypot(points[0] - points[last], points[1] - points[last + 1]) <= SAME) points.length = last;
}

function addCubic({ points, smooth }: Contour, cubic: Extract<Segment, { 0: 'cubic' }>, tolerance: number): void {
  const [, x1, y1, x2, y2, x3, y3] = cubic;
  const [x0, y0] = points.slice(-2);
  // Wang's formula bounds the number of equal steps by the control polygon's second differences.
  const bend = Math.max(Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
  const steps = Math.max(1, Math.min(256, Math.ceil(Math.sqrt((0.75 * bend) / tolerance))));
  for (let i = 1; i <= steps; i++) {
    const t = i / steps;
    const s = 1 - t;
    if (i < steps) smooth.add(points.length);
    addPoint(
      points,
      s * s * (s * x0 + 3 * t * x1) + t * t * (3 * s * x2 + t * x3),
      s * s * (s * y0 + 3 * t * y1) + t * t * (3 * s * y2 + t * y3),
    );
  }
}
