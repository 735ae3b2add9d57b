import { checkChoice, checkFinite, checkNonNegative, refuse } from '../../math/checks.js';
import { checkPoint, Vector2 } from '../../math/vector2.js';
import { Lattice } from './lattice.js';

/** The shape of a grid's cells, by Tiled's names. `staggered` is isometric cells in a rectangular map. */
export type TileOrientation = 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal' | 'oblique';

/** What only some orientations use. */
export interface GridLayoutOptions {
  /** Isometric: the map's height in cells. That many rows fit to the right of x = 0. Default 1. */
  rows?: number;
  /** Staggered and hexagonal: `y` shifts every other row (pointed tops), `x` every other column. Default `y`. */
  staggerAxis?: 'x' | 'y';
  /** Staggered and hexagonal: which rows or columns are shifted. Default `odd`. */
  staggerIndex?: 'odd' | 'even';
  /** Hexagonal: the length of the sides that lie along the stagger axis. Default: half the cell. */
  hexSideLength?: number;
  /** Oblique: how far each row is moved right (`x`), and each column down (`y`). Default (0, 0). */
  skew?: { readonly x: number; readonly y: number };
}

/** Where an orientation puts its cells. */
export interface GridLayout {
  lattice: Lattice;
  /** The size of the box that a tile stands in. */
  box: Vector2;
  /** A cell's corners as x, y pairs, clockwise, from the top left of that box. */
  outline: number[];
}

/** Lays out cells of `size`. */
export function layOutGrid(orientation: TileOrientation, size: Vector2, options: GridLayoutOptions): GridLayout {
  if (orientation === 'staggered' || orientation === 'hexagonal') return stagger(orientation, size, options);
  const { x: w, y: h } = size;
  if (orientation === 'isometric') {
    const lattice = new Lattice('diagonals', w, h / 2);
    lattice.originX = ((checkNonNegative('rows', options.rows ?? 1) - 1) * w) / 2;
    lattice.oddShift = w / 2;
    return { lattice, box: size, outline: [w / 2, 0, w, h / 2, w / 2, h, 0, h / 2] };
  }
  const { x, y } = checkPoint('skew', (orientation === 'oblique' && options.skew) || Vector2.zero());
  if (!(checkFinite('skew', x * y) < w * h)) refuse('skew.x × skew.y', 'less than the area of a cell', x * y);
  const lattice = new Lattice('rows', w, h);
  // The box shares its bottom-left corner with the sheared cell.
  lattice.originX = lattice.skewX = x;
  lattice.skewY = y;
  return { lattice, box: size, outline: [0 - x, 0, w - x, y, w, h + y, 0, h] };
}

function stagger(orientation: TileOrientation, size: Vector2, options: GridLayoutOptions): GridLayout {
  const isAlongX = checkChoice('staggerAxis', options.staggerAxis ?? 'y', ['x', 'y']) === 'x';
  const isOdd = checkChoice('staggerIndex', options.staggerIndex ?? 'odd', ['odd', 'even']) === 'odd';
  const [along, across] = isAlongX ? [size.x, size.y] : [size.y, size.x];
  const side = orientation === 'staggered' ? 0 : checkNonNegative('hexSideLength', options.hexSideLength ?? along / 2);
  const tip = halve(Math.max(0, along - side));
  const half = halve(across);
  const step = tip + side;
  const lattice = isAlongX
    ? new Lattice(isOdd ? 'evenRaised' : 'oddRaised', 2 * step, half)
    : new Lattice('rows', 2 * half, step);
  const shift = isAlongX ? step : half;
  lattice.originX = isOdd ? 0 : shift;
  lattice.oddShift = isOdd ? shift : -shift;
  const [w, h] = isAlongX ? [step + tip, 2 * half] : [2 * half, step + tip];
  const hexagon = isAlongX
    ? [tip, 0, step, 0, w, half, step, h, tip, h, 0, half]
    : [half, 0, w, tip, w, step, half, h, 0, step, 0, tip];
  const diamond = [w / 2, 0, w, h / 2, w / 2, h, 0, h / 2];
  return { lattice, box: new Vector2(w, h), outline: side > 0 ? hexagon : diamond };
}

/** Whole sizes round down, as in Tiled, so that tiles stay on whole pixels. */
function halve(length: number): number {
  return Number.isInteger(length) && length > 3 ? Math.floor(length / 2) : length / 2;
}
