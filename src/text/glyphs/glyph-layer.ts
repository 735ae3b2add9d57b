import type { Paint } from '../../draw/paint/paint.js';
import { FLAG_ADDITIVE } from '../../draw/quads/quad-format.js';

/** What a layer is. A `shadow` has a hard edge; a `blur` is a glow or a soft shadow. */
export type LayerRole = 'shadow' | 'blur' | 'outline' | 'fill' | 'outlinedFill';

/** One pass over a run: its fill, or a shadow, glow or outline under that. */
export interface GlyphLayer {
  readonly paint: Paint;
  readonly role: LayerRole;
  /** The halo to draw; −1 for the glyphs themselves. */
  readonly level: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** Whether a layer is the letters themselves. Only that draws glyphs that have colours of their own. */
export function isFill({ role }: GlyphLayer): boolean {
  return role === 'fill' || role === 'outlinedFill';
}

/** Whether `upper` takes the place of `lower` where they overlap, however clear its colour is. */
export function replaces(upper: GlyphLayer, lower: GlyphLayer): boolean {
  if (upper.role === 'outlinedFill') return true;
  if (upper.role === 'shadow') return upper === lower;
  return upper.role !== 'blur' && lower.role !== 'blur' && lower.role !== 'shadow';
}

/** Whether layers that are not faded would still show an overlap through a translucent colour. */
export function showsOverlaps(layers: readonly GlyphLayer[]): boolean {
  if (layers[layers.length - 1].role !== 'outlinedFill') return false;
  for (let i = 0; i < layers.length; i++) if (layers[i].role !== 'blur' && alphaOf(layers[i].paint) < 255) return true;
  return false;
}

/** How much a paint hides of what is under it, from 0 to 255. For a gradient of uneven alpha it is an estimate. */
export function alphaOf(paint: Paint): number {
  const alpha = paint.fillColor >>> 24;
  if (!paint.isSpecial) return paint.flags & FLAG_ADDITIVE ? 0 : alpha;
  if (paint.blendMode !== 'normal') return 0;
  if (!paint.gradient) return alpha;
  const { colors } = paint.gradient;
  let least = 1;
  let most = 0;
  for (let i = 0; i < colors.length; i++) {
    least = Math.min(least, colors[i].a);
    most = Math.max(most, colors[i].a);
  }
  // Too low a guess opens a seam beside the outline; too high a one only hardens its inner edge.
  return Math.round((alpha * (3 * most + least)) / 4);
}
