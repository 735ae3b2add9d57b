import { Edge } from 'yoga-layout/load';
import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent } from '../../components/position-component.js';
import { reportError } from '../../components/tree/node-access.js';
import { checkChoice, checkInstance, checkInteger, checkPositive, refuse } from '../../math/checks.js';
import { Vector2 } from '../../math/vector2.js';
import type { BoxItem } from '../layout/solving/box-item.js';
import type { Longhands } from '../layout/style/longhands.js';
import { MAX_ROWS, RowOffsets } from './row-offsets.js';
import type { ScrollAxis } from './scroll-axis.js';
import { ScrollItem } from './scroll-item.js';
import { type ScrollOptions, ScrollView, type ScrollViewOptions } from './scroll-view.js';

/** How long a list is when nothing says otherwise. It cannot be as long as its rows, which it would have to build. */
const NATURAL_LENGTH = 300;
/** What a row is taken to measure until some have been seen. */
const GUESS = 32;
/** Rows take a tick to mount, so those that a fling will reach within this many seconds are built ahead. */
const LOOK_AHEAD = 1 / 20;
/** Rows of no length would otherwise all be in view. */
const MAX_BUILT = 1000;

/** The settings of a {@link ListView}. Of `style`, `gap` and `padding` space the rows. */
export interface ListViewOptions extends Omit<ScrollViewOptions, 'children'> {
  itemCount: number;
  /** Makes the row at an index, each time that it comes into view. */
  itemBuilder: (index: number) => PositionComponent;
  /** The height of every row, or in a horizontal list the width. By default each is measured as it is built. */
  itemExtent?: number;
  /** Default `'vertical'`. */
  scrollDirection?: 'vertical' | 'horizontal';
}

/** A scroll view of any number of rows, which holds only those in view and one more at each end. */
export class ListView<G extends GameRoot = GameRoot> extends ScrollView<G> {
  readonly #build: (index: number) => PositionComponent;
  readonly #extent: number | undefined;
  readonly #offsets: RowOffsets;
  readonly #axis: ScrollAxis;
  /** Null for a row whose builder threw. */
  readonly #rows = new Map<number, PositionComponent | null>();
  readonly #indices = new WeakMap<PositionComponent, number>();
  #count = 0;
  #paddingBefore = 0;
  #paddingAfter = 0;
  /** The offset that the rows are drawn at: the last one whose rows had all mounted. */
  #shown = 0;
  /** The offset that rows were last built for. */
  #built = 0;
  /** The row that `scrollToIndex` is bringing to the start, until it has been measured. */
  #wanted: { index: number; offset: number } | null = null;

  constructor(options: ListViewOptions) {
    super(options);
    const { itemBuilder, itemExtent } = options ?? refuse('options', '{ itemCount, itemBuilder }', options);
    checkChoice('scrollDirection', this.scrollDirection, ['vertical', 'horizontal']);
    this.#build = typeof itemBuilder === 'function' ? itemBuilder : refuse('itemBuilder', 'a function', itemBuilder);
    this.#extent = itemExtent === undefined ? undefined : checkPositive('itemExtent', itemExtent);
    this.#offsets = new RowOffsets(itemExtent ?? GUESS);
    this.#axis = this._axes[this.scrollDirection === 'horizontal' ? 0 : 1];
    this.itemCount = options.itemCount;
  }

