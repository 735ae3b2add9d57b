import type { TreeNode } from '../../components/tree/tree-node.js';
import { element, setAttributes } from '../panel/element.js';
import { ROW_HEIGHT } from '../panel/styles.js';
import { RowElement } from './row-element.js';
import type { RowSource } from './row-source.js';

/** Rows beyond each edge, so that a scroll shows no gap. */
const MARGIN = 4;

/** A scrolling box that has elements only for the rows in sight. */
export class RowWindow {
  readonly #rows = element('div', 'rows');
  readonly element = element('div', '', this.#rows);
  /** Where the selection last had a row, so that the keys go on from there once it has been removed. */
  lastIndex = 0;
  #shown = new Map<TreeNode, RowElement>();
  #made = 0;
  /** The selected row at the last draw, if it was in sight. */
  #anchor: { node: TreeNode; index: number } | undefined;

  constructor() {
    setAttributes(this.element, { role: 'tree', 'aria-label': 'Components', tabindex: 0 });
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.element.clientHeight / ROW_HEIGHT));
  }

  /** The row that an event is on. */
  rowOf({ target }: Event): RowElement | undefined {
    return [...this.#shown.values()].find(({ element }) => element.contains(target as Node));
  }

  /**
   * Shows the rows as they are now, and returns how many there are. The selected row keeps its place on the screen as
   * others come and go above it; with `seeks`, it is brought into sight.
   */
  draw(source: RowSource, selected: TreeNode | null, seeks: boolean): number {
    const box = this.element;
    const total = source.measure();
    const index = selected ? source.indexOf(selected) : -1;
    const { clientHeight: height, scrollTop } = box;
    const y = index * ROW_HEIGHT;
    let top = scrollTop;
    if (index >= 0) this.lastIndex = index;
    if (index >= 0 && this.#anchor?.node === selected) top += y - this.#anchor.index * ROW_HEIGHT;
    if (index >= 0 && seeks) {
      const isFar = y < top - height || y > top + 2 * height;
      top = isFar ? y - (height - ROW_HEIGHT) / 2 : Math.min(y, Math.max(top, y + ROW_HEIGHT - height));
    }
    top = Math.max(0, Math.min(top, total * ROW_HEIGHT - height));
    this.#rows.style.height = `${total * ROW_HEIGHT}px`;
    // Writing it would stop a smooth scroll.
    if (Math.abs(top - scrollTop) >= 1) box.scrollTop = top;
    const isInSight = selected && index >= 0 && y + ROW_HEIGHT > top && y < top + height;
    this.#anchor = isInSight ? { node: selected, index } : undefined;
    const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - MARGIN);
    this.#fill(source, first, Math.min(total, Math.ceil((top + height) / ROW_HEIGHT) + MARGIN), selected);
    return total;
  }

  /** Lets the selected row move at the next draw, as it must when the user opens a row above it. */
  release(): void {
    this.#anchor = undefined;
  }

  /** Goes to the top, as for other rows altogether. */
  rewind(): void {
    this.release();
    this.lastIndex = 0;
    this.element.scrollTop = 0;
  }

  #fill(source: RowSource, first: number, end: number, selected: TreeNode | null): void {
    const before = this.#shown;
    const shown = new Map<TreeNode, RowElement>();
    for (let index = first; index < end; index++) {
      const row = source.rowAt(index);
      if (!row) continue;
      const line = before.get(row.node) ?? new RowElement(row.node, `row-${this.#made++}`);
      line.show(row, index, row.node === selected);
      shown.set(row.node, line);
    }
    for (const [node, { element }] of before) if (!shown.has(node)) element.remove();
    // In the order of the screen, for screen readers.
    let next = this.#rows.firstChild;
    for (const { element } of shown.values()) {
      if (element === next) next = element.nextSibling;
      else this.#rows.insertBefore(element, next);
    }
    this.#shown = shown;
    setAttributes(this.element, { 'aria-activedescendant': (selected && shown.get(selected)?.element.id) ?? null });
  }
}
