import type { Canvas } from '../draw/canvas.js';
import type { ImageFilter } from '../draw/filters/image-filter.js';
import { Paint } from '../draw/paint/paint.js';
import { type ClassOf, checkInstance, refuse } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { type DebugSettings, debugPaintOf, setDebugMode } from './debug/debug-mode.js';
import type { GameRoot } from './game-root.js';
import { HANDLER_KINDS } from './input/handler-kinds.js';
import { type InputHandlers, ignore } from './input/input-handlers.js';
import { type ChildArray, childrenOfClass, toChildArray } from './tree/child-array.js';
import { reorder, tidy } from './tree/child-list.js';
import type { ComponentKey } from './tree/component-key.js';
import { defineDefault, FRAME_METHODS, noteOverrides } from './tree/overrides.js';
import { NO_FILTERS, setImageFilters, setTreeOpacity, treeOpacityOf } from './tree/subtree-style.js';
import { pathOf, requestAdd, requestRemove } from './tree/tree-edits.js';
import * as flag from './tree/tree-node.js';
import { type HitQuery, TreeNode } from './tree/tree-node.js';
import { absoluteToLocal, fullQuery, hitSubtree } from './walks/hit-test.js';
import { renderNode } from './walks/render-walk.js';
import { updateNode } from './walks/update-walk.js';
import { defineYieldingMembers, type YieldingMembers } from './yielding-members.js';

/** The settings that every component takes. */
export interface ComponentOptions {
  children?: Iterable<Component>;
  /** Higher is updated later and drawn on top. Default 0. */
  priority?: number;
  key?: ComponentKey | string;
  /** A CSS cursor, such as `'pointer'`, to show while the mouse is over it. Default: its parent's. */
  cursor?: string;
  /** Default true. */
  isVisible?: boolean;
  /** Default false. */
  sortChildrenByY?: boolean;
  /** Default 1. */
  treeOpacity?: number;
  /** Default none. */
  imageFilters?: readonly ImageFilter[];
}

/** `this.world`: the class that the game `G` gives its world, or just a component. */
export type WorldOf<G extends GameRoot> = G['world'] & Component;

// The members that the static block of the class defines.
export interface Component extends InputHandlers, DebugSettings {}
// The members that give way to a subclass's own of the same name.
export interface Component extends YieldingMembers {}

/**
 * A node of the game's tree. Override the callbacks that you need: none of them needs a `super` call.
 * `G` is the class of the game, which types `this.game` and `this.world`.
 */
export class Component<G extends GameRoot = GameRoot> {
  /** @internal */
  readonly _node: TreeNode = new TreeNode(this);

  constructor(options?: ComponentOptions) {
    if (!options) return;
    if (options.priority !== undefined) this.priority = options.priority;
    if (options.key !== undefined) this._node.ensureExtras().key = options.key;
    if (options.cursor !== undefined) this._node.ensureExtras().cursor = options.cursor;
    if (options.isVisible === false) this._node.flags |= flag.HIDDEN;
    if (options.sortChildrenByY) this._node.flags |= flag.SORTS_BY_Y;
    if (options.treeOpacity !== undefined) setTreeOpacity(this._node, options.treeOpacity);
    if (options.imageFilters) setImageFilters(this._node, options.imageFilters);
    if (options.children) for (const child of options.children) requestAdd(this._node, childNodeOf(child));
  }

  /** Runs once, before the first mount. Until a returned promise settles, nothing here updates or draws. */
  onLoad(): void | Promise<void> {}

  /** Runs each time it joins a running game. */
  onMount(): void {}

  /** Runs each time it leaves a running game, after its children have. */
  onRemove(): void {}

  /** Runs before each mount, and when the canvas changes size. */
  onGameResize(_size: Vector2): void {}

  /** Runs before each mount under a parent that has a size, and when that parent's `size` is assigned. */
  onParentResize(_size: Vector2): void {}

  /** Runs when a child has mounted or has been removed. */
  onChildrenChanged(_child: Component, _change: 'added' | 'removed'): void {}

  /** Runs every tick, before the children's. `dt` is in seconds. */
  update(_dt: number): void {}

  /** Draws in its own coordinates, under its children. Changes to the canvas end with the call. */
  render(_canvas: Canvas): void {}

