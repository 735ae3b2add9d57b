import type { Brush, Clip, Drawable } from '../model.js';
import type { Puppet } from '../posing/puppet.js';
import { MeshPainter } from './mesh-painter.js';
import { Tracer } from './tracer.js';

type Context = CanvasRenderingContext2D;

/** Skia's, which Flare's own players draw with. */
export const MITER_LIMIT = 4;
/** How far, in artboard sizes, the outside of a clipping shape reaches. */
const OUTSIDE = 16;

/** Draws a puppet with Canvas 2D, in the artboard's coordinates. */
export class Painter {
  private readonly tracer = new Tracer();
  private readonly meshPainter = new MeshPainter();
  /** The last CSS colour made from each place in the pose, since most never change. */
  private readonly colors = new Map<number, { rgba: number; css: string }>();

  constructor(
    private readonly puppet: Puppet,
    private readonly atlases: readonly ImageBitmap[],
  ) {}

  paint(context: Context): void {
    const { puppet } = this;
    const { drawables } = puppet.artboard;
    const { opacity } = puppet.transforms;
    context.miterLimit = MITER_LIMIT;
    for (let place = 0; place < drawables.length; place++) {
      const drawable = puppet.drawableAt(place);
      const { node, clips, brushes, mesh } = drawable;
      if (!puppet.shows(drawable)) continue;
      context.save();
      for (let i = 0; i < clips.length; i++) this.clip(context, clips[i]);
      context.globalCompositeOperation = drawable.blend;
      if (mesh && this.atlases[mesh.atlas]) {
        context.globalAlpha = Math.min(1, opacity[node.index]);
        this.meshPainter.paint(context, this.atlases[mesh.atlas], mesh, puppet.verticesOf(drawable));
      }
      for (let i = 0; i < brushes.length; i++) this.brush(context, drawable, brushes[i]);
      context.restore();
    }
  }

  private clip(context: Context, { shapes, keepsInside }: Clip): void {
    const { puppet } = this;
    let fillRule: CanvasFillRule | undefined;
    context.beginPath();
    for (let i = 0; i < shapes.length; i++) {
      const shape = shapes[i];
      if (puppet.transforms.collapsed[shape.node.index]) continue;
      this.tracer.whole(context, puppet.outlinesOf(shape));
      fillRule = fillRule ? 'nonzero' : (shape.brushes[0]?.fillRule ?? 'nonzero');
    }
    if (!fillRule) return;
    if (!keepsInside) {
      const reach = OUTSIDE * Math.max(puppet.artboard.width, puppet.artboard.height);
      context.rect(-reach, -reach, 2 * reach, 2 * reach);
    }
    context.clip(keepsInside ? fillRule : 'evenodd');
  }

  private brush(context: Context, shape: Drawable, brush: Brush): void {
    const { pose, transforms } = this.puppet;
    const { stroke } = brush;
    const alpha = transforms.opacity[shape.node.index] * pose[brush.at];
    if (!(alpha > 0) || (stroke && !(pose[stroke.at] > 0))) return;
    const outlines = this.puppet.outlinesOf(shape);
    context.beginPath();
    if (stroke) this.tracer.trimmed(context, outlines, stroke, pose);
    else this.tracer.whole(context, outlines);
    // The path is fixed once traced: a transform from here on shapes only the pen and the gradient.
    context.save();
    context.globalAlpha = Math.min(1, alpha);
    if (shape.scalesStrokes) {
      const m = transforms.world[shape.node.index];
      context.transform(m[0], m[1], m[2], m[3], m[4], m[5]);
    }
    const style = brush.kind === 'color' ? this.color(brush.at + 1) : this.gradient(context, shape, brush);
    if (stroke) {
      context.strokeStyle = style;
      context.lineWidth = pose[stroke.at];
      context.lineCap = stroke.cap;
      context.lineJoin = stroke.join;
      context.stroke();
    } else {
      context.fillStyle = style;
      context.fill(brush.fillRule);
    }
    context.restore();
  }

  private gradient(context: Context, shape: Drawable, { at, kind, stopCount, stroke }: Brush): CanvasGradient | string {
    const { pose, transforms } = this.puppet;
    const m = transforms.world[shape.node.index];
    let x = pose[at + 2];
    let y = pose[at + 3];
    let dx = pose[at + 4] - x;
    let dy = pose[at + 5] - y;
    if (!shape.scalesStrokes) {
      const across = dx;
      x = m[0] * pose[at + 2] + m[2] * y + m[4];
      y = m[1] * pose[at + 2] + m[3] * y + m[5];
      dx = m[0] * across + m[2] * dy;
      dy = m[1] * across + m[3] * dy;
    }
    const length = Math.hypot(dx, dy);
    if (stopCount === 0 || !Number.isFinite(Math.fround(x + y + length))) return 'transparent';
    if (length === 0) return this.color(at + 1 + 5 * stopCount);
    const squash = Math.max(1e-4, pose[at + 1]);
    if (kind === 'radial' && !stroke && squash !== 1) {
      context.transform(dx / length, dy / length, (-dy / length) * squash, (dx / length) * squash, x, y);
      x = y = 0;
    }
    const gradient =
      kind === 'radial'
        ? context.createRadialGradient(x, y, 0, x, y, length)
        : context.createLinearGradient(x, y, x + dx, y + dy);
    for (let stop = at + 6; stop < at + 6 + 5 * stopCount; stop += 5) {
      gradient.addColorStop(Math.max(0, Math.min(1, pose[stop + 4] || 0)), this.color(stop));
    }
    return gradient;
  }

  private color(at: number): string {
    let rgba = 0;
    for (let i = 0; i < 4; i++)
      rgba = (rgba << 8) | Math.round(255 * Math.max(0, Math.min(1, this.puppet.pose[at + i])));
    let color = this.colors.get(at);
    if (color?.rgba !== rgba) {
      color = { rgba, css: `#${(rgba >>> 0).toString(16).padStart(8, '0')}` };
      this.colors.set(at, color);
    }
    return color.css;
  }
}
