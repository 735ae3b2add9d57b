import type { Canvas } from '../../draw/canvas.js';
import type { ImageFilter } from '../../draw/filters/image-filter.js';
import type { ImageRegion } from '../../draw/images/image-region.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { Placement } from '../../draw/quads/quad-writer.js';
import { Anchor } from '../../math/anchor.js';
import type { Deferred } from '../../math/deferred.js';
import type { Signal } from '../../math/signal.js';
import type { Point, Vector2 } from '../../math/vector2.js';
import type { ComponentKey } from './component-key.js';
import type { NodeSorter } from './node-sorter.js';

export const LOADING = 1;
export const LOADED = 1 << 1;
export const MOUNTING = 1 << 2;
export const MOUNTED = 1 << 3;
export const REMOVING = 1 << 4;
export const REMOVED = 1 << 5;
/** It has a position, size, scale, angle and anchor. */
export const PLACED = 1 << 6;
export const HIDDEN = 1 << 7;
/** Its class has a `render` beyond drawing `region`. See overrides.ts, also for the next two. */
export const OWN_RENDER = 1 << 8;
export const OWN_RENDER_TREE = 1 << 9;
export const OWN_UPDATE_TREE = 1 << 10;
export const IGNORES_EVENTS = 1 << 11;
export const SORTS_BY_Y = 1 << 12;
/** Debug mode is on here, by its own setting or an ancestor's. */
export const DEBUG = 1 << 13;
export const DEBUG_SET = 1 << 14;
/** The engine calls its `_tick` before its `update`. */
export const TICKS = 1 << 15;
export const IS_GAME = 1 << 16;
export const IS_WORLD = 1 << 17;
/** Its `render` only draws `region` over its box. */
export const IS_SPRITE = 1 << 18;
/** It is in the tree's list of parents to tidy. */
export const UNTIDY = 1 << 19;
export const UNSORTED = 1 << 20;
/** It draws its children itself, from `_renderChildren`. */
export const DRAWS_CHILDREN = 1 << 21;
/** It moves its parent, as a move effect does; `camera.stop()` removes these from the viewfinder. */
export const MOVES = 1 << 22;
/** Its class has an `update`. */
export const OWN_UPDATE = 1 << 23;
/** `size` and `scale` are vectors of its own, not shared ones. */
export const OWNS_SIZE = 1 << 24;
export const OWNS_SCALE = 1 << 25;
export const IS_CAMERA = 1 << 26;
/** It has a `treeOpacity` below 1, or `imageFilters`. */
export const STYLED = 1 << 27;
/** Like a world, it has hitboxes and solids of its own. They rest while its `isPaused` is true. */
export const IS_ROUTE = 1 << 28;
/** It may move unnoticed, since one of its vectors was handed out; or it has moved while it was `SETTLED`. */
export const ROAMS = 1 << 29;
/** An index counts on it to stay where it is. This is the sign bit, which keeps the flags a small integer for V8. */
export const SETTLED = -1 << 30;

/** It has something to do in a tick. */
export const UPDATES = OWN_UPDATE | OWN_UPDATE_TREE | TICKS;
/** It draws more than its region, or in another way. */
export const DRAWS_MORE = OWN_RENDER | OWN_RENDER_TREE | DEBUG | DRAWS_CHILDREN | STYLED;

/** What a parent of many keeps about the children that stand still. */
export interface StillIndex {
  /** A child has joined or changed; or, with null, one has left. */
  noteChange(child: TreeNode | null): void;
  /** The children that may have something to do in a tick, in order; undefined for all. */
  awake(): TreeNode[] | undefined;
}

/** What the tree calls on a component. */
export interface NodeOwner {
  onLoad(): void | Promise<void>;
  onMount(): void;
  onRemove(): void;
  onGameResize(size: Vector2): void;
  onParentResize(size: Vector2): void;
  onChildrenChanged(child: NodeOwner, change: 'added' | 'removed'): void;
  update(dt: number): void;
  updateTree(dt: number): void;
  render(canvas: Canvas): void;
  renderTree(canvas: Canvas): void;
  renderDebugMode(canvas: Canvas): void;
  containsLocalPoint(point: Point): boolean;
  _hitTest(point: Vector2, query: HitQuery): Iterable<TreeNode>;
  _load(): void | Promise<void>;
  _tick(dt: number): void;
  _mount(): void;
  _unmount(): void;
  _layOut(canvasSize: Vector2): void;
  _renderChildren(canvas: Canvas): void;
  _noteOverrides(): void;
  readonly _innerSize: Point | null;
  readonly debugMode: boolean;
}

