/** An upright box. A `Rect` is one, and so is an object of your own that you change and use again. */
export interface TileArea {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A box that grows. It begins with nothing in it. */
export class Extent implements TileArea {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  include(x: number, y: number): void {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x);
    this.bottom = Math.max(this.bottom, y);
  }

  includeArea({ left, top, right, bottom }: TileArea): void {
    if (left > right) return;
    this.include(left, top);
    this.include(right, bottom);
  }
}

/** Cells are at most this far from (0, 0), so that lines and columns stay small integers. */
export const MAX_CELL = 2 ** 28;
const MAX_LINE = 2 * MAX_CELL + 1;

/** Lines and columns of a {@link Lattice}, both ends included. */
export class LatticeRange {
  firstColumn = 0;
  lastColumn = -1;
  firstLine = 0;
  lastLine = -1;
}

/** How cells are dealt into lines: by row, by diagonal, or each row as two, its raised cells first. */
export type LineKind = 'rows' | 'diagonals' | 'evenRaised' | 'oddRaised';

/**
 * Every grid as lines of evenly spaced columns, running across the screen in paint order. Cells are stored, culled and
 * drawn in these terms, so no other code depends on the orientation.
 */
export class Lattice {
  /** The left of the box of column 0 in line 0. */
  originX = 0;
  /** How far odd lines are moved to the right. */
  oddShift = 0;
  /** How far each line is moved right, and each column down. */
  skewX = 0;
  skewY = 0;

  constructor(
    readonly kind: LineKind,
    readonly columnStep: number,
    readonly lineStep: number,
  ) {}

  lineOf(x: number, y: number): number {
    const { kind } = this;
    if (kind === 'rows') return y;
    return kind === 'diagonals' ? x + y : 2 * y + ((kind === 'evenRaised' ? x : ~x) & 1);
  }

  columnOf(x: number, y: number): number {
    const { kind } = this;
    return kind === 'rows' ? x : (kind === 'diagonals' ? x - y : x) >> 1;
  }

  xOf(column: number, line: number): number {
    const { kind } = this;
    if (kind === 'rows') return column;
    return kind === 'diagonals'
      ? column + ((line + 1) >> 1)
      : 2 * column + ((kind === 'evenRaised' ? line : ~line) & 1);
  }

  yOf(column: number, line: number): number {
    const { kind } = this;
    return kind === 'rows' ? line : (line >> 1) - (kind === 'diagonals' ? column : 0);
  }

  leftOf(column: number, line: number): number {
    return this.originX + column * this.columnStep + line * this.skewX + (line & 1) * this.oddShift;
  }

  topOf(column: number, line: number): number {
    return line * this.lineStep + column * this.skewY;
  }

  /** Finds the cells that may touch `area`, given how far their contents `reach` from the top left of their box. */
  cover(area: TileArea, reach: TileArea, out: LatticeRange): LatticeRange {
    const { columnStep, lineStep, skewX, skewY, oddShift } = this;
    const left = area.left - reach.right - this.originX - Math.max(0, oddShift);
    const right = area.right - reach.left - this.originX - Math.min(0, oddShift);
    const top = area.top - reach.bottom;
    const bottom = area.bottom - reach.top;
    const isReal = left <= right && top <= bottom;
    const determinant = columnStep * lineStep - skewX * skewY;
    // With no skew the other axis is left out, so that an endless area gives no NaN.
    const columnA = skewX === 0 ? 0 : Math.min(-skewX * top, -skewX * bottom);
    const columnB = skewX === 0 ? 0 : Math.max(-skewX * top, -skewX * bottom);
    const lineA = skewY === 0 ? 0 : Math.min(-skewY * left, -skewY * right);
    const lineB = skewY === 0 ? 0 : Math.max(-skewY * left, -skewY * right);
    const firstColumn = Math.ceil((left * lineStep + columnA) / determinant - 1e-7);
    const lastColumn = Math.floor((right * lineStep + columnB) / determinant + 1e-7);
    const firstLine = Math.ceil((top * columnStep + lineA) / determinant - 1e-7);
    const lastLine = Math.floor((bottom * columnStep + lineB) / determinant + 1e-7);
    out.firstColumn = Math.max(-MAX_LINE, Math.min(MAX_LINE, firstColumn)) | 0;
    out.lastColumn = Math.max(-MAX_LINE, Math.min(MAX_LINE, lastColumn)) | 0;
    out.firstLine = Math.max(-MAX_LINE, Math.min(MAX_LINE, firstLine)) | 0;
    out.lastLine = isReal ? Math.max(-MAX_LINE, Math.min(MAX_LINE, lastLine)) | 0 : out.firstLine - 1;
    return out;
  }
}
