import type { GameRoot } from '../../components/game-root.js';
import type {
  DragCancelEvent,
  DragEndEvent,
  DragStartEvent,
  DragUpdateEvent,
  ScrollEvent,
  TapCancelEvent,
  TapDownEvent,
  TapUpEvent,
} from '../../components/input/input-events.js';
import { PositionComponent } from '../../components/position-component.js';
import { nodeOf, reportRejection, setRole } from '../../components/tree/node-access.js';
import { type HitQuery, TICKS, type TreeNode } from '../../components/tree/tree-node.js';
import { drawOrderOf } from '../../components/walks/render-walk.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkChoice, checkFinite, checkInstance, checkNonNegative, refuse } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import { Box, type BoxOptions } from '../layout/box.js';
import type { BoxItem } from '../layout/solving/box-item.js';
import type { Skin } from '../theme/skin.js';
import { ScrollAxis } from './scroll-axis.js';
import { ScrollBar } from './scroll-bar.js';
import { aheadOfButtons, ScrollGestures } from './scroll-gestures.js';
import { ScrollItem } from './scroll-item.js';

/** The ways that a {@link ScrollView} scrolls. */
export type ScrollDirection = 'vertical' | 'horizontal' | 'both';

/** How a view goes to a new place. */
export interface ScrollOptions {
  /** Seconds to ease there in. Default 0, at once. */
  duration?: number;
}

/** The settings of a {@link ScrollView}. Its children are a column, or a row if it is horizontal, unless `style` differs. */
export interface ScrollViewOptions extends BoxOptions {
  /** Default `'vertical'`. */
  scrollDirection?: ScrollDirection;
  /** Whether a bar shows while there is something to scroll. Default true. */
  showsScrollBar?: boolean;
  /** Called once in each tick that finds it scrolled to a new place. */
  onScrolled?: (offset: Vector2) => void;
}

/** A box whose children can be longer than it is, and are scrolled by dragging, by the wheel and by a bar. */
export class ScrollView<G extends GameRoot = GameRoot> extends Box<G> {
  readonly scrollDirection: ScrollDirection;
  /** @internal Across, then down. */
  readonly _axes: readonly ScrollAxis[];
  /** @internal */
  readonly _bars: readonly ScrollBar[];
  readonly #gestures = new ScrollGestures(this);
  readonly #announced = new Vector2();
  #skin: Skin | undefined;

  constructor(options: ScrollViewOptions = {}) {
    super(options);
    const { scrollDirection: direction = 'vertical', showsScrollBar = true } = options;
    this.scrollDirection = checkChoice('scrollDirection', direction, ['vertical', 'horizontal', 'both']);
    this._axes = [new ScrollAxis('x', direction !== 'vertical'), new ScrollAxis('y', direction !== 'horizontal')];
    this._bars = showsScrollBar ? this._axes.map((axis) => new ScrollBar(axis, this.size)) : [];
    this._setDefaultStyle({ flexDirection: direction === 'horizontal' ? 'row' : 'column', overflow: 'hidden' });
    if (options.onScrolled) this.onScrolled = options.onScrolled;
    setRole(this, TICKS);
  }

  /** How far it is scrolled right and down: a copy. Assigning it scrolls, as far as there is content. */
  get scrollOffset(): Vector2 {
    return new Vector2(this._axes[0].offset, this._axes[1].offset);
  }
  set scrollOffset(value: Point) {
    this.scrollTo(checkPoint('scrollOffset', value));
  }

  /** The greatest `scrollOffset`, as of the last layout. */
  get maxScrollOffset(): Vector2 {
    const [x, y] = this._axes.map((axis) => (axis.overflows ? axis.limit : 0));
    return new Vector2(x, y);
  }

  /** Whether it is coasting after a fling, or easing to a place. */
  get isScrolling(): boolean {
    return this._axes[0].isMoving || this._axes[1].isMoving;
  }

  /** Scrolls to an offset; an axis that is left out stays. `Infinity` is the end. */
  scrollTo(offset: Partial<Point>, { duration = 0 }: ScrollOptions = {}): void {
    if (typeof offset !== 'object' || !offset) refuse('offset', '{ x }, { y } or both', offset);
    checkNonNegative('duration', duration);
    for (const { name } of this._axes) if (offset[name] !== Infinity) checkFinite(`offset.${name}`, offset[name] ?? 0);
    for (const axis of this._axes) {
      const to = offset[axis.name];
      if (to !== undefined) axis.moveTo(Math.min(to, Number.MAX_SAFE_INTEGER), duration);
    }
    this._didScroll();
  }

