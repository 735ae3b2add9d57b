import type { TileFilter } from '../../tiles/cells/tile-filter.js';
import { Extent } from '../../tiles/grids/lattice.js';
import { TileSolids } from '../../tiles/solids/tile-solids.js';
import type { TileLayerComponent } from '../../tiles/tile-layer-component.js';
import { traceOutline } from './trace-outline.js';

const CELLS_PER_CHUNK = 16;
/** Chunks begin this far into a cell, so that no side of a tile lies along the border of two. */
const OFFSET = 0.3183 / CELLS_PER_CHUNK;
/** Beyond this many, the chunks that no light has used lately are dropped. */
const MAX_IDLE_CHUNKS = 1024;
/** Tiles may be larger than their cells. Shapes that reach further than this beyond the outermost cell cast nothing. */
const OVERHANG_CELLS = 64;

interface Chunk {
  readonly x: number;
  readonly y: number;
  /** The ends of its edges, four numbers each. */
  readonly outline: Float64Array;
  lastUsed: number;
}

/** The outline of a layer's solid tiles, traced in chunks as lights come near, and again after an edit. */
export class OutlineChunks {
  /** What `collect` found. */
  readonly collected: Float64Array[] = [];
  private readonly chunks = new Map<number, Chunk>();
  private readonly found = new TileSolids();
  /** In chunks. */
  private bounds = new Extent();
  private readonly width: number;
  private readonly height: number;
  private revision = -1;
  private filter: TileFilter = true;
  private frame = 0;

  constructor(private readonly layer: TileLayerComponent) {
    this.width = layer.grid.cellSize.x * CELLS_PER_CHUNK;
    this.height = layer.grid.cellSize.y * CELLS_PER_CHUNK;
  }

  begin(frame: number): void {
    const { layer, chunks } = this;
    if (frame !== this.frame && chunks.size > MAX_IDLE_CHUNKS) chunks.forEach(this.dropIfIdle);
    this.frame = frame;
    if (layer.revision === this.revision && layer.castsShadows === this.filter) return;
    this.revision = layer.revision;
    this.filter = layer.castsShadows;
    chunks.clear();
    this.bounds = new Extent();
    for (const cell of layer.cellBounds.inflate(OVERHANG_CELLS).corners) {
      const { x, y } = layer.grid.centerOf(cell.x, cell.y);
      this.bounds.include(x / this.width, y / this.height);
    }
  }

  /** Puts the outlines that touch an area of the layer in `collected`, and returns how many. */
  collect(area: Extent): number {
    const { bounds, width, height } = this;
    const left = Math.floor(Math.max(bounds.left, area.left / width) - OFFSET) | 0;
    const top = Math.floor(Math.max(bounds.top, area.top / height) - OFFSET) | 0;
    const right = Math.min(bounds.right, area.right / width) - OFFSET;
    const bottom = Math.min(bounds.bottom, area.bottom / height) - OFFSET;
    let count = 0;
    if (area.left / width > bounds.right || area.top / height > bounds.bottom) return 0;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) this.collected[count++] = this.outlineAt(x, y);
    }
    return count;
  }

  private outlineAt(x: number, y: number): Float64Array {
    // A small integer, which a Map need not box. Chunks that share a key replace each other.
    const key = ((x & 0x7fff) << 15) | (y & 0x7fff);
    let chunk = this.chunks.get(key);
    if (chunk?.x !== x || chunk.y !== y) {
      chunk = { x, y, outline: this.trace(x, y), lastUsed: 0 };
      this.chunks.set(key, chunk);
    }
    chunk.lastUsed = this.frame;
    return chunk.outline;
  }

  private trace(x: number, y: number): Float64Array {
    const { layer, width, height } = this;
    const area = new Extent();
    area.include((x + OFFSET) * width, (y + OFFSET) * height);
    area.include((x + 1 + OFFSET) * width, (y + 1 + OFFSET) * height);
    const found = layer.findSolids(area, this.found);
    const pieces = Array.from({ length: found.count }, (_, i) => found.at(i)).filter((piece) =>
      layer._stopsLight(piece),
    );
    return traceOutline(pieces, area);
  }

  private readonly dropIfIdle = ({ lastUsed }: Chunk, key: number): void => {
    if (lastUsed !== this.frame) this.chunks.delete(key);
  };
}
