import { Edge, type Node } from 'yoga-layout/load';
import { Vector2 } from '../../math/vector2.js';
import { BoxItem, type BoxOwner } from '../layout/solving/box-item.js';
import { StyledNode } from '../layout/solving/styled-node.js';
import { freeNode } from '../layout/solving/yoga.js';
import { Longhands } from '../layout/style/longhands.js';

/** The properties that concern a box's children, and not its own place. */
const INNER = /^(flexDirection|flexWrap|justifyContent|align(Items|Content)|(row|column)Gap|padding.*)$/;

/** @internal A scroll view's two nodes: the window, and in it the content, which is as long as it needs to be. */
export class ScrollItem extends BoxItem {
  readonly #inner = new StyledNode();

  /** `sheet` is laid over the style of the content. */
  constructor(
    view: BoxOwner,
    private readonly isHorizontal: boolean,
    private readonly sheet: Partial<Longhands>,
  ) {
    super(view, null);
    this.node.insertChild(this.#inner.node, 0);
  }

  override get container(): Node {
    return this.#inner.node;
  }

  /** How far the children reach, with their margins and the padding after them. */
  contentSize(): Vector2 {
    const { container } = this;
    const size = new Vector2();
    for (const child of this.children) {
      const { corner, extent, style } = child;
      if (style.display === 'none') continue;
      size.x = Math.max(size.x, corner.x + extent.x + child.margin(Edge.Right));
      size.y = Math.max(size.y, corner.y + extent.y + child.margin(Edge.Bottom));
    }
    return size.add({ x: container.getComputedPadding(Edge.Right), y: container.getComputedPadding(Edge.Bottom) });
  }

  override free(): void {
    super.free();
    freeNode(this.#inner.node);
  }

  protected override apply(style: Longhands): void {
    const plain = new Longhands();
    const innerOf = (from: Longhands) => Object.fromEntries(Object.entries(from).filter(([name]) => INNER.test(name)));
    super.apply(style.with({ ...innerOf(plain), flexDirection: this.isHorizontal ? 'row' : 'column' }), null);
    this.#inner.apply(plain.with({ ...innerOf(style), flexGrow: 1, flexShrink: 0, ...this.sheet }));
  }
}
