import { checkChoice, checkPositive } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import { type GridLayoutOptions, layOutGrid, type TileOrientation } from './grid-layout.js';
import type { Lattice } from './lattice.js';

/** The direction in which a row is painted, then that in which the rows are. */
export type TileRenderOrder = 'right-down' | 'right-up' | 'left-down' | 'left-up';

/** The settings of a {@link TileGrid}. */
export interface TileGridOptions extends GridLayoutOptions {
  /** The width and height of a cell. */
  cellSize: Point;
  /** Default `orthogonal`. */
  orientation?: TileOrientation;
  /** Orthogonal and oblique; the others always paint from the top of the screen. Default `right-down`. */
  renderOrder?: TileRenderOrder;
}

/** Where cells are, in a layer's own coordinates. It has no bounds, never changes, and can be shared. */
export class TileGrid {
  readonly orientation: TileOrientation;
  readonly cellSize: Readonly<Vector2>;
  readonly renderOrder: TileRenderOrder;
  /** @internal */
  readonly lattice: Lattice;
  /** @internal The box that a tile stands in. Staggering makes odd sizes even. */
  readonly boxSize: Readonly<Vector2>;
  /** @internal A cell's corners as x, y pairs, clockwise, from the top left of that box. */
  readonly outline: readonly number[];
  /** @internal The middle of the outline. */
  readonly middle: Readonly<Vector2>;

  constructor(options: TileGridOptions) {
    const { x, y } = checkPoint('cellSize', options?.cellSize);
    const { orientation = 'orthogonal', renderOrder = 'right-down' } = options;
    checkChoice('orientation', orientation, ['orthogonal', 'isometric', 'staggered', 'hexagonal', 'oblique']);
    checkChoice('renderOrder', renderOrder, ['right-down', 'right-up', 'left-down', 'left-up']);
    this.orientation = orientation;
    this.cellSize = new Vector2(checkPositive('cellSize.x', x), checkPositive('cellSize.y', y));
    this.renderOrder = orientation === 'orthogonal' || orientation === 'oblique' ? renderOrder : 'right-down';
    const { lattice, box, outline } = layOutGrid(orientation, this.cellSize.clone(), options);
    this.lattice = lattice;
    this.boxSize = box;
    this.outline = outline;
    this.middle = new Vector2(box.x - lattice.skewX, box.y + lattice.skewY).scale(0.5);
  }

  /** The middle of a cell. */
  centerOf(x: number, y: number, out = new Vector2()): Vector2 {
    const { lattice, middle } = this;
    const column = lattice.columnOf(x, y);
    const line = lattice.lineOf(x, y);
    out.x = lattice.leftOf(column, line) + middle.x;
    out.y = lattice.topOf(column, line) + middle.y;
    return out;
  }

  /** The upright box of a cell. A tile stands on its bottom-left corner. */
  boxOf(x: number, y: number): Rect {
    const corner = this.centerOf(x, y).sub(this.middle);
    return Rect.fromLTWH(corner.x, corner.y, this.boxSize.x, this.boxSize.y);
  }

  /** The corners of a cell, clockwise. */
  cornersOf(x: number, y: number): Vector2[] {
    const { left, top } = this.boxOf(x, y);
    return this.outline.flatMap((value, i, all) => (i % 2 ? [] : [new Vector2(left + value, top + all[i + 1])]));
  }

  /** The cell that a point is in. */
  cellAt(point: Point, out = new Vector2()): Vector2 {
    const { lattice, middle } = this;
    const { columnStep, lineStep, skewX, skewY } = lattice;
    if (lattice.oddShift === 0) {
      const determinant = columnStep * lineStep - skewX * skewY;
      out.setValues(
        Math.floor((point.x * lineStep - point.y * skewX) / determinant) + 0,
        Math.floor((point.y * columnStep - point.x * skewY) / determinant) + 0,
      );
      return out;
    }
    // Neighbouring lines interlock, so the point is in the nearest cell of this line or of the one above.
    const line = Math.floor(point.y / lineStep);
    const x = point.x - lattice.leftOf(0, line) - middle.x;
    const across = Math.abs(x - Math.round(x / columnStep) * columnStep);
    // Half the length of the cell's top side, and the height of the sloping sides beside it.
    const flat = lattice.kind === 'rows' || lattice.kind === 'diagonals' ? 0 : (columnStep - this.boxSize.x) / 2;
    const rise = this.boxSize.y - lineStep;
    const isInside = (across - flat) * rise <= (point.y - line * lineStep) * (middle.x - flat);
    const foundLine = isInside ? line : line - 1;
    const found = Math.round((point.x - lattice.leftOf(0, foundLine) - middle.x) / columnStep);
    return out.setValues(lattice.xOf(found, foundLine) + 0, lattice.yOf(found, foundLine) + 0);
  }

  /** The cells that share a side with a cell, clockwise: four, or six on a hexagonal grid. */
  neighborsOf(x: number, y: number): Vector2[] {
    const center = this.centerOf(x, y);
    // Each is the cell turned half round about the middle of that side.
    return this.cornersOf(x, y).map((corner, i, all) =>
      this.cellAt(corner.plus(all[(i + 1) % all.length]).sub(center)),
    );
  }
}
