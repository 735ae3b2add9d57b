import { Edge, MeasureMode, type Node } from 'yoga-layout/load';
import type { PositionComponent } from '../../../components/position-component.js';
import { nodeOf } from '../../../components/tree/node-access.js';
import { Vector2 } from '../../../math/vector2.js';
import type { Content } from '../content/content.js';
import { adaptStyle } from '../departures/adapt-style.js';
import { correctCorner } from '../departures/correct-corner.js';
import { foldPadding } from '../departures/fold-padding.js';
import type { Longhands } from '../style/longhands.js';
import { StyledNode } from './styled-node.js';
import { freeNode } from './yoga.js';

/** @internal A box, as its children see it. */
export interface LayoutParent {
  readonly _longhands: Longhands;
  readonly _resizesChildren: boolean;
  _adaptChild(style: Longhands): void;
}

/** @internal A mounted component's part in a layout: its node in Yoga, and the slot that it was given. */
export abstract class LayoutItem {
  readonly outer = new StyledNode();
  /** The slot, in its parent, before any scrolling. */
  readonly corner = new Vector2();
  readonly extent = new Vector2();
  /** The `position` that it was last given. */
  readonly #placed = new Vector2(Number.NaN, Number.NaN);
  #isRead = false;
  /** By edge: the padding that Yoga has been given as margin. */
  readonly #folded = [0, 0, 0, 0];
  #wasFoldable = true;
  #style: Longhands | null = null;
  #parentStyle: Longhands | null = null;
  /** What measuring threw. An exception must not unwind through wasm. */
  #failure: { error: unknown } | null = null;

  constructor(
    readonly component: PositionComponent,
    readonly content: Content | null,
  ) {
    if (content) this.node.setMeasureFunc((width, mode) => this.#measure(content, width, mode));
  }

  get node(): Node {
    return this.outer.node;
  }

  /** The node that holds its children's. */
  get container(): Node {
    return this.node;
  }

  abstract get style(): Longhands;

  /** Tells Yoga of whatever has changed, and returns whether anything has. While nothing has, it allocates nothing. */
  sync(parent: LayoutParent | null, isFoldable = true): boolean {
    const parentStyle = parent ? parent._longhands : null;
    const { style, content } = this;
    const isRemeasured = content?.hasChanged();
    const isSame = style === this.#style && parentStyle === this.#parentStyle && isFoldable === this.#wasFoldable;
    if (isSame && !isRemeasured) return false;
    this.#wasFoldable = isFoldable;
    if (isRemeasured) this.node.markDirty();
    this.#style = style;
    this.#parentStyle = parentStyle;
    const adapted = adaptStyle(style, parentStyle, content);
    parent?._adaptChild(adapted);
    this.apply(adapted, parent);
    return true;
  }

  /** Takes Yoga's result. */
  read(parent: LayoutItem | null): void {
    const { node, content, corner, extent } = this;
    const { left, top, width, height } = node.getComputedLayout();
    this.#isRead = true;
    const [foldedLeft, foldedTop, foldedRight, foldedBottom] = this.#folded;
    corner.setValues((left || 0) - foldedLeft, (top || 0) - foldedTop);
    extent.setValues((width || 0) + foldedLeft + foldedRight, (height || 0) + foldedTop + foldedBottom);
    if (parent) corner.add({ x: parent.#folded[Edge.Left], y: parent.#folded[Edge.Top] });
    if (parent && this.style.position !== 'absolute') correctCorner(this, parent);
    if (content) {
      const [x, y] = [this.inset(Edge.Left), this.inset(Edge.Top)];
      const room = Math.max(0, extent.x - x - this.inset(Edge.Right));
      content.fit(x, y, room, Math.max(0, extent.y - y - this.inset(Edge.Bottom)));
    }
    const failure = this.#failure;
    this.#failure = null;
    if (failure) throw failure.error;
  }

  /** Puts the component in its slot, moved back by `scroll`. Until that place changes, an effect or a drag may move it. */
  place(scroll: Vector2): void {
    const { position, size, scale, anchor } = nodeOf(this.component);
    const x = this.corner.x - scroll.x + ((scale.x < 0 ? 1 - anchor.x : anchor.x) * size.x || 0);
    const y = this.corner.y - scroll.y + ((scale.y < 0 ? 1 - anchor.y : anchor.y) * size.y || 0);
    const placed = this.#placed;
    if (!this.#isRead || (x === placed.x && y === placed.y)) return;
    position.x = placed.x = x;
    position.y = placed.y = y;
    nodeOf(this.component).noteMove();
  }

  /** Padding and border. */
  inset(edge: Edge): number {
    return (this.node.getComputedPadding(edge) || 0) + this.#folded[edge] + this.style.borderWidth;
  }

  margin(edge: Edge): number {
    return (this.node.getComputedMargin(edge) || 0) - this.#folded[edge];
  }

  free(): void {
    freeNode(this.node);
    this.content?.release?.();
  }

  protected apply(style: Longhands, parent: LayoutParent | null): void {
    this.#folded.fill(0);
    if (parent && this.#wasFoldable) foldPadding(style, parent._longhands, this.#folded);
    this.outer.apply(style);
  }

  #measure(content: Content, width: number, mode: MeasureMode): { width: number; height: number } {
    try {
      return content.measure(mode === MeasureMode.Undefined ? Infinity : width);
    } catch (error) {
      this.#failure = { error };
      return { width: 0, height: 0 };
    }
  }
}
