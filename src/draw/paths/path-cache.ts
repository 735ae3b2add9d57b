import type { Paint } from '../paint/paint.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import type { Stretch } from './outline/stretch.js';
import { PieceBuilder } from './piece-builder.js';
import type { Pieces } from './pieces.js';

/** A mesh is reused while the scale stays within this fraction: only its fringe's width is affected. */
const SLACK = 0.12;
/** A path is often drawn filled and stroked, and by a second camera. */
const MAX_MESHES = 6;
/** A path that is made for one frame is drawn at most about this often, filled and stroked: it need keep nothing. */
const PASSING_DRAWS = 2;

interface Mesh {
  /** Undefined for a fill. */
  stroke: Pick<Paint, 'strokeWidth' | 'strokeCap' | 'strokeJoin'> | undefined;
  pieces: Pieces;
}

let builder: PieceBuilder | undefined;

/** The meshes of one path, for the scales and strokes that it was lately drawn with. */
export class PathCache {
  private meshes: Mesh[] | undefined;
  private builds = 0;

  constructor(
    private readonly steps: readonly number[],
    private readonly rule: 'nonzero' | 'evenodd',
  ) {}

  write(writer: QuadWriter, paint: Paint): void {
    builder ??= new PieceBuilder();
    const { a, b, c, d } = writer.state;
    const { stretch } = builder;
    stretch.scaleX = Math.sqrt(a * a + b * b);
    stretch.shear = (a * c + b * d) / stretch.scaleX;
    stretch.scaleY = Math.abs(a * d - b * c) / stretch.scaleX;
    if (!(stretch.scaleY > 0)) return;
    (this.find(stretch, paint) ?? this.build(builder, paint)).write(writer, paint);
  }

  private find(stretch: Stretch, paint: Paint): Pieces | undefined {
    const { meshes } = this;
    if (!meshes) return undefined;
    for (let i = 0; i < meshes.length; i++) if (suits(meshes[i], stretch, paint)) return meshes[i].pieces;
    return undefined;
  }

  private build(builder: PieceBuilder, paint: Paint): Pieces {
    const pieces = builder.build(this.steps, this.rule, paint);
    if (++this.builds <= PASSING_DRAWS && !builder.filler.wasSlow) return pieces;
    const { strokeWidth, strokeCap, strokeJoin } = paint;
    const stroke = paint.style === 'stroke' ? { strokeWidth, strokeCap, strokeJoin } : undefined;
    this.meshes ??= [];
    if (this.meshes.unshift({ stroke, pieces: pieces.clone() }) > MAX_MESHES) this.meshes.pop();
    return pieces;
  }
}

function suits({ stroke, pieces }: Mesh, { scaleX, shear, scaleY }: Stretch, paint: Paint): boolean {
  const sameStroke = stroke
    ? paint.style === 'stroke' &&
      stroke.strokeWidth === paint.strokeWidth &&
      stroke.strokeCap === paint.strokeCap &&
      stroke.strokeJoin === paint.strokeJoin
    : paint.style === 'fill';
  return (
    sameStroke &&
    Math.abs(pieces.scaleX - scaleX) <= SLACK * scaleX &&
    Math.abs(pieces.scaleY - scaleY) + Math.abs(pieces.shear - shear) <= SLACK * scaleY
  );
}
