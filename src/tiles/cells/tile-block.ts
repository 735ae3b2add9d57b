import { checkInteger, refuse } from '../../math/checks.js';
import { MAX_CELL } from '../grids/lattice.js';

/** A rectangle of cells in one flat array, row by row. */
export interface TileBlock {
  /** The cell of its top-left corner, which may be negative. Default 0. */
  readonly x?: number;
  /** Default 0. */
  readonly y?: number;
  /** Cells in a row. */
  readonly width: number;
  readonly data: ArrayLike<number>;
}

/** A number for each of many cells: an array of rows from cell (0, 0), a block, or any number of blocks. */
export type TileData = readonly ArrayLike<number>[] | TileBlock | readonly TileBlock[];

/** The blocks that `data` stands for, checked. */
export function blocksOf(name: string, data: TileData): Required<TileBlock>[] {
  const items: readonly (TileBlock | ArrayLike<number>)[] = Array.isArray(data) ? data : [data];
  return items.map((item, row) => {
    if (typeof item !== 'object' || !item) refuse(name, 'an array of rows, or { width, data }', item);
    const block = 'length' in item ? { y: row, width: Math.max(1, item.length), data: item } : item;
    const { x = 0, y = 0, width, data }: TileBlock = block;
    const height = data?.length / checkInteger(`The width of ${name}`, width, 1, MAX_CELL);
    if (!Number.isInteger(height)) refuse(`The length of ${name}`, `a multiple of its width, ${width}`, data?.length);
    checkInteger(`The x of ${name}`, x, -MAX_CELL, MAX_CELL - width);
    checkInteger(`The y of ${name}`, y, -MAX_CELL, MAX_CELL - height);
    return { x, y, width, data };
  });
}