  /** Scrolls the least distance that shows a descendant, with `margin` around it, by default 8. */
  reveal(component: PositionComponent, { margin = 8, duration = 0 }: ScrollOptions & { margin?: number } = {}): void {
    checkInstance('component', component, PositionComponent, 'a PositionComponent');
    if (!component.ancestors().includes(this)) throw new Error(`${nodeOf(component).path} is not in this scroll view.`);
    this.layOutNow();
    const item = this._item;
    if (!item || !component.isMounted) return;
    let corners = Rect.fromLTWH(0, 0, component.width, component.height).corners;
    for (const at of component.ancestors({ includeSelf: true })) {
      if (at === this) break;
      if (at instanceof PositionComponent) corners = corners.map((corner) => at.positionOf(corner));
    }
    for (const axis of this._axes) {
      const places = corners.map((corner) => corner[axis.name] + item.scroll[axis.name]);
      axis.reveal(Math.min(...places), Math.max(...places), checkNonNegative('margin', margin), duration);
    }
    this._didScroll();
  }

  /** See {@link ScrollViewOptions.onScrolled}. */
  onScrolled(_offset: Vector2): void {}

  override onTapDown(event: TapDownEvent): void {
    this.#gestures.press(event);
  }

  override onTapUp(_event: TapUpEvent): void {
    this.#gestures.lift();
  }

  override onTapCancel(_event: TapCancelEvent): void {
    this.#gestures.lift();
  }

  override onDragStart(event: DragStartEvent): void {
    this.#gestures.start(event);
  }

  override onDragUpdate(event: DragUpdateEvent): void {
    this.#gestures.move(event);
  }

  override onDragEnd(event: DragEndEvent): void {
    this.#gestures.end(event);
  }

  override onDragCancel(event: DragCancelEvent): void {
    this.#gestures.end(event);
  }

  override onScroll(event: ScrollEvent): void {
    this.#gestures.wheel(event);
  }

  /** @internal Pixels that a press must move before it is this view's drag. */
  get _dragSlop(): number {
    return this.#gestures.slop;
  }

  /** @internal Moves the children to the axes' offsets. */
  _didScroll(): void {
    const item = this._item;
    if (!item) return;
    const border = this._longhands.borderWidth;
    item.scroll.x = this._shownOffset(this._axes[0]) - border;
    item.scroll.y = this._shownOffset(this._axes[1]) - border;
    item.placeChildren();
  }

  /** @internal */
  _shownOffset(axis: ScrollAxis): number {
    return axis.offset;
  }

  /** @internal */
  _contentSize(item: ScrollItem): Vector2 {
    return item.contentSize();
  }

  /** @internal */
  override _createItem(): BoxItem {
    return new ScrollItem(this, this.scrollDirection === 'horizontal', {});
  }

  /** @internal */
  override _arrange(item: BoxItem): void {
    const content = this._contentSize(item as ScrollItem);
    const frame = 2 * this._longhands.borderWidth;
    for (const axis of this._axes) axis.setLengths(Math.max(0, item.extent[axis.name] - frame), content[axis.name]);
    this._didScroll();
  }

  /** @internal */
  override _tick(dt: number): void {
    const across = this._axes[0];
    const down = this._axes[1];
    if (across.isMoving || down.isMoving) {
      across.advance(dt);
      down.advance(dt);
      this._didScroll();
    }
    const announced = this.#announced;
    if (across.limit + down.limit === Infinity || (across.offset === announced.x && down.offset === announced.y))
      return;
    announced.setValues(across.offset, down.offset);
    reportRejection(this, this.onScrolled(announced.clone()), 'update');
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    super._renderChildren(canvas);
    this.#skin ??= this.theme._skins.scrollBar;
    for (let i = 0; i < this._bars.length; i++) this._bars[i].draw(canvas, this.#skin);
  }

  /** @internal */
  override _hitTest(point: Vector2, query: HitQuery): Iterable<TreeNode> {
    const isInput = query.childrenOf !== drawOrderOf;
    if (!isInput || !this.containsLocalPoint(point)) return super._hitTest(point, query);
    return this.#gestures.claims(point) ? [nodeOf(this)] : aheadOfButtons(this, super._hitTest(point, query));
  }

  /** @internal */
  _applyTheme(): void {
    this.#skin = undefined;
  }

  /** @internal */
  override _unmount(): void {
    super._unmount();
    this.#skin = undefined;
    for (const axis of this._axes) axis.stop();
  }
}
