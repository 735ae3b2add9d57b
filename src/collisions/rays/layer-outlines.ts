import type { PositionComponent } from '../../components/position-component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { Rect } from '../../math/rect.js';
import { Vector2 } from '../../math/vector2.js';
import type { TileSolids } from '../../tiles/solids/tile-solids.js';
import type { TileLayerComponent } from '../../tiles/tile-layer-component.js';
import { Area, Frame } from '../frame.js';
import { ShapeHitbox } from '../shape-hitbox.js';
import { visitTops } from './one-way.js';
import type { OutlineQuery, OutlineSource } from './outline.js';

/** The side of one stretch of a search, in cells. */
const STRIDE = 4;
/** How many cells a large tile's shapes may reach beyond the layer's outermost cells. */
const OVERHANG = 32;

const known = /* @__PURE__ */ new WeakMap<TileLayerComponent, LayerOutlines>();

/** Stands for all the tiles of a layer in a ray's results and filters. It is in no tree. */
class LayerHitbox extends ShapeHitbox {
  constructor(private readonly layer: PositionComponent) {
    super({ collisionType: 'passive' }, []);
  }

  override get hitboxParent(): PositionComponent {
    return this.layer;
  }
}

/** The solid tiles of one layer, for rays. */
export class LayerOutlines implements OutlineSource {
  readonly extent = new Float64Array(4);
  strideX = 0.5;
  strideY = 0.5;
  readonly count = 2 ** 16;
  private readonly hitbox: ShapeHitbox;
  private readonly frame = new Frame();
  private readonly latest = new Frame();
  private readonly area = new Area();
  private found: TileSolids | undefined;
  private revision = -1;

  private constructor(private readonly layer: TileLayerComponent) {
    this.hitbox = new LayerHitbox(layer);
  }

  /** Those of a layer, where it is now. */
  static of(layer: TileLayerComponent, root: TreeNode): LayerOutlines {
    const outlines = known.get(layer) ?? new LayerOutlines(layer);
    known.set(layer, outlines);
    outlines.place(root);
    return outlines;
  }

  search(query: OutlineQuery): void {
    const { frame, hitbox } = this;
    if (!(Math.abs(frame.determinant) > 0 && query.accepts(hitbox))) return;
    this.found = this.layer.findSolids(frame.areaToLocal(query.area, this.area), this.found);
    for (let i = 0; i < this.found.count; i++) {
      const { points, pointCount, oneWay, cellX, cellY } = this.found.at(i);
      const corners = frame.cornersToWorld(points, pointCount, []);
      const outline = { corners, x: 0, y: 0, radius: 0, hitbox, cell: new Vector2(cellX, cellY) };
      if (oneWay) visitTops(outline, frame, query);
      else query.visit(outline);
    }
  }

  private place(root: TreeNode): void {
    const { layer, frame, latest } = this;
    if (latest.read(nodeOf(layer), root).equals(frame) && layer.revision === this.revision) return;
    frame.setFrom(latest);
    this.revision = layer.revision;
    const { left, top, right, bottom } = layer.cellBounds;
    const { corners } = Rect.fromLTRB(left - OVERHANG, top - OVERHANG, right + OVERHANG, bottom + OVERHANG);
    const all = Rect.enclosing(corners.map(({ x, y }) => frame.toWorld(layer.grid.centerOf(x, y))));
    this.extent.set([all.left, all.top, all.right, all.bottom]);
    const cell = Rect.enclosing(layer.grid.cornersOf(0, 0).map((corner) => frame.toWorld(corner)));
    this.strideX = STRIDE * cell.width;
    this.strideY = STRIDE * cell.height;
  }
}
