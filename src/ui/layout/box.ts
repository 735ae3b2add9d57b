import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../../components/position-component.js';
import { reportError, reportRejection, treeOf } from '../../components/tree/node-access.js';
import type { Content } from './content/content.js';
import { BoxItem } from './solving/box-item.js';
import { LayoutRoots } from './solving/layout-roots.js';
import { prepareYoga } from './solving/yoga.js';
import type { BoxStyle } from './style/box-style.js';
import { Longhands } from './style/longhands.js';
import { readStyle } from './style/read-style.js';

/** The settings of a {@link Box}. A `size` stands for the style's `width` and `height`, where those are not given. */
export interface BoxOptions extends PositionComponentOptions {
  /** Copied. Default: CSS's defaults. */
  style?: BoxStyle;
}

/**
 * Lays its children out by CSS's flexbox, at the end of each tick in which something has changed. Any position
 * component can be a child. The outermost box stays at its own `position`, and its percentages are of its parent.
 */
export class Box<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  /** @internal A new object whenever the style changes. */
  _longhands = new Longhands();
  /** @internal Set while it is mounted. */
  _item: BoxItem | null = null;
  #style: BoxStyle = {};
  #liveStyle: BoxStyle | undefined;

  constructor(options: BoxOptions = {}) {
    super(options);
    const { size, style = {} } = options;
    this._restyle(style);
    if (size) this._restyle({ width: size.x || undefined, height: size.y || undefined, ...style });
  }

  /** Change a property in place, as in `box.style.width = '50%'`, or assign a whole new style. */
  get style(): BoxStyle {
    this.#liveStyle ??= new Proxy(this.#style, {
      set: (_, name, value) => this.#setProperty(name, value),
      deleteProperty: (_, name) => this.#setProperty(name, undefined),
    });
    return this.#liveStyle;
  }
  set style(value: BoxStyle) {
    this._restyle(value);
  }

  /** Changes the given properties, and keeps the rest. `undefined` takes one away. */
  setStyle(changes: BoxStyle): void {
    readStyle(changes);
    const kept = Object.entries(this.#style).filter(([name]) => !(name in changes));
    this._restyle({ ...Object.fromEntries(kept), ...changes });
  }

  /** Does any layout that is due now, and not at the end of the tick. It takes in only what has mounted. */
  layOutNow(): void {
    if (this._item) LayoutRoots.of(treeOf(this)).run();
  }

  /** Runs after a layout that may have changed its size or its children's places. */
  onLayout(): void {}

  /** @internal Nothing changes if the style is refused. */
  _restyle(style: BoxStyle): void {
    const longhands = readStyle(style);
    const given = Object.entries(style).filter(([, value]) => value !== undefined);
    for (const name in this.#style) delete this.#style[name as keyof BoxStyle];
    Object.assign(this.#style, Object.fromEntries(given));
    this._longhands = longhands;
  }

  /** @internal What it shows in place of children, if it is a leaf. */
  get _content(): Content | null {
    return null;
  }

  /** @internal */
  _createItem(): BoxItem {
    return new BoxItem(this, this._content);
  }

  /** @internal A size that was set from outside, as by an effect, becomes part of the style. */
  _keepSize(width: number | undefined, height: number | undefined): void {
    if (width !== undefined) this.setStyle({ width: Math.max(0, width) });
    if (height !== undefined) this.setStyle({ height: Math.max(0, height) });
  }

  /** @internal */
  _didLayOut(): void {
    try {
      reportRejection(this, this.onLayout(), 'update');
    } catch (error) {
      reportError(this, error, 'update');
    }
  }

  /** @internal */
  override _load(): void | Promise<void> {
    return prepareYoga()?.then(() => super._load()) ?? super._load();
  }

  /** @internal */
  override _mount(): void {
    this._item = this._createItem();
    LayoutRoots.of(treeOf(this)).add(this._item);
  }

  /** @internal */
  override _unmount(): void {
    if (!this._item) return;
    this._item.free();
    LayoutRoots.of(treeOf(this)).remove(this._item);
    this._item = null;
  }

  /** @internal A paused game has no tick, but is drawn again when its canvas changes. */
  override _layOut(): void {
    if (this._item && !this._item.parent) this.layOutNow();
  }

  #setProperty(name: string | symbol, value: unknown): boolean {
    this.setStyle({ [name]: value });
    return true;
  }
}
