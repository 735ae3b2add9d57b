import type { Point } from '../../math/vector2.js';
import type { TextElement } from '../elements/text-element.js';
import { LineElement } from './line-element.js';
import { leavesOf } from './paginate.js';

/** The address of the link at a point of a formatted document, or null. A link is as tall as each line that it is on. */
export function findLink(element: TextElement, { x, y }: Point): string | null {
  for (const line of leavesOf(element)) {
    if (!(line instanceof LineElement) || y < line.metrics.top || y >= line.metrics.bottom) continue;
    const { pieces } = line;
    for (const [i, { href, element }] of pieces.entries()) {
      // Up to the next piece, since a justified line has gaps after its spaces.
      const right = pieces[i + 1]?.element.metrics.left ?? element.metrics.right;
      if (href !== undefined && x >= element.metrics.left && x < right) return href;
    }
  }
  return null;
}
