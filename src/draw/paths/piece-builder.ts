import type { Paint } from '../paint/paint.js';
import { Filler } from './fill/filler.js';
import { Contours } from './outline/contours.js';
import { FlatPath } from './outline/flatten.js';
import { type Stretch, stretchLoops } from './outline/stretch.js';
import { Stroker } from './outline/stroker.js';
import { Pieces } from './pieces.js';
import type { WindingRule } from './tessellate.js';

/** How far, in device pixels, a curve may be from its straight pieces. */
const TOLERANCE = 0.05;
/** In device pixels. A little over one, so that rounding never makes the fringes of a stroke's two sides cross. */
const THINNEST = 1 + 1 / 128;

/** Takes a path from its steps to its pieces. Every stage reuses its lists, so most paths leave no garbage here. */
export class PieceBuilder {
  /** Set it before `build`. */
  readonly stretch: Stretch = { scaleX: 0.5, shear: 0.5, scaleY: 0.5 };
  readonly filler = new Filler();
  private readonly flat = new FlatPath();
  private readonly stroker = new Stroker();
  private readonly loops = new Contours();
  private readonly pieces = new Pieces();

  /** The result lasts until the next call. */
  build(steps: readonly number[], rule: WindingRule, paint: Paint): Pieces {
    const { stretch, stroker, loops, pieces } = this;
    const { scaleX, shear, scaleY } = stretch;
    const scale = Math.max(scaleX, Math.sqrt(shear * shear + scaleY * scaleY));
    const flat = this.flat.flatten(steps, TOLERANCE / scale);
    pieces.cutTo(0);
    pieces.scaleX = scaleX;
    pieces.shear = shear;
    pieces.scaleY = scaleY;
    if (paint.style === 'fill') {
      pieces.coverage = 1;
      stretchLoops(flat, stretch, loops);
      this.filler.fill(loops, rule, pieces);
      return pieces;
    }
    // A stroke thinner than a pixel is drawn a pixel wide, and fainter.
    const pixel = 1 / Math.sqrt(scaleX * scaleY);
    pieces.coverage = Math.min(1, paint.strokeWidth / pixel) || 1;
    stroker.radius = Math.max(paint.strokeWidth, THINNEST * pixel) / 2;
    stroker.isHairline = paint.strokeWidth < 1.25 * pixel;
    stroker.cap = paint.strokeCap;
    stroker.join = paint.strokeJoin;
    stroker.tolerance = TOLERANCE / scale;
    stretchLoops(stroker.outline(flat), stretch, loops);
    this.filler.fill(loops, 'nonzero', pieces);
    return pieces;
  }
}
