import { Edge } from 'yoga-layout/load';
import { BoxItem } from '../solving/box-item.js';
import { hasOpenHeight, hasOpenWidth, isStretched } from './open-sizes.js';
import type { StyleOverrides } from './style-overrides.js';

const TOLERANCE = 0.05;

/**
 * @internal The mode in which Yoga measures children whole also keeps a box from outgrowing its parent's cross size.
 * This takes out of that mode the children that have been held back by it. Returns whether there were any.
 */
export function liftCaps(item: BoxItem, overrides: StyleOverrides): boolean {
  const { container, style, outer } = item;
  const { isRow } = style;
  if (outer.style?.measuresWhole && (isRow ? hasOpenHeight(item) : hasOpenWidth(item))) return false;
  const [start, end] = isRow ? [Edge.Top, Edge.Bottom] : [Edge.Left, Edge.Right];
  const size = isRow ? 'getComputedHeight' : 'getComputedWidth';
  const frame = container.getComputedPadding(start) + container.getComputedPadding(end) + 2 * style.borderWidth;
  const capped = item.children.filter((child) => {
    const { node } = child;
    if (!(child instanceof BoxItem) || child.children.length === 0 || child.container !== node) return false;
    const given = child.outer.style;
    if (!given?.measuresWhole || given.position === 'absolute' || given[isRow ? 'height' : 'width'] !== undefined) {
      return false;
    }
    const length = node[size]() + node.getComputedMargin(start) + node.getComputedMargin(end);
    if (isStretched(child.style, style) || length < container[size]() - frame - TOLERANCE) return false;
    // A row that has shrunk its children to the width that it was offered has done as CSS does.
    return isRow || !child.style.isRow || child.children.every(({ outer }) => outer.style?.flexShrink === 0);
  });
  for (const child of capped) overrides.change(child.outer, { measuresWhole: false });
  return capped.length > 0;
}