/** One search for what lies under a point. */
export interface HitQuery {
  /** The point in each nested space, outermost first; at each hit, the last is in that component's own. */
  readonly trace: Vector2[];
  /** The cameras that the search is inside, outermost first. */
  readonly cameras: TreeNode[];
  /** The children worth visiting, back to front. Input passes only those that lead to a handler. */
  childrenOf(parent: TreeNode): readonly (TreeNode | null)[] | null;
}

/** What was running when game code threw. */
export type ErrorPhase = 'load' | 'mount' | 'remove' | 'resize' | 'update' | 'render' | 'input';

/** What is told of a callback whose promise was rejected. */
export interface Rejection {
  /** Where its component was when it was called. */
  readonly path: string;
  readonly isAsync: true;
}

/** What components ask of the game's input. */
export interface PointerState {
  isMaking(gesture: 'onDrag' | 'onLongPress', node: TreeNode): boolean;
  isHovering(node: TreeNode): boolean;
  /** Finds what the mouse is over again. */
  refreshHover(): void;
}

/** What nodes need of the game's tree. */
export interface NodeTree {
  readonly canvasSize: Vector2 | null;
  /** Fired when a component in it is assigned a method or a handler. */
  readonly onOverride: Signal<TreeNode>;
  /** Fired by a component's `notifyListeners`. */
  readonly onNotify: Signal<TreeNode>;
  /** Fired when a `SETTLED` component starts to roam. */
  readonly onRoam: Signal<TreeNode>;
  readonly pointers: PointerState | undefined;
  /** Above zero while children are being walked. */
  readonly locks: number;
  /** How many ticks the game has had. */
  readonly ticks: number;
  /** Calls the node's `onLoad`. */
  load(node: TreeNode): void | PromiseLike<void>;
  enqueue(change: Change): void;
  markUntidy(parent: TreeNode): void;
  report(error: unknown, node: TreeNode, phase: ErrorPhase, rejection?: Rejection): void;
}

/** A queued move to `target`, or a removal if that is null. It counts only while it is the node's `pending`. */
export interface Change {
  readonly node: TreeNode;
  readonly target: TreeNode | null;
  /** Its place among the target's children of equal priority, taken when it was asked for. */
  readonly sequence: number;
}

/** What few components use, kept apart so that the many do not pay for it. */
export class NodeExtras {
  key: ComponentKey | string | undefined;
  loaded: Deferred | undefined;
  loadFailed = false;
  mounted: Deferred | undefined;
  removed: Deferred | undefined;
  /** The cached result of `component.children`. */
  childList: readonly NodeOwner[] | undefined;
  /** The children in y order, for a parent that sorts by y. */
  drawOrder: (TreeNode | null)[] | undefined;
  /** Made when the children first have to be sorted. */
  sorter: NodeSorter<TreeNode> | undefined;
  /** Children that name this as their parent, but have not joined it yet. */
  waiting: Set<TreeNode> | undefined;
  /** Counts the children ever added, to keep equal priorities in that order. */
  added = 0;

  // Every parent has extras, so the rarest fields take no room until they are assigned.
  /** Tests that stand in for its own shape in hit tests, as long as there are any. */
  declare tapShapes: ((point: Point) => boolean)[] | undefined;
  /** The tree's `ticks` when its `async` load finished, for a recording that begins after that. */
  declare loadedAt: number | undefined;
  /** The `cursor` option. */
  declare cursor: string | undefined;
  /** Its `isHovered` has been read, so it is hovered as if it had a handler. */
  declare readsHover: boolean | undefined;
  /** Called when it has been removed from its parent, and is not on its way to another. */
  declare onDetached: (() => void) | undefined;
  /** Made when it is first drawn with very many children. */
  declare still: StillIndex | undefined;
  /** Its `treeOpacity`. */
  declare opacity: number | undefined;
  /** Its `imageFilters`, unless there are none. */
  declare filters: readonly ImageFilter[] | undefined;
}

