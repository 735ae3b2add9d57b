import glyphShader from '../../../shaders/glyph.glsl?raw';
import type { AtlasSlot } from '../../draw/atlas/texture.js';
import { hasTime } from '../../draw/atlas/texture-atlas.js';
import type { Paint } from '../../draw/paint/paint.js';
import {
  FLAG_PIXELATED,
  fadeColor,
  KIND_IMAGE,
  QUAD_WORDS,
  USES_GLYPHS,
  USES_IMAGES,
  USES_MIPMAPS,
  USES_PIXELATED,
} from '../../draw/quads/quad-format.js';
import type { QuadWriter } from '../../draw/quads/quad-writer.js';
import type { GlyphRun } from './glyph-run.js';

/** One pass over a run: its fill, or a shadow, glow or outline under that. */
export interface GlyphLayer {
  readonly paint: Paint;
  /** The halo to draw; −1 for the glyphs themselves. */
  readonly level: number;
  readonly offsetX: number;
  readonly offsetY: number;
  /** Whether it draws glyphs that have colours of their own. */
  readonly isFill: boolean;
}

/** Ink, with its widest halo, stays within this many ems of a glyph's advance. */
const OVERHANG = 3;

/**
 * Draws the glyphs that come before index `limit` of their text. The run's origin is the writer's `x` and `y`, in
 * device pixels. This is `QuadWriter.image` as one loop with the canvas's state in local variables.
 */
export function drawGlyphRun(writer: QuadWriter, run: GlyphRun, layer: GlyphLayer, limit: number): void {
  const { state, batcher, atlas } = writer;
  const { a, b, c, d, clip, opacity } = state;
  const { glyphs, places, count, size } = run;
  const { paint, level } = layer;
  const originX = writer.x + a * layer.offsetX + c * layer.offsetY;
  const originY = writer.y + b * layer.offsetX + d * layer.offsetY;
  const centreX = (clip.left + clip.right) / 2;
  const centreY = (clip.top + clip.bottom) / 2;
  const halfWidth = (clip.right - clip.left) / 2;
  const halfHeight = (clip.bottom - clip.top) / 2;
  const emX = (Math.abs(a) + Math.abs(c)) * size;
  const emY = (Math.abs(b) + Math.abs(d)) * size;
  const shownAt = Math.max(emX, emY) | 0;
  const fillColor = opacity === 256 ? paint.fillColor : fadeColor(paint.fillColor, opacity);
  let texture = !paint.isSpecial && clip === batcher.fastClip ? batcher.fastTexture : null;
  let flags = paint.flags;
  let { floats, words } = batcher.buffer;
  writer.shaderParts.add(glyphShader);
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
      // On the screen it can wait for the next frame; a texture or a recording is drawn only once.
      const canWait = region === null && !glyph.isBlank && clip.target === null && batcher.usedSlots === null;
      if (!isNear || (canWait && !hasTime(atlas)) || !glyph.enter(atlas, shownAt)) continue;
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
    if (!isVisible || (region.kind === KIND_IMAGE && !layer.isFill)) continue;
    const slot = region.slot as AtlasSlot;
    slot.lastUsed = atlas.frame;
    if (slot.texture !== texture || batcher.count === batcher.capacity) {
      texture = slot.texture;
      flags = paint.flags | writer.prepare(texture, paint, 1);
      ({ floats, words } = batcher.buffer);
    }
    if (batcher.usedSlots !== null) {
      batcher.usedSlots.add(slot);
      writer.dependsOnScale ||= glyph.draft > 0;
    }
    batcher.features |= region.kind === KIND_IMAGE ? USES_IMAGES : USES_GLYPHS;
    const at = batcher.count++ * QUAD_WORDS;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = x + ux;
    floats[at + 3] = y + uy;
    floats[at + 4] = x + vx;
    floats[at + 5] = y + vy;
    floats[at + 6] = x + ux + vx;
    floats[at + 7] = y + uy + vy;
    words[at + 8] = region.sourceFrom;
    words[at + 9] = region.sourceTo;
    words[at + 10] = fillColor;
    words[at + 11] = region.meta | flags;
    if (region.kind !== KIND_IMAGE) continue;
    words[at + 10] = fadeColor(paint.imageColor, opacity);
    if (flags & FLAG_PIXELATED) batcher.features |= USES_PIXELATED;
    if (ux * ux + uy * uy < region.mipmapU && vx * vx + vy * vy < region.mipmapV) batcher.features |= USES_MIPMAPS;
  }
}
