import { Area } from '../../collisions/frame.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { TileSolids } from '../../tiles/solids/tile-solids.js';
import type { TileLayerComponent } from '../../tiles/tile-layer-component.js';
import { hasSolids } from '../../tiles/tile-layers.js';
import { type PieceSink, Solid } from './solid.js';

/** The solid tiles of one layer. */
export class LayerSolid extends Solid {
  /** Whether bodies may remember its pieces: it has never moved, and no function of the game's picks its cells. */
  isStill = false;
  hasEverMoved = false;
  private revision = -1;
  private readonly area = new Area();
  private found: TileSolids | undefined;

  constructor(readonly layer: TileLayerComponent) {
    super(nodeOf(layer), layer);
  }

  /** True if its cells have changed since the last call. */
  noteCells(): boolean {
    const { layer } = this;
    if (layer.revision === this.revision && !(this.isStill && this.hasEverMoved)) return false;
    this.revision = layer.revision;
    this.isStill = !this.hasEverMoved && typeof layer.solid !== 'function' && typeof layer.oneWay !== 'function';
    return true;
  }

  override givePieces(sink: PieceSink): void {
    const { frame, layer } = this;
    if (!(hasSolids(layer) && Math.abs(frame.determinant) > 0)) return;
    const found = layer.findSolids(frame.areaToLocal(sink.area, this.area), this.found);
    const { a, b, c, d, e, f } = frame;
    const { numbers } = sink;
    this.found = found;
    for (let i = 0; i < found.count; i++) {
      const piece = found.at(i);
      if (piece.isBox && b === 0 && c === 0) {
        numbers[a < 0 ? 2 : 0] = a * piece.left + e;
        numbers[d < 0 ? 3 : 1] = d * piece.top + f;
        numbers[a < 0 ? 0 : 2] = a * piece.right + e;
        numbers[d < 0 ? 1 : 3] = d * piece.bottom + f;
        sink.addBox(this, piece.oneWay);
      } else {
        frame.cornersToWorld(piece.points, piece.pointCount, numbers);
        sink.addPolygon(this, piece.oneWay, piece.pointCount);
      }
    }
  }
}
