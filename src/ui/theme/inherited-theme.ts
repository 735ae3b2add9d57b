import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { checkInstance } from '../../math/checks.js';
import { Theme } from './theme.js';

/** @internal A component that keeps something of its theme. It also asks `themeOf` whenever it mounts. */
export interface Themed {
  /** Called when the theme above it may have changed. */
  _applyTheme(): void;
}

const given = /* @__PURE__ */ new WeakMap<TreeNode, Theme>();
let standard: Theme | undefined;

/** The theme of a component: its own, or its nearest ancestor's, or the default. */
export function themeOf(component: Component): Theme {
  for (let at: TreeNode | null = nodeOf(component); at; at = at.parent) {
    const theme = given.get(at);
    if (theme) return theme;
  }
  standard ??= new Theme();
  return standard;
}

/** Gives a theme to any component, such as the game, and so to all below it. With null it inherits again. */
export function setTheme(component: Component, theme: Theme | null): void {
  const node = nodeOf(component);
  if (theme === (given.get(node) ?? null)) return;
  if (theme === null) given.delete(node);
  else given.set(node, checkInstance('theme', theme, Theme, 'a Theme or null'));
  announce(node);
}

/** One that has not mounted may still be in its constructor, and will ask when it mounts. */
function announce(node: TreeNode): void {
  if (!node.tree) return;
  (node.owner as Partial<Themed>)._applyTheme?.();
  for (const child of node.childNodes()) if (!given.has(child)) announce(child);
}
