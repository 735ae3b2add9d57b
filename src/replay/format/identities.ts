import type { TreeNode } from '../../components/tree/tree-node.js';
import { hashText } from './checksum.js';

/** A `data:` URL is a key too, and would fill the recording. */
const LONGEST_KEY = 200;

/** Names a component in a way that holds in another run: for each step down, how many were added there before. */
export function pathOf(node: TreeNode): string {
  return node.parent ? `${pathOf(node.parent)}/${node.sequence}` : '';
}

export function nodeAt(root: TreeNode, path: string): TreeNode | undefined {
  let node: TreeNode | undefined = root;
  for (const step of path.split('/').slice(1)) node = node?.allChildren().find(({ sequence }) => sequence === +step);
  return node;
}

/** What a recording calls the image with this key. */
export function imageName(key: string): string {
  return key.length > LONGEST_KEY ? `${key.slice(0, 40)}…${hashText(key) >>> 0}` : key;
}
