import type { Skeleton } from '@esotericsoftware/spine-core';
import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import { refuse } from '../math/checks.js';
import type { SkeletonFrame } from './drawing/skeleton-frame.js';
import { indexOfName } from './index-of-name.js';
import type { Rig } from './playing/rig.js';
import type { SpineFile } from './spine-file.js';

/** The settings of a {@link BoneFollower}. Give a `bone` or a `slot`. */
export interface BoneFollowerOptions extends Omit<PositionComponentOptions, 'position' | 'angle' | 'scale'> {
  /** The bone to follow. Its children are drawn over the whole skeleton. */
  bone?: string;
  /** The slot whose bone to follow. Its children are drawn just over that slot, and fade with it. */
  slot?: string;
  /** Whether it turns, scales and flips with the bone. Default true. */
  followsTransform?: boolean;
}

/** @internal What a follower needs of its parent. */
export interface FollowedSkeleton {
  readonly file: SpineFile;
  readonly _rig: Rig;
  readonly _frame: SkeletonFrame;
  /** Those that are drawn in a slot, by priority. */
  readonly _inSlots: BoneFollower[];
}

/**
 * A child of a `SpineComponent` that moves with one of its bones, with its x axis along the bone. Add a sword, a
 * hitbox or an emitter to it. While the skin leaves its bone out, it is not drawn.
 */
export class BoneFollower<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  /** See {@link BoneFollowerOptions.followsTransform}. */
  followsTransform: boolean;
  /** @internal −1 if it follows a bone alone. */
  _slotIndex = -1;
  /** @internal True while its parent draws it, in its slot's turn. */
  _isInTurn = false;
  readonly #bone: string | undefined;
  readonly #slot: string | undefined;
  #boneIndex = 0;
  #host: FollowedSkeleton | null = null;

  constructor(options: BoneFollowerOptions) {
    super(options);
    const { bone, slot, followsTransform = true } = options ?? {};
    if ((bone === undefined) === (slot === undefined)) {
      throw new TypeError(`A BoneFollower needs a bone or a slot, but has ${bone === undefined ? 'neither' : 'both'}.`);
    }
    setRole(this, TICKS);
    this.#bone = bone;
    this.#slot = slot;
    this.followsTransform = followsTransform;
  }

  override renderTree(canvas: Canvas): void {
    if (!this.#host || (this._slotIndex >= 0 && !this._isInTurn)) return;
    const skeleton = this.#follow(this.#host);
    if (!skeleton.bones[this.#boneIndex].active) return;
    if (this._slotIndex >= 0)
      canvas.multiplyOpacity(skeleton.color.a * skeleton.slots[this._slotIndex].appliedPose.color.a);
    super.renderTree(canvas);
  }

  /** @internal Throws if the file has no such bone or slot. */
  _findIn({ boneNames, slotNames, data }: SpineFile): void {
    if (this.#slot === undefined) this.#boneIndex = indexOfName('bone', this.#bone as string, boneNames);
    else {
      this._slotIndex = indexOfName('slot', this.#slot, slotNames);
      this.#boneIndex = data.slots[this._slotIndex].boneData.index;
    }
  }

  /** @internal */
  override _mount(): void {
    const host = this.parent as unknown as FollowedSkeleton;
    if (!host?._rig) refuse('The parent of a BoneFollower', 'a SpineComponent', this.parent);
    this._findIn(host.file);
    this.#host = host;
    if (this._slotIndex >= 0) host._inSlots.push(this);
    host._inSlots.sort((a, b) => a.priority - b.priority);
    this.#follow(host);
  }

  /** @internal */
  override _unmount(): void {
    const index = this.#host?._inSlots.indexOf(this) ?? -1;
    if (index >= 0) this.#host?._inSlots.splice(index, 1);
    this.#host = null;
  }

  /** @internal */
  override _tick(): void {
    if (this.#host) this.#follow(this.#host);
  }

  /** A component cannot be sheared, so the bone's shear is left out. */
  #follow({ _rig: rig, _frame: frame }: FollowedSkeleton): Skeleton {
    const skeleton = rig.pose();
    const { a, b, c, d, worldX, worldY } = skeleton.bones[this.#boneIndex].appliedPose;
    frame.toBox(this.position.setValues(worldX, worldY));
    if (!this.followsTransform) return skeleton;
    const x = a * frame.scaleX;
    const y = c * frame.scaleY;
    const length = Math.sqrt(x * x + y * y);
    const area = -(a * d - b * c) * frame.scaleX * frame.scaleY;
    this.angle = Math.atan2(y, x);
    this.scale.setValues(length, length && area / length);
    return skeleton;
  }
}
