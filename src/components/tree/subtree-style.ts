import type { ImageFilter } from '../../draw/filters/image-filter.js';
import { checkFinite, refuse } from '../../math/checks.js';
import { STYLED, type TreeNode } from './tree-node.js';

/** What `imageFilters` is until it is assigned. Like every such list it is frozen, so that a `push` fails aloud. */
export const NO_FILTERS: readonly ImageFilter[] = /* @__PURE__ */ Object.freeze([]);

export function treeOpacityOf(node: TreeNode): number {
  return node.extras?.opacity ?? 1;
}

export function setTreeOpacity(node: TreeNode, opacity: number): void {
  node.ensureExtras().opacity = Math.max(0, Math.min(1, checkFinite('treeOpacity', opacity)));
  noteStyle(node);
}

export function setImageFilters(node: TreeNode, filters: readonly ImageFilter[] | null): void {
  filters ??= NO_FILTERS;
  // Not `instanceof`, which would bring the code of filters to every game.
  if (!Array.isArray(filters) || !filters.every((filter) => filter?._render)) {
    refuse('imageFilters', 'an array of ImageFilters', filters);
  }
  node.ensureExtras().filters = filters.length > 0 ? Object.freeze([...filters]) : undefined;
  noteStyle(node);
}

function noteStyle(node: TreeNode): void {
  const { opacity = 1, filters } = node.ensureExtras();
  node.setFlag(STYLED, opacity < 1 || !!filters);
}
