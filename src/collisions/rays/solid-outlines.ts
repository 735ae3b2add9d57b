import type { TreeNode } from '../../components/tree/tree-node.js';
import type { OutlineSource } from './outline.js';

/** A world's solid bodies, as rays see them. */
export interface SolidOutlines {
  /** Notes that any of them may have moved. */
  markStale(): void;
  giveOutlines(sources: OutlineSource[]): void;
}

/** Keyed by world. The first solid or kinematic body makes the entry, so a game with none ships none of their code. */
export const solidsOfWorld = /* @__PURE__ */ new WeakMap<TreeNode, SolidOutlines>();
