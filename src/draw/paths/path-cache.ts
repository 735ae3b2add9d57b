import type { Paint } from '../paint/paint.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import { flatten, type Segment } from './flatten.js';
import { buildPieces, type Stretch } from './path-pieces.js';
import { writePieces } from './piece-quads.js';
import { strokeOutline } from './stroke-outline.js';

/** How far, in device pixels, a curve may be from its straight pieces. */
const TOLERANCE = 0.05;
/** A mesh is reused while the scale stays within this fraction: only its fringe's width is affected. */
const SLACK = 0.12;
/** A path is often drawn filled and stroked, and by a second camera. */
const MAX_MESHES = 6;

interface Mesh extends Stretch {
  /** Undefined for a fill. */
  stroke: Pick<Paint, 'strokeWidth' | 'strokeCap' | 'strokeJoin'> | undefined;
  coverage: number;
  pieces: Float64Array;
}

/** The meshes of one path, for the scales and strokes that it was lately drawn with. */
export class PathCache {
  private readonly meshes: Mesh[] = [];
  private readonly stretch: Stretch = { scaleX: 0.5, shear: 0.5, scaleY: 0.5 };

  constructor(
    private readonly segments: readonly Segment[],
    private readonly rule: 'nonzero' | 'evenodd',
  ) {}

  write(writer: QuadWriter, paint: Paint): void {
    const { a, b, c, d } = writer.state;
    const { stretch, meshes } = this;
    stretch.scaleX = Math.sqrt(a * a + b * b);
    stretch.shear = (a * c + b * d) / stretch.scaleX;
    stretch.scaleY = Math.abs(a * d - b * c) / stretch.scaleX;
    if (!(stretch.scaleY > 0)) return;
    let index = 0;
    while (index < meshes.length && !suits(meshes[index], stretch, paint)) index++;
    const mesh = meshes[index] ?? this.build(paint);
    writePieces(writer, mesh.pieces, mesh.coverage, paint);
  }

  private build(paint: Paint): Mesh {
    const { stretch } = this;
    const tolerance = TOLERANCE / Math.max(stretch.scaleX, Math.hypot(stretch.shear, stretch.scaleY));
    const contours = flatten(this.segments, tolerance);
    let outlines = contours.map(({ points }) => points);
    let coverage = 1;
    let stroke: Mesh['stroke'];
    if (paint.style === 'stroke') {
      const { strokeWidth, strokeCap, strokeJoin } = paint;
      // A stroke thinner than a pixel is drawn a pixel wide, and fainter.
      const width = Math.max(strokeWidth, 1 / Math.sqrt(stretch.scaleX * stretch.scaleY));
      coverage = strokeWidth / width || 1;
      stroke = { strokeWidth, strokeCap, strokeJoin };
      outlines = contours.flatMap((part) =>
        strokeOutline(part, { width, cap: strokeCap, join: strokeJoin, tolerance }),
      );
    }
    const mesh = {
      ...stretch,
      stroke,
      coverage,
      pieces: buildPieces(outlines, stroke ? 'nonzero' : this.rule, stretch),
    };
    if (this.meshes.unshift(mesh) > MAX_MESHES) this.meshes.pop();
    return mesh;
  }
}

function suits(mesh: Mesh, { scaleX, shear, scaleY }: Stretch, paint: Paint): boolean {
  const { stroke } = mesh;
  const sameStroke = stroke
    ? paint.style === 'stroke' &&
      stroke.strokeWidth === paint.strokeWidth &&
      stroke.strokeCap === paint.strokeCap &&
      stroke.strokeJoin === paint.strokeJoin
    : paint.style === 'fill';
  return (
    sameStroke &&
    Math.abs(mesh.scaleX - scaleX) <= SLACK * scaleX &&
    Math.abs(mesh.scaleY - scaleY) + Math.abs(mesh.shear - shear) <= SLACK * scaleY
  );
}
