import { checkInteger, checkPositive, refuse } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { Matrix } from '../../math/matrix.js';
import { checkPoint, type Point } from '../../math/vector2.js';
import { MAX_STOPS } from '../quads/quad-format.js';
import { writeStyle } from '../quads/style-record.js';

/** The colours of a gradient. */
export interface GradientStops {
  /** From 2 to 64 colours. */
  colors: readonly ColorLike[];
  /** Where each colour sits, rising from 0 to 1. Evenly spread by default. */
  stops?: readonly number[];
}

/** A blend of colours for a `Paint`, placed in the same coordinates as the shape that is drawn. */
export class Gradient {
  readonly colors: readonly Color[];
  readonly stops: readonly number[];
  /** @internal Maps drawing coordinates to a space in which the position on the ramp is x, or the length. */
  readonly matrix: Matrix;
  /** @internal */
  readonly isRadial: boolean;

  private constructor({ colors, stops }: GradientStops, matrix: Matrix, isRadial: boolean) {
    checkInteger('The number of gradient colours', colors?.length, 2, MAX_STOPS);
    this.colors = colors.map(Color.from);
    this.stops = stops?.slice() ?? colors.map((_, i) => i / (colors.length - 1));
    const rising = this.stops.every((stop, i, all) => stop >= (all[i - 1] ?? 0) && stop <= 1);
    if (!rising || this.stops.length !== colors.length) {
      refuse('Gradient stops', `${colors.length} numbers rising from 0 to 1`, this.stops.join(', '));
    }
    this.matrix = matrix;
    this.isRadial = isRadial;
  }

  /** @internal The writer gets this from here, so that games with no such paint do not ship it. */
  get _writeStyle(): typeof writeStyle {
    return writeStyle;
  }

  /** Runs from one point to another; the end colours continue beyond them. */
  static linear(options: GradientStops & { from: Point; to: Point }): Gradient {
    const from = checkPoint('from', options.from);
    const dx = checkPoint('to', options.to).x - from.x;
    const dy = options.to.y - from.y;
    const square = checkPositive('The length of a gradient', dx * dx + dy * dy);
    return new Gradient(options, [dx / square, 0, dy / square, 0, -(from.x * dx + from.y * dy) / square, 0], false);
  }

  /** Runs outwards from a centre; the last colour continues beyond the radius. */
  static radial(options: GradientStops & { center: Point; radius: number }): Gradient {
    const { x, y } = checkPoint('center', options.center);
    const scale = 1 / checkPositive('radius', options.radius);
    return new Gradient(options, [scale, 0, 0, scale, -x * scale, -y * scale], true);
  }
}
