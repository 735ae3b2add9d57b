import { mat2d } from 'gl-matrix';
import { identityMatrix, type Matrix } from '../../math/matrix.js';
import { scratchContext } from '../../math/scratch-context.js';
import type { Mesh } from '../model.js';
import { movePoints } from '../posing/vertex-mover.js';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Pixels by which triangles overlap: smooth edges that only touched would leave a seam. */
const OVERLAP = 0.7;
/** A mesh within this many pixels of a plain transform of its image is drawn as one piece. */
const FLAT_WITHIN = 0.25;

/** Draws textured triangles with Canvas 2D, which can only draw an image through a clip. */
export class MeshPainter {
  private readonly mapping = identityMatrix();
  private readonly edges = identityMatrix();
  private layer: Context | null = null;

  /** `points` are the vertices in the context's coordinates; they are overwritten, and so is its transform. */
  paint(context: Context, image: ImageBitmap, mesh: Mesh, points: Float64Array): void {
    const { a, b, c, d, e, f } = context.getTransform();
    movePoints(mat2d.set(this.mapping, a, b, c, d, e, f) as Matrix, points, 0, mesh.uvs.length);
    context.resetTransform();
    if (this.isFlat(mesh, points)) {
      context.beginPath();
      for (let i = 0; i < mesh.triangles.length; i += 3) traceTriangle(context, mesh, i, points, 0);
      this.fill(context, image);
    } else if (context.globalAlpha === 1 && context.globalCompositeOperation === 'source-over') {
      this.paintTriangles(context, image, mesh, points);
    } else {
      // Fading or blending each triangle on its own would show where they overlap.
      const { width, height } = context.canvas;
      if (this.layer?.canvas.width !== width || this.layer.canvas.height !== height) {
        this.layer = scratchContext(width, height);
      }
      this.layer.clearRect(0, 0, width, height);
      this.paintTriangles(this.layer, image, mesh, points);
      context.drawImage(this.layer.canvas, 0, 0);
    }
  }

  private paintTriangles(context: Context, image: ImageBitmap, mesh: Mesh, points: Float64Array): void {
    for (let i = 0; i < mesh.triangles.length; i += 3) {
      if (!this.map(mesh, i, points)) continue;
      context.beginPath();
      traceTriangle(context, mesh, i, points, OVERLAP);
      this.fill(context, image);
    }
  }

  /** Fills the current path with the image, through `mapping`. */
  private fill(context: Context, image: ImageBitmap): void {
    const m = this.mapping;
    context.save();
    context.clip();
    context.setTransform(m[0], m[1], m[2], m[3], m[4], m[5]);
    context.drawImage(image, 0, 0, 1, 1);
    context.restore();
  }

  /** Whether the first triangle's mapping, which it leaves in `mapping`, suits every vertex. */
  private isFlat(mesh: Mesh, points: Float64Array): boolean {
    if (mesh.triangles.length === 0 || !this.map(mesh, 0, points)) return false;
    const { uvs } = mesh;
    const m = this.mapping;
    for (let i = 0; i < uvs.length; i += 2) {
      const dx = m[0] * uvs[i] + m[2] * uvs[i + 1] + m[4] - points[i];
      const dy = m[1] * uvs[i] + m[3] * uvs[i + 1] + m[5] - points[i + 1];
      if (!(Math.abs(dx) + Math.abs(dy) < FLAT_WITHIN)) return false;
    }
    return true;
  }

  /** Sets `mapping` to take one triangle's texture coordinates to its pixels. False if it has no area. */
  private map({ triangles, uvs }: Mesh, first: number, points: Float64Array): boolean {
    const { mapping, edges } = this;
    if (!mat2d.invert(mapping, spanOf(edges, uvs, triangles, first))) return false;
    mat2d.multiply(mapping, spanOf(edges, points, triangles, first), mapping);
    return Math.abs(mat2d.determinant(edges)) > 1e-6;
  }
}

/** The matrix that takes the unit triangle to one of a mesh's. */
function spanOf(out: Matrix, points: ArrayLike<number>, triangles: number[], first: number): Matrix {
  for (let axis = 0; axis < 2; axis++) {
    out[4 + axis] = points[2 * triangles[first] + axis];
    out[axis] = points[2 * triangles[first + 1] + axis] - out[4 + axis];
    out[2 + axis] = points[2 * triangles[first + 2] + axis] - out[4 + axis];
  }
  return out;
}

/** Traces a triangle clockwise, with each side moved out by `margin` and the corners cut off. */
function traceTriangle(pen: CanvasPath, { triangles }: Mesh, first: number, p: Float64Array, margin: number): void {
  const a = 2 * triangles[first];
  const b = 2 * triangles[first + 1];
  const c = 2 * triangles[first + 2];
  const step = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) > (p[b + 1] - p[a + 1]) * (p[c] - p[a]) ? 1 : 2;
  for (let side = 0; side < 3; side++) {
    const from = 2 * triangles[first + ((side * step) % 3)];
    const to = 2 * triangles[first + (((side + 1) * step) % 3)];
    const scale = margin / (Math.hypot(p[to] - p[from], p[to + 1] - p[from + 1]) || 1);
    const outX = (p[to + 1] - p[from + 1]) * scale;
    const outY = (p[from] - p[to]) * scale;
    if (side === 0) pen.moveTo(p[from] + outX, p[from + 1] + outY);
    else pen.lineTo(p[from] + outX, p[from + 1] + outY);
    pen.lineTo(p[to] + outX, p[to + 1] + outY);
  }
  pen.closePath();
}
