import { mat2d } from 'gl-matrix';
import { Component, type ComponentOptions } from '../components/component.js';
import { drawCross } from '../components/debug/debug-drawing.js';
import type { PositionComponent } from '../components/position-component.js';
import { hasRole, nodeOf, setRole, treeOf } from '../components/tree/node-access.js';
import {
  DRAWS_CHILDREN,
  type HitQuery,
  IS_CAMERA,
  IS_WORLD,
  MOVES,
  type TreeNode,
} from '../components/tree/tree-node.js';
import { hitChild, hitSubtree } from '../components/walks/hit-test.js';
import { renderChild } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import type { Lighting } from '../lights/lighting.js';
import { checkFinite, checkInstance, checkMember } from '../math/checks.js';
import type { Circle } from '../math/circle.js';
import { identityMatrix, type Matrix, transformPoint, untransformPoint } from '../math/matrix.js';
import { Rect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { CameraMotion, type FollowOptions, type FollowTarget } from './camera-motion.js';
import { CameraPicture, drawingCameras } from './camera-picture.js';
import { type FixedResolutionOptions, FixedResolutionViewport } from './fixed-resolution-viewport.js';
import { skipping } from './hidden-components.js';
import { MaxViewport } from './max-viewport.js';
import { CameraPolish } from './polish/camera-polish.js';
import type { ShakeOptions } from './polish/camera-shake.js';
import type { FadeOptions, FlashOptions } from './polish/camera-veil.js';
import type { PostProcess } from './post-process.js';
import { Viewfinder } from './viewfinder.js';
import { Viewport } from './viewport.js';
import { World } from './world.js';

/** The settings of a {@link CameraComponent}. */
export interface CameraComponentOptions extends ComponentOptions {
  /** What it shows. The world must be in the game too. */
  world?: World;
  /** Default: a `MaxViewport`. */
  viewport?: Viewport;
  viewfinder?: Viewfinder;
  /** Drawn behind the world, fixed to the viewport. */
  backdrop?: Component;
  /** Added to the viewport. */
  hudComponents?: Iterable<Component>;
  postProcess?: PostProcess;
  lighting?: Lighting;
  /** Draws the world, and the component that it follows, on whole device pixels: for pixel art. Default: the game's `pixelArt`. */
  snapToPixels?: boolean;
}

/** Shows a world through a viewport. It draws the backdrop, the world, the viewfinder's children, then the HUD. */
export class CameraComponent extends Component {
  /** How deep cameras that see cameras are drawn. */
  maxCamerasDepth = 4;
  /** Components of the world that this camera neither draws nor passes taps to, as a minimap leaves out detail. */
  hiddenComponents: readonly Component[] = [];
  readonly viewfinder: Viewfinder;
  /** Add components to it to draw behind the world. */
  readonly backdrop: Component;
  #world: World | undefined;
  #viewport: Viewport;
  #postProcess: PostProcess | null;
  #lighting: Lighting | null = null;
  readonly #picture: CameraPicture = new CameraPicture(this);
  readonly #polish = new CameraPolish();
  #snapsToPixels: boolean | undefined;
  #stopListening: (() => void) | undefined;
  readonly #view = identityMatrix();
  readonly #projection = identityMatrix();
  /** The vector arguments of gl-matrix. */
  readonly #pair: [number, number] = [0.5, 0.5];

  /** The default priority is the highest, so that it is drawn over the game's other children. */
  constructor(options: CameraComponentOptions = {}) {
    super({ priority: 0x7fffffff, ...options });
    setRole(this, DRAWS_CHILDREN | IS_CAMERA);
    if (options.world) this.world = options.world;
    this.#postProcess = options.postProcess ?? null;
    this.#snapsToPixels = options.snapToPixels;
    if (options.lighting) this.lighting = options.lighting;
    this.backdrop = this.add(options.backdrop ?? new Component());
    this.#viewport = this.add(checkViewport(options.viewport ?? new MaxViewport()));
    this.viewfinder = this.add(options.viewfinder ?? new Viewfinder());
    this.#viewport.addAll(options.hudComponents ?? []);
  }

  /** A camera that shows `width` × `height` units on any canvas, with bars where the shapes differ. */
  static withFixedResolution(
    options: Omit<CameraComponentOptions, 'viewport'> & { width: number; height: number },
  ): CameraComponent;
  /** With `integerScale`, each unit is a whole number of device pixels. */
  static withFixedResolution(
    options: Omit<CameraComponentOptions, 'viewport'> & FixedResolutionOptions,
  ): CameraComponent;
  static withFixedResolution(
    options: Omit<CameraComponentOptions, 'viewport'> & FixedResolutionOptions,
  ): CameraComponent {
    const { width, height, integerScale } = options;
    return new CameraComponent({ ...options, viewport: new FixedResolutionViewport({ width, height, integerScale }) });
  }

  /** During `render`, the camera that is drawing; otherwise null. */
  static get currentCamera(): CameraComponent | null {
    return drawingCameras[drawingCameras.length - 1] as CameraComponent | null;
  }

  /** During `render`, the cameras that are drawing, outermost first. */
  static get currentCameras(): readonly CameraComponent[] {
    return drawingCameras.slice(1) as CameraComponent[];
  }

  /** What it shows. Until one is set, it is an empty world that is in no game. */
  override get world(): World {
    this.#world ??= new World();
    return this.#world;
  }
  override set world(value: World) {
    this.#world = checkInstance('world', value, World, 'a World');
  }

  /** Replacing it removes the old one, with its HUD. */
  get viewport(): Viewport {
    return this.#viewport;
  }
  set viewport(value: Viewport) {
    if (checkViewport(value) === this.#viewport) return;
    this.#viewport.removeFromParent();
    this.#viewport = this.add(value);
  }

  /** See {@link CameraComponentOptions.snapToPixels}. */
  get snapToPixels(): boolean {
    return this.#snapsToPixels ?? (this.isMounted && treeOf(this).isPixelArt);
  }
  set snapToPixels(value: boolean) {
    this.#snapsToPixels = value;
  }

  get postProcess(): PostProcess | null {
    return this.#postProcess;
  }
  set postProcess(value: PostProcess | null) {
    this.#postProcess = value;
  }

  /** Lights the world with the lights that are in it. The HUD is not lit. Default null, which draws it as it is. */
  get lighting(): Lighting | null {
    return this.#lighting;
  }
  set lighting(value: Lighting | null) {
    this.#lighting = value ? checkMember('lighting', value, '_render', 'a Lighting or null') : null;
  }

  /** World to viewport coordinates. The array is reused. */
  get viewMatrix(): Readonly<Matrix> {
    this.#settle();
    const { _at: at, _viewSize: size, zoom, angle, anchor } = this.viewfinder;
    const view = this.#view;
    const { offset } = this.#polish.shake;
    mat2d.fromTranslation(view, this.#pairOf(anchor.x * size.x + offset.x, anchor.y * size.y + offset.y));
    mat2d.scale(view, view, this.#pairOf(zoom, zoom));
    mat2d.rotate(view, view, -angle);
    mat2d.translate(view, view, this.#pairOf(-at.x, -at.y));
    return view;
  }

  /** Viewport to canvas coordinates. The array is reused. */
  get projectionMatrix(): Readonly<Matrix> {
    const { position, anchor, size, _scaleX: scaleX, _scaleY: scaleY } = this.#viewport;
    const projection = this.#projection;
    mat2d.fromTranslation(projection, this.#pairOf(position.x - anchor.x * size.x, position.y - anchor.y * size.y));
    mat2d.scale(projection, projection, this.#pairOf(scaleX, scaleY));
    return projection;
  }

  /** The upright box around all that it sees. Throws until the camera has a parent. */
  get visibleWorldRect(): Rect {
    if (!this.parent) throw new Error('A camera has no visibleWorldRect until it is added to a game.');
    const view = this.viewMatrix;
    const { x, y } = this.#viewport.virtualSize;
    return Rect.enclosing(Rect.fromLTWH(0, 0, x, y).corners.map((corner) => untransformPoint(view, corner)));
  }

  /** A point of the canvas, in the world. */
  globalToLocal(point: Point): Vector2 {
    return untransformPoint(this.viewMatrix, untransformPoint(this.projectionMatrix, point));
  }

  /** A point of the world, on the canvas. */
  localToGlobal(point: Point): Vector2 {
    return transformPoint(this.projectionMatrix, transformPoint(this.viewMatrix, point));
  }

  /** Whether any of the component's box is in view. With `componentWorld`, that must be this camera's world. */
  canSee(component: PositionComponent, { componentWorld = this.world }: { componentWorld?: World } = {}): boolean {
    if (!this.world.isMounted || !component.isMounted || componentWorld !== this.world) return false;
    return this.visibleWorldRect.overlaps(component.toAbsoluteRect());
  }

  /** Keeps looking at the target's place in the world. It moves after every component has updated. */
  follow(target: FollowTarget, options: FollowOptions = {}): void {
    this.#start(new CameraMotion(target, options));
    if (options.snap) this.viewfinder._limits.jump();
  }

  /** Moves in a straight line from the next update on, at `speed` units a second; by default at once. With bounds, it ends as near as they allow. */
  moveTo(point: Point, { speed }: { speed?: number } = {}): void {
    const position = new Vector2(checkFinite('x', checkPoint('point', point).x), checkFinite('y', point.y));
    this.#start(new CameraMotion({ position }, { maxSpeed: speed }, true));
  }

  /** Like `moveTo`, by an offset. */
  moveBy(offset: Point, options?: { speed?: number }): void {
    this.moveTo(this.viewfinder._limits.restingPlace().plus(checkPoint('offset', offset)), options);
  }

  /** Ends following and moving, also by move effects on the viewfinder. Bounds stay. */
  stop(): void {
    this.viewfinder._limits.motion = undefined;
    this.viewfinder._limits.noteChange();
    this.viewfinder.removeWhere((child) => hasRole(child, MOVES));
  }

  /**
   * Keeps the viewfinder's position inside `bounds`, or frees it if null. With `considerViewport` all that it
   * sees stays inside, and bounds smaller than the view are centred. A shake plays on top, and may look past them.
   */
  setBounds(bounds: Rect | Circle | null, { considerViewport = false }: { considerViewport?: boolean } = {}): void {
    if (bounds) checkFinite('The size of the bounds', 'left' in bounds ? bounds.width + bounds.height : bounds.radius);
    const limits = this.viewfinder._limits;
    if (bounds !== limits.bounds || considerViewport !== limits.holdsView) limits.noteChange();
    limits.bounds = bounds;
    limits.holdsView = considerViewport;
  }

  /** Sets the zoom, and moves so that a point of the canvas, such as an event's `canvasPosition`, shows what it did. */
  zoomAt(point: Point, zoom: number): void {
    const inViewport = untransformPoint(this.projectionMatrix, checkPoint('point', point));
    this.#settle();
    this.viewfinder._zoomAt(inViewport, zoom);
  }

  /** Shakes the world's picture, but not the HUD or the viewfinder's position. The promise resolves when it ends. */
  shake(options: ShakeOptions = {}): Promise<void> {
    return this.#polish.shake.start(options);
  }

  /** Covers all that it shows with a colour, which fades away. The promise resolves when it ends or is replaced. */
  flash({ color = 'white', duration = 0.25 }: FlashOptions = {}): Promise<void> {
    return this.#polish.flash.start({ color, duration, from: 1, to: 0 });
  }

  /** Fades all that it shows to a colour, which stays until `fade({ to: 0 })`. The promise resolves when it ends or is replaced. */
  fade(options: FadeOptions = {}): Promise<void> {
    return this.#polish.fade.start(options);
  }

  /** Ends shakes, flashes and fades at once, and shows the plain picture. */
  clearEffects(): void {
    this.#polish.stop();
  }

  /** Draws the viewport's edge, the bounds, and a cross on the point that the viewfinder looks at. */
  override renderDebugMode(canvas: Canvas): void {
    const { debugPaint: paint, viewfinder, viewport } = this;
    const { bounds } = viewfinder._limits;
    canvas.transform(this.projectionMatrix);
    canvas.drawBox(0.5, 0.5, viewport.virtualSize.x - 1, viewport.virtualSize.y - 1, 0, paint);
    viewport.clip(canvas);
    canvas.transform(this.viewMatrix);
    drawCross(canvas, viewfinder.x, viewfinder.y, 10, paint);
    if (bounds && 'left' in bounds) canvas.drawRect(bounds, paint);
    else if (bounds) canvas.drawCircle(bounds.center, bounds.radius, paint);
  }

  /** @internal */
  override _layOut(canvasSize: Vector2): void {
    this.#viewport._layOut(canvasSize);
    this.viewfinder._viewSize.setFrom(this.#viewport.virtualSize);
  }

  /** @internal */
  override _mount(): void {
    this.#stopListening = treeOf(this).afterUpdate.listen((dt) => {
      const { _limits: limits, _viewSize: viewSize } = this.viewfinder;
      viewSize.setFrom(this.#viewport.virtualSize);
      if (limits.motion) limits.motion.holdsGap = this.snapToPixels;
      limits.update(dt);
      this.#polish.update(dt);
    });
  }

  /** @internal */
  override _unmount(): void {
    this.#stopListening?.();
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    const hasPicture = this.#picture.render(canvas);
    // Also with no picture: a game fades out in order to hide the loading of its next world.
    if (this.#polish.isVeiled) this.#polish.renderVeils(canvas, this.#viewport, this.projectionMatrix);
    if (!hasPicture) return;
    const { children } = this;
    for (let i = 0; i < children.length; i++) if (this.#isExtra(children[i])) renderChild(nodeOf(children[i]), canvas);
  }

  /** @internal */
  override *_hitTest(point: Vector2, query: HitQuery): Generator<TreeNode> {
    for (const child of [...this.children].reverse())
      if (this.#isExtra(child)) yield* hitChild(nodeOf(child), point, query);
    const inViewport = untransformPoint(this.projectionMatrix, point);
    const inside = this.#viewport.containsLocalPoint(inViewport);
    const { world } = this;
    if (inside || this.#viewport instanceof MaxViewport) yield* hitChild(nodeOf(this.#viewport), inViewport, query);
    if (!inside || !world.isMounted || query.cameras.length >= this.maxCamerasDepth) return;
    const inWorld = untransformPoint(this.viewMatrix, inViewport);
    yield* hitChild(nodeOf(this.viewfinder), inWorld, query);
    const hidden = this.hiddenComponents;
    query.cameras.push(nodeOf(this));
    if (world.isVisible && !world.ignoreEvents && !hidden.includes(world))
      yield* hitSubtree(nodeOf(world), inWorld, skipping(hidden, query));
    query.cameras.pop();
  }

  /** @internal A point of its own space, in the space that a child or its world is drawn in. */
  _toSpaceOf(child: TreeNode, point: Vector2): Vector2 {
    if (child === nodeOf(this.viewfinder) || child.flags & IS_WORLD) return this.globalToLocal(point);
    return child === nodeOf(this.#viewport) ? untransformPoint(this.projectionMatrix, point) : point;
  }

  /** @internal While it draws, how far `snapToPixels` moves the world, in the world's units. */
  get _pixelShift(): Point {
    return this.#picture.snap.shift;
  }

  #start(motion: CameraMotion): void {
    this.stop();
    this.viewfinder._limits.motion = motion;
  }

  #pairOf(x: number, y: number): [number, number] {
    this.#pair[0] = x;
    this.#pair[1] = y;
    return this.#pair;
  }

  /** Other children are drawn last, in the camera's parent's coordinates. */
  #isExtra(child: Component): boolean {
    return child !== this.backdrop && child !== this.viewfinder && !(child instanceof Viewport);
  }

  /** Applies the viewport's size and the bounds, which may have changed since the last tick. */
  #settle(): void {
    this.viewfinder._viewSize.setFrom(this.#viewport.virtualSize);
    this.viewfinder._limits.settle();
  }
}

function checkViewport(viewport: Viewport): Viewport {
  return checkInstance('viewport', viewport, Viewport, 'a Viewport');
}
