import { HIDDEN, PLACED, type TreeNode } from '../../components/tree/tree-node.js';
import { element, setAttributes, setText } from '../panel/element.js';
import { ROW_HEIGHT } from '../panel/styles.js';
import { classNameOf, detailOf } from './names.js';
import type { Row } from './row-source.js';

const INDENT = 12;
/** Deeper rows are indented no further, so that their names stay in sight. */
const MAX_INDENTS = 12;

/** The element of a row that is in sight. */
export class RowElement {
  readonly twisty = element('span', 'twisty');
  readonly #name = element('span', 'name');
  readonly #detail = element('span', 'detail');
  readonly #amount = element('span', 'amount');
  readonly element = element('div', '', this.twisty, this.#name, this.#detail, this.#amount);

  constructor(
    readonly node: TreeNode,
    id: string,
  ) {
    setAttributes(this.element, { id, role: 'treeitem' });
  }

  show({ level, place, siblings, isOpen }: Row, index: number, isSelected: boolean): void {
    const { node, element } = this;
    element.style.top = `${index * ROW_HEIGHT}px`;
    element.style.paddingLeft = `${2 + INDENT * Math.min(level - 1, MAX_INDENTS)}px`;
    setAttributes(element, {
      'aria-level': level,
      'aria-posinset': place,
      'aria-setsize': siblings,
      'aria-expanded': isOpen,
      'aria-selected': isSelected,
      'data-hidden': node.flags & HIDDEN ? '' : null,
    });
    setText(this.#name, classNameOf(node));
    const detail = detailOf(node);
    // With no key and no text, its place tells it from its siblings.
    const where = node.flags & PLACED ? `${Math.round(node.position.x)}, ${Math.round(node.position.y)}` : '';
    setText(this.#detail, detail || where);
    setAttributes(this.#detail, { class: detail ? 'detail' : 'detail place' });
    setText(this.#amount, node.children?.length.toLocaleString('en') ?? '');
  }
}