  /** Draws over its children while `debugMode` is on. */
  renderDebugMode(_canvas: Canvas): void {}

  /** Updates this and its children. Override it to slow, speed or stop a whole subtree. */
  updateTree(dt: number): void {
    updateNode(this._node, dt);
  }

  /** Draws this and its children. Override it to wrap a whole subtree in a clip or a transform. */
  renderTree(canvas: Canvas): void {
    renderNode(this._node, canvas);
  }

  get isLoading(): boolean {
    return (this._node.flags & flag.LOADING) !== 0;
  }

  get isLoaded(): boolean {
    return (this._node.flags & flag.LOADED) !== 0;
  }

  get isMounted(): boolean {
    return (this._node.flags & flag.MOUNTED) !== 0;
  }

  /** Its removal is queued. */
  get isRemoving(): boolean {
    return (this._node.flags & flag.REMOVING) !== 0;
  }

  get isRemoved(): boolean {
    return (this._node.flags & flag.REMOVED) !== 0;
  }

  /** Settles as `onLoad` does. */
  get loaded(): Promise<void> {
    return promiseOf(this._node, 'loaded', this.isLoaded);
  }

  /** Resolves when it is mounted. */
  get mounted(): Promise<void> {
    return promiseOf(this._node, 'mounted', this.isMounted);
  }

  /** Resolves when it has been removed. */
  get removed(): Promise<void> {
    return promiseOf(this._node, 'removed', this.isRemoved);
  }

  /** Siblings run in rising priority, then in the order they were added. A change sorts them at the next tick. */
  get priority(): number {
    return this._node.priority;
  }
  set priority(value: number) {
    const node = this._node;
    if (value === node.priority) return;
    if (typeof value !== 'number' || Number.isNaN(value)) refuse('priority', 'a number', value);
    node.priority = value;
    if (node.parent) reorder(node.parent);
  }

  /** When false, it and its children still update, but are not drawn or hit. */
  get isVisible(): boolean {
    return !(this._node.flags & flag.HIDDEN);
  }
  set isVisible(value: boolean) {
    this._node.setFlag(flag.HIDDEN, !value);
  }

  /** Fades it and all its descendants, from 0 to 1, at no extra draw call. Where they overlap they show through each other. */
  get treeOpacity(): number {
    return treeOpacityOf(this._node);
  }
  set treeOpacity(value: number) {
    setTreeOpacity(this._node, value);
  }

  /** Blurs, shadows and the like, applied in order to the picture of it and its descendants. Assign a new list to change it. */
  get imageFilters(): readonly ImageFilter[] {
    return this._node.extras?.filters ?? NO_FILTERS;
  }
  set imageFilters(value: readonly ImageFilter[] | null) {
    setImageFilters(this._node, value);
  }

  /** When true, pointer events and `componentsAtPoint` skip it and its children. */
  get ignoreEvents(): boolean {
    return (this._node.flags & flag.IGNORES_EVENTS) !== 0;
  }
  set ignoreEvents(value: boolean) {
    this._node.setFlag(flag.IGNORES_EVENTS, value);
  }

  /** Draws children of equal priority from the smallest `y` to the largest, for a top-down view. */
  get sortChildrenByY(): boolean {
    return (this._node.flags & flag.SORTS_BY_Y) !== 0;
  }
  set sortChildrenByY(value: boolean) {
    this._node.setFlag(flag.SORTS_BY_Y, value);
  }

  /** Draws bounds and coordinates for it and its descendants, also those already mounted. It may be overridden. */
  get debugMode(): boolean {
    return (this._node.flags & flag.DEBUG) !== 0;
  }
  set debugMode(value: boolean) {
    setDebugMode(this._node, value);
  }

  /** What `renderDebugMode` draws with: a hairline in `debugColor`. Change it, or assign another. */
  get debugPaint(): Paint {
    return debugPaintOf(this);
  }
  set debugPaint(value: Paint) {
    this._debug = { paint: checkInstance('debugPaint', value, Paint, 'a Paint'), color: this.debugColor };
  }

  /** Setting it moves the component, or removes it if null. */
  get parent(): Component | null {
    return this._node.parent && componentOf(this._node.parent);
  }
  set parent(value: Component | null) {
    if (value === null) this.removeFromParent();
    else if (value !== this.parent || this._node.pending) value.add(this);
  }

