import { BoxItem } from '../solving/box-item.js';
import type { Longhands } from '../style/longhands.js';
import type { StyleOverrides } from './style-overrides.js';

/** @internal Whether a box's width comes from its content. */
export function hasOpenWidth({ style, parent }: BoxItem): boolean {
  const { width, position, left, right, flexBasis } = style;
  if (typeof width === 'number') return false;
  if (position === 'absolute' && left !== undefined && right !== undefined) return false;
  if (!parent || position === 'absolute') return width === undefined;
  const isSized = parent.style.isRow ? flexBasis !== undefined : isStretched(style, parent.style);
  return (width === undefined && !isSized) || hasOpenWidth(parent);
}

/** @internal Whether a box's height comes from its content, as Yoga has been given it. */
export function hasOpenHeight({ style, outer, parent }: BoxItem): boolean {
  const { height, aspectRatio, position, top, bottom } = outer.style as Longhands;
  if (height !== undefined || aspectRatio !== undefined) return false;
  if (!parent || position === 'absolute') return top === undefined || bottom === undefined;
  return parent.style.isRow ? !stretches(style, parent.style) : hasOpenHeight(parent);
}

/** @internal Whether a child with no cross size takes its parent's. In a parent that wraps it takes its line's. */
export function isStretched(style: Longhands, parent: Longhands): boolean {
  return parent.flexWrap === 'nowrap' && stretches(style, parent);
}

/**
 * @internal In CSS, a percentage of a height that comes from content counts as `auto`, and so does the `0%` of
 * `flex: 1`. Yoga may take it of the room around the box, so it is not given these.
 */
export function dropOpenPercentages(item: BoxItem, overrides: StyleOverrides): void {
  for (const child of item.children) {
    const { position, height, flexBasis } = child.style;
    const isBasis = typeof flexBasis === 'string' && !item.style.isRow;
    if (position !== 'absolute' && (isBasis || typeof height === 'string') && hasOpenHeight(item)) {
      overrides.change(child.outer, isBasis ? { flexBasis: undefined, height: undefined } : { height: undefined });
    }
    if (child instanceof BoxItem) dropOpenPercentages(child, overrides);
  }
}

function stretches(style: Longhands, { isRow, alignItems }: Longhands): boolean {
  const margins = isRow ? [style.marginTop, style.marginBottom] : [style.marginLeft, style.marginRight];
  return /stretch|normal/.test(style.alignSelf === 'auto' ? alignItems : style.alignSelf) && !margins.includes('auto');
}
