import type { GameRoot } from '../../../components/game-root.js';
import { checkChoice, checkNonNegative } from '../../../math/checks.js';
import { Box, type BoxOptions } from '../box.js';
import type { Longhands } from '../style/longhands.js';

const MAIN = {
  start: 'flex-start',
  end: 'flex-end',
  center: 'center',
  spaceBetween: 'space-between',
  spaceAround: 'space-around',
  spaceEvenly: 'space-evenly',
} as const;
const CROSS = { start: 'flex-start', end: 'flex-end', center: 'center', stretch: 'stretch' } as const;

/** How a row or a column shares its spare length. */
export type MainAxisAlignment = 'start' | 'end' | 'center' | 'spaceBetween' | 'spaceAround' | 'spaceEvenly';
/** Where children go across a row or a column. `'stretch'` resizes them, sprites and shapes too. */
export type CrossAxisAlignment = 'start' | 'end' | 'center' | 'stretch';

/** The settings of a {@link RowComponent} or a {@link ColumnComponent}. With no `size` it fits its children. */
export interface LinearLayoutOptions extends BoxOptions {
  /** Between children. Default 0. */
  gap?: number;
  /** Default `'start'`. */
  mainAxisAlignment?: MainAxisAlignment;
  /** Default `'start'`. */
  crossAxisAlignment?: CrossAxisAlignment;
}

/** What rows and columns share. Its `style` overrides these settings. */
export abstract class LinearLayoutComponent<G extends GameRoot = GameRoot> extends Box<G> {
  readonly #direction: 'row' | 'column';
  #gap = 0;
  #main: MainAxisAlignment = 'start';
  #cross: CrossAxisAlignment = 'start';

  /** @internal */
  constructor(direction: 'row' | 'column', options: LinearLayoutOptions) {
    super(options);
    this.#direction = direction;
    this.gap = options.gap ?? 0;
    this.mainAxisAlignment = options.mainAxisAlignment ?? 'start';
    this.crossAxisAlignment = options.crossAxisAlignment ?? 'start';
  }

  get gap(): number {
    return this.#gap;
  }
  set gap(value: number) {
    this.#gap = checkNonNegative('gap', value);
    this.#refresh();
  }

  get mainAxisAlignment(): MainAxisAlignment {
    return this.#main;
  }
  set mainAxisAlignment(value: MainAxisAlignment) {
    this.#main = checkChoice('mainAxisAlignment', value, Object.keys(MAIN) as MainAxisAlignment[]);
    this.#refresh();
  }

  get crossAxisAlignment(): CrossAxisAlignment {
    return this.#cross;
  }
  set crossAxisAlignment(value: CrossAxisAlignment) {
    this.#cross = checkChoice('crossAxisAlignment', value, Object.keys(CROSS) as CrossAxisAlignment[]);
    this.#refresh();
  }

  /** @internal */
  override get _resizesChildren(): boolean {
    return this.#cross === 'stretch';
  }

  /** @internal As in Flame, a child that was given a length keeps it. */
  override _adaptChild(style: Longhands): void {
    if (style[this.#direction === 'row' ? 'width' : 'height'] !== undefined) style.flexShrink = 0;
  }

  #refresh(): void {
    this._setDefaultStyle({
      flexDirection: this.#direction,
      gap: this.#gap,
      justifyContent: MAIN[this.#main],
      alignItems: CROSS[this.#cross],
    });
  }
}

/** Flame's row: children from left to right. */
export class RowComponent<G extends GameRoot = GameRoot> extends LinearLayoutComponent<G> {
  constructor(options: LinearLayoutOptions = {}) {
    super('row', options);
  }
}

/** Flame's column: children from top to bottom. */
export class ColumnComponent<G extends GameRoot = GameRoot> extends LinearLayoutComponent<G> {
  constructor(options: LinearLayoutOptions = {}) {
    super('column', options);
  }
}
