import type { TreeNode } from '../../components/tree/tree-node.js';
import type { WordBuffer } from '../../draw/buffers/word-buffer.js';
import type { LightRecord } from '../../draw/lights/light-records.js';
import type { DrawState } from '../../draw/state/draw-state.js';
import { Extent } from '../../tiles/grids/lattice.js';
import { NodePlacement } from '../placing/node-placement.js';
import { WorldLights } from '../placing/world-lights.js';
import type { CasterShape } from './caster-shape.js';
import { LayerShadows } from './layer-shadows.js';
import { LightEdges } from './light-edges.js';

/** Finds the edges that stand between each light and the view. */
export class Shadows {
  private readonly edges = new LightEdges();
  private readonly placement = new NodePlacement();
  /** In device pixels: the box around a light and all that it lights in the view. */
  private readonly area = new Extent();
  /** Slots are reused, since V8 gives an array that was emptied new storage. */
  private readonly shapes: (CasterShape | null)[] = [];
  private shapeCount = 0;
  private readonly layers: (LayerShadows | null)[] = [];
  private layerCount = 0;

  /** Places a world's casters and tile layers in the view. */
  begin(world: TreeNode, view: Readonly<DrawState>, frame: number): void {
    const { placement } = this;
    this.end();
    const layers = WorldLights.of(world).tileLayers.all;
    for (let i = 0; i < layers.length; i++) {
      if (layers[i].solid === false || layers[i].castsShadows === false) continue;
      const shadows = LayerShadows.of(layers[i]);
      if (shadows.begin(view, frame)) this.layers[this.layerCount++] = shadows;
    }
    const { casters } = WorldLights.of(world);
    for (let i = 0; i < casters.length; i++) {
      const shape = casters[i];
      if (!placement.read(shape.caster, view)) continue;
      if (shape.place(placement)) this.shapes[this.shapeCount++] = shape;
      else for (let k = 0; k < this.layerCount; k++) this.layers[k]?.takeDepthFrom(shape.caster);
    }
  }

  /** Lets go of the world. */
  end(): void {
    this.shapes.fill(null, 0, this.shapeCount);
    this.layers.fill(null, 0, this.layerCount);
    this.shapeCount = this.layerCount = 0;
  }

  /** Appends the edges of a light's shadows to `stream`. */
  cast(light: LightRecord, stream: WordBuffer): void {
    const { edges, area, shapes } = this;
    const { box, x, y } = light;
    const margin = light.softness / light.pixel + 2;
    area.left = Math.min(box.left, x) - margin;
    area.top = Math.min(box.top, y) - margin;
    area.right = Math.max(box.right, x) + margin;
    area.bottom = Math.max(box.bottom, y) + margin;
    edges.count = 0;
    for (let i = 0; i < this.layerCount; i++) this.layers[i]?.addEdges(light, area, edges);
    for (let i = 0; i < this.shapeCount; i++) {
      const { left, top, right, bottom } = (shapes[i] as CasterShape).extent;
      if (left < area.right && right > area.left && top < area.bottom && bottom > area.top) {
        this.addShape(light, shapes[i] as CasterShape);
      }
    }
    edges.write(light, stream);
  }

  private addShape(light: LightRecord, shape: CasterShape): void {
    const { edges } = this;
    const { segment } = edges;
    let turning = 0;
    let isInside = false;
    for (let i = 0; i < shape.count; i++) {
      this.readSide(light, shape, i);
      const { ax, ay, bx, by } = segment;
      const cross = ax * by - ay * bx;
      turning += cross;
      if (ay > 0 !== by > 0 && cross > 0 === by > ay) isInside = !isInside;
      segment.findNearest();
      // A child is at its parent's corner unless it is moved, and a light there is meant to shine out too.
      if (segment.distance < light.pixel / 100) return;
    }
    if (isInside) return;
    edges.depth = shape.depth * light.pixel;
    for (let i = 0; i < shape.count; i++) {
      this.readSide(light, shape, i);
      if (turning < 0) segment.reverse();
      edges.add();
    }
  }

  /** Puts a side of a shape in the segment, in the light's own space. */
  private readSide({ a, b, c, d, x, y }: LightRecord, { points, count }: CasterShape, side: number): void {
    const { segment } = this.edges;
    const from = 2 * side;
    const to = 2 * ((side + 1) % count);
    segment.ax = a * (points[from] - x) + c * (points[from + 1] - y);
    segment.ay = b * (points[from] - x) + d * (points[from + 1] - y);
    segment.bx = a * (points[to] - x) + c * (points[to + 1] - y);
    segment.by = b * (points[to] - x) + d * (points[to + 1] - y);
  }
}
