import type { ChainShape, CircleShape, EdgeShape, PolygonShape, Shape } from 'planck';
import type { Canvas } from '../draw/canvas.js';
import { Paint } from '../draw/paint/paint.js';
import { Path } from '../draw/paths/path.js';

/** The width, in device pixels, of edges and chains under a paint that fills. */
const LINE_PIXELS = 2;

/** Draws the shapes of one body, and keeps the outlines of its polygons. */
export class ShapePainter {
  private readonly paths = new WeakMap<Shape, Path>();
  private linePaint: Paint | undefined;

  draw(canvas: Canvas, shape: Shape, paint: Paint): void {
    const type = shape.getType();
    if (type === 'circle') canvas.drawCircle((shape as CircleShape).getCenter(), shape.getRadius(), paint);
    else if (type === 'polygon') canvas.drawPath(this.pathOf(shape as PolygonShape), paint);
    else if (type === 'edge') {
      canvas.drawLine((shape as EdgeShape).m_vertex1, (shape as EdgeShape).m_vertex2, this.lineOf(canvas, paint));
    } else {
      const { m_vertices: vertices, m_count: count } = shape as ChainShape;
      const line = this.lineOf(canvas, paint);
      for (let i = 1; i < count; i++) canvas.drawLine(vertices[i - 1], vertices[i], line);
    }
  }

  private pathOf(shape: PolygonShape): Path {
    if (!this.paths.has(shape)) this.paths.set(shape, new Path().addPolygon(shape.m_vertices.slice(0, shape.m_count)));
    return this.paths.get(shape) as Path;
  }

  /** A paint's default stroke width would be a whole metre. */
  private lineOf(canvas: Canvas, paint: Paint): Paint {
    if (paint.style === 'stroke') return paint;
    this.linePaint ??= new Paint({ strokeCap: 'round' });
    const line = this.linePaint;
    if (line.color !== paint.color) line.color = paint.color;
    if (line.opacity !== paint.opacity) line.opacity = paint.opacity;
    line.strokeWidth = canvas.pixelScale > 0 ? LINE_PIXELS / canvas.pixelScale : 0;
    return line;
  }
}
