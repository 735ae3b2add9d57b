import { keyId } from '../../components/tree/component-key.js';
import type { TreeNode } from '../../components/tree/tree-node.js';

/** Of a label's text, a row has room for less than this. */
const MAX_TEXT = 80;

/** The name of the class with this prototype, or for an anonymous class that of the nearest named one. */
export function nameOfClass(prototype: object): string {
  const { name } = prototype.constructor;
  return typeof name === 'string' && name ? name : nameOfClass(Object.getPrototypeOf(prototype));
}

export function classNameOf(node: TreeNode): string {
  return nameOfClass(Object.getPrototypeOf(node.owner));
}

/** The name of its key; empty if it has none, or a unique one. */
export function keyOf({ extras }: TreeNode): string {
  const id = extras?.key && keyId(extras.key);
  return typeof id === 'string' ? id : '';
}

/** Its `text`, if it has one as labels do. */
export function textOf({ owner }: TreeNode): string {
  try {
    const { text } = owner as { text?: unknown };
    return typeof text === 'string' ? text : '';
  } catch {
    // A game's own getter may not be ready to be read.
    return '';
  }
}

/** What tells it from others of its class, as in `#score "120"`. */
export function detailOf(node: TreeNode): string {
  const key = keyOf(node);
  const text = textOf(node).slice(0, MAX_TEXT);
  return `${key && `#${key}`} ${text && `"${text}"`}`.trim();
}
