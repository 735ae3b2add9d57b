// A node shares its size and scale until they change, and can be indexed by its place until a vector is handed out.
import { Vector2 } from '../../math/vector2.js';
import { OWNS_SCALE, OWNS_SIZE, ROAMS, type TreeNode } from './tree-node.js';

/** For when one of its vectors is handed out, through which it can then be changed unnoticed. */
export function lend(node: TreeNode): TreeNode {
  if (!(node.flags & ROAMS)) node.roam();
  return node;
}

/** Its size, about to be changed. */
export function ownSize(node: TreeNode): Vector2 {
  if (!(node.flags & OWNS_SIZE)) node.size = Vector2.from(node.size);
  node.flags |= OWNS_SIZE;
  node.noteMove();
  return node.size as Vector2;
}

/** Its scale, about to be changed. */
export function ownScale(node: TreeNode): Vector2 {
  if (!(node.flags & OWNS_SCALE)) node.scale = new Vector2(1, 1);
  node.flags |= OWNS_SCALE;
  node.noteMove();
  return node.scale as Vector2;
}
