import { Images } from '../assets/images.js';
import { CameraComponent } from '../camera/camera-component.js';
import { Component, type ComponentOptions, componentOf } from '../components/component.js';
import { ComponentsNotifier } from '../components/components-notifier.js';
import type { GameRoot } from '../components/game-root.js';
import type { Keyboard } from '../components/input/input-events.js';
import { Overlays } from '../components/overlays.js';
import { type ComponentKey, keyId } from '../components/tree/component-key.js';
import { ComponentTree } from '../components/tree/component-tree.js';
import { nodeOf, setRole } from '../components/tree/node-access.js';
import { isPromise, watchResult } from '../components/tree/rejections.js';
import { pathOf } from '../components/tree/tree-edits.js';
import {
  DRAWS_CHILDREN,
  type ErrorPhase,
  IS_GAME,
  type Rejection,
  type TreeNode,
} from '../components/tree/tree-node.js';
import { renderChildren } from '../components/walks/render-walk.js';
import { reportOrThrow, updateChildren } from '../components/walks/update-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { Dispatcher } from '../input/dispatcher.js';
import { KeyboardState } from '../input/keyboard-state.js';
import { PointerRouter } from '../input/pointer-router.js';
import { type ClassOf, checkNonNegative, checkPositive, refuse } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import { Signal } from '../math/signal.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { Sprite, type SpriteOptions } from '../sprites/sprite.js';
import type { SpriteAnimation } from '../sprites/sprite-animation.js';
import type { SpriteAnimationData } from '../sprites/sprite-animation-data.js';

/** Where an exception came from. */
export interface ErrorContext {
  readonly component: Component;
  readonly phase: ErrorPhase;
  /** The component's place in the tree, as in "MyGame > World > Crate". */
  readonly path: string;
  /** True if an `async` callback other than `onLoad` was rejected, after the call had returned. */
  readonly isAsync?: boolean;
}

/** The settings of a {@link Game}. */
export interface GameOptions extends ComponentOptions {
  /** The longest tick, in seconds, so that a stall does not make things jump. Default 0.1. */
  maxDt?: number;
  /** If set, `update` always gets this dt, and runs as often as the time that has passed needs. */
  fixedTimeStep?: number;
  /** Makes images crisp unless their paint has a `filter`, with even texels at any scale, and keeps the camera on whole pixels. */
  pixelArt?: boolean;
  /** A cache to share with other games. Default: one of its own. */
  images?: Images;
}

/** A bare game loop: override `onLoad`, `update` and `render`. For a world and a camera, use `FlameGame`. */
export class Game extends Component implements GameRoot {
  readonly images: Images;
  /** The page UI that shows above the game. */
  readonly overlays: Overlays<this> = new Overlays();
  /** @internal */
  readonly _tree = new ComponentTree((error, node, phase, rejection) => this._report(error, phase, node, rejection));
  /** @internal Fired with the new value of `paused`. */
  readonly _onPausedChange = new Signal<boolean>();
  /** @internal Fired by the default `onError`, for the widget to show. */
  readonly _onFailure = new Signal<{ error: unknown; context: ErrorContext }>();
  /** @internal Fired before each tick's queue and update. */
  readonly _beforeUpdate = new Signal<number>();
  /** @internal */
  readonly _pointers = new PointerRouter(new Dispatcher(nodeOf(this), this._tree, () => this._mainCamera()));
  /** @internal */
  readonly _keys = new KeyboardState(this._pointers.dispatcher);
  readonly #notifiers = new Map<unknown, ComponentsNotifier<unknown>>();
  #paused = false;
  #timeScale = 1;
  #maxDt = 0.1;
  #fixedTimeStep: number | null = null;
  /** Whether `update` or `render` has run the children, through `super`; undefined outside a tick. */
  #childrenUpdated: boolean | undefined;
  #childrenDrawn = false;

  constructor(options: GameOptions = {}) {
    super(options);
    setRole(this, IS_GAME | DRAWS_CHILDREN);
    nodeOf(this).tree = this._tree;
    this._tree.pointers = this._pointers;
    this.images = options.images ?? new Images();
    this._tree.isPixelArt = options.pixelArt ?? false;
    this.maxDt = options.maxDt ?? 0.1;
    this.fixedTimeStep = options.fixedTimeStep ?? null;
  }

  /** The size of the canvas in CSS pixels: (0, 0) until the game is in a widget. */
  get canvasSize(): Vector2 {
    return nodeOf(this).findTree()?.canvasSize ?? new Vector2();
  }

  /** The size to lay the game out in. Known from `onLoad` on. */
  get size(): Vector2 {
    return this.canvasSize;
  }

  /** The keys, for polling in `update`. */
  get keyboard(): Keyboard {
    return this.#root()._keys;
  }

  /** Where the mouse is on the canvas, or null while it is elsewhere. `camera.globalToLocal` takes it to the world. */
  get mousePosition(): Vector2 | null {
    return this.#root()._pointers.mouse?.canvas.clone() ?? null;
  }

