import { Display, type Node } from 'yoga-layout/load';
import type { PositionComponent } from '../../../components/position-component.js';
import { nodeOf } from '../../../components/tree/node-access.js';
import { PLACED, type TreeNode } from '../../../components/tree/tree-node.js';
import { Vector2 } from '../../../math/vector2.js';
import type { Content } from '../content/content.js';
import { alignBaselines } from '../departures/align-baselines.js';
import { childStyles } from '../style/child-styles.js';
import type { Longhands } from '../style/longhands.js';
import { LayoutItem, type LayoutParent } from './layout-item.js';
import { LeafItem } from './leaf-item.js';
import { createNode, freeNode } from './yoga.js';

/** @internal A box, as its item sees it. */
export interface BoxOwner extends PositionComponent, LayoutParent {
  readonly _item: BoxItem | null;
  _keepSize(width: number | undefined, height: number | undefined): void;
  _arrange(item: BoxItem): void;
  _didLayOut(): void;
}

/** @internal Keeps a box's node and its children's in step with the components, and hands the results back. */
export class BoxItem extends LayoutItem {
  declare readonly component: BoxOwner;
  /** In the order of the components. */
  children: LayoutItem[] = [];
  parent: BoxItem | null = null;
  /** How far its children are moved up and left. */
  readonly scroll = new Vector2();
  /** Its size when the layout last looked; any other was set from outside. */
  readonly #knownSize = new Vector2();
  #inserted: LayoutItem[] = [];
  #hasLostChild = false;
  #decoy: Node | null = null;

  constructor(box: BoxOwner, content: Content | null) {
    super(box, content);
    this.#knownSize.setFrom(box.size);
  }

  get style(): Longhands {
    return this.component._longhands;
  }

  override sync(parent: LayoutParent | null): boolean {
    this.#noticeResize();
    if (this.content) return super.sync(parent);
    let hasChanged = false;
    // An absolute descendant is placed from the edges of the padding.
    let isFoldable = true;
    let hasFiller = false;
    let isUnordered = this.#hasLostChild || !this.#hasSameChildren();
    if (isUnordered) this.#gatherChildren();
    const { children, component } = this;
    for (let i = 0; i < children.length; i++) {
      const order = children[i].outer.style?.order;
      const { position, flexGrow, flexShrink } = children[i].style;
      if (position !== 'relative') isFoldable = false;
      if (flexGrow > 0 && flexShrink > 0) hasFiller = true;
      if (children[i].sync(component)) hasChanged = true;
      if (order !== children[i].outer.style?.order) isUnordered = true;
    }
    if (isUnordered) this.#insertChildren();
    if (hasFiller) this.#decoy ??= this.#addDecoy();
    return super.sync(parent, isFoldable) || hasChanged || isUnordered;
  }

  /** Takes Yoga's results for it and its descendants. Adds the boxes that it has been through to `visited`. */
  readTree(parent: BoxItem | null, visited: BoxItem[]): void {
    if (!this.node.hasNewLayout()) return;
    this.node.markLayoutSeen();
    this.read(parent);
    const { component, extent } = this;
    if (!component.size.equals(extent)) component.size = extent;
    this.#knownSize.setFrom(extent);
    for (const child of this.children) {
      if (child instanceof BoxItem) child.readTree(this, visited);
      else child.read(this);
    }
    alignBaselines(this.style, this.children);
    component._arrange(this);
    visited.push(this);
  }

  placeChildren(): void {
    const { children } = this;
    for (let i = 0; i < children.length; i++) children[i].place(this.scroll);
  }

  /** Puts its descendants in their slots. Their anchors and flips may change with no new layout. */
  placeTree(): void {
    const { children } = this;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      child.place(this.scroll);
      if (child instanceof BoxItem) child.placeTree();
    }
  }

  /** Lets go of a child that is leaving the game. */
  drop(component: unknown): void {
    const index = this.children.findLastIndex((child) => child.component === component);
    if (index < 0) return;
    this.#letGo(this.children.splice(index, 1)[0]);
    this.#hasLostChild = true;
  }

  override free(): void {
    for (const child of this.children.splice(0)) this.#letGo(child);
    this.parent?.drop(this.component);
    if (this.#decoy) freeNode(this.#decoy);
    super.free();
  }

  /** Yoga takes the basis of an only flexible child as 0. A hidden node after the children keeps it from being alone. */
  #addDecoy(): Node {
    const decoy = createNode();
    decoy.setDisplay(Display.None);
    this.container.insertChild(decoy, this.#inserted.length);
    return decoy;
  }

  #letGo(child: LayoutItem): void {
    if (child instanceof BoxItem) {
      this.container.removeChild(child.node);
      child.parent = null;
    } else child.free();
    const index = this.#inserted.lastIndexOf(child);
    if (index >= 0) this.#inserted.splice(index, 1);
  }

  #noticeResize(): void {
    const { size } = nodeOf(this.component);
    const known = this.#knownSize;
    if (Object.is(size.x, known.x) && Object.is(size.y, known.y)) return;
    const [width, height] = [size.x === known.x ? undefined : size.x, size.y === known.y ? undefined : size.y];
    known.setFrom(size);
    this.component._keepSize(width, height);
  }

  #hasSameChildren(): boolean {
    const nodes = nodeOf(this.component).children;
    let count = 0;
    for (let i = 0; nodes && i < nodes.length; i++) {
      const node = nodes[i];
      if (node && isInFlow(node) && this.children[count++]?.component !== node.owner) return false;
    }
    return count === this.children.length;
  }

  #gatherChildren(): void {
    const before = new Map(this.children.map((child) => [child.component, child]));
    const nodes = nodeOf(this.component).childNodes().filter(isInFlow);
    this.children = nodes.map(({ owner }) => {
      const box = owner as BoxOwner;
      const child = before.get(box) ?? box._item ?? new LeafItem(box);
      before.delete(box);
      if (child instanceof BoxItem) child.parent = this;
      return child;
    });
    for (const child of before.values()) this.#letGo(child);
    this.#hasLostChild = false;
  }

  /** Those that are already in their places stay, and so keep what Yoga remembers of them. */
  #insertChildren(): void {
    const { container } = this;
    const wanted = [...this.children].sort((a, b) => a.style.order - b.style.order);
    let kept = 0;
    while (kept < wanted.length && wanted[kept] === this.#inserted[kept]) kept++;
    for (const child of this.#inserted.slice(kept).reverse()) container.removeChild(child.node);
    for (let i = kept; i < wanted.length; i++) {
      const { node } = wanted[i];
      node.getParent()?.removeChild(node);
      container.insertChild(node, i);
    }
    this.#inserted = wanted;
  }
}

/** @internal Whether a box lays this child out. Hitboxes cover their parent, and take no room in it. */
export function isInFlow({ flags, owner }: TreeNode): boolean {
  return (flags & PLACED) !== 0 && childStyles.get(owner) !== null && !('collisionType' in owner);
}