  /** In order. The array never changes, so it is safe to add and remove while walking it. */
  get children(): ChildArray<Component> {
    const node = this._node;
    if (node.flags & flag.UNTIDY && !(node.flags & flag.MOUNTED)) tidy(node);
    if (!node.children) return toChildArray([]);
    const extras = node.ensureExtras();
    extras.childList ??= toChildArray(node.childNodes().map(componentOf));
    return extras.childList as ChildArray<Component>;
  }

  /** `children.length`, without making the array. */
  get childCount(): number {
    const node = this._node;
    return node.flags & flag.UNTIDY ? node.childNodes().length : (node.children?.length ?? 0);
  }

  get hasChildren(): boolean {
    return !!this._node.children?.some(Boolean);
  }

  /** The nearest game. Throws if there is none yet, as in a constructor. */
  get game(): G {
    const game = this.findGame();
    if (game) return game;
    throw new Error(`${pathOf(this._node)} is not in a game. Use this.game from onLoad onwards.`);
  }

  /** The world that it is in, or else the game's. */
  get world(): WorldOf<G> {
    const world = nearest(this._node, flag.IS_WORLD);
    if (!world && this._node.flags & flag.IS_GAME) throw new Error('A bare Game has no world. Extend FlameGame.');
    return (world ?? this.game.world) as WorldOf<G>;
  }

  /** Adds `child`, or moves it here, and returns it. In a running game it joins `children` at the next tick. */
  add<C extends Component>(child: C): C {
    requestAdd(this._node, childNodeOf(child));
    return child;
  }

  addAll(children: Iterable<Component>): void {
    for (const child of [...children]) this.add(child);
  }

  addToParent(parent: Component): this {
    return parent.add(this);
  }

  /** In a running game the child leaves at the next tick. Throws if it belongs to another parent. */
  remove(child: Component): void {
    const node = childNodeOf(child);
    if (node.parent && node.parent !== this._node && node.pending?.target !== this._node) {
      throw new Error(`${pathOf(node)} is not a child of ${pathOf(this._node)}. Use removeFromParent().`);
    }
    requestRemove(node);
  }

  /** Removes the given children, or by default every child, also those that have not mounted yet. */
  removeAll(children: Iterable<Component> = allChildren(this._node)): void {
    for (const child of [...children]) this.remove(child);
  }

  removeWhere(test: (child: Component) => boolean): void {
    this.removeAll(allChildren(this._node).filter((child) => test(child)));
  }

  removeFromParent(): void {
    requestRemove(this._node);
  }

  /** Whether `child` is in `children`. */
  contains(child: Component): boolean {
    return child._node.parent === this._node && child._node.index >= 0;
  }

  /** The children of a class, in order. The array is kept until the children change, so ask in every tick. */
  queryChildren<C>(type: ClassOf<C>): readonly C[] {
    return childrenOfClass(this.children, type);
  }

  /** The first child, or the first of a class. */
  firstChild<C = Component>(type?: ClassOf<C>): C | null {
    return firstOf(this.children, type);
  }

  /** The last child, or the last of a class. */
  lastChild<C = Component>(type?: ClassOf<C>): C | null {
    return firstOf([...this.children].reverse(), type);
  }

  /** The nearest ancestor of a class. */
  findParent<C>(type: ClassOf<C>, options?: { includeSelf?: boolean }): C | null {
    return firstOf(this.ancestors(options), type);
  }

  /** The nearest game, which may be itself. */
  findGame(): G | null {
    return nearest(this._node, flag.IS_GAME) as G | null;
  }

  /** The outermost game, where games are nested. */
  findRootGame(): GameRoot | null {
    const games = this.ancestors({ includeSelf: true }).filter(({ _node }) => _node.flags & flag.IS_GAME);
    return (games.pop() ?? null) as GameRoot | null;
  }

  /** From the parent up to the root. */
  ancestors({ includeSelf = false } = {}): Component[] {
    const found: Component[] = [];
    for (let at = includeSelf ? this._node : this._node.parent; at; at = at.parent) found.push(componentOf(at));
    return found;
  }

