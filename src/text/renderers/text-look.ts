import { ColorFilter } from '../../draw/paint/color-filter.js';
import { Paint } from '../../draw/paint/paint.js';
import type { ColorLike } from '../../math/color.js';
import { isColorGiven } from '../../math/is-color-given.js';
import type { Band, GlyphLook } from '../elements/glyph-text-element.js';
import type { FaceMetrics } from '../fonts/typeface.js';
import type { GlyphLayer } from '../glyphs/glyph-layer.js';
import { haloReach, MAX_HALO_LEVEL } from '../glyphs/glyph-store.js';
import type { TextPaintOptions } from './text-paint-options.js';

/** The passes and bands that draw text in a style. `metrics` allow for the line height. */
export function lookOf(options: TextPaintOptions, size: number, metrics: FaceMetrics): GlyphLook {
  const { color, outline, glow, shadows = [], background, decorationColor } = options;
  const fill = options.foreground ?? new Paint({ color });
  const border = outline ? (outline.width ?? 1) : 0;
  const layers: GlyphLayer[] = [];
  for (const { color = 'black', offset, blurRadius = 0 } of shadows) {
    const layer = layerOf(color, border / size, (2.5 * blurRadius) / size, size);
    layers.push({ ...layer, offsetX: offset?.x ?? 0, offsetY: offset?.y ?? 0 });
  }
  if (glow) layers.push(layerOf(glow.color ?? fill.color, border / size, (2 * (glow.radius ?? size / 4)) / size, size));
  if (border > 0) layers.push({ ...layerOf(outline?.color ?? 'black', border / size, 0, size), role: 'outline' });
  layers.push({ paint: fill, role: border > 0 ? 'outlinedFill' : 'fill', level: -1, offsetX: 0, offsetY: 0 });

  const band = (paint: Paint, top: number, height: number): Band => ({ paint, top: top * size, height: height * size });
  const tops = { underline: metrics.underlineOffset, lineThrough: metrics.strikeOffset, overline: -metrics.ascent };
  const pen = isColorGiven(decorationColor) ? new Paint({ color: decorationColor }) : fill;
  const lines = [options.decoration ?? []].flat().filter((line) => line !== 'none');
  return {
    background: isColorGiven(background)
      ? band(new Paint({ color: background }), -metrics.ascent, metrics.ascent + metrics.descent)
      : null,
    layers,
    decorations: lines.map((line) => band(pen, tops[line], metrics.lineThickness)),
    snapsUpTo: 20,
  };
}

/** A pass that moves the edge out by `grow` and fades it over `softness`, both in ems. */
function layerOf(color: ColorLike, grow: number, softness: number, size: number): GlyphLayer {
  const paint = new Paint({ color });
  let level = -1;
  if (grow > 0 || softness > 0) {
    // The field must also hold the half pixel that smooths the edge.
    const needed = grow + softness / 2 + Math.min(0.1, 0.5 / size);
    level = 0;
    while (level < MAX_HALO_LEVEL && haloReach(level) < needed) level++;
    const span = 2 * Math.max(haloReach(level), needed);
    paint.colorFilter = ColorFilter._halo(grow / span, softness / span);
  }
  return { paint, role: softness > 0 ? 'blur' : 'shadow', level, offsetX: 0, offsetY: 0 };
}
