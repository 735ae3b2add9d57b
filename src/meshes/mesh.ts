import { checkInteger } from '../math/checks.js';
import type { ColorLike } from '../math/color.js';
import type { Rect } from '../math/rect.js';
import type { Sprite } from '../sprites/sprite.js';
import { boundsOf, type MeshArrays, readGeometry, vertexColor } from './read-geometry.js';
import { SpriteTriangles } from './sprite-triangles.js';

/** The settings of a {@link Mesh}. */
export interface MeshOptions extends MeshArrays {
  /** Any sprite, also a trimmed or turned frame of an atlas. */
  sprite?: Sprite | null;
}

/**
 * Triangles with a place, a point of a sprite and a colour at each vertex. Draw it with `canvas.drawMesh` or a
 * `MeshComponent`: it shares a draw call with the sprites, text and meshes around it. It needs no disposing.
 */
export class Mesh extends SpriteTriangles {
  constructor(options: MeshOptions) {
    super(readGeometry(options ?? {}), options.sprite);
  }

  /** x and y for each vertex. Change them in place: the next draw shows it. */
  get positions(): Float32Array | Float64Array {
    return this._geometry.positions;
  }

  /** u and v for each vertex. Change them in place. Beyond 0 and 1, the sprite's edge continues. */
  get uvs(): Float32Array | Float64Array {
    return this._geometry.uvs;
  }

  get vertexCount(): number {
    return this._geometry.vertexCount;
  }

  /** Changes the colour of one vertex. */
  setColor(vertex: number, color: ColorLike): void {
    const geometry = this._geometry;
    checkInteger('vertex', vertex, 0, geometry.vertexCount - 1);
    geometry.colors ??= new Int32Array(geometry.vertexCount).fill(vertexColor('white'));
    geometry.colors[vertex] = vertexColor(color);
  }

  /** The box around its vertices, as they are now. */
  getBounds(): Rect {
    return boundsOf(this.positions);
  }
}
