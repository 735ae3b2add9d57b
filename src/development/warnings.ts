import { pathOf } from '../components/tree/tree-edits.js';
import type { TreeNode } from '../components/tree/tree-node.js';

/** Writes one game's warnings to the console, each once. */
export class Warnings {
  readonly #written = new Set<string>();

  write(node: TreeNode, problem: string): void {
    const text = `Flamelet: ${pathOf(node)}: ${problem}`;
    if (this.#written.has(text)) return;
    this.#written.add(text);
    console.warn(text);
  }
}