  /** Parents before children, in drawing order; or, `reversed`, exactly the other way round. */
  descendants({ includeSelf = false, reversed = false } = {}): Component[] {
    const found: Component[] = [];
    const visit = (component: Component) => {
      if (includeSelf || component !== this) found.push(component);
      if (component._node.children) component.children.forEach(visit);
    };
    visit(this);
    return reversed ? found.reverse() : found;
  }

  /** Calls `handler` on descendants, front to back, until it returns false. Returns false if it did. */
  propagateToChildren<C = Component>(
    handler: (component: C) => boolean | undefined,
    { type, includeSelf = false }: { type?: ClassOf<C>; includeSelf?: boolean } = {},
  ): boolean {
    return this.descendants({ includeSelf, reversed: true }).every(
      (component) => (type && !(component instanceof type)) || handler(component as C) !== false,
    );
  }

  /** Whether a point in its own coordinates is inside it. Override it to give a component a hit shape. */
  containsLocalPoint(_point: Point): boolean {
    return false;
  }

  /** Whether a point in world coordinates is inside it. */
  containsPoint(point: Point): boolean {
    return this.containsLocalPoint(absoluteToLocal(this._node, point, new Vector2()));
  }

  /**
   * Yields what is under `point`, given in its own coordinates, front to back and ending with itself.
   * At each hit, `trace` holds the point in every nested space, the hit's own being the last.
   */
  *componentsAtPoint(point: Point, trace: Vector2[] = []): Generator<Component> {
    if (this.ignoreEvents) return;
    for (const node of hitSubtree(this._node, Vector2.from(point), fullQuery(trace))) yield componentOf(node);
  }

  /** @internal How a parent's hit test enters it. */
  _hitTest(point: Vector2, query: HitQuery): Iterable<TreeNode> {
    return hitSubtree(this._node, point, query);
  }

  /** @internal Runs `onLoad`. A class that needs something loaded first wraps it here, where no override can skip it. */
  _load(): void | Promise<void> {
    return this.onLoad();
  }

  /** @internal The engine's own work of a tick, kept out of `update` so that overriding that cannot stop it. */
  _tick(_dt: number): void {}

  /** @internal The engine's own work just before `onMount`. */
  _mount(): void {}

  /** @internal The engine's own work just before `onRemove`. */
  _unmount(): void {}

  /** @internal The engine's own reaction to the canvas size: before `onLoad`, and before each `onGameResize`. */
  _layOut(_canvasSize: Vector2): void {}

  /** @internal Replaces the plain drawing of the children, on a node flagged `DRAWS_CHILDREN`. */
  _renderChildren(_canvas: Canvas): void {}

  /** @internal What children are told in `onParentResize`. */
  get _innerSize(): Point | null {
    return null;
  }

  /** @internal `plainRender` is the `render` that the walk knows how to do without calling it. */
  _noteOverrides(plainRender = Component.prototype.render): void {
    noteOverrides(this._node, Component.prototype, plainRender);
  }

  static {
    const { prototype } = Component;
    for (const name of FRAME_METHODS) defineDefault(prototype, name, prototype[name]);
    for (const name of Object.keys(HANDLER_KINDS)) defineDefault(prototype, name, ignore);
    // On the prototype too, so that they take no room in each component.
    defineDefault(prototype, 'debugColor', '#f0f');
    defineDefault(prototype, 'debugCoordinatesPrecision', 0);
    defineDefault(prototype, 'debugTextPaint', null);
    defineYieldingMembers(prototype);
  }
}

/** The component that a node belongs to. */
export function componentOf(node: TreeNode): Component {
  return node.owner as Component;
}

function childNodeOf(component: Component): TreeNode {
  return checkInstance('A child', component, Component, 'a Component')._node;
}

function allChildren(node: TreeNode): Component[] {
  return node.allChildren().map(componentOf);
}

function nearest(node: TreeNode, wanted: number): unknown {
  for (let at: TreeNode | null = node; at; at = at.parent) if (at.flags & wanted) return at.owner;
  return null;
}

function firstOf<C>(components: readonly Component[], type?: ClassOf<C>): C | null {
  return (components.find((component) => !type || component instanceof type) ?? null) as C | null;
}

function promiseOf(node: TreeNode, name: 'loaded' | 'mounted' | 'removed', done: boolean): Promise<void> {
  if (done) return Promise.resolve();
  const extras = node.ensureExtras();
  extras[name] ??= new Deferred();
  return extras[name].promise;
}
