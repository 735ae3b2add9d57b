import { OWN_RENDER, OWN_RENDER_TREE, OWN_UPDATE, OWN_UPDATE_TREE, type TreeNode } from './tree-node.js';

const FLAGS = { update: OWN_UPDATE, updateTree: OWN_UPDATE_TREE, render: OWN_RENDER, renderTree: OWN_RENDER_TREE };
type Method = keyof typeof FLAGS;

/** Notes which per-frame methods a component has of its own: the walks skip the calls to the others. */
export function noteOverrides(node: TreeNode, base: Record<Method, unknown>, plainRender: unknown): void {
  const { owner } = node;
  node.setFlag(OWN_UPDATE, owner.update !== base.update);
  node.setFlag(OWN_UPDATE_TREE, owner.updateTree !== base.updateTree);
  node.setFlag(OWN_RENDER, owner.render !== plainRender);
  node.setFlag(OWN_RENDER_TREE, owner.renderTree !== base.renderTree);
}

/** Makes a later `component.update = …` count as an override too, by turning the methods into accessors. */
export function noticeAssignments(prototype: Record<Method, unknown>, ...names: Method[]): void {
  for (const name of names) {
    const method = prototype[name];
    Object.defineProperty(prototype, name, {
      get: () => method,
      set(this: { _node?: TreeNode }, value) {
        Object.defineProperty(this, name, { value, writable: true, configurable: true });
        this._node?.setFlag(FLAGS[name], true);
        if (this._node?.parent) this._node.parent.active = null;
      },
    });
  }
}
