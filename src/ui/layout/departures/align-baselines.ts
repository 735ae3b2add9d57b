import { Edge } from 'yoga-layout/load';
import type { LayoutItem } from '../solving/layout-item.js';
import type { Longhands } from '../style/longhands.js';

/** @internal Yoga takes the bottom of a text for its baseline. This lines up the first lines of the texts in one row. */
export function alignBaselines({ isRow, flexWrap, alignItems }: Longhands, children: readonly LayoutItem[]): void {
  if (!isRow || flexWrap !== 'nowrap') return;
  const aligned = children.filter(({ style: { alignSelf, position, display } }) => {
    return (
      (alignSelf === 'auto' ? alignItems : alignSelf) === 'baseline' && position !== 'absolute' && display !== 'none'
    );
  });
  if (aligned.length < 2) return;
  const ascentOf = (child: LayoutItem) => child.content?.baseline ?? child.extent.y;
  // Yoga has aligned a box that has children by its first child.
  if (aligned.some((child) => !child.content && child.component.hasChildren)) return;
  const top = Math.min(...aligned.map((child) => child.corner.y - child.margin(Edge.Top)));
  const baseline = top + Math.max(...aligned.map((child) => child.margin(Edge.Top) + ascentOf(child)));
  for (const child of aligned) child.corner.y = baseline - ascentOf(child);
}
