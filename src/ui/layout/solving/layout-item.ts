import { Edge, MeasureMode, type Node } from 'yoga-layout/load';
import type { PositionComponent } from '../../../components/position-component.js';
import { nodeOf } from '../../../components/tree/node-access.js';
import { Vector2 } from '../../../math/vector2.js';
import type { Content } from '../content/content.js';
import type { Longhands } from '../style/longhands.js';
import { adaptStyle } from './adapt-style.js';
import { StyledNode } from './styled-node.js';
import { freeNode } from './yoga.js';

/** @internal A mounted component's part in a layout: its node in Yoga, and the slot that it was given. */
export abstract class LayoutItem {
  readonly outer = new StyledNode();
  /** The slot, in its parent, before any scrolling. */
  readonly corner = new Vector2(Number.NaN, Number.NaN);
  readonly extent = new Vector2();
  /** From the component's top-left corner to its `position`, when it was last placed. */
  readonly #pivot = new Vector2();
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

  abstract get style(): Longhands;

  /** Tells Yoga of whatever has changed, and returns whether anything has. While nothing has, it allocates nothing. */
  sync(parentStyle: Longhands | null): boolean {
    const { style, content } = this;
    const isRemeasured = content?.hasChanged();
    if (!isRemeasured && style === this.#style && parentStyle === this.#parentStyle) return false;
    if (isRemeasured) this.node.markDirty();
    this.#style = style;
    this.#parentStyle = parentStyle;
    this.apply(adaptStyle(style, parentStyle, content));
    return true;
  }

  /** Takes Yoga's result. Returns whether the slot has moved. */
  read(): boolean {
    const { node, content, corner, extent } = this;
    const { left, top, width, height } = node.getComputedLayout();
    const hasMoved = corner.x !== (left || 0) || corner.y !== (top || 0);
    corner.setValues(left || 0, top || 0);
    extent.setValues(width || 0, height || 0);
    if (content) {
      const [x, y] = [this.inset(Edge.Left), this.inset(Edge.Top)];
      const room = Math.max(0, extent.x - x - this.inset(Edge.Right));
      content.fit(x, y, room, Math.max(0, extent.y - y - this.inset(Edge.Bottom)));
    }
    const failure = this.#failure;
    this.#failure = null;
    if (failure) throw failure.error;
    return hasMoved;
  }

  /** Puts the component in its slot, moved back by `scroll`, if `isDue` or if its anchor, size or flip has changed. */
  place(scroll: Vector2, isDue: boolean): void {
    const { position, size, scale, anchor } = nodeOf(this.component);
    const x = (scale.x < 0 ? 1 - anchor.x : anchor.x) * size.x || 0;
    const y = (scale.y < 0 ? 1 - anchor.y : anchor.y) * size.y || 0;
    const pivot = this.#pivot;
    if (!isDue && x === pivot.x && y === pivot.y) return;
    pivot.x = x;
    pivot.y = y;
    position.x = this.corner.x + x - scroll.x;
    position.y = this.corner.y + y - scroll.y;
  }

  /** Padding and border. */
  inset(edge: Edge): number {
    return (this.node.getComputedPadding(edge) || 0) + this.style.borderWidth;
  }

  free(): void {
    freeNode(this.node);
    this.content?.release?.();
  }

  protected apply(style: Longhands): void {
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
