import { nodeOf } from '../../components/tree/node-access.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import type { Game } from '../../game/game.js';
import { keyOf, nameOfClass, textOf } from './names.js';
import type { Row, RowSource } from './row-source.js';
import { visitMounted } from './visit-mounted.js';

/** The components whose class, key or text holds a word. It walks the tree once; later ones join at the end. */
export class Matches implements RowSource {
  readonly #word: string;
  readonly #isMatchByClass = new Map<object, boolean>();
  readonly #stops: (() => void)[];
  readonly #found = new Set<TreeNode>();
  #list: TreeNode[] = [];
  #hasChanged = false;

  constructor(game: Game, word: string) {
    const consider = (node: TreeNode) => {
      if (!this.#isMatch(node)) return;
      this.#found.add(node);
      this.#hasChanged = true;
    };
    this.#word = word.toLowerCase();
    visitMounted(nodeOf(game), consider);
    this.#stops = [
      game._tree.onMounted.listen(consider),
      game._tree.onUnmounted.listen((node) => {
        if (this.#found.delete(node)) this.#hasChanged = true;
      }),
    ];
  }

  measure(): number {
    if (this.#hasChanged) this.#list = [...this.#found];
    this.#hasChanged = false;
    return this.#list.length;
  }

  rowAt(index: number): Row | undefined {
    const node = this.#list[index];
    return node && { node, level: 1, place: index + 1, siblings: this.#list.length, isOpen: null };
  }

  indexOf(node: TreeNode): number {
    return this.#found.has(node) ? this.#list.indexOf(node) : -1;
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
  }

  #isMatch(node: TreeNode): boolean {
    const type = Object.getPrototypeOf(node.owner);
    if (!this.#isMatchByClass.has(type)) this.#isMatchByClass.set(type, this.#isIn(nameOfClass(type)));
    const key = keyOf(node);
    return this.#isMatchByClass.get(type) || this.#isIn(key && `#${key}`) || this.#isIn(textOf(node));
  }

  #isIn(text: string): boolean {
    return text !== '' && text.toLowerCase().includes(this.#word);
  }
}
