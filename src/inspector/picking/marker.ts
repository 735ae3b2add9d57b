import type { TreeNode } from '../../components/tree/tree-node.js';
import type { ScreenPlacement } from '../../input/placement/screen-placement.js';
import { transformPoint } from '../../math/matrix.js';
import { Rect } from '../../math/rect.js';
import { setAttributes, setText, svgElement } from '../panel/element.js';

const INK = '#14161f';
/** The room that the name takes above the box. */
const NAME_HEIGHT = 18;

/** One outline: a component's box, a dot on its anchor and its name, clipped to a viewport. */
export class Marker {
  readonly #box = svgElement('polygon', { 'fill-opacity': 0.12, 'stroke-width': 1.5, 'stroke-linejoin': 'round' });
  readonly #dot = svgElement('circle', { r: 3, stroke: INK });
  readonly #name = svgElement('text', { stroke: INK, 'stroke-width': 3, 'paint-order': 'stroke' });
  readonly element = svgElement('svg', {}, this.#box, this.#dot, this.#name);

  constructor(parent: HTMLElement) {
    this.element.style.cssText =
      'position:absolute;inset:0;width:100%;height:100%;font:600 11px system-ui,sans-serif;direction:ltr;stroke-linejoin:round';
    parent.append(this.element);
  }

  place({ size, anchor }: TreeNode, { matrix, clip }: ScreenPlacement, color: string, name: string): void {
    const [left, top, right, bottom] = clip;
    const corners = Rect.fromLTWH(0, 0, size.x, size.y).corners.map((corner) => transformPoint(matrix, corner));
    const pivot = transformPoint(matrix, { x: anchor.x * size.x, y: anchor.y * size.y });
    const around = Rect.enclosing(corners);
    const isInView = around.right >= left && around.left <= right && around.bottom >= top && around.top <= bottom;
    const { style } = this.element;
    style.clipPath = `inset(${top}px calc(100% - ${right}px) calc(100% - ${bottom}px) ${left}px)`;
    style.fill = color;
    setAttributes(this.#box, { points: corners.map(({ x, y }) => `${x},${y}`).join(' '), stroke: color });
    setAttributes(this.#dot, { cx: pivot.x, cy: pivot.y });
    setAttributes(this.#name, { x: Math.max(around.left, left + 3), y: Math.max(around.top, top + NAME_HEIGHT) - 5 });
    setText(this.#name, isInView ? name : '');
  }
}
