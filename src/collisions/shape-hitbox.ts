import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { addTapShape, nodeOf } from '../components/tree/node-access.js';
import { IS_GAME, IS_ROUTE, IS_WORLD, OWNS_SIZE, PLACED, type TreeNode } from '../components/tree/tree-node.js';
import { parentToLocal } from '../components/walks/hit-test.js';
import type { Canvas } from '../draw/canvas.js';
import { Paint } from '../draw/paint/paint.js';
import { checkChoice, checkInstance, checkNonNegative } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { Collider } from './collider.js';
import { CollisionSpace } from './collision-space.js';
import { otherOf } from './contacts.js';

/** An `active` hitbox meets active and passive ones, a `passive` one only active ones, an `inactive` one none. */
export const CollisionType = { active: 'active', passive: 'passive', inactive: 'inactive' } as const;
/** One of the three names in {@link CollisionType}. */
export type CollisionType = keyof typeof CollisionType;

const TYPES: readonly CollisionType[] = ['active', 'passive', 'inactive'];

/** The settings that every hitbox takes. With no size, it takes its parent's, and follows it. */
export interface HitboxOptions extends PositionComponentOptions {
  /** Default `active`. */
  collisionType?: CollisionType;
  /** Whether something that lies wholly inside it collides with it. Default true. */
  isSolid?: boolean;
  /** Whether it meets hitboxes of the same parent that also allow it. Default false. */
  allowSiblingCollision?: boolean;
  /** Whether it draws its shape with its paint. Default false. */
  renderShape?: boolean;
  /** What `renderShape` draws with. Kept, not copied. Default: a white fill. */
  paint?: Paint;
  /** Whether taps and other pointer events hit its parent in this shape, and not in its box. Default false. */
  isTapShape?: boolean;
}

