import type { CommandKind } from '../commands/command.js';
import type { MeshCommand } from '../commands/mesh-command.js';
import type { ImageRegion } from '../images/image-region.js';
import type { Paint } from '../paint/paint.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import { type Geometry, type PartLook, writeTriangles } from './write-triangles.js';

/** What `canvas.drawMesh` draws. Make one with `new Mesh(…)`. */
export abstract class Triangles {
  /** @internal */
  abstract readonly _kind: CommandKind<MeshCommand>;
  /** @internal */
  abstract readonly _geometry: Geometry;
  /** @internal Null for plain colour. */
  abstract readonly _region: ImageRegion | null;
  /** @internal */
  readonly _look?: PartLook;

  /** @internal Drawing lives here, not on the canvas, so that a game with no meshes ships none of it. */
  _write(writer: QuadWriter, paint: Paint): void {
    writeTriangles(writer, this._kind, this._geometry, this._region, paint, this._look);
  }
}