  /** Rows that stay in range are kept as they are. */
  get itemCount(): number {
    return this.#count;
  }
  set itemCount(value: number) {
    this.#count = checkInteger('itemCount', value, 0, MAX_ROWS);
    if (this.#axis.limit < Infinity) this.#axis.setLengths(this.#axis.viewLength, this.#length);
    this._didScroll();
  }

  /** The row at an index, if it is built. */
  itemAt(index: number): PositionComponent | null {
    return this.#rows.get(index) ?? null;
  }

  /** Builds the rows in view again, or only the one at `index`, when what they show has changed. */
  refresh(index?: number): void {
    for (const at of index === undefined ? [...this.#rows.keys()] : [index]) this.#dropRow(at);
    this._didScroll();
  }

  /** Brings a row to the start of the view, or as near as the list's end allows. */
  scrollToIndex(index: number, options: ScrollOptions = {}): void {
    const offset = this.#offsets.startOf(checkInteger('index', index, 0, this.#count - 1));
    this.scrollTo({ [this.#axis.name]: offset }, options);
    if (!options.duration) this.#wanted = { index, offset: this.#axis.offset };
  }

  /** @internal */
  override _createItem(): BoxItem {
    const isRow = this.#axis.name === 'x';
    const sheet = { flexDirection: isRow ? 'row' : 'column', flexWrap: 'nowrap', flexShrink: 1 } as const;
    return new ScrollItem(this, isRow, { ...sheet, [isRow ? 'width' : 'height']: NATURAL_LENGTH });
  }

  /** @internal */
  override _adaptChild(style: Longhands): void {
    style.flexGrow = style.flexShrink = 0;
    if (this.#extent === undefined) return;
    style.flexBasis = style[this.#axis.name === 'x' ? 'width' : 'height'] = this.#extent;
  }

  /** @internal Its length is not known yet, so the first rows are built for the most that it is likely to be. */
  override _mount(): void {
    super._mount();
    const axis = this.#axis;
    const length = this._longhands[axis.name === 'x' ? 'width' : 'height'];
    if (axis.limit === Infinity) axis.viewLength = typeof length === 'number' ? length : this.game.size[axis.name];
    this._didScroll();
  }

  /** @internal Measures the rows, and puts them in their places: in doubles, where Yoga's 32 bits would not do. */
  override _contentSize(item: ScrollItem): Vector2 {
    const [axis, offsets] = [this.#axis, this.#offsets];
    const { name } = axis;
    const [before, after] = name === 'x' ? [Edge.Left, Edge.Right] : [Edge.Top, Edge.Bottom];
    const rows = item.children.flatMap((child) => {
      const { component, extent, corner } = child;
      const index = this.#indices.get(component);
      const margin = this.#extent === undefined ? child.margin(before) : 0;
      const length = margin + extent[name] + child.margin(after);
      return index === undefined ? [] : [{ index, corner, margin, length }];
    });
    const wasAtEnd = axis.overflows && axis.offset === axis.limit;
    const anchor = offsets.indexAt(axis.offset, this.#count);
    const anchorStart = offsets.startOf(anchor);
    const gap = this._longhands[name === 'x' ? 'columnGap' : 'rowGap'];
    offsets.gap = typeof gap === 'number' ? gap : 0;
    this.#paddingBefore = item.container.getComputedPadding(before);
    this.#paddingAfter = item.container.getComputedPadding(after);
    if (this.#extent === undefined && rows.length > 0) {
      if (offsets.isUnmeasured) offsets.usual = rows.reduce((sum, row) => sum + row.length, 0) / rows.length || GUESS;
      for (const { index, length } of rows) offsets.setLength(index, length);
    }
    for (const { index, corner, margin } of rows) corner[name] = this.#paddingBefore + offsets.startOf(index) + margin;
    // Rows that turn out longer or shorter than was thought must not move the one that is being looked at.
    if (this.#wanted?.offset === axis.offset) axis.offset = offsets.startOf(this.#wanted.index);
    else if (wasAtEnd) axis.offset = Math.max(axis.offset, this.#length - axis.viewLength);
    else if (axis.limit < Infinity) axis.shift(offsets.startOf(anchor) - anchorStart);
    this.#wanted = null;
    return Vector2.all(this.#length);
  }

  /** @internal Builds the rows for the axis's offset, and goes there once they have mounted, so that none is missing. */
  override _shownOffset(axis: ScrollAxis): number {
    if (axis !== this.#axis) return 0;
    const ahead = axis.velocity * LOOK_AHEAD;
    const start = Math.min(axis.offset, Math.max(0, this.#length - axis.viewLength));
    const end = start + axis.viewLength;
    const first = Math.max(0, this.#indexAt(start + Math.min(0, ahead)) - 1);
    const last = Math.min(this.#count - 1, this.#indexAt(end + Math.max(0, ahead)) + 1, first + MAX_BUILT);
    for (let index = first; index <= last; index++) if (!this.#rows.has(index)) this.#buildRow(index);
    if (this.#hasRowsAt(axis.offset)) this.#shown = axis.offset;
    else if (this.#hasRowsAt(this.#built)) this.#shown = this.#built;
    this.#built = axis.offset;
    // These leave in the same tick as the new ones mount.
    for (const index of this.#rows.keys()) if (index < first || index > last) this.#dropRow(index);
    return this.#shown;
  }

  get #length(): number {
    const rows = this.#count > 0 ? this.#offsets.endOf(this.#count - 1) : 0;
    return this.#paddingBefore + rows + this.#paddingAfter;
  }

  #indexAt(offset: number): number {
    return this.#offsets.indexAt(offset - this.#paddingBefore, this.#count);
  }

  /** A row that is still loading is not waited for. */
  #hasRowsAt(offset: number): boolean {
    const first = this.#indexAt(offset);
    for (
      let index = Math.min(first + MAX_BUILT, this.#indexAt(offset + this.#axis.viewLength));
      index >= first;
      index--
    ) {
      const row = this.#rows.get(index);
      if (row?.parent === this && !row.isMounted && !row.isLoading) return false;
    }
    return true;
  }

  #buildRow(index: number): void {
    this.#rows.set(index, null);
    try {
      const row = checkInstance(`itemBuilder(${index})`, this.#build(index), PositionComponent, 'a PositionComponent');
      // Focus and screen readers follow the order of the children.
      row.priority = index;
      this.#rows.set(index, this.add(row));
      this.#indices.set(row, index);
    } catch (error) {
      reportError(this, error, 'update');
    }
  }

  #dropRow(index: number): void {
    const row = this.#rows.get(index);
    this.#rows.delete(index);
    if (row?.parent === this && this.#indices.get(row) === index) row.removeFromParent();
  }
}
