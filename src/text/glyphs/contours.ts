/** Closed loops of x, y pairs. A glyph's are in ems from its origin, y down. */
export type Contours = number[][];

/** One step of an outline, in font units with y up. `values` holds the control points, then the end point. */
export interface OutlineStep {
  type: string;
  values: number[];
}

/** How far a flattened curve may stray, in ems: a fifth of a pixel at 400 px. */
const TOLERANCE = 1 / 2000;

/** Turns an outline into straight edges. `slant` leans it to the right. */
export function flattenOutline(steps: readonly OutlineStep[], unitsPerEm: number, slant: number): Contours {
  const contours: Contours = [];
  let points: number[] = [];
  let x = 0;
  let y = 0;
  const add = (px: number, py: number) => points.push((px + slant * py) / unitsPerEm, -py / unitsPerEm);
  for (const { type, values } of steps) {
    if (type === 'Z') continue;
    if (type === 'M') {
      points = [];
      contours.push(points);
    }
    const endX = values[values.length - 2];
    const endY = values[values.length - 1];
    if (values.length > 2) {
      // A quadratic curve is raised to the cubic that equals it.
      const cubic = values.length === 6;
      const x1 = cubic ? values[0] : (x + 2 * values[0]) / 3;
      const y1 = cubic ? values[1] : (y + 2 * values[1]) / 3;
      const x2 = cubic ? values[2] : (endX + 2 * values[0]) / 3;
      const y2 = cubic ? values[3] : (endY + 2 * values[1]) / 3;
      const bend = Math.max(
        (x - 2 * x1 + x2) ** 2 + (y - 2 * y1 + y2) ** 2,
        (x1 - 2 * x2 + endX) ** 2 + (y1 - 2 * y2 + endY) ** 2,
      );
      const pieces = Math.min(32, Math.ceil(Math.sqrt((0.75 * Math.sqrt(bend)) / (TOLERANCE * unitsPerEm))));
      for (let i = 1; i < pieces; i++) {
        const t = i / pieces;
        const s = 1 - t;
        add(
          s * s * (s * x + 3 * t * x1) + t * t * (3 * s * x2 + t * endX),
          s * s * (s * y + 3 * t * y1) + t * t * (3 * s * y2 + t * endY),
        );
      }
    }
    add(endX, endY);
    x = endX;
    y = endY;
  }
  return withoutRepeats(contours);
}

/** Drops points that repeat the one before, and loops that are left with no area. */
export function withoutRepeats(contours: Contours): Contours {
  const distinct = (points: number[]) => {
    const kept: number[] = [];
    for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
      const step = Math.abs(points[i] - points[before]) + Math.abs(points[i + 1] - points[before + 1]);
      if (step > 1e-7) kept.push(points[i], points[i + 1]);
    }
    return kept;
  };
  return contours.map(distinct).filter((points) => points.length >= 6);
}

/** 1 if the ink is to the right of the edges as the screen shows them, −1 if to the left. */
export function inkSide(contours: Contours): number {
  return signedArea(contours) < 0 ? -1 : 1;
}

/** The mean width of a glyph's strokes: its area over half its perimeter. */
export function strokeWidthOf(contours: Contours): number {
  let perimeter = 0;
  for (const points of contours) {
    for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
      perimeter += Math.sqrt((points[i] - points[before]) ** 2 + (points[i + 1] - points[before + 1]) ** 2);
    }
  }
  return (2 * Math.abs(signedArea(contours))) / perimeter;
}

function signedArea(contours: Contours): number {
  let area = 0;
  for (const points of contours) {
    for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
      area += points[before] * points[i + 1] - points[i] * points[before + 1];
    }
  }
  return area / 2;
}

/** Moves every edge outwards by `amount`, keeping corners sharp: a bold for a family that has none. */
export function embolden(contours: Contours, amount: number): Contours {
  const outwards = amount * inkSide(contours);
  const moved = contours.map((points) => {
    const { length } = points;
    const result: number[] = [];
    for (let i = 0; i < length; i += 2) {
      const [inX, inY] = direction(points, (i + length - 2) % length, i);
      const [outX, outY] = direction(points, i, (i + 2) % length);
      // The floor keeps the mitre of a needle-sharp corner short.
      const reach = outwards / Math.max(0.25, 1 + inX * outX + inY * outY);
      result.push(points[i] + (inY + outY) * reach, points[i + 1] - (inX + outX) * reach);
    }
    return result;
  });
  return withoutRepeats(moved);
}

/** The unit vector between the points at two indices. */
export function direction(points: readonly number[], from: number, to: number): [number, number] {
  const x = points[to] - points[from];
  const y = points[to + 1] - points[from + 1];
  const length = Math.sqrt(x * x + y * y);
  return [x / length, y / length];
}

/** Left, top, right and bottom. */
export function boundsOf(contours: Contours): number[] {
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const points of contours) {
    for (let i = 0; i < points.length; i++) {
      const axis = i & 1;
      if (points[i] < bounds[axis]) bounds[axis] = points[i];
      if (points[i] > bounds[axis + 2]) bounds[axis + 2] = points[i];
    }
  }
  return bounds;
}

/** A copy that is scaled, then moved. */
export function transformed(contours: Contours, scale: number, dx: number, dy: number): Contours {
  return contours.map((points) => {
    const result = points.slice();
    for (let i = 0; i < result.length; i++) result[i] = result[i] * scale + (i & 1 ? dy : dx);
    return result;
  });
}
