import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { Color } from '../../math/color.js';
import type { RRect } from '../../math/rect.js';
import type { Face, Skin } from './skin.js';

/** @internal */
export interface ColorSkinOptions {
  radius: number;
  fill?: Color;
  /** Lines just inside the edge, outermost first. */
  borders?: readonly (readonly [color: Color, width: number])[];
  /** How far its shadow falls below it. A press takes it up. */
  depth?: number;
  /** What the fill is mixed with under the mouse. */
  highlight?: Color;
}

/** An easing goes through this many paints, which are made once. */
const STEPS = 8;

/** @internal A rounded box with a border and a shadow. */
export class ColorSkin implements Skin {
  readonly showsDisabled = false;
  readonly #options: ColorSkinOptions;
  /** By step of hover, then of press. */
  readonly #fills: (Paint | undefined)[] = Array((STEPS + 1) ** 2).fill(undefined);
  readonly #borders: Paint[];
  readonly #shadow = new Paint({ color: new Color(0, 0, 0, 0.28) });
  readonly #box = { left: 0.5, top: 0.5, width: 0.5, height: 0.5, radius: 0.5 };

  constructor(options: ColorSkinOptions) {
    this.#options = options;
    this.#borders = (options.borders ?? []).map(
      ([color, strokeWidth]) => new Paint({ color, strokeWidth, style: 'stroke' }),
    );
  }

  draw(canvas: Canvas, face: Face): void {
    const { radius, fill, depth = 0 } = this.#options;
    const box = this.#box;
    if (!(face.width > 0 && face.height > 0)) return;
    box.left = face.left;
    box.width = face.width;
    box.height = face.height;
    box.radius = radius;
    if (depth > 0 && !face.isDisabled) {
      box.top = face.top + depth * (1 - face.press);
      canvas.drawRRect(box as RRect, this.#shadow);
    }
    box.top = face.top;
    if (fill) canvas.drawRRect(box as RRect, this.#fillOf(fill, face));
    for (let i = 0; i < this.#borders.length; i++) {
      const paint = this.#borders[i];
      this.#insetByHalf(paint);
      canvas.drawRRect(box as RRect, paint);
      this.#insetByHalf(paint);
    }
  }

  #insetByHalf({ strokeWidth }: Paint): void {
    const box = this.#box;
    box.left += strokeWidth / 2;
    box.top += strokeWidth / 2;
    box.width -= strokeWidth;
    box.height -= strokeWidth;
    box.radius = Math.max(0, box.radius - strokeWidth / 2);
  }

  #fillOf(fill: Color, face: Face): Paint {
    const hover = Math.round(face.hover * STEPS) | 0;
    const press = Math.round(face.press * STEPS) | 0;
    const index = hover * (STEPS + 1) + press;
    this.#fills[index] ??= new Paint({
      color: fill
        .lerp(this.#options.highlight ?? fill, ((0.14 * hover) / STEPS) * (1 - press / STEPS))
        .lerp(Color.black, (0.16 * press) / STEPS),
    });
    return this.#fills[index];
  }
}
