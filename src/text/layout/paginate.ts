import { GroupElement } from '../elements/group-element.js';
import { RectElement } from '../elements/rect-element.js';
import type { TextElement } from '../elements/text-element.js';
import { LineElement } from './line-element.js';

const SLACK = 1e-6;

/** The elements of a tree that hold no others, in drawing order. */
export function leavesOf(element: TextElement, leaves: TextElement[] = []): TextElement[] {
  if (element instanceof GroupElement) for (const child of element.children) leavesOf(child, leaves);
  else leaves.push(element);
  return leaves;
}

/**
 * Deals a laid-out column onto pages whose content runs from `top` to `bottom`. Lines stay whole, each page has at
 * least one, and backgrounds are cut. The elements are moved, so the column is spent.
 */
export function paginate(column: GroupElement, top: number, bottom: number, maxPages = Infinity) {
  const leaves = leavesOf(column);
  const backgrounds = leaves.filter((leaf) => leaf instanceof RectElement);
  const lines = leaves
    .filter((leaf) => !(leaf instanceof RectElement))
    .map((element) => ({ element, box: element.boundingBox }))
    .sort((a, b) => a.box.top - b.box.top);
  const pages: TextElement[][] = [];
  let next = 0;
  do {
    const first = next;
    const from = first === 0 ? top : lines[first].box.top;
    let filled = from;
    while (next < lines.length) {
      // Lines that are side by side, such as a bullet and its text, go together.
      let end = next + 1;
      let rowBottom = lines[next].box.bottom;
      for (; end < lines.length && lines[end].box.top < rowBottom - SLACK; end++) {
        rowBottom = Math.max(rowBottom, lines[end].box.bottom);
      }
      if (next > first && rowBottom - from > bottom - top + SLACK) break;
      next = end;
      filled = rowBottom;
    }
    const to = next < lines.length ? filled : Math.max(filled, from + bottom - top);
    const page = [
      ...backgrounds.flatMap((background) => background._cropped(from, to) ?? []),
      ...lines.slice(first, next).map(({ element }) => element),
    ];
    for (const element of page) element.translate(0, top - from);
    pages.push(page);
  } while (next < lines.length && pages.length < maxPages);
  return { pages, hasMore: next < lines.length };
}

/** Ends the last line of a page with an ellipsis. */
export function addEllipsis(page: TextElement[]): void {
  const lines = page.filter((element) => element instanceof LineElement);
  // Of a bullet and its text, the text starts further right.
  const lowest = lines.reduce((most, line) => Math.max(most, line.metrics.baseline), -Infinity);
  const row = lines.filter((line) => line.metrics.baseline > lowest - SLACK);
  const last = row.sort((a, b) => a.metrics.left - b.metrics.left).at(row[0]?.source.isRightToLeft ? 0 : -1);
  if (last) page[page.indexOf(last)] = last.withEllipsis();
}
