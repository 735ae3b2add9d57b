import glsl from '../../../shaders/style.glsl?raw';
import type { Color } from '../../math/color.js';
import type { Matrix } from '../../math/matrix.js';
import type { QuadStream } from './frame-record.js';
import { FLAG_STYLED, packColor, QUAD_WORDS, RECORD, STYLE_SHIFT, USES_STYLES } from './quad-format.js';
import { withShaderPart } from './shader-parts.js';

/** What a batch with records of styles or cuts needs of the shader. */
export const STYLES = /* @__PURE__ */ withShaderPart(USES_STYLES, glsl);

/** What the record takes from a paint. */
export interface Style {
  readonly gradient: { matrix: Matrix; colors: readonly Color[]; stops: readonly number[]; isRadial: boolean } | null;
  readonly colorFilter: { color: Color; grow: number; softness: number } | null;
}

/**
 * Writes what does not fit a quad into the stream itself, so that it needs no uniform and ends no batch.
 * Returns the bits that point a quad at it. The record's words:
 *
 *   0–5 device pixels to gradient space · 6 stop count, negative if radial · 7 overlay colour
 *   8–9 distance-field growth and softness · 10 for text/glyphs/glyph-stack.ts to fill in: how many glyphs cover this
 *   one, and in the high half the alpha below which they matter. For an image, the slot of a colour matrix, or 0
 *
 * Each gradient stop follows in a slot of its own: its position, then its colour, not premultiplied.
 */
export function writeStyle(
  list: QuadStream,
  state: Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>,
  { gradient, colorFilter }: Style,
): number {
  const { words, floats } = list.quads;
  const overlay = colorFilter?.color;
  const index = list.quadCount++;
  let at = index * QUAD_WORDS;
  words[at + 6] = 0;
  words[at + 7] = overlay ? packColor(overlay.r, overlay.g, overlay.b, overlay.a) : 0;
  floats[at + 8] = colorFilter?.grow ?? 0;
  floats[at + 9] = colorFilter?.softness ?? 0;
  words[at + 10] = 0;
  words[at + 11] = RECORD;
  if (gradient) {
    const { a, b, c, d, e, f } = state;
    const { matrix, colors, stops } = gradient;
    const determinant = a * d - b * c;
    for (let row = 0; row < 2; row++) {
      const byX = (matrix[row] * d - matrix[row + 2] * b) / determinant;
      const byY = (matrix[row + 2] * a - matrix[row] * c) / determinant;
      floats[at + row] = byX;
      floats[at + row + 2] = byY;
      floats[at + row + 4] = matrix[row + 4] - byX * e - byY * f;
    }
    words[at + 6] = gradient.isRadial ? -colors.length : colors.length;
    for (let i = 0; i < colors.length; i++) {
      const color = colors[i];
      at = list.quadCount++ * QUAD_WORDS;
      floats[at] = stops[i];
      words[at + 1] = (packColor(color.r, color.g, color.b, 1) & 0xffffff) | packColor(0, 0, 0, color.a);
      words[at + 11] = RECORD;
    }
  }
  list.features |= STYLES;
  return FLAG_STYLED | (index << STYLE_SHIFT);
}
