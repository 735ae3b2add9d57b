import { watchResult } from '../tree/rejections.js';
import { OWN_UPDATE, OWN_UPDATE_TREE, TICKS, type TreeNode, UPDATES } from '../tree/tree-node.js';

/** Shared by all parents whose children are idle, such as sprites with a hitbox. It stays empty. */
const NONE: TreeNode[] = [];

/** Updates a component, then its children. An exception is reported, and the walk goes on. */
export function updateNode(node: TreeNode, dt: number): void {
  try {
    if (node.flags & TICKS) node.owner._tick(dt);
    watchResult(node, node.owner.update(dt), 'update');
  } catch (error) {
    reportOrThrow(error, node, 'update');
  }
  if (node.children !== null) updateChildren(node, dt);
}

export function updateChildren(parent: TreeNode, dt: number): void {
  const nodes = parent.active ?? findActive(parent);
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    if (node === null) continue;
    const { flags, owner } = node;
    try {
      if (flags & OWN_UPDATE_TREE) {
        watchResult(node, owner.updateTree(dt), 'update');
        continue;
      }
      if (flags & TICKS) owner._tick(dt);
      // Only classes that define `update` reach this call, so V8 can inline it for a game's commonest ones.
      const result = flags & OWN_UPDATE ? owner.update(dt) : undefined;
      if (result !== undefined) watchResult(node, result, 'update');
    } catch (error) {
      reportOrThrow(error, node, 'update');
      if (flags & OWN_UPDATE_TREE) continue;
    }
    if (node.children !== null && node.active !== NONE) updateChildren(node, dt);
  }
}

/** Outside a game there is no `onError`, so the caller gets the exception. */
export function reportOrThrow(error: unknown, node: TreeNode, phase: 'update' | 'render'): void {
  if (!node.tree) throw error;
  node.tree.report(error, node, phase);
}

/** The children that have anything to do in a tick. Scenery is left out, and so costs nothing. */
function findActive(parent: TreeNode): (TreeNode | null)[] {
  const children = parent.extras?.still?.awake() ?? parent.children ?? NONE;
  const active = children.every(isActive) ? children : children.filter(isActive);
  parent.active = active.length > 0 ? active : NONE;
  return parent.active;
}

function isActive(node: TreeNode | null): boolean {
  return (
    node !== null &&
    ((node.flags & UPDATES) !== 0 || (node.children !== null && (node.active ?? findActive(node)) !== NONE))
  );
}