/** A shape that collides. Add it to a component, and give that any of the `CollisionCallbacks`. */
export abstract class ShapeHitbox<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  /** @internal */
  readonly _collider: Collider;
  #space: CollisionSpace | undefined;
  /** The size that it last took from its parent, kept once its own size is a vector that others can change. */
  #fitted: Vector2 | undefined;
  readonly #coversParent: boolean;
  #renderShape: boolean;
  #paint: Paint | undefined;
  #isTapShape: boolean;
  #removeTapShape: (() => void) | undefined;

  /** `outline` is in fractions of the size; null for a circle. */
  protected constructor({ size, ...options }: HitboxOptions, outline: readonly Point[] | null) {
    super(options);
    this._collider = new Collider(nodeOf(this), outline);
    this._collider.fit = ShapeHitbox.#fit;
    this.#coversParent = !options.position && !!options.anchor;
    if (size) this.size = size;
    this.collisionType = options.collisionType ?? 'active';
    this.isSolid = options.isSolid ?? true;
    this.allowSiblingCollision = options.allowSiblingCollision ?? false;
    this.#renderShape = options.renderShape ?? false;
    this.#paint = options.paint;
    this.#isTapShape = options.isTapShape ?? false;
  }

  /** Changing it stops the hitbox from following its parent's size. */
  override get size(): Vector2 {
    if (this._collider.fit) this.#fitted ??= super.size.clone();
    return super.size;
  }
  override set size(value: Point) {
    checkNonNegative('A hitbox’s width', checkPoint('size', value).x);
    checkNonNegative('A hitbox’s height', value.y);
    this._collider.fit = null;
    super.size = value;
  }

  /** Make crowds and walls `passive`: pairs of those cost nothing. */
  get collisionType(): CollisionType {
    return TYPES[this._collider.type];
  }
  set collisionType(value: CollisionType) {
    const type = TYPES.indexOf(checkChoice('collisionType', value, TYPES));
    if (this.#space && type !== this._collider.type) this.#space.broad.noteChange(this._collider);
    this._collider.type = type;
  }

  /** See {@link HitboxOptions.isSolid}. */
  get isSolid(): boolean {
    return this._collider.isSolid;
  }
  set isSolid(value: boolean) {
    this._collider.isSolid = value;
  }

  /** See {@link HitboxOptions.allowSiblingCollision}. */
  get allowSiblingCollision(): boolean {
    return this._collider.meetsSiblings;
  }
  set allowSiblingCollision(value: boolean) {
    this._collider.meetsSiblings = value;
  }

  /** See {@link HitboxOptions.renderShape}. */
  get renderShape(): boolean {
    return this.#renderShape;
  }
  set renderShape(value: boolean) {
    this.#renderShape = value;
    this._noteOverrides();
  }

  /** See {@link HitboxOptions.paint}. Made when first asked for. */
  get paint(): Paint {
    this.#paint ??= new Paint();
    return this.#paint;
  }
  set paint(value: Paint) {
    this.#paint = value;
  }

  /** See {@link HitboxOptions.isTapShape}. Several such hitboxes of one parent add up. */
  get isTapShape(): boolean {
    return this.#isTapShape;
  }
  set isTapShape(value: boolean) {
    this.#isTapShape = value;
    this.#offerTapShape();
  }

  /** What others are told that they hit: the nearest `PositionComponent` above it, or else itself. */
  get hitboxParent(): PositionComponent {
    return holderOf(nodeOf(this)).owner as PositionComponent;
  }

  /** Whether it touched anything at the end of the last tick. */
  get isColliding(): boolean {
    return this._collider.contacts.length > 0;
  }

  /** The hitboxes that it touches, in a new array. */
  get activeCollisions(): ShapeHitbox[] {
    return this._collider.contacts.map((contact) => otherOf(contact, this._collider).node.owner as ShapeHitbox);
  }

  /** Whether it touches a hitbox, or any hitbox of a component. */
  collidingWith(other: PositionComponent): boolean {
    return this._collider.contacts.some((contact) => {
      const { node, holder } = otherOf(contact, this._collider);
      return node === nodeOf(other) || holder === nodeOf(other);
    });
  }

  override render(canvas: Canvas): void {
    if (this.renderShape !== true) return;
    // No search fits an inactive one to its parent.
    this._collider.fit?.(this._collider);
    this._drawShape(canvas, checkInstance('A hitbox’s paint', this.paint, Paint, 'a Paint'));
  }

  /** @internal */
  _drawShape(_canvas: Canvas, _paint: Paint): void {}

  /** @internal One that draws nothing is skipped by the render walk, and leaves its parent in a run of sprites. */
  override _noteOverrides(): void {
    super._noteOverrides(this.renderShape === true ? undefined : ShapeHitbox.prototype.render);
  }

  /** @internal */
  override _layOut(): void {
    this._collider.holder = holderOf(nodeOf(this));
    this._collider.fit?.(this._collider);
  }

  /** @internal */
  override _mount(): void {
    this.#space = CollisionSpace.around(nodeOf(this));
    this.#space?.add(this._collider);
    this.#offerTapShape();
  }

  /** @internal */
  override _unmount(): void {
    this.#space?.remove(this._collider);
    this.#space = undefined;
    this._collider.holder = nodeOf(this);
    this.#offerTapShape();
  }

  #offerTapShape(): void {
    const collider = this._collider;
    const { node, holder } = collider;
    this.#removeTapShape?.();
    this.#removeTapShape = undefined;
    if (!this.#space || this.isTapShape !== true || holder === node) return;
    this.#removeTapShape = addTapShape(holder.owner as PositionComponent, (point) => {
      collider.fit?.(collider);
      return node.scale.x * node.scale.y !== 0 && this.containsLocalPoint(parentToLocal(node, point, new Vector2()));
    });
  }

  /** Until someone asks for its size, it shares its parent's vector, which leaves nothing to copy in a tick. */
  static #fit(collider: Collider): void {
    const { node, holder } = collider;
    if (!(node.flags & OWNS_SIZE)) {
      if (node.size !== holder.size) node.size = holder.size;
      if (node.anchor.x === 0 && node.anchor.y === 0) return;
    }
    const hitbox = node.owner as ShapeHitbox;
    if (hitbox.#fitted?.equals(node.size) === false) collider.fit = null;
    else hitbox.#fitted?.setFrom(hitbox.size.setFrom(holder.size));
    if (collider.fit && hitbox.#coversParent) node.position.setFrom(node.anchor).multiply(node.size);
  }
}

function holderOf(node: TreeNode): TreeNode {
  for (let at = node.parent; at && !(at.flags & (IS_WORLD | IS_GAME | IS_ROUTE)); at = at.parent)
    if (at.flags & PLACED) return at;
  return node;
}
