import { refuse } from '../../math/checks.js';
import { TileFlags } from '../tilesets/tile-flags.js';
import type { Tile } from '../tilesets/tileset.js';

/** A cell that has a tile or a value. The object is used again for the next cell, so do not keep it. */
export interface TileCell {
  readonly x: number;
  readonly y: number;
  /** Its tile's number in the layer, with its flags; 0 for none. */
  readonly id: number;
  readonly tile: Tile | null;
  /** The game's own number for it; 0 for none. */
  readonly value: number;
}

/**
 * Picks cells: all that have a tile or a value (`true`), those whose tile has collision shapes (`'shapes'`), a property
 * that is set and not false, a class or one of some ids, those with one of some values, or those that a function accepts.
 */
export type TileFilter =
  | boolean
  | 'shapes'
  | { readonly property: string }
  | { readonly class: string }
  | { readonly ids: readonly number[] }
  | { readonly values: readonly number[] }
  | ((cell: TileCell) => boolean);

/** The filter as a function. */
export function testOf(name: string, filter: TileFilter): (cell: TileCell) => boolean {
  if (typeof filter === 'function') return filter;
  if (typeof filter === 'boolean') return () => filter;
  if (filter === 'shapes') return ({ tile }) => tile !== null && tile.shapes.length > 0;
  if (typeof filter === 'object' && filter) {
    if ('property' in filter) return ({ tile }) => !!tile?.properties[filter.property];
    if ('class' in filter) return ({ tile }) => tile?.class === filter.class;
    if ('ids' in filter) return ({ id }) => filter.ids.includes(id & TileFlags.idMask);
    if ('values' in filter) return ({ value }) => filter.values.includes(value);
  }
  return refuse(name, `true, false, 'shapes', { property }, { class }, { ids }, { values } or a function`, filter);
}
