import type { Component } from '../../components/component.js';
import type { PositionComponent } from '../../components/position-component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { IGNORES_EVENTS, type TreeNode } from '../../components/tree/tree-node.js';
import { ScreenPlacement } from '../../input/placement/screen-placement.js';
import { transformPoint } from '../../math/matrix.js';
import { Rect } from '../../math/rect.js';
import type { Point } from '../../math/vector2.js';
import { COVER_CSS } from '../../widgets/dom/cover-component.js';
import type { DomLayer } from '../../widgets/dom/dom-layer.js';
import { styledElement } from '../../widgets/styled-element.js';
import { isWithin } from './tree-order.js';

/** @internal A group holds other twins. An item is read as one thing, with any text in it as its name. */
export type TwinKind = 'group' | 'item' | 'text';

/** @internal What scrolls its descendants. */
export interface Scroller extends PositionComponent {
  readonly scrollOffset: Point;
  readonly maxScrollOffset: Point;
  scrollTo(offset: Partial<Point>): void;
  reveal(component: PositionComponent): void;
}

/** The text is clear, not faded out: some screen readers skip what has no opacity. */
const UNSEEN = `all:unset;${COVER_CSS};color:transparent;forced-color-adjust:none;overflow:hidden;user-select:none;-webkit-user-select:none`;

/** @internal Stands for a mounted component on the page, for screen readers and the focus. In Node it has no element. */
export class Twin {
  readonly node: TreeNode;
  readonly placement = new ScreenPlacement();
  /** The nearest scroll view that it is in. */
  readonly scroller: Scroller | null;
  /** The twin of its nearest ancestor that has one. */
  owner: Twin | null = null;
  element: HTMLElement | null = null;
  /** The element that has the role and takes the focus: `element`, or one inside it. */
  target: HTMLElement | null = null;
  /** It is drawn, or would be after scrolling. */
  isShown = false;
  /** A route or a dialog lies over it, or it is an item that ignores events. */
  isCovered = false;
  /** Whether `describe` has to run. */
  isStale = true;
  /** Goes up whenever it moves, shows or hides. */
  moves = 0;
  #wasLive: boolean | undefined;

  /** `describe` writes the name and the state to the twin's elements. */
  constructor(
    readonly component: PositionComponent,
    readonly kind: TwinKind,
    readonly describe: (twin: Twin) => void,
  ) {
    this.node = nodeOf(component);
    this.scroller = component.ancestors().find(isScroller) ?? null;
  }

  /** Whether a player can get at it. */
  get isLive(): boolean {
    return this.isShown && !this.isCovered;
  }

  /** The upright box around it, on the canvas. */
  get bounds(): Rect {
    const { corners } = Rect.fromLTWH(0, 0, this.component.width, this.component.height);
    return Rect.enclosing(corners.map((corner) => transformPoint(this.placement.matrix, corner)));
  }

  /** Whether any of it lies inside the canvas and its clips. */
  get isInView(): boolean {
    const { matrix, clip } = this.placement;
    const { x, y } = this.node.size;
    for (let axis = 0; axis < 2; axis++) {
      const across = matrix[axis] * x;
      const down = matrix[axis + 2] * y;
      const low = matrix[axis + 4] + Math.min(0, across) + Math.min(0, down);
      if (low > clip[axis + 2] || low + Math.abs(across) + Math.abs(down) < clip[axis]) return false;
    }
    return true;
  }

  createElement(tag: 'div' | 'input' = 'div'): HTMLElement {
    const css = this.kind === 'group' ? 'all:unset;position:absolute;inset:0' : UNSEEN;
    this.element = this.target = styledElement(tag, `${css};display:none`);
    return this.element;
  }

  /** Sets an attribute of the target, or with null or an empty string takes it away. */
  set(name: string, value: string | number | boolean | null): void {
    const { target } = this;
    if (value === null || value === '') target?.removeAttribute(name);
    else if (target && target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
  }

  setText(text: string): void {
    if (this.element && this.element.textContent !== text) this.element.textContent = text;
  }

  /** Follows its component, and returns whether anything changed. If nothing did, it allocates nothing. */
  follow(modal: TreeNode | null, layer: DomLayer | null): boolean {
    const { placement, node, element } = this;
    const hasMoved = placement.measure(this.component);
    if (hasMoved) this.isShown = placement.isShown && placement.opacity > 0 && (!!this.scroller || this.isInView);
    this.isCovered =
      placement.isBlocked ||
      (modal !== null && !isWithin(node, modal) && !isWithin(modal, node)) ||
      (this.kind === 'item' && ignoresEvents(node));
    const { isLive } = this;
    if (!hasMoved && isLive === this.#wasLive) return false;
    this.#wasLive = isLive;
    this.moves++;
    if (!element) return true;
    if (!isLive) layer?.returnFocus(element);
    element.style.display = isLive ? 'block' : 'none';
    if (!isLive || this.kind === 'group') return true;
    element.style.width = `${node.size.x}px`;
    element.style.height = `${node.size.y}px`;
    element.style.transform = `matrix(${placement.matrix})`;
    return true;
  }
}

/** @internal */
export function isScroller(component: Component): component is Scroller {
  return typeof (component as Partial<Scroller>).reveal === 'function' && '_adjustPlacement' in component;
}

function ignoresEvents(node: TreeNode): boolean {
  for (let at: TreeNode | null = node; at; at = at.parent) if (at.flags & IGNORES_EVENTS) return true;
  return false;
}
