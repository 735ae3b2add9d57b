import { Edge } from 'yoga-layout/load';
import { BoxItem } from '../solving/box-item.js';
import { hasOpenWidth } from './open-sizes.js';
import type { StyleOverrides } from './style-overrides.js';

/** Taken off a width that is fixed in a line that wraps, so that rounding cannot push it onto the next. */
const SLACK = 0.001;

/**
 * @internal In CSS, a row whose width comes from its content is measured by its children's content, and only then
 * shared out by their bases. Yoga does both from one or the other, so `flex: 1` children collapse, or come out unequal.
 * Here such a row is laid out with no bases, then fixed at that width and given them back.
 */
export class BasisRepair {
  readonly #stripped = new Set<BoxItem>();

  constructor(private readonly overrides: StyleOverrides) {}

  /** Before Yoga runs. */
  strip(item: BoxItem): void {
    for (const child of item.children) {
      if (item.style.isRow && child.style.flexBasis !== undefined && hasOpenWidth(item)) {
        this.overrides.change(child.outer, { flexBasis: undefined });
        this.#stripped.add(item);
      }
      if (child instanceof BoxItem) this.strip(child);
    }
  }

  /** After it has run. Returns whether this row was waiting for its width, so that Yoga has to run again. */
  adjust(item: BoxItem): boolean {
    if (!this.#stripped.delete(item)) return false;
    // Those around it are fixed too, since its new width would pass for content in theirs.
    for (let at: BoxItem | null = item; at; at = at.parent) this.#fixWidth(at);
    for (const { outer } of item.children) {
      this.overrides.change(outer, { flexBasis: this.overrides.originalOf(outer).flexBasis });
    }
    return true;
  }

  #fixWidth({ node, outer, parent, style }: BoxItem): void {
    const frame = node.getComputedPadding(Edge.Left) + node.getComputedPadding(Edge.Right) + 2 * style.borderWidth;
    const isWrapped = !!parent && parent.style.flexWrap !== 'nowrap' && typeof outer.style?.width !== 'number';
    const less = (style.boxSizing === 'content-box' ? frame : 0) + (isWrapped ? SLACK : 0);
    const width = Math.max(0, node.getComputedWidth() - less);
    const rigid = parent?.style.isRow ? { flexBasis: width, flexGrow: 0, flexShrink: 0 } : {};
    this.overrides.change(outer, { width, minWidth: undefined, maxWidth: undefined, ...rigid });
  }
}
