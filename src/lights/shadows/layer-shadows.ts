import type { LightRecord } from '../../draw/lights/light-records.js';
import type { DrawState } from '../../draw/state/draw-state.js';
import { Extent } from '../../tiles/grids/lattice.js';
import { type TileSolid, TileSolids } from '../../tiles/solids/tile-solids.js';
import type { TileLayerComponent } from '../../tiles/tile-layer-component.js';
import { NodePlacement } from '../placing/node-placement.js';
import type { Caster } from './caster-shape.js';
import type { LightEdges } from './light-edges.js';
import { OutlineChunks } from './outline-chunks.js';

const byLayer = /* @__PURE__ */ new WeakMap<TileLayerComponent, LayerShadows>();

/** Gives lights the edges of a layer's solid tiles. */
export class LayerShadows {
  private readonly chunks: OutlineChunks;
  private readonly placement = new NodePlacement();
  private readonly found = new TileSolids();
  /** In the layer's own coordinates: where a light is, and where edges may matter to it. */
  private readonly spot = new Extent();
  private readonly area = new Extent();
  private readonly cellSize: number;
  private depth = Infinity;

  private constructor(private readonly layer: TileLayerComponent) {
    this.chunks = new OutlineChunks(layer);
    this.cellSize = Math.max(layer.grid.cellSize.x, layer.grid.cellSize.y);
  }

  static of(layer: TileLayerComponent): LayerShadows {
    if (!byLayer.has(layer)) byLayer.set(layer, new LayerShadows(layer));
    return byLayer.get(layer) as LayerShadows;
  }

  /** Places the layer in a view. False if it is hidden. */
  begin(view: Readonly<DrawState>, frame: number): boolean {
    this.depth = Infinity;
    this.chunks.begin(frame);
    return this.placement.read(this.layer, view);
  }

  /** A caster that covers the layer says how far light goes into its tiles. */
  takeDepthFrom(caster: Caster): void {
    if (caster.parent === this.layer) this.depth = caster.lightDepth;
  }

  /** Adds the edges within `lit`, a box in device pixels. */
  addEdges(light: LightRecord, lit: Extent, edges: LightEdges): void {
    const { chunks, placement, spot } = this;
    const { segment } = edges;
    this.locate(light, lit);
    // From the layer's coordinates, counted from the light, to the light's own space.
    const a = light.a * placement.a + light.c * placement.b;
    const b = light.b * placement.a + light.d * placement.b;
    const c = light.a * placement.c + light.c * placement.d;
    const d = light.b * placement.c + light.d * placement.d;
    const unit = placement.scale * light.pixel;
    const first = edges.count;
    edges.depth = this.depth * unit;
    const count = chunks.collect(this.area);
    for (let i = 0; i < count; i++) {
      const outline = chunks.collected[i];
      for (let at = 0; at < outline.length; at += 4) {
        segment.ax = a * (outline[at] - spot.left) + c * (outline[at + 1] - spot.top);
        segment.ay = b * (outline[at] - spot.left) + d * (outline[at + 1] - spot.top);
        segment.bx = a * (outline[at + 2] - spot.left) + c * (outline[at + 3] - spot.top);
        segment.by = b * (outline[at + 2] - spot.left) + d * (outline[at + 3] - spot.top);
        if (a * d < b * c) segment.reverse();
        edges.add();
      }
    }
    if (this.isBuried()) edges.liftOut(light, first, this.cellSize * unit);
  }

  /** Sets `spot` and `area`. */
  private locate(light: LightRecord, lit: Extent): void {
    const { spot, area } = this;
    const { a, b, c, d, e, f } = this.placement;
    const determinant = a * d - b * c;
    spot.left = spot.right = (d * (light.x - e) - c * (light.y - f)) / determinant;
    spot.top = spot.bottom = (a * (light.y - f) - b * (light.x - e)) / determinant;
    const x = (lit.left + lit.right) / 2 - e;
    const y = (lit.top + lit.bottom) / 2 - f;
    const width = (lit.right - lit.left) / 2 / Math.abs(determinant);
    const height = (lit.bottom - lit.top) / 2 / Math.abs(determinant);
    // A light inside a tile is moved by up to a cell and a half.
    const reachX = Math.abs(d) * width + Math.abs(c) * height + 1.5 * this.cellSize;
    const reachY = Math.abs(b) * width + Math.abs(a) * height + 1.5 * this.cellSize;
    area.left = (d * x - c * y) / determinant - reachX;
    area.top = (a * y - b * x) / determinant - reachY;
    area.right = area.left + 2 * reachX;
    area.bottom = area.top + 2 * reachY;
  }

  /** Whether the light is in a tile that stops light, or on its side. */
  private isBuried(): boolean {
    const { layer, found, spot, area } = this;
    const slack = this.cellSize * 1e-6;
    area.left = spot.left - slack;
    area.top = spot.top - slack;
    area.right = spot.left + slack;
    area.bottom = spot.top + slack;
    layer.findSolids(area, found);
    for (let i = 0; i < found.count; i++)
      if (this.holdsLight(found.at(i)) && layer._stopsLight(found.at(i))) return true;
    return false;
  }

  private holdsLight({ points, pointCount }: TileSolid): boolean {
    const { left: x, top: y } = this.spot;
    for (let i = 0; i < 2 * pointCount; i += 2) {
      const next = (i + 2) % (2 * pointCount);
      const cross =
        (points[next] - points[i]) * (y - points[i + 1]) - (points[next + 1] - points[i + 1]) * (x - points[i]);
      if (cross < -1e-6 * this.cellSize ** 2) return false;
    }
    return true;
  }
}
