import { Path } from '../draw/paths/path.js';
import { type Point, Vector2 } from '../math/vector2.js';
import type { Collider } from './collider.js';

/** A collider's polygon as a path in its own coordinates, made again only when its shape or size changes. */
export class OutlinePath {
  private path = new Path();
  private outline: readonly Point[] | null = null;
  private readonly size = new Vector2();

  of({ outline, node }: Collider): Path {
    if (outline && (outline !== this.outline || !this.size.equals(node.size))) {
      this.path = new Path().addPolygon(outline.map((point) => Vector2.from(point).multiply(node.size)));
      this.outline = outline;
      this.size.setFrom(node.size);
    }
    return this.path;
  }
}
