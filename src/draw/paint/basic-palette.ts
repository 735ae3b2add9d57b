import { Color, type ColorLike } from '../../math/color.js';
import { Paint, type PaintOptions } from './paint.js';

/** A colour that makes paints. */
export class PaletteEntry {
  readonly color: Color;

  constructor(color: ColorLike) {
    this.color = Color.from(color);
  }

  /** A new paint of this colour. */
  paint(options: PaintOptions = {}): Paint {
    return new Paint({ ...options, color: this.color });
  }
}

function entry(r: number, g: number, b: number, a?: number): PaletteEntry {
  return new PaletteEntry(new Color(r, g, b, a));
}

/** Ready colours: `BasicPalette.red.color`, `BasicPalette.red.paint()`. */
export const BasicPalette = {
  transparent: /* @__PURE__ */ entry(0, 0, 0, 0),
  white: /* @__PURE__ */ entry(255, 255, 255),
  black: /* @__PURE__ */ entry(0, 0, 0),
  gray: /* @__PURE__ */ entry(128, 128, 128),
  red: /* @__PURE__ */ entry(255, 0, 0),
  orange: /* @__PURE__ */ entry(255, 165, 0),
  yellow: /* @__PURE__ */ entry(255, 255, 0),
  green: /* @__PURE__ */ entry(0, 255, 0),
  cyan: /* @__PURE__ */ entry(0, 255, 255),
  blue: /* @__PURE__ */ entry(0, 0, 255),
  purple: /* @__PURE__ */ entry(128, 0, 128),
  magenta: /* @__PURE__ */ entry(255, 0, 255),
} as const;
