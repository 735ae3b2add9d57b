import { checkInstance, checkInteger } from '../../math/checks.js';
import { TileFlags } from './tile-flags.js';
import type { Tile } from './tileset.js';
import { Tileset } from './tileset.js';

/** A tileset, and the id that its first tile has in a layer. */
export interface TilesetEntry {
  readonly tileset: Tileset;
  /** 1 or more, since 0 is an empty cell. */
  readonly firstId: number;
}

/** Numbers the tiles of several tilesets in one sequence, from 1. */
export class TilesetList {
  /** By rising `firstId`. */
  readonly entries: readonly TilesetEntry[];

  /** A tileset with no `firstId` follows the one before it. */
  constructor(tilesets: Iterable<Tileset | TilesetEntry>) {
    let next = 1;
    const entries = [...tilesets].map((item) => {
      const { tileset, firstId = next } = item && 'tileset' in item ? item : { tileset: item };
      checkInstance('A tileset', tileset, Tileset, 'a Tileset');
      next = checkInteger('firstId', firstId, 1, TileFlags.idMask) + tileset.idCount;
      return { tileset, firstId };
    });
    this.entries = entries.sort((a, b) => a.firstId - b.firstId);
  }

  /** The tile of an id, whose flags are ignored. Null for 0, and for an id that no tileset has. */
  getTile(id: number): Tile | null {
    const plain = id & TileFlags.idMask;
    for (let i = this.entries.length - 1; i >= 0; i--) {
      const { tileset, firstId } = this.entries[i];
      if (firstId <= plain) return tileset.getTile(plain - firstId);
    }
    return null;
  }
}