  /** Stops the loop. The picture stays, and is redrawn if the canvas changes. Input handlers still run. */
  get paused(): boolean {
    return this.#paused;
  }
  set paused(value: boolean) {
    if (!value === !this.#paused) return;
    this.#paused = !!value;
    // What was pressed during a pause, as the key that ended it was, is no news to the next tick.
    if (!value) this._keys.forgetChanges();
    this._onPausedChange.emit(this.#paused);
  }

  /** Multiplies the loop's time: 0.5 is slow motion. Default 1. */
  get timeScale(): number {
    return this.#timeScale;
  }
  set timeScale(value: number) {
    this.#timeScale = checkNonNegative('timeScale', value);
  }

  /** See {@link GameOptions.maxDt}. */
  get maxDt(): number {
    return this.#maxDt;
  }
  set maxDt(value: number) {
    this.#maxDt = checkPositive('maxDt', value);
  }

  /** See {@link GameOptions.fixedTimeStep}. */
  get fixedTimeStep(): number | null {
    return this.#fixedTimeStep;
  }
  set fixedTimeStep(value: number | null) {
    this.#fixedTimeStep = value === null ? null : checkPositive('fixedTimeStep', value);
  }

  pauseEngine(): void {
    this.paused = true;
  }

  resumeEngine(): void {
    this.paused = false;
  }

  /** What each frame starts from. Black by default; a translucent colour lets the page show through. */
  backgroundColor(): ColorLike {
    return Color.black;
  }

  /**
   * Gets each exception of game code, once. By default it is logged, the game pauses and the widget shows it;
   * but a child that fails to load is only logged and dropped, and the rejection of any other `async` callback is
   * only logged. Override or assign it to do otherwise.
   */
  onError(error: unknown, context: ErrorContext): void {
    console.error(`Error in ${context.phase} of ${context.path}:`, error);
    if (context.isAsync) return;
    // A game that failed to load is not running, and a pause would outlast a second try.
    if (context.phase !== 'load') this.paused = true;
    else if (context.component !== this) return;
    this._onFailure.emit({ error, context });
  }

  /** The children update when an override calls `super.update`, or else after it. */
  override update(dt: number): void {
    if (this.#childrenUpdated) return;
    const direct = this.#childrenUpdated === undefined;
    if (!direct) this.#childrenUpdated = true;
    const tree = this._tree;
    // Called directly, as a test might, it is a whole tick.
    if (direct) tree.processQueue();
    tree.locks++;
    try {
      updateChildren(nodeOf(this), dt);
      tree.afterUpdate.emit(dt);
    } finally {
      tree.locks--;
    }
  }

  /** The children are drawn when an override calls `super.render`, or else over what it drew. */
  override render(canvas: Canvas): void {
    this.#childrenDrawn = true;
    renderChildren(nodeOf(this), canvas);
  }

  override updateTree(dt: number): void {
    this._tree.processQueue();
    this.#childrenUpdated = false;
    try {
      this._tick(dt);
      watchResult(nodeOf(this), this.update(dt), 'update');
    } catch (error) {
      reportOrThrow(error, nodeOf(this), 'update');
    }
    Game.prototype.update.call(this, dt);
    this.#childrenUpdated = undefined;
  }

  /** A game covers its canvas. */
  override containsLocalPoint({ x, y }: Point): boolean {
    return x >= 0 && y >= 0 && x < this.canvasSize.x && y < this.canvasSize.y;
  }

  /** Resolves when every queued add and removal is done. It waits for `onLoad`s. */
  ready(): Promise<void> {
    return this.#rootTree().ready();
  }

  /** The mounted component with this key. Given a class, one of another class is not found. */
  findByKey<C = Component>(key: ComponentKey | string, type?: ClassOf<C>): C | null {
    const found = this.#rootTree().keys.get(keyId(key))?.owner;
    return found && (!type || found instanceof type) ? (found as C) : null;
  }

  /** The mounted component whose key has this name. */
  findByKeyName<C = Component>(name: string, type?: ClassOf<C>): C | null {
    return this.findByKey(name, type);
  }

  /** What tells listeners of the components of a class. There is one for each class, which nested games share. */
  componentsNotifier<C>(type: ClassOf<C>): ComponentsNotifier<C> {
    const root = this.#root();
    const notifier = root.#notifiers.get(type) ?? new ComponentsNotifier(root, root._tree, type);
    root.#notifiers.set(type, notifier);
    return notifier as ComponentsNotifier<C>;
  }

  async loadSprite(path: string, options?: SpriteOptions): Promise<Sprite> {
    return new Sprite(await this.images.load(path), options);
  }

  async loadSpriteAnimation(path: string, data: SpriteAnimationData): Promise<SpriteAnimation> {
    if (!data?.createAnimation) refuse('data', 'a SpriteAnimationData', data);
    // Through `data`, so that a game with no animation ships none of its code.
    return data.createAnimation(await this.images.load(path));
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    if (!this.#childrenDrawn) renderChildren(nodeOf(this), canvas);
    this.#childrenDrawn = false;
  }

  /** @internal */
  override get _innerSize(): Vector2 {
    return this.size;
  }

  /** @internal The camera whose world the positions of input events are in, unless another shows the component. */
  _mainCamera(): TreeNode | undefined {
    // A bare game may keep a camera of its own under the name that a FlameGame uses.
    return 'camera' in this && this.camera instanceof CameraComponent ? nodeOf(this.camera) : undefined;
  }

  /** @internal Lets go of every key and pointer. */
  _releaseInput(): void {
    this._keys.releaseAll();
    this._pointers.cancelAll();
  }

  #root(): Game {
    return nodeOf(this).parent ? (this.findRootGame() as Game) : this;
  }

  #rootTree(): ComponentTree {
    return (nodeOf(this).findTree() as ComponentTree | null) ?? this._tree;
  }

  /** @internal Hands an exception to `onError`. */
  _report(error: unknown, phase: ErrorPhase, node = nodeOf(this), rejection?: Rejection): void {
    if (this._tree.isMuted) return;
    const context = { component: componentOf(node), phase, path: pathOf(node), ...rejection };
    const fallBack = (second: unknown, isAsync?: { isAsync: true }) =>
      Game.prototype.onError.call(this, second, { ...context, component: this, ...isAsync });
    try {
      const result = this.onError(error, context);
      if (isPromise(result)) result.then(undefined, (second) => fallBack(second, { isAsync: true }));
    } catch (second) {
      // An onError that throws must not unwind the walk that called it.
      fallBack(second);
    }
  }
}
