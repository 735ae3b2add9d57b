import type { Canvas } from '../draw/canvas.js';
import { imageFeatures, QUAD_WORDS, storeCorners, USES_MIPMAPS } from '../draw/quads/quad-format.js';
import type { PositionComponent, SizeComponent } from './placement-components.js';
import type { Placements } from './placements.js';
import { GAP } from './query.js';
import type { SpriteComponent } from './sprite-component.js';

/**
 * Draws entities from `start` on for as long as they are plain sprites that fit the open batch, and returns the index
 * of the first that is not. It places them and writes their quads in one loop over the component columns.
 */
export function drawEntityRun(
  slots: readonly number[],
  start: number,
  { positions, sizes, angles, anchors, flips }: Placements,
  looks: readonly (SpriteComponent | null)[],
  canvas: Canvas,
): number {
  const run = canvas.openRun();
  const { floats, words, end, texture, view, atlas, turn } = run;
  const { a, b, c, d, e, f, clip } = view;
  if (texture === null || view.opacity !== 256) return start;
  const { plainPaint } = canvas;
  const { frame } = atlas;
  const middleX = clip.left + clip.right;
  const middleY = clip.top + clip.bottom;
  const spanX = clip.right - clip.left + 2;
  const spanY = clip.bottom - clip.top + 2;
  let at = run.start;
  let flags = 0;
  let features = 0;
  let i = start;
  for (; i < slots.length && at < end; i++) {
    const slot = slots[i];
    if (slot === GAP) continue;
    const look = looks[slot] as SpriteComponent;
    const { sprite } = look;
    if (!sprite) continue;
    const { region } = sprite;
    const paint = look.paint ?? plainPaint;
    const place = region.slot;
    if (place === null || place.owner !== atlas || place.texture !== texture) break;
    if (region.trim !== null || paint.isSpecial) break;

    const position = (positions[slot] as PositionComponent)._vector;
    const size = (sizes[slot] as SizeComponent)._vector;
    const angle = angles[slot];
    const anchor = anchors[slot];
    const flip = flips[slot];
    let cos = 1;
    let sin = 0;
    if (angle !== null && angle.angle !== 0) {
      turn.set(angle);
      cos = turn.cos;
      sin = turn.sin;
    }
    let ux = (a * cos + c * sin) * size.x;
    let uy = (b * cos + d * sin) * size.x;
    let vx = (c * cos - a * sin) * size.y;
    let vy = (d * cos - b * sin) * size.y;
    let x = a * position.x + c * position.y + e;
    let y = b * position.x + d * position.y + f;
    if (anchor !== null) {
      x -= ux * anchor.anchor.x + vx * anchor.anchor.y;
      y -= uy * anchor.anchor.x + vy * anchor.anchor.y;
    }
    const inView =
      Math.abs(2 * x + ux + vx - middleX) < Math.abs(ux) + Math.abs(vx) + spanX &&
      Math.abs(2 * y + uy + vy - middleY) < Math.abs(uy) + Math.abs(vy) + spanY;
    if (!inView) continue;
    if (flip?.flipH) {
      x += ux;
      y += uy;
      ux = -ux;
      uy = -uy;
    }
    if (flip?.flipV) {
      x += vx;
      y += vy;
      vx = -vx;
      vy = -vy;
    }
    place.lastUsed = frame;
    storeCorners(floats, at, x, y, ux, uy, vx, vy);
    words[at + 8] = region.sourceFrom;
    words[at + 9] = region.sourceTo;
    words[at + 10] = paint.imageColor;
    const meta = region.meta | paint.flags;
    words[at + 11] = meta;
    at += QUAD_WORDS;
    flags |= meta;
    if (ux * ux + uy * uy < region.mipmapU && vx * vx + vy * vy < region.mipmapV) features = USES_MIPMAPS;
  }
  run.commit(at, features | imageFeatures(flags));
  return i;
}
