import type { Component } from '../../components/component.js';
import type { PositionComponent } from '../../components/position-component.js';
import type { ComponentTree } from '../../components/tree/component-tree.js';
import { treeOf } from '../../components/tree/node-access.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { DomLayer } from '../../widgets/dom/dom-layer.js';
import { styledElement } from '../../widgets/styled-element.js';
import { compareInTree } from './tree-order.js';
import type { Scroller, Twin } from './twin.js';

/** @internal A component that shows text. */
export type TextSource = PositionComponent & { readonly text: string };

const ofTree = /* @__PURE__ */ new WeakMap<ComponentTree, Twins>();

/** @internal The twins of a game, kept in reading order and in step with their components. */
export class Twins {
  /** In the order of the tree, as of the last `refresh`. */
  readonly list: Twin[] = [];
  /** The scroll views that they are in. */
  scrollers: readonly Scroller[] = [];
  /** Everything outside this is covered. */
  modal: TreeNode | null = null;
  /** Goes up whenever any of them moves or changes. */
  revision = 0;
  readonly #byNode = new Map<TreeNode, Twin>();
  /** What each text twin said when it was last looked at. */
  readonly #texts = new Map<Twin, string>();
  #page: { layer: DomLayer; root: HTMLElement; stop(): void } | null = null;
  #hasListChanged = false;
  #hasTicked = false;
  #isRefreshing = false;

  /** Those of a component that is mounting or mounted. */
  static of(component: Component): Twins {
    const tree = treeOf(component);
    const twins = ofTree.get(tree) ?? new Twins(tree);
    ofTree.set(tree, twins);
    return twins;
  }

  private constructor(tree: ComponentTree) {
    tree.afterUpdate.listen(() => {
      this.#hasTicked = true;
      this.refresh();
    });
  }

  /** `build` makes its elements, unless there is no page or it is text inside an item. */
  add(twin: Twin, build: (twin: Twin) => void): void {
    for (let at = twin.node.parent; at && !twin.owner; at = at.parent) twin.owner = this.#byNode.get(at) ?? null;
    if (this.list.push(twin) === 1) this.#openPage(twin.component);
    this.#byNode.set(twin.node, twin);
    this.#hasListChanged = true;
    if (this.#page && !isPartOfItem(twin)) build(twin);
  }

  remove(twin: Twin): void {
    const { element, owner } = twin;
    twin.isShown = twin.isCovered = false;
    this.list.splice(this.list.lastIndexOf(twin), 1);
    this.#byNode.delete(twin.node);
    this.#texts.delete(twin);
    this.#hasListChanged = true;
    this.revision++;
    if (owner) owner.isStale = true;
    if (element) this.#page?.layer.returnFocus(element);
    element?.remove();
    if (this.list.length > 0) return;
    this.#page?.stop();
    this.#page?.layer.remove(this.#page.root);
    this.#page = null;
  }

  /** The text inside an item. */
  textIn(item: Twin): string {
    const inside = this.list.filter((twin) => twin.kind === 'text' && twin.owner === item);
    return inside
      .map(({ component }) => (component as TextSource).text)
      .filter(Boolean)
      .join(' ');
  }

  /** Looks at every component again. While nothing has changed, it allocates nothing and leaves the page alone. */
  refresh(): void {
    if (this.#isRefreshing) return;
    this.#isRefreshing = true;
    try {
      if (this.#hasListChanged || !this.#isInOrder()) this.#arrange();
      const { list } = this;
      for (let i = 0; i < list.length; i++) {
        if (list[i].kind === 'text') this.#noticeText(list[i]);
        if (!isPartOfItem(list[i]) && list[i].follow(this.modal, this.#page?.layer ?? null)) this.revision++;
      }
      for (let i = 0; i < list.length; i++) {
        if (!list[i].isStale) continue;
        list[i].isStale = false;
        this.revision++;
        if (list[i].element) list[i].describe(list[i]);
      }
    } finally {
      this.#isRefreshing = false;
    }
  }

  #noticeText(twin: Twin): void {
    const { text } = twin.component as TextSource;
    if (text === this.#texts.get(twin)) return;
    this.#texts.set(twin, text);
    (isPartOfItem(twin) ? (twin.owner as Twin) : twin).isStale = true;
  }

  #openPage(component: Component): void {
    const layer = DomLayer.of(component);
    if (!layer) return;
    const root = styledElement('div', 'all:unset;position:absolute;inset:0');
    layer.add(root);
    // A paused game is drawn with no tick when its canvas changes.
    const stop = layer.onDrawn.listen(() => {
      if (!this.#hasTicked) this.refresh();
      this.#hasTicked = false;
    });
    this.#page = { layer, root, stop };
  }

  #isInOrder(): boolean {
    const { list } = this;
    for (let i = 1; i < list.length; i++) if (compareInTree(list[i - 1].node, list[i].node) > 0) return false;
    return true;
  }

  #arrange(): void {
    this.#hasListChanged = false;
    this.list.sort((a, b) => compareInTree(a.node, b.node));
    this.scrollers = [...new Set(this.list.map(({ scroller }) => scroller))].filter((view) => view !== null);
    if (!this.#page) return;
    const { root } = this.#page;
    const { activeElement } = root.getRootNode() as Document | ShadowRoot;
    const lastIn = new Map<HTMLElement, HTMLElement>();
    for (const twin of this.list) {
      const { element } = twin;
      if (!element) continue;
      const parent = groupOf(twin)?.element ?? root;
      const last = lastIn.get(parent);
      lastIn.set(parent, element);
      // Moving the focused element would blur it, so the others go around it.
      if ((last ? last.nextSibling : parent.firstChild) === element || element.contains(activeElement)) continue;
      if (last) last.after(element);
      else parent.prepend(element);
    }
  }
}

function isPartOfItem({ kind, owner }: Twin): boolean {
  return kind === 'text' && owner?.kind === 'item';
}

function groupOf({ owner }: Twin): Twin | null {
  return !owner || owner.kind === 'group' ? owner : groupOf(owner);
}
