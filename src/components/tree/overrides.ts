import { OWN_RENDER, OWN_RENDER_TREE, OWN_UPDATE, OWN_UPDATE_TREE, type TreeNode } from './tree-node.js';

/** The methods that run in every frame. */
export const FRAME_METHODS = ['update', 'updateTree', 'render', 'renderTree'] as const;

/** Notes which of those a component has of its own: the walks skip the calls to the others. */
export function noteOverrides(node: TreeNode, base: TreeNode['owner'], plainRender: unknown): void {
  const { owner } = node;
  node.setFlag(OWN_UPDATE, owner.update !== base.update);
  node.setFlag(OWN_UPDATE_TREE, owner.updateTree !== base.updateTree);
  node.setFlag(OWN_RENDER, owner.render !== plainRender);
  node.setFlag(OWN_RENDER_TREE, owner.renderTree !== base.renderTree);
}

/** Gives a prototype's `name` a default, in a way that makes a later `component[name] = …` count as an override. */
export function defineDefault(prototype: object, name: string, fallback: unknown): void {
  defineReplaceable(prototype, name, () => fallback);
}

/** Gives a prototype's `name` a getter, which gives way to whatever a component is assigned under that name. */
export function defineReplaceable(prototype: object, name: string, get: (this: { _node: TreeNode }) => unknown): void {
  Object.defineProperty(prototype, name, {
    get,
    set(this: { _node?: TreeNode }, value) {
      const node = this._node;
      Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
      if (!node) return;
      node.owner._noteOverrides();
      node.tree?.onOverride.emit(node);
    },
  });
}

/** Whether a class, given by its prototype, defines `name` again over the engine's definition. */
export function redefines(prototype: object, name: string): boolean {
  let definitions = 0;
  for (let at = prototype; at; at = Object.getPrototypeOf(at)) if (Object.hasOwn(at, name)) definitions++;
  return definitions > 1;
}
