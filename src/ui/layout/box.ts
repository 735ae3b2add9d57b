import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../../components/position-component.js';
import { nodeOf, reportError, reportRejection, setRole, treeOf } from '../../components/tree/node-access.js';
import { DRAWS_CHILDREN, type HitQuery, type TreeNode } from '../../components/tree/tree-node.js';
import { renderChildren } from '../../components/walks/render-walk.js';
import type { Canvas } from '../../draw/canvas.js';
import { RoundBox } from '../../draw/quads/shape-quads.js';
import { clipInBatch } from '../../draw/state/batch-clip.js';
import type { ScreenPlacement } from '../../input/placement/screen-placement.js';
import type { Vector2 } from '../../math/vector2.js';
import { setTheme, themeOf } from '../theme/inherited-theme.js';
import type { Theme } from '../theme/theme.js';
import { BoxLook } from './box-look.js';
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
  /** For it and all that is in it. Default: its parent's. */
  theme?: Theme;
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
  #defaultStyle: BoxStyle = {};
  #look: BoxLook | null = null;
  /** What it clips its children to, if its overflow is hidden. */
  #window: RoundBox | null = null;
  #liveStyle: BoxStyle | undefined;

  constructor(options: BoxOptions = {}) {
    super(options);
    const { size, style = {} } = options;
    this._restyle(style);
    if (size) this._restyle({ width: size.x || undefined, height: size.y || undefined, ...style });
    if (options.theme) setTheme(this, options.theme);
  }

  /** Its own theme, or the one that it inherits. Assign null to inherit again. */
  get theme(): Theme {
    return themeOf(this);
  }
  set theme(value: Theme | null) {
    setTheme(this, value);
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

  /** Draws the style's background and border. */
  override render(canvas: Canvas): void {
    this.#look?.draw(canvas, this.size);
  }

  /** @internal Gives it the style of its class, which its own `style` overrides. */
  _setDefaultStyle(style: BoxStyle): void {
    this.#defaultStyle = style;
    this._restyle(this.#style);
  }

  /** @internal Nothing changes if the style is refused. */
  _restyle(style: BoxStyle): void {
    const longhands = readStyle(style, readStyle(this.#defaultStyle));
    const given = Object.entries(style).filter(([, value]) => value !== undefined);
    for (const name in this.#style) delete this.#style[name as keyof BoxStyle];
    Object.assign(this.#style, Object.fromEntries(given));
    if (longhands.display !== this._longhands.display) this.isVisible = longhands.display !== 'none';
    this._longhands = longhands;
    this.#look = longhands.backgroundColor || longhands.borderColor ? new BoxLook(longhands) : null;
    this.#window = longhands.overflow === 'hidden' ? (this.#window ?? new RoundBox()) : null;
    if (this.#window) setRole(this, DRAWS_CHILDREN);
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    const window = this.#window;
    if (!window) {
      renderChildren(nodeOf(this), canvas);
      return;
    }
    const { size } = nodeOf(this);
    const border = this._longhands.borderWidth;
    window.left = window.top = border;
    window.width = Math.max(0, size.x - 2 * border);
    window.height = Math.max(0, size.y - 2 * border);
    window.radiusX = window.radiusY = 0;
    clipInBatch(canvas, window, renderChildren, nodeOf(this));
  }

  /** @internal */
  override _hitTest(point: Vector2, query: HitQuery): Iterable<TreeNode> {
    return this.#window && !this.containsLocalPoint(point) ? [] : super._hitTest(point, query);
  }

  /** @internal */
  _adjustPlacement(placement: ScreenPlacement): void {
    if (this.#window) placement.clipTo(nodeOf(this).size);
  }

  /** @internal Whether it may resize a sprite or a shape that has no style. */
  get _resizesChildren(): boolean {
    return false;
  }

  /** @internal Changes the copy of a child's style that Yoga gets. It is asked again when its own style changes. */
  _adaptChild(_style: Longhands): void {}

  /** @internal Runs when its children have their slots, which it may move, and before they are put in them. */
  _arrange(_item: BoxItem): void {}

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
