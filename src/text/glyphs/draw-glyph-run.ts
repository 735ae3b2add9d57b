import { hasTime } from '../../draw/atlas/picture-budget.js';
import type { AtlasSlot } from '../../draw/atlas/texture.js';
import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import type { Canvas } from '../../draw/canvas.js';
import {
  FLAG_PIXELATED,
  fadeColor,
  KIND_IMAGE,
  QUAD_WORDS,
  storeCorners,
  USES_IMAGES,
  USES_MIPMAPS,
  USES_PIXELATED,
} from '../../draw/quads/quad-format.js';
import type { Point } from '../../math/vector2.js';
import type { Glyph } from './glyph.js';
import { type GlyphLayer, isFill } from './glyph-layer.js';
import type { GlyphRun } from './glyph-run.js';
import { GLYPHS } from './glyph-shader.js';
import type { GlyphStack } from './glyph-stack.js';

/** Ink, with its widest halo, stays within this many ems of a glyph's advance. */
const OVERHANG = 3;

/**
 * Draws the glyphs that come before index `limit` of their text. `origin` is the run's, in device pixels.
 * Given a `stack`, it adds them to that, to be drawn later.
 * This is `canvas.drawRegion` as one loop with the canvas's state in local variables.
 */
export function drawGlyphRun(
  canvas: Canvas,
  origin: Point,
  run: GlyphRun,
  layer: GlyphLayer,
  limit: number,
  stack: GlyphStack | null,
): void {
  const quads = canvas.openRun();
  const { view, atlas } = quads;
  const { isRecording } = canvas;
  const { a, b, c, d, clip, opacity } = view;
  const { glyphs, places, count, size } = run;
  const { paint, level } = layer;
  const originX = origin.x + a * layer.offsetX + c * layer.offsetY;
  const originY = origin.y + b * layer.offsetX + d * layer.offsetY;
  const centreX = (clip.left + clip.right) / 2;
  const centreY = (clip.top + clip.bottom) / 2;
  const halfWidth = (clip.right - clip.left) / 2;
  const halfHeight = (clip.bottom - clip.top) / 2;
  const emX = (Math.abs(a) + Math.abs(c)) * size;
  const emY = (Math.abs(b) + Math.abs(d)) * size;
  const shownAt = Math.max(emX, emY) | 0;
  const fillColor = opacity === 256 ? paint.fillColor : fadeColor(paint.fillColor, opacity);
  let texture = paint.isSpecial ? null : quads.texture;
  let flags = paint.flags;
  let features = 0;
  let { floats, words, start: at, end } = quads;
  for (let i = 0; i < count; i++) {
    if (places[3 * i + 2] >= limit) continue;
    const glyph = level < 0 ? glyphs[i] : glyphs[i].halo(level);
    const penX = a * places[3 * i] + c * places[3 * i + 1] + originX;
    const penY = b * places[3 * i] + d * places[3 * i + 1] + originY;
    let { region } = glyph;
    if (region === null || region.slot === null || region.slot.owner !== atlas || !glyph.suits(shownAt)) {
      // A glyph is made only if it may show.
      const reach = glyph.advance + OVERHANG;
      const isNear =
        Math.abs(penX - centreX) < halfWidth + emX * reach && Math.abs(penY - centreY) < halfHeight + emY * reach;
      if (!isNear || !prepare(canvas, atlas, glyph, shownAt)) continue;
      region = glyph.region as NonNullable<typeof region>;
    }
    const x = penX + (a * glyph.left + c * glyph.top) * size;
    const y = penY + (b * glyph.left + d * glyph.top) * size;
    const ux = a * glyph.width * size;
    const uy = b * glyph.width * size;
    const vx = c * glyph.height * size;
    const vy = d * glyph.height * size;
    const isVisible =
      Math.abs(x + (ux + vx) / 2 - centreX) < halfWidth + (Math.abs(ux) + Math.abs(vx)) / 2 &&
      Math.abs(y + (uy + vy) / 2 - centreY) < halfHeight + (Math.abs(uy) + Math.abs(vy)) / 2;
    const isPicture = region.kind === KIND_IMAGE;
    if (!isVisible || (isPicture && !isFill(layer))) continue;
    const slot = region.slot as AtlasSlot;
    slot.lastUsed = atlas.frame;
    if (isRecording) {
      quads.use(region);
      if (glyph.draft > 0) canvas.noteScaleDependence();
    }
    if (stack !== null) {
      const place = stack.add(region, layer);
      storeCorners(stack.corners, place, x, y, ux, uy, vx, vy);
      continue;
    }
    if (slot.texture !== texture || at === end) {
      quads.commit(at, features);
      texture = slot.texture;
      flags = quads.reserve(region, paint, 1);
      features = 0;
      ({ floats, words, start: at, end } = quads);
    }
    storeCorners(floats, at, x, y, ux, uy, vx, vy);
    words[at + 8] = region.sourceFrom;
    words[at + 9] = region.sourceTo;
    words[at + 10] = isPicture ? fadeColor(paint.imageColor, opacity) : fillColor;
    words[at + 11] = region.meta | flags;
    at += QUAD_WORDS;
    features |= isPicture ? USES_IMAGES : GLYPHS;
    if (!isPicture) continue;
    if (flags & FLAG_PIXELATED) features |= USES_PIXELATED;
    if (ux * ux + uy * uy < region.mipmapU && vx * vx + vy * vy < region.mipmapV) features |= USES_MIPMAPS;
  }
  quads.commit(at, features);
}

/** Puts a glyph in the atlas, making it if need be and if there is time. False if there is nothing to draw yet. */
function prepare(canvas: Canvas, atlas: TextureAtlas, glyph: Glyph, shownAt: number): boolean {
  const { region } = glyph;
  const needsMaking = !glyph.isBlank && (region === null || !glyph.suits(shownAt));
  // A recording is made only once, so it cannot wait for the next frame.
  if (!needsMaking || canvas.isRecording || hasTime(canvas.budget)) return glyph.enter(atlas, shownAt);
  glyph.isLate = true;
  // Meanwhile a draft of another size stands in.
  return region?.locate(atlas) !== undefined;
}
