import type { Canvas } from '../../draw/canvas.js';
import { imageFeatures, QUAD_WORDS, storeCorners, USES_MIPMAPS } from '../../draw/quads/quad-format.js';
import type { Point } from '../../math/vector2.js';
import { DRAWS_MORE, HIDDEN, IS_SPRITE, STYLED, type TreeNode } from '../tree/tree-node.js';

const SPRITE_MASK = IS_SPRITE | HIDDEN | DRAWS_MORE;

/** Whether all that the node draws for itself is its region, so that no save and no call is needed. */
export function isPlainSprite(node: TreeNode): boolean {
  return (node.flags & SPRITE_MASK) === IS_SPRITE;
}

/** Whether its region is all that it and its children draw, whatever its opacity and filters. */
export function isLoneSprite(node: TreeNode): boolean {
  return (node.flags & SPRITE_MASK & ~STYLED) === IS_SPRITE && hasOnlyUnseenChildren(node);
}

/** Whether the node, with all below it, draws nothing: an effect, a timer, a hitbox. */
export function isUnseen(node: TreeNode): boolean {
  return (node.flags & SPRITE_MASK & ~HIDDEN) === 0 && node.children === null;
}

/** Whether drawing the node's children can be skipped. */
export function hasOnlyUnseenChildren(node: TreeNode): boolean {
  const { children } = node;
  if (children === null || node.hasUnseenChildren) return true;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (child !== null && !isUnseen(child)) return false;
  }
  node.hasUnseenChildren = true;
  return true;
}

/**
 * Draws siblings from `start` on for as long as they are lone plain sprites that are either well out of
 * view, or in view and fit the open batch. Returns the index of the first that is not.
 *
 * It does the work of `canvas.place` and `canvas.drawRegion` for that common case, in one loop with the canvas's
 * state in local variables, which takes half the time.
 */
export function drawSpriteRun(nodes: readonly (TreeNode | null)[], start: number, canvas: Canvas): number {
  const run = canvas.openRun();
  const { floats, words, end, view, atlas, turn } = run;
  const { a, b, c, d, e, f, clip } = view;
  const { plainPaint } = canvas;
  const { frame } = atlas;
  const texture = view.opacity === 256 ? run.texture : null;
  const quad = canvas.quadOf(0, 0, 0, 0);
  const centreX = (clip.left + clip.right) / 2;
  const centreY = (clip.top + clip.bottom) / 2;
  const halfWidth = (clip.right - clip.left) / 2;
  const halfHeight = (clip.bottom - clip.top) / 2;
  const stretch = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
  let at = run.start;
  let flags = 0;
  let features = 0;
  let i = start;
  // Neighbours mostly share these objects, so what follows from them is worked out only when they change.
  let size: Point | undefined;
  let scale: Point | undefined;
  let anchor: Point | undefined;
  let width = 0.5;
  let height = 0.5;
  let anchorX = 0.5;
  let anchorY = 0.5;
  let reach = 0.5;
  for (; i < nodes.length; i++) {
    const node = nodes[i];
    if (node === null || !isPlainSprite(node) || (node.children !== null && !hasOnlyUnseenChildren(node))) break;
    if (node.size !== size || node.scale !== scale || node.anchor !== anchor) {
      ({ size, scale, anchor } = node);
      width = size.x * scale.x;
      height = size.y * scale.y;
      anchorX = anchor.x;
      anchorY = anchor.y;
      reach = (Math.abs(width) * (1 + Math.abs(anchorX)) + Math.abs(height) * (1 + Math.abs(anchorY))) * stretch;
    }
    const { position } = node;
    const pivotX = a * position.x + c * position.y + e;
    const pivotY = b * position.x + d * position.y + f;
    const outsideX = Math.abs(pivotX - centreX) - halfWidth;
    if (outsideX > reach) continue;
    const outsideY = Math.abs(pivotY - centreY) - halfHeight;
    if (outsideY > reach) continue;
    let { region } = node;
    const paint = node.paint ?? plainPaint;
    if (!(outsideX <= 0 && outsideY <= 0) || region === null || paint.isSpecial || at === end) break;
    const { slot } = region;
    if (slot === null || slot.owner !== atlas || slot.texture !== texture) break;
    slot.lastUsed = frame;

    let cos = 1;
    let sin = 0;
    if (node.angle !== 0) {
      turn.set(node);
      cos = turn.cos;
      sin = turn.sin;
    }
    let ux = (a * cos + c * sin) * width;
    let uy = (b * cos + d * sin) * width;
    let vx = (c * cos - a * sin) * height;
    let vy = (d * cos - b * sin) * height;
    let x = pivotX - ux * anchorX - vx * anchorY;
    let y = pivotY - uy * anchorX - vy * anchorY;
    if (region.trim !== null || region.ink !== null) {
      quad.x = x;
      quad.y = y;
      quad.ux = ux;
      quad.uy = uy;
      quad.vx = vx;
      quad.vy = vy;
      region = region.narrow(quad);
      ({ x, y, ux, uy, vx, vy } = quad);
    }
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
