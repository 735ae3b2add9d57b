import type { ColorFilter } from '../../draw/paint/color-filter.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { Color } from '../../math/color.js';

const byTarget = /* @__PURE__ */ new WeakMap<object, PaintColors>();

/** What the colour effects on one target share, so that each can tell the game's filter from another effect's. */
export class PaintColors {
  /** The filter that the game itself gave the paint. */
  own: ColorFilter | null = null;
  /** What a one-way effect has laid over that. */
  lasting: ColorFilter | null = null;
  /** Counts the one-way effects that have taken over from those before them. */
  turn = 0;
  /** The colour of the last one-way effect to begin. */
  lastColor: Color | null = null;
  /** The play of the effect whose filter the paint has. */
  writer: object | null = null;
  private written: ColorFilter | null = null;

  static of(target: object): PaintColors {
    if (!byTarget.has(target)) byTarget.set(target, new PaintColors());
    return byTarget.get(target) as PaintColors;
  }

  /** Notices a filter that the game has assigned since the last `write`. */
  read({ colorFilter }: Paint): void {
    if (colorFilter === this.written) return;
    this.own = this.written = colorFilter;
    this.lasting = this.writer = null;
  }

  write(paint: Paint, filter: ColorFilter | null, writer: object): void {
    paint.colorFilter = this.written = filter;
    this.writer = writer;
  }
}
