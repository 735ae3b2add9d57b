import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { PLACED } from '../../components/tree/tree-node.js';
import { hostOf } from '../../input/input-host.js';

/** @internal Whether something that it is part of, such as a scroll view or a card, takes some kinds of input. */
export function holderTakes(component: Component, kinds: number): boolean {
  const node = nodeOf(component);
  const { receivers } = hostOf(node)._pointers.dispatcher;
  for (let at = node.parent; at && at.flags & PLACED; at = at.parent) if (receivers.takes(at, kinds)) return true;
  return false;
}
