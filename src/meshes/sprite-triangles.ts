import type { ImageRegion } from '../draw/images/image-region.js';
import { Triangles } from '../draw/meshes/triangles.js';
import type { Geometry } from '../draw/meshes/write-triangles.js';
import { MESHES } from '../gpu/drawers/mesh-drawer.js';
import type { Point } from '../math/vector2.js';
import { checkSprite, type Sprite } from '../sprites/sprite.js';

/** Triangles that show a sprite: what a mesh and a rope have in common. */
export abstract class SpriteTriangles extends Triangles {
  /** @internal */
  readonly _kind = MESHES;
  /** @internal */
  readonly _geometry: Geometry;
  #sprite: Sprite | null = null;

  /** @internal */
  constructor(geometry: Geometry, sprite: Sprite | null | undefined) {
    super();
    this._geometry = geometry;
    this.sprite = sprite ?? null;
  }

  /** With none, it is drawn in the paint's colour. Assign each frame of an animation in turn to play it. */
  get sprite(): Sprite | null {
    return this.#sprite;
  }
  set sprite(value: Sprite | null) {
    this.#sprite = value ? checkSprite(value) : null;
  }

  /** @internal */
  get _region(): ImageRegion | null {
    return this.#sprite ? this.#sprite.region : null;
  }

  /** Whether a point is in any of its triangles, or on an edge of one. */
  containsPoint({ x, y }: Point): boolean {
    const { positions, indices, indexCount } = this._geometry;
    const side = (from: number, to: number) =>
      (positions[2 * to] - positions[2 * from]) * (y - positions[2 * from + 1]) -
      (positions[2 * to + 1] - positions[2 * from + 1]) * (x - positions[2 * from]);
    for (let i = 0; i < indexCount; i += 3) {
      const first = side(indices[i], indices[i + 1]);
      const second = side(indices[i + 1], indices[i + 2]);
      const third = side(indices[i + 2], indices[i]);
      const least = Math.min(first, second, third);
      const most = Math.max(first, second, third);
      // Both are zero only on the line of a triangle with no area.
      if ((least >= 0 && most > 0) || (most <= 0 && least < 0)) return true;
    }
    return false;
  }
}
