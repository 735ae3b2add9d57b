import { nodeOf } from '../../components/tree/node-access.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { FlameGame } from '../../game/flame-game.js';
import type { Game } from '../../game/game.js';
import type { Lifetime } from '../../widgets/lifetime.js';
import { element, setAttributes, setText } from '../panel/element.js';
import { Matches } from './matches.js';
import { Outline } from './outline.js';
import type { RowSource } from './row-source.js';
import { RowWindow } from './row-window.js';

/** What the user does in the tree. */
export interface TreeListener {
  select(node: TreeNode): void;
  /** The pointer is over this row, or over none. */
  preview(node: TreeNode | null): void;
}

/** The component tree, under a search field. */
export class TreeView {
  readonly #window = new RowWindow();
  readonly #search = element('input');
  readonly #found = element('span');
  readonly element = element('div', 'tree', element('div', 'search', this.#search, this.#found), this.#window.element);
  readonly #game: Game;
  readonly #listener: TreeListener;
  readonly #outline: Outline;
  #matches: Matches | undefined;
  #selected: TreeNode | null = null;
  /** The selection has yet to be scrolled to, which has to wait while the tree is out of sight. */
  #seeks = false;

  constructor(game: Game, lifetime: Lifetime, listener: TreeListener) {
    const box = this.#window.element;
    const search = this.#search;
    this.#game = game;
    this.#listener = listener;
    this.#outline = new Outline(nodeOf(game));
    this.#outline.setOpen(nodeOf(game), true);
    if (game instanceof FlameGame) this.#outline.setOpen(nodeOf(game.world), true);
    const label = 'Find by class, key or text';
    setAttributes(search, { type: 'search', placeholder: label, 'aria-label': label, spellcheck: false });
    search.oninput = () => this.#find(search.value);
    search.onkeydown = (event) => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
      event.preventDefault();
      this.#source.measure();
      this.#selectRow(0);
      this.focus();
    };
    box.onscroll = () => this.refresh();
    box.onkeydown = (event) => this.#onKey(event);
    box.onpointermove = (event) => listener.preview(this.#window.rowOf(event)?.node ?? null);
    box.onpointerleave = () => listener.preview(null);
    // Not a click, which is lost if the row moves between press and release.
    box.onmousedown = (event) => {
      const row = this.#window.rowOf(event);
      if (!row || event.button !== 0) return;
      if (event.target === row.twisty || event.detail === 2)
        this.#setOpen(row.node, row.element.ariaExpanded !== 'true');
      else listener.select(row.node);
    };
    lifetime.cleanUps.push(() => this.#matches?.dispose());
  }

  /** Marks a node as the selected one, and brings its row into sight. */
  show(node: TreeNode | null): void {
    this.#selected = node;
    this.#seeks = true;
    if (node) this.#outline.reveal(node);
    this.#matches?.measure();
    if (node && this.#matches?.indexOf(node) === -1) this.#find('');
    else this.refresh();
  }

  focus(): void {
    this.#window.element.focus({ preventScroll: true });
  }

  refresh(): void {
    if (this.#window.element.clientHeight === 0) return;
    const total = this.#window.draw(this.#source, this.#selected, this.#seeks);
    this.#seeks = false;
    setText(this.#found, this.#matches ? `${total.toLocaleString('en')} found` : '');
  }

  get #source(): RowSource {
    return this.#matches ?? this.#outline;
  }

  #find(text: string): void {
    const word = text.trim();
    if (this.#search.value !== text) this.#search.value = text;
    this.#matches?.dispose();
    this.#matches = word ? new Matches(this.#game, word) : undefined;
    this.#seeks = !word;
    this.#window.rewind();
    this.refresh();
  }

  #setOpen(node: TreeNode, isOpen: boolean): void {
    if (this.#matches) return;
    this.#outline.setOpen(node, isOpen);
    this.#window.release();
    this.refresh();
  }

  #selectRow(index: number): void {
    const row = this.#source.rowAt(index);
    if (row) this.#listener.select(row.node);
  }

  #onKey(event: KeyboardEvent): void {
    const source = this.#source;
    const last = source.measure() - 1;
    const index = this.#selected ? source.indexOf(this.#selected) : -1;
    const row = source.rowAt(index);
    const page = this.#window.rowsPerPage;
    const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page };
    const { key } = event;
    // The row that took a removed one's place is the next one down.
    const from = row ? index : this.#window.lastIndex - (steps[key] > 0 ? 1 : 0);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key in steps) this.#selectRow(Math.max(0, Math.min(last, from + steps[key])));
    else if (key === 'Home' || key === 'End') this.#selectRow(key === 'Home' ? 0 : last);
    else if (key === 'ArrowRight') {
      if (row?.isOpen) this.#selectRow(index + 1);
      else if (row?.isOpen === false) this.#setOpen(row.node, true);
    } else if (key === 'ArrowLeft') {
      if (row?.isOpen) this.#setOpen(row.node, false);
      else if (row?.node.parent && row.level > 1) this.#listener.select(row.node.parent);
    } else {
      // A letter goes on into the search field.
      if (/^\S$/.test(key)) this.#search.focus();
      return;
    }
    event.preventDefault();
  }
}
