import { Edge, type Node } from 'yoga-layout/load';
import type { Vector2 } from '../../../math/vector2.js';
import type { Amount, Longhands } from '../style/longhands.js';
import { flexRelative } from './adapt-style.js';

/** @internal A child or its parent, once Yoga has placed it. */
export interface Slot {
  readonly corner: Vector2;
  readonly extent: Vector2;
  readonly style: Longhands;
  /** The style that Yoga was given. */
  readonly outer: { readonly style: Longhands | null };
  readonly container: Node;
  margin(edge: Edge): number;
  inset(edge: Edge): number;
}

/** @internal Moves a child in the flow from where Yoga put it to where CSS would. No size depends on any of this. */
export function correctCorner(child: Slot, parent: Slot): void {
  if (parent.style.flexWrap !== 'nowrap') correctInLine(child, parent);
  if (child.style.position !== 'relative') return;
  const { left, right, top, bottom } = child.style;
  if ((left ?? right ?? top ?? bottom) === undefined) return;
  const width = parent.extent.x - parent.inset(Edge.Left) - parent.inset(Edge.Right);
  const height = parent.extent.y - parent.inset(Edge.Top) - parent.inset(Edge.Bottom);
  child.corner.x += left === undefined ? -unitsOf(right, width) : unitsOf(left, width);
  child.corner.y += top === undefined ? -unitsOf(bottom, height) : unitsOf(top, height);
}

/** In a box that wraps, Yoga aligns some children without their margins, and mirrors margins and padding with the lines. */
function correctInLine(child: Slot, parent: Slot): void {
  const { isRow, flexWrap, alignItems } = parent.style;
  const [start, end] = isRow ? [Edge.Top, Edge.Bottom] : [Edge.Left, Edge.Right];
  const isReversed = flexWrap === 'wrap-reverse';
  const own = child.outer.style?.alignSelf;
  const alignment = own === 'auto' ? flexRelative(alignItems, isReversed) : own;
  const lopsided = child.margin(start) - child.margin(end);
  const missed = alignment === 'center' ? lopsided / 2 : alignment === 'flex-start' ? child.margin(start) : 0;
  const padding = parent.container.getComputedPadding(start) - parent.container.getComputedPadding(end);
  child.corner[isRow ? 'y' : 'x'] += isReversed ? lopsided - missed + padding : missed;
}

/** @internal */
export function unitsOf(amount: Amount, whole: number): number {
  return typeof amount === 'string' ? (Number.parseFloat(amount) / 100) * whole : (amount ?? 0);
}
