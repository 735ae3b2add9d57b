import type { Component } from '../../components/component.js';
import type { ComponentTree } from '../../components/tree/component-tree.js';
import { treeOf } from '../../components/tree/node-access.js';

const counters = /* @__PURE__ */ new WeakMap<ComponentTree, { ticks: number }>();

/** A number that is the same throughout one tick of the component's game. NaN outside a game. */
export function tickNumberOf(component: Component): number {
  const tree = treeOf(component);
  return tree ? (counters.get(tree) ?? startCounting(tree)).ticks : Number.NaN;
}

function startCounting(tree: ComponentTree): { ticks: number } {
  const counter = { ticks: 0 };
  tree.afterUpdate.listen(() => counter.ticks++);
  counters.set(tree, counter);
  return counter;
}
