import { Paint } from '../../draw/paint/paint.js';
import { checkInstance, checkNonNegative } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import { isColorGiven } from '../../math/is-color-given.js';
import { RRectElement } from '../elements/rrect-element.js';
import type { TextElement } from '../elements/text-element.js';
import { FlameTextStyle } from './flame-text-style.js';

/** The settings of a {@link BackgroundStyle}. */
export interface BackgroundStyleOptions {
  color?: ColorLike;
  /** In place of `color`: for a gradient. Kept, not copied. */
  paint?: Paint;
  borderColor?: ColorLike;
  /** The border lies inside the box. Default 0. */
  borderWidth?: number;
  /** Default 0. */
  borderRadius?: number;
}

/** The fill and border of a block or a page. */
export class BackgroundStyle extends FlameTextStyle {
  readonly paint: Paint | undefined;
  readonly borderColor: Color | undefined;
  readonly borderWidth: number;
  readonly borderRadius: number;

  constructor({ color, paint, borderColor, borderWidth = 0, borderRadius = 0 }: BackgroundStyleOptions = {}) {
    super();
    if (paint) checkInstance('paint', paint, Paint, 'a Paint');
    this.paint = paint ?? (isColorGiven(color) ? new Paint({ color }) : undefined);
    this.borderColor = isColorGiven(borderColor) ? Color.from(borderColor) : undefined;
    this.borderWidth = checkNonNegative('borderWidth', borderWidth);
    this.borderRadius = checkNonNegative('borderRadius', borderRadius);
  }

  /** A `BackgroundStyle` always defines its border's width and radius; plain options need not. */
  override copyWith(other: BackgroundStyleOptions): BackgroundStyle {
    return new BackgroundStyle({
      color: other.color,
      paint: other.paint ?? (isColorGiven(other.color) ? undefined : this.paint),
      borderColor: other.borderColor ?? this.borderColor,
      borderWidth: other.borderWidth ?? this.borderWidth,
      borderRadius: other.borderRadius ?? this.borderRadius,
    });
  }

  /** The elements that draw it over a box at (0, 0): the fill, then the border. */
  format(width: number, height: number): TextElement[] {
    const { paint, borderColor: color, borderRadius: radius } = this;
    const elements = paint ? [new RRectElement({ width, height, radius, paint })] : [];
    const strokeWidth = Math.min(this.borderWidth, width / 2, height / 2);
    if (!color || strokeWidth === 0) return elements;
    const border = new RRectElement({
      width: width - strokeWidth,
      height: height - strokeWidth,
      radius: Math.max(0, radius - strokeWidth / 2),
      paint: new Paint({ color, style: 'stroke', strokeWidth }),
    });
    border.translate(strokeWidth / 2, strokeWidth / 2);
    return [...elements, border];
  }
}
