import type { ComponentTree } from '../../../components/tree/component-tree.js';
import { nodeOf, reportError } from '../../../components/tree/node-access.js';
import { Vector2 } from '../../../math/vector2.js';
import { systemFonts } from '../../../text/fonts/system-fonts.js';
import { calculate } from '../departures/calculate.js';
import { Longhands } from '../style/longhands.js';
import { type BoxItem, type BoxOwner, isInFlow } from './box-item.js';
import { StyledNode } from './styled-node.js';
import { freeNode, layoutCounts } from './yoga.js';

/** `onLayout` may change what was laid out. Past this, the rest waits a tick. */
const MAX_ROUNDS = 8;
const UNSCROLLED = /* @__PURE__ */ new Vector2();
const ofTree = /* @__PURE__ */ new WeakMap<ComponentTree, LayoutRoots>();

/** @internal The boxes of a game, of which the outermost are laid out after each tick in which something changed. */
export class LayoutRoots {
  readonly #boxes: BoxItem[] = [];
  readonly #hosts = new Map<BoxItem, Host>();
  #isRunning = false;

  static of(tree: ComponentTree): LayoutRoots {
    const roots = ofTree.get(tree) ?? new LayoutRoots(tree);
    ofTree.set(tree, roots);
    return roots;
  }

  private constructor(tree: ComponentTree) {
    tree.afterUpdate.listen(() => this.run(), true);
    tree.onUnmounted.listen(({ parent, owner }) => (parent?.owner as BoxOwner | undefined)?._item?.drop(owner));
  }

  add(item: BoxItem): void {
    this.#boxes.push(item);
  }

  remove(item: BoxItem): void {
    this.#boxes.splice(this.#boxes.lastIndexOf(item), 1);
    this.#dropHost(item);
  }

  run(): void {
    const boxes = this.#boxes;
    if (this.#isRunning || boxes.length === 0) return;
    this.#isRunning = true;
    systemFonts().check();
    for (let round = 0, isBusy = true; isBusy && round < MAX_ROUNDS; round++) {
      isBusy = false;
      for (let i = 0; i < boxes.length; i++) {
        if (isRoot(boxes[i])) isBusy = this.#layOut(boxes[i]) || isBusy;
        else if (this.#hosts.size > 0) this.#dropHost(boxes[i]);
      }
    }
    this.#isRunning = false;
  }

  #layOut(root: BoxItem): boolean {
    try {
      let host = this.#hosts.get(root);
      if (!host) {
        host = new Host(root);
        this.#hosts.set(root, host);
      }
      return host.layOut();
    } catch (error) {
      reportError(root.component, error, 'update');
      return false;
    }
  }

  #dropHost(item: BoxItem): void {
    const host = this.#hosts.get(item);
    if (host) freeNode(host.frame.node);
    this.#hosts.delete(item);
  }
}

function isRoot({ component }: BoxItem): boolean {
  const node = nodeOf(component);
  const outer = (node.parent?.owner as BoxOwner | undefined)?._item;
  return !outer || outer.content !== null || !isInFlow(node);
}

/** Stands for whatever a root box is in: its nearest ancestor that has a size. */
class Host {
  readonly frame = new StyledNode();
  readonly #room = new Vector2(Number.NaN, Number.NaN);

  constructor(private readonly root: BoxItem) {
    root.parent?.drop(root.component);
    this.frame.node.insertChild(root.node, 0);
  }

  /** Returns whether there was anything to do. */
  layOut(): boolean {
    const { root } = this;
    const { node } = this.frame;
    const isResized = this.#followRoom();
    const isDue = (root.sync(null) || isResized) && node.isDirty();
    if (isDue) layoutCounts.runs++;
    const visited = isDue ? calculate(node, root) : null;
    if (root.style.position === 'absolute') root.place(UNSCROLLED);
    root.placeTree();
    if (visited) for (const { component } of visited) component._didLayOut();
    return isDue;
  }

  #followRoom(): boolean {
    for (let at = nodeOf(this.root.component).parent; at; at = at.parent) {
      const size = at.owner._innerSize;
      if (!size || !(size.x > 0 || size.y > 0 || !at.parent)) continue;
      if (this.#room.equals(size)) return false;
      this.#room.setFrom(size);
      this.frame.apply(new Longhands().with({ width: size.x, height: size.y, alignItems: 'flex-start' }));
      return true;
    }
    return false;
  }
}
