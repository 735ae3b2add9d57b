import { Edge } from 'yoga-layout/load';
import type { Longhands } from '../style/longhands.js';

const ACROSS = {
  edges: [Edge.Left, Edge.Right],
  margins: ['marginLeft', 'marginRight'],
  paddings: ['paddingLeft', 'paddingRight'],
  sizes: ['width', 'minWidth', 'maxWidth', 'flexBasis'],
} as const;
const DOWN = {
  edges: [Edge.Top, Edge.Bottom],
  margins: ['marginTop', 'marginBottom'],
  paddings: ['paddingTop', 'paddingBottom'],
  sizes: ['height', 'minHeight', 'maxHeight', 'flexBasis'],
} as const;

/**
 * @internal CSS shrinks children in proportion to their sizes inside their padding, and Yoga to their sizes with it.
 * So along the parent's direction Yoga is given the inside as the whole, with the padding as more margin. This changes
 * `style` so, where that can be done in numbers, and writes the padding that it took away into `folded`, by edge.
 */
export function foldPadding(style: Longhands, { isRow, flexWrap }: Longhands, folded: number[]): void {
  // Yoga miscounts the margins of what it stretches in a column that wraps.
  if (!isRow && flexWrap !== 'nowrap') return;
  const { edges, margins, paddings, sizes } = isRow ? ACROSS : DOWN;
  if (style.position === 'absolute' || style.aspectRatio !== undefined) return;
  if ([...margins, ...paddings].some((name) => typeof style[name] !== 'number')) return;
  const isInside = style.boxSizing === 'content-box';
  if (!isInside && sizes.some((name) => typeof style[name] === 'string' && style[name] !== '0%')) return;
  for (const side of [0, 1]) {
    folded[edges[side]] = style[paddings[side]] as number;
    style[margins[side]] = (style[margins[side]] as number) + folded[edges[side]];
    style[paddings[side]] = 0;
  }
  for (const name of isInside ? [] : sizes) {
    const size = style[name];
    if (typeof size === 'number') style[name] = Math.max(0, size - folded[edges[0]] - folded[edges[1]]);
  }
}
