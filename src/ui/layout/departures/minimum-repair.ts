import { Edge, type Node } from 'yoga-layout/load';
import type { BoxItem } from '../solving/box-item.js';
import type { StyledNode } from '../solving/styled-node.js';
import type { Longhands } from '../style/longhands.js';
import { unitsOf } from './correct-corner.js';
import type { StyleOverrides } from './style-overrides.js';

const TOLERANCE = 0.05;

/** A child that can grow or shrink, in Yoga's terms. */
interface Member {
  readonly styled: StyledNode;
  readonly style: Longhands;
  readonly length: number;
  /** Its minimum as its style has it, and the least length that this and its padding allow. */
  readonly minimum: number;
  readonly floor: number;
}

/**
 * @internal Yoga gets minimum sizes wrong among flexible children. It grows a child from its minimum and not from its
 * basis; and when children shrink to theirs, it may leave them unshrunk, or make them billions of units long. In such
 * a line this takes the minimums away, and then fixes at its minimum each child that Yoga makes smaller.
 */
export class MinimumRepair {
  constructor(private readonly overrides: StyleOverrides) {}

  /** Returns whether it changed the box's line, so that Yoga has to run again. */
  adjust(item: BoxItem): boolean {
    if (item.style.flexWrap !== 'nowrap' || item.children.length < 2) return false;
    const name = item.style.isRow ? 'minWidth' : 'minHeight';
    const { members, excess } = this.#measure(item);
    const pin = (pinned: Member[]) =>
      this.#change(pinned, ({ minimum }) => ({ flexGrow: 0, flexShrink: 0, flexBasis: minimum, [name]: minimum }));
    const free = (freed: Member[]) =>
      this.#change(
        freed.filter(({ style }) => style[name]),
        () => ({ [name]: undefined }),
      );
    if (pin(members.filter(({ length, floor }) => length < floor - TOLERANCE))) return true;
    const growers = members.filter(({ style }) => style.flexGrow > 0);
    if (excess <= TOLERANCE) return growers.length > 1 && free(growers);

    const shrinkers = members.filter(({ style }) => style.flexShrink > 0);
    const factors = shrinkers.map(({ style }) => style.flexShrink);
    // Factors that add up to less than 1 are meant to leave some excess.
    if (factors.reduce((sum, factor) => sum + factor, 0) < 1) return false;
    if (shrinkers.every(({ length, floor }) => length <= floor + TOLERANCE)) return false;
    // With no minimums, the child with the greatest factor is the first to reach nothing.
    const most = factors.reduce((a, b) => Math.max(a, b));
    return free(shrinkers) || pin(shrinkers.filter(({ style }) => style.flexShrink === most));
  }

  /** `excess` is how much longer the line is than its room. */
  #measure({ container, children, style: { isRow, rowGap, columnGap } }: BoxItem): {
    members: Member[];
    excess: number;
  } {
    const [start, end] = isRow ? [Edge.Left, Edge.Right] : [Edge.Top, Edge.Bottom];
    const lengthOf = (node: Node) => (isRow ? node.getComputedWidth() : node.getComputedHeight());
    const frameOf = (node: Node) =>
      node.getComputedPadding(start) + node.getComputedPadding(end) + 2 * node.getComputedBorder(start);
    const room = Math.max(0, lengthOf(container) - frameOf(container));
    const gap = unitsOf(isRow ? columnGap : rowGap, room);
    const members: Member[] = [];
    let excess = -room - gap;
    for (const { outer: styled, node } of children) {
      const style = styled.style as Longhands;
      if (style.position === 'absolute' || style.display === 'none') continue;
      const length = lengthOf(node);
      excess += gap + length + node.getComputedMargin(start) + node.getComputedMargin(end);
      if (style.flexGrow + style.flexShrink === 0) continue;
      const minimum = unitsOf(this.overrides.originalOf(styled)[isRow ? 'minWidth' : 'minHeight'], room);
      const floor = style.boxSizing === 'content-box' ? minimum + frameOf(node) : Math.max(minimum, frameOf(node));
      members.push({ styled, style, length, minimum, floor });
    }
    return { members, excess };
  }

  /** Returns whether there were any. */
  #change(members: Member[], changesFor: (member: Member) => Partial<Longhands>): boolean {
    for (const member of members) this.overrides.change(member.styled, changesFor(member));
    return members.length > 0;
  }
}
