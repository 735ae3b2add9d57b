import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { BoxDrawer } from '../../draw/quads/box-drawer.js';
import { Color } from '../../math/color.js';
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

/** One quad of a skin. */
class Layer {
  constructor(
    public paint: Paint,
    /** From the edge of the face to its own, or to the middle of its stroke. */
    readonly inset: number,
    /** How far down it is moved, unless it is pressed. */
    readonly drop: number,
  ) {}
}

/** An easing goes through this many paints, which are made once. */
const STEPS = 8;

/** @internal A rounded box with a border and a shadow. */
export class ColorSkin implements Skin {
  readonly showsDisabled = false;
  readonly #radius: number;
  readonly #color: Color;
  readonly #highlight: Color;
  /** By step of hover, then of press. */
  readonly #fills: (Paint | undefined)[] = Array((STEPS + 1) ** 2).fill(undefined);
  /** Back to front. */
  readonly #layers: Layer[] = [];
  readonly #fill: Layer | null = null;
  readonly #drawer = new BoxDrawer();

  constructor(options: ColorSkinOptions) {
    const { fill, depth, borders = [] } = options;
    this.#radius = options.radius;
    this.#color = fill ?? Color.transparent;
    this.#highlight = options.highlight ?? this.#color;
    if (depth) this.#layers.push(new Layer(new Paint({ color: new Color(0, 0, 0, 0.28) }), 0, depth));
    if (fill) {
      this.#fill = new Layer(new Paint({ color: fill }), 0, 0);
      this.#layers.push(this.#fill);
    }
    let edge = 0;
    for (const [color, strokeWidth] of borders) {
      this.#layers.push(new Layer(new Paint({ color, strokeWidth, style: 'stroke' }), edge + strokeWidth / 2, 0));
      edge += strokeWidth;
    }
  }

  draw(canvas: Canvas, face: Face): void {
    const { box } = this.#drawer;
    if (this.#fill) this.#fill.paint = this.#fillOf(face);
    for (let i = 0; i < this.#layers.length; i++) {
      const { paint, inset, drop } = this.#layers[i];
      box.left = face.left + inset;
      box.top = face.top + inset + drop * (1 - face.press);
      box.width = face.width - 2 * inset;
      box.height = face.height - 2 * inset;
      box.radiusX = box.radiusY = Math.max(0, Math.min(this.#radius - inset, box.width / 2, box.height / 2));
      // A shadow would show through a faded control.
      if (box.width > 0 && box.height > 0 && !(drop > 0 && face.isDisabled)) this.#drawer.draw(canvas, paint);
    }
  }

  #fillOf(face: Face): Paint {
    const hover = Math.round(face.hover * STEPS) | 0;
    const press = Math.round(face.press * STEPS) | 0;
    const index = hover * (STEPS + 1) + press;
    this.#fills[index] ??= new Paint({
      color: this.#color
        .lerp(this.#highlight, ((0.14 * hover) / STEPS) * (1 - press / STEPS))
        .lerp(Color.black, (0.16 * press) / STEPS),
    });
    return this.#fills[index];
  }
}