/**
 * The engine's side of a component. All nodes have one class, whatever their component's is, so the loops
 * over them stay monomorphic in a game with many subclasses. The fields that a frame reads come first.
 */
export class TreeNode implements Placement {
  flags = 0;
  readonly owner: NodeOwner;
  /** In (priority, insertion) order. A removal leaves a null until the parent is tidied. */
  children: (TreeNode | null)[] | null = null;
  /** Those that have anything to do in a tick; null when that has to be worked out again. */
  active: (TreeNode | null)[] | null = null;
  /** True once its children have been found to draw nothing, which spares a frame the reading of each hitbox and effect. */
  hasUnseenChildren = false;
  /** Null unless the node is PLACED. */
  position: Vector2 = null as never;
  /** Like `scale`, it is shared until someone asks for a vector that they can change: never write to it. */
  size: Point = null as never;
  scale: Point = null as never;
  anchor = Anchor.topLeft;
  angle = 0;
  region: ImageRegion | null = null;
  paint: Paint | null = null;
  parent: TreeNode | null = null;
  /** Set while mounted, and always on a game. */
  tree: NodeTree | null = null;
  /** Its place in the parent's `children`, or −1. */
  index = -1;
  priority = 0;
  sequence = 0;
  pending: Change | null = null;
  extras: NodeExtras | null = null;

  constructor(owner: NodeOwner) {
    this.owner = owner;
  }

  /** Its place in its tree, as in "MyGame > World > Crate". */
  get path(): string {
    const name = this.owner.constructor.name || 'Component';
    return this.parent ? `${this.parent.path} > ${name}` : name;
  }

  /** The extras, made if there are none yet. */
  ensureExtras(): NodeExtras {
    this.extras ??= new NodeExtras();
    return this.extras;
  }

  setFlag(flag: number, on: boolean): void {
    const before = this.flags;
    this.flags = on ? before | flag : before & ~flag;
    if (!(this.flags & ~before & (UPDATES | DRAWS_MORE))) return;
    this.parent?.forgetActive();
    this.noteActivity();
  }

  /** Has `active` worked out again; and the parent's too, if that may have left this node out. */
  forgetActive(): void {
    if (!(this.flags & UPDATES) && (!this.children || this.active?.length === 0)) this.parent?.forgetActive();
    this.active = null;
  }

  /** Whatever changes its position, size, scale, angle or anchor calls this, unless it `ROAMS`. */
  noteMove(): void {
    if (this.flags & SETTLED) this.roam();
  }

  /** From now on, nothing counts on it to stay where it is. */
  roam(): void {
    const before = this.flags;
    this.flags = (before | ROAMS) & ~SETTLED;
    if (!(before & SETTLED)) return;
    this.parent?.extras?.still?.noteChange(this);
    this.tree?.onRoam.emit(this);
  }

  /** It may have more to draw or to do than before, and so may its parent, which could be a still sprite. */
  noteActivity(): void {
    const { parent } = this;
    this.hasUnseenChildren = false;
    if (parent) parent.hasUnseenChildren = false;
    if (this.flags & SETTLED) parent?.extras?.still?.noteChange(this);
    if (parent && parent.flags & SETTLED) parent.parent?.extras?.still?.noteChange(parent);
  }

  /** A copy of the children, safe to walk while they change. */
  childNodes(): TreeNode[] {
    return this.children?.filter((child) => child !== null) ?? [];
  }

  /** Those, and the ones that are waiting to join. */
  allChildren(): TreeNode[] {
    return [...this.childNodes(), ...(this.extras?.waiting ?? [])];
  }

  /** The tree of the outermost game above it, mounted or not. */
  findTree(): NodeTree | null {
    let node: TreeNode = this;
    while (node.parent && !(node.flags & MOUNTED)) node = node.parent;
    return node.tree;
  }
}
