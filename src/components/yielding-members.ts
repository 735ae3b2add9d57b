import { defineDefault, defineReplaceable } from './tree/overrides.js';
import { MOUNTED, MOUNTING, type TreeNode } from './tree/tree-node.js';

/** The name `N`, as a pattern. Unlike a declared property, a pattern lets a subclass declare a private one of its own. */
export type Named<N extends string> = `${N}${string}` & `${string}${N}`;

/**
 * Members of every component whose names games also use for their own ends. Each gives way to a subclass's field,
 * accessor or method, and to an assigned value. Such a member takes no `override`.
 */
export interface YieldingMembers {
  /** The `key` option, a `ComponentKey` or a string, or undefined. Assigning it does not affect `findByKey`. */
  [key: Named<'key'>]: unknown;
  /** A CSS cursor, such as `'pointer'`, to show while the mouse is over it. Anything but a string is none. */
  [cursor: Named<'cursor'>]: unknown;
  /** True from the resize callbacks that precede `onMount` until that returns. */
  [isMounting: Named<'isMounting'>]: boolean;
  /** True from `onDragStart` until its last drag ends, also when a `Draggable` moves it. */
  [isDragged: Named<'isDragged'>]: boolean;
  /** True from `onLongPressStart` until its last long press ends. */
  [isLongPressing: Named<'isLongPressing'>]: boolean;
  /** Whether it is the hovered component. Once this has been read, it is hovered as if it had a hover handler. */
  [isHovered: Named<'isHovered'>]: boolean;
  /** Tells the listeners of `game.componentsNotifier` that it has changed. Does nothing unless it is mounted. */
  [notifyListeners: Named<'notifyListeners'>]: (...none: never[]) => void;
}

/** Puts them on the prototype, where they take no room in each component. */
export function defineYieldingMembers(prototype: object): void {
  const define = (name: string, read: (node: TreeNode) => unknown) =>
    defineReplaceable(prototype, name, function () {
      return this._node && read(this._node);
    });
  define('key', (node) => node.extras?.key);
  define('cursor', (node) => node.extras?.cursor);
  define('isMounting', (node) => (node.flags & MOUNTING) !== 0);
  define('isDragged', (node) => node.tree?.pointers?.isMaking('onDrag', node) ?? false);
  define('isLongPressing', (node) => node.tree?.pointers?.isMaking('onLongPress', node) ?? false);
  define('isHovered', isHovered);
  defineDefault(prototype, 'notifyListeners', notifyListeners);
}

function isHovered(node: TreeNode): boolean {
  const { tree } = node;
  if (!node.extras?.readsHover) {
    node.ensureExtras().readsHover = true;
    tree?.onOverride.emit(node);
    // Inside a frame that waits for the end of the tick, so that a crowd of new readers costs one search.
    if (tree?.locks === 0) tree.pointers?.refreshHover();
  }
  return tree?.pointers?.isHovering(node) ?? false;
}

function notifyListeners(this: { _node: TreeNode }): void {
  const node = this._node;
  if (node.flags & MOUNTED) node.tree?.onNotify.emit(node);
}
