import { Color, type ColorLike } from '../math/color.js';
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

/** Ready colours: `BasicPalette.red.color`, `BasicPalette.red.paint()`. */
export const BasicPalette = {
  transparent: /* @__PURE__ */ new PaletteEntry('transparent'),
  white: /* @__PURE__ */ new PaletteEntry('#ffffff'),
  black: /* @__PURE__ */ new PaletteEntry('#000000'),
  gray: /* @__PURE__ */ new PaletteEntry('#808080'),
  red: /* @__PURE__ */ new PaletteEntry('#ff0000'),
  orange: /* @__PURE__ */ new PaletteEntry('#ffa500'),
  yellow: /* @__PURE__ */ new PaletteEntry('#ffff00'),
  green: /* @__PURE__ */ new PaletteEntry('#00ff00'),
  cyan: /* @__PURE__ */ new PaletteEntry('#00ffff'),
  blue: /* @__PURE__ */ new PaletteEntry('#0000ff'),
  purple: /* @__PURE__ */ new PaletteEntry('#800080'),
  magenta: /* @__PURE__ */ new PaletteEntry('#ff00ff'),
} as const;
