import type { Canvas } from '../../draw/canvas.js';
import { fadeColor, KIND_GLYPH, QUAD_WORDS } from '../../draw/quads/quad-format.js';
import type { Point } from '../../math/vector2.js';
import type { GlyphLayer } from './glyph-layer.js';
import type { GlyphRun } from './glyph-run.js';
import { GLYPHS } from './glyph-shader.js';

/**
 * `drawGlyphRun` for the commonest label: upright, in one plain colour, with every glyph a distance field that is
 * in the open batch's texture. For anything else it returns false, having drawn nothing.
 */
export function drawUprightRun(canvas: Canvas, origin: Point, run: GlyphRun, { paint }: GlyphLayer): boolean {
  const quads = canvas.openRun();
  const { view, atlas, texture, floats, words } = quads;
  const { a, d, clip, opacity } = view;
  const { glyphs, places, count, size } = run;
  let at = quads.start;
  if (texture === null || paint.isSpecial || at + count * QUAD_WORDS > quads.end) return false;
  if (!(a > 0 && d > 0 && view.b === 0 && view.c === 0)) return false;
  const { x: originX, y: originY } = origin;
  const { left: minX, top: minY, right: maxX, bottom: maxY } = clip;
  const { flags } = paint;
  const { frame } = atlas;
  const color = opacity === 256 ? paint.fillColor : fadeColor(paint.fillColor, opacity);
  const emX = a * size;
  const emY = d * size;
  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    const { region } = glyph;
    if (region === null || region.kind !== KIND_GLYPH || glyph.draft !== 0) return false;
    const { slot } = region;
    if (slot === null || slot.owner !== atlas || slot.texture !== texture) return false;
    const left = originX + a * places[3 * i] + emX * glyph.left;
    const top = originY + d * places[3 * i + 1] + emY * glyph.top;
    const right = left + emX * glyph.width;
    const bottom = top + emY * glyph.height;
    if (!(left < maxX && right > minX && top < maxY && bottom > minY)) continue;
    slot.lastUsed = frame;
    floats[at] = floats[at + 4] = left;
    floats[at + 1] = floats[at + 3] = top;
    floats[at + 2] = floats[at + 6] = right;
    floats[at + 5] = floats[at + 7] = bottom;
    words[at + 8] = region.sourceFrom;
    words[at + 9] = region.sourceTo;
    words[at + 10] = color;
    words[at + 11] = region.meta | flags;
    at += QUAD_WORDS;
  }
  quads.commit(at, GLYPHS);
  return true;
}
