import type { TreeNode } from '../components/tree/tree-node.js';
import { checkFinite } from '../math/checks.js';

/** Distances from the edges of the parent, such as a viewport. An axis with neither edge is left to `position`. */
export interface Margin {
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

/** Returns `margin` if each distance that it has is a number. */
export function checkMargin(margin: Margin | undefined): Margin | null {
  for (const [side, distance] of Object.entries(margin ?? {})) checkFinite(`margin.${side}`, distance ?? 0);
  return margin ?? null;
}

/** Moves a placed node to its margin. The edges are those of the nearest ancestor that has a size, or the canvas's. */
export function keepMargin(node: TreeNode, margin: Margin | null): void {
  if (!margin) return;
  let holder = node.parent;
  // Not as far as the game, whose size is its camera's while its groups are drawn in canvas pixels.
  while (holder?.parent?.parent && !holder.owner._innerSize) holder = holder.parent;
  const outer = holder?.owner._innerSize ?? node.tree?.canvasSize;
  if (!outer) return;
  const { position, size, scale, anchor } = node;
  const width = size.x * scale.x;
  const height = size.y * scale.y;
  if (margin.left !== undefined) position.x = margin.left + anchor.x * width;
  else if (margin.right !== undefined) position.x = outer.x - margin.right - (1 - anchor.x) * width;
  if (margin.top !== undefined) position.y = margin.top + anchor.y * height;
  else if (margin.bottom !== undefined) position.y = outer.y - margin.bottom - (1 - anchor.y) * height;
  node.noteMove();
}
