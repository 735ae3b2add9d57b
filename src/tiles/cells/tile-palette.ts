import { Extent } from '../grids/lattice.js';
import type { TileGrid } from '../grids/tile-grid.js';
import { TileFlags } from '../tilesets/tile-flags.js';
import type { TilesetList } from '../tilesets/tileset-list.js';
import { TilePose } from './tile-pose.js';

/** One id that a layer's cells hold, flags included. */
export class PaletteEntry {
  /** The frame of its animation that shows now. */
  shown: TilePose;
  /** A pose for each tile of its animation. */
  readonly frames: readonly TilePose[];

  constructor(
    readonly pose: TilePose,
    grid: TileGrid,
  ) {
    const { animation, tileset } = pose.tile;
    this.frames = animation.map(({ id }) => new TilePose(pose.id, tileset.getTile(id) ?? pose.tile, grid));
    this.shown = pose;
  }

  showAt(time: number): void {
    const tile = this.pose.tile.frameAt(time);
    if (tile === this.shown.tile) return;
    for (let i = 0; i < this.frames.length; i++) if (this.frames[i].tile === tile) this.shown = this.frames[i];
  }
}

/** The distinct ids of a layer. Cells hold a place in this list, so all that follows from an id is worked out once. */
export class TilePalette {
  /** Place 0 stands for an empty cell, and holds nothing. */
  readonly entries: PaletteEntry[] = [null as never];
  /** How far any tile's picture reaches from the top left of its cell's box. */
  readonly reach = new Extent();
  private readonly animated: PaletteEntry[] = [];
  private readonly places = new Map<number, number>();
  /** Pairs of an id and its place, by a hash of the id: a map has millions of cells and few ids. */
  private readonly recent = new Int32Array(2048);

  constructor(
    private readonly tilesets: TilesetList,
    private readonly grid: TileGrid,
  ) {}

  /** Whether the tile of one cell can overlap that of another. */
  get mayOverlap(): boolean {
    const { left, top, right, bottom } = this.reach;
    const { columnStep, lineStep, skewY } = this.grid.lattice;
    return right - left > columnStep || bottom - top > lineStep || skewY !== 0;
  }

  /** The place of an id, given as a signed 32-bit number, which is added if it is new. −1 if no tileset has it. */
  placeOf(id: number): number {
    const at = ((id ^ (id >>> 22)) & 1023) << 1;
    if (this.recent[at] === id) return this.recent[at + 1];
    const place = id & TileFlags.idMask ? (this.places.get(id) ?? this.add(id)) : 0;
    this.recent[at] = id;
    this.recent[at + 1] = place;
    return place;
  }

  /** Moves every animation to its frame at the clock's time. */
  showAt(clock: { readonly time: number }): void {
    for (let i = 0; i < this.animated.length; i++) this.animated[i].showAt(clock.time);
  }

  private add(id: number): number {
    const tile = this.tilesets.getTile(id);
    if (!tile) return -1;
    const entry = new PaletteEntry(new TilePose(id >>> 0, tile, this.grid), this.grid);
    for (const { extent } of [entry.pose, ...entry.frames]) this.reach.includeArea(extent);
    if (entry.frames.length > 0) this.animated.push(entry);
    this.places.set(id, this.entries.length);
    return this.entries.push(entry) - 1;
  }
}
