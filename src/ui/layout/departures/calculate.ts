import type { Node } from 'yoga-layout/load';
import { BoxItem } from '../solving/box-item.js';
import { BasisRepair } from './basis-repair.js';
import { liftCaps } from './lift-caps.js';
import { MinimumRepair } from './minimum-repair.js';
import { dropOpenPercentages } from './open-sizes.js';
import { StyleOverrides } from './style-overrides.js';

/** A tree needs about one for each level at which something is repaired. */
const MAX_REPAIRS = 48;

/** @internal Runs Yoga on `frame`, again after each repair, and reads the result. Returns the boxes that it visited. */
export function calculate(frame: Node, root: BoxItem): BoxItem[] {
  const overrides = new StyleOverrides();
  const bases = new BasisRepair(overrides);
  const minimums = new MinimumRepair(overrides);
  // What is inside a line depends on that line, so only the outermost are repaired in each round.
  const adjust = (item: BoxItem): boolean => {
    if (!item.node.hasNewLayout() || item.style.display === 'none') return false;
    if (liftCaps(item, overrides) || bases.adjust(item) || minimums.adjust(item)) return true;
    return item.children.filter((child) => child instanceof BoxItem && adjust(child)).length > 0;
  };
  const visited: BoxItem[] = [];
  try {
    dropOpenPercentages(root, overrides);
    bases.strip(root);
    let repairs = 0;
    do frame.calculateLayout(undefined, undefined);
    while (repairs++ < MAX_REPAIRS && adjust(root));
    root.readTree(null, visited);
  } finally {
    overrides.undo();
  }
  return visited;
}
