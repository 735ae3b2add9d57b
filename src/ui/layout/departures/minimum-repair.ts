import { Edge, type Node } from 'yoga-layout/load';
import type { Longhands } from '../style/longhands.js';
import { BoxItem } from './box-item.js';
import { unitsOf } from './correct-corner.js';
import type { StyledNode } from './styled-node.js';

const TOLERANCE = 0.05;

/** A child in a line, in Yoga's terms. */
interface Member {
  readonly styled: StyledNode;
  readonly style: Longhands;
  readonly length: number;
  /** The least length that it may have, and the `flexBasis` that gives it that. */
  readonly floor: number;
  readonly basis: number;
}

/**
 * @internal When children shrink to their minimum sizes, Yoga may leave them unshrunk or make them billions of units
 * long: it settles limits in two passes, where CSS takes as many as are needed. In a line that came out wrong, this
 * takes the minimums away, and then fixes at its minimum each child that Yoga makes smaller, until there is none.
 */
export class ShrinkRepair {
  readonly #originals = new Map<StyledNode, Longhands>();

  /** Changes the outermost lines that are wrong. Returns whether there were any, so that Yoga has to run again. */
  adjust(item: BoxItem): boolean {
    if (!item.node.hasNewLayout() || item.style.display === 'none') return false;
    if (item.style.flexWrap === 'nowrap' && item.children.length > 1 && this.#adjustLine(item)) return true;
    return item.children.filter((child) => child instanceof BoxItem && this.adjust(child)).length > 0;
  }

  /** Gives the nodes their own styles back, once the result has been read. */
  undo(): void {
    for (const [styled, style] of this.#originals) styled.apply(style);
  }

  #adjustLine({ container, children, style: { isRow, rowGap, columnGap } }: BoxItem): boolean {
    const [start, end] = isRow ? [Edge.Left, Edge.Right] : [Edge.Top, Edge.Bottom];
    const minimum = isRow ? 'minWidth' : 'minHeight';
    const lengthOf = (node: Node) => (isRow ? node.getComputedWidth() : node.getComputedHeight());
    const frameOf = (node: Node) =>
      [start, end].reduce((sum, edge) => sum + node.getComputedPadding(edge) + node.getComputedBorder(edge), 0);
    const room = Math.max(0, lengthOf(container) - frameOf(container));
    const gap = unitsOf(isRow ? columnGap : rowGap, room);
    const inFlow = children.filter(({ style }) => style.position !== 'absolute' && style.display !== 'none');
    const excess = inFlow.reduce(
      (sum, { node }) => sum + gap + lengthOf(node) + node.getComputedMargin(start) + node.getComputedMargin(end),
      -room - gap,
    );
    const isOpened = inFlow.some(({ outer }) => this.#originals.has(outer));
    if (!isOpened && excess <= TOLERANCE) return false;

    const members = inFlow.flatMap(({ outer: styled, node }): Member[] => {
      const style = styled.style as Longhands;
      if (style.flexShrink === 0) return [];
      const own = unitsOf((this.#originals.get(styled) ?? style)[minimum], room);
      const floor = style.boxSizing === 'content-box' ? own + frameOf(node) : Math.max(own, frameOf(node));
      return [{ styled, style, length: lengthOf(node), floor, basis: own }];
    });
    const tooShort = members.filter(({ length, floor }) => length < floor - TOLERANCE);
    if (tooShort.length > 0) return this.#pin(tooShort);
    if (excess <= TOLERANCE || members.every(({ length, floor }) => length <= floor + TOLERANCE)) return false;
    // Factors that add up to less than 1 are meant to leave some excess.
    if (members.reduce((sum, { style }) => sum + style.flexShrink, 0) < 1) return false;
    const limited = members.filter(({ style }) => style[minimum]);
    for (const member of limited) this.#change(member, { [minimum]: undefined });
    // With no minimums, the child with the greatest factor is the first to reach nothing.
    const most = Math.max(...members.map(({ style }) => style.flexShrink));
    return limited.length > 0 || this.#pin(members.filter(({ style }) => style.flexShrink === most));
  }

  #pin(members: Member[]): true {
    for (const member of members) {
      this.#change(member, { flexGrow: 0, flexShrink: 0, flexBasis: member.basis });
    }
    return true;
  }

  #change({ styled, style }: Member, changes: Partial<Longhands>): void {
    if (!this.#originals.has(styled)) this.#originals.set(styled, style);
    styled.apply(style.with(changes));
  }
}
