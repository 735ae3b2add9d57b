import type { AnimationState, Skeleton, TrackEntry } from '@esotericsoftware/spine-core';
import type { Component } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { nodeOf, paintOf, reportError, reportRejection, setRole, sizeOf } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import type { Anchor } from '../math/anchor.js';
import { checkInstance, checkInteger, checkNonNegative } from '../math/checks.js';
import { Rect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { BoneFollower, type BoneFollowerOptions } from './bone-follower.js';
import { drawSkeleton } from './drawing/draw-skeleton.js';
import { boundsOf, Reach } from './drawing/reach.js';
import { SkeletonFrame } from './drawing/skeleton-frame.js';
import { indexOfName } from './index-of-name.js';
import { nameOf, type SpineEvent } from './playing/event-buffer.js';
import { Inertia } from './playing/inertia.js';
import { Rig } from './playing/rig.js';
import { wearSkins } from './playing/wear-skins.js';
import { SpineFile } from './spine-file.js';

/** A skin's name; several, with later ones over earlier ones; or null for the default skin alone. */
export type SpineSkin = string | readonly string[] | null;

/** The settings of a {@link SpineComponent}. With no size it takes that of its bounds, and with no anchor its `pivot`. */
export interface SpineComponentOptions extends PaintedComponentOptions {
  /** Shared, and not disposed with the component. */
  file: SpineFile;
  /** An animation to loop on track 0. Default: none, so it shows the setup pose. */
  animationName?: string;
  /** Default: the default skin, or in a file with none, the first. */
  skin?: SpineSkin;
  /** How long one animation takes to fade into the next, unless `setMix` or the call says otherwise. Default 0. */
  mixSeconds?: number;
  /** The part of the skeleton that fills the box, from its origin with y down. Default: the setup pose in `skin`. */
  bounds?: Rect;
}

/** How an animation is played. */
export interface SpinePlayOptions {
  /** From 0 to 255. Higher tracks are applied over lower ones. Default 0. */
  track?: number;
  /** Default true. */
  loop?: boolean;
  /** How long it takes over from the one before. Default: what `setMix` or the component says. */
  mixSeconds?: number;
}

const MAX_TRACK = 255;

/** Plays a Spine skeleton, stretched over its box. It shares a draw call with other skeletons, sprites and text. */
export class SpineComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  readonly file: SpineFile;
  /** While false, it holds still. */
  playing = true;
  /** Whether its physics constraints feel the component move and turn in the world. Default true. */
  hasInertia = true;
  /** @internal */
  readonly _rig: Rig;
  /** @internal */
  readonly _inSlots: BoneFollower[] = [];
  /** @internal */
  readonly _reach = new Reach();
  readonly #frame: SkeletonFrame;
  readonly #point = new Vector2();
  #skin: SpineSkin = null;
  #timeScale = 1;

  constructor(options: SpineComponentOptions) {
    super(options);
    const file = checkInstance('file', options?.file, SpineFile, 'a SpineFile');
    const { animationName, skin, mixSeconds = 0, bounds } = options;
    const rig = new Rig(file.data);
    const inertia = new Inertia();
    setRole(this, TICKS);
    this.file = file;
    this._rig = rig;
    this.skin = skin !== undefined ? skin : file.data.defaultSkin ? null : (file.skinNames[0] ?? null);
    this.mixSeconds = mixSeconds;
    this.#frame = new SkeletonFrame(bounds ? checkInstance('bounds', bounds, Rect, 'a Rect') : boundsOf(rig.pose()));
    if (!options.size) this.size = { x: this.#frame.bounds.width, y: this.#frame.bounds.height };
    if (!options.anchor) this.anchor = this.pivot;
    if (animationName !== undefined) this.playAnimation(animationName);
    rig.resetPhysics();
    rig.beforePhysics = (isContinuous) =>
      inertia.follow(nodeOf(this), this._frame, rig.skeleton, isContinuous && this.hasInertia);
  }

  /** Runs for each keyed event, in the tick that passes it, in view or not. */
  onEvent(_event: SpineEvent): void {}

  /** Runs when an animation reaches its end: once, or after every lap of a loop. */
  onComplete(_animationName: string, _track: number): void {}

  /** Where the skeleton's origin is in the box: as a rule, between the feet. */
  get pivot(): Anchor {
    return this.#frame.pivot;
  }

  /** The runtime's skeleton, whose y points up. What you change in `update` is on top of the animations. */
  get skeleton(): Skeleton {
    this._rig.pose();
    return this._rig.editSkeleton();
  }

  /** The runtime's tracks, for what this class has no method for. */
  get animationState(): AnimationState {
    return this._rig.editTracks();
  }

  /** What plays on track 0, or null. */
  get animationName(): string | null {
    return this.animationOn(0);
  }

  /** Changing it keeps the animations, the size and the slots' colours. */
  get skin(): SpineSkin {
    return this.#skin;
  }
  set skin(value: SpineSkin) {
    const { skinNames, data } = this.file;
    const names: readonly string[] = value === null ? [] : Array.isArray(value) ? value : [value];
    const skins = names.map((name) => data.skins[indexOfName('skin', name, skinNames)]);
    this.#skin = Array.isArray(value) ? Object.freeze([...value]) : value;
    this._rig.editTracks();
    wearSkins(this._rig.skeleton, skins);
  }

  /** See {@link SpineComponentOptions.mixSeconds}. */
  get mixSeconds(): number {
    return this._rig.state.data.defaultMix;
  }
  set mixSeconds(value: number) {
    this._rig.state.data.defaultMix = checkNonNegative('mixSeconds', value);
  }

  /** Multiplies the time of its animations and its physics. Default 1. */
  get timeScale(): number {
    return this.#timeScale;
  }
  set timeScale(value: number) {
    this.#timeScale = checkNonNegative('timeScale', value);
  }

  /** What plays on a track, or null. */
  animationOn(track: number): string | null {
    return nameOf(this._rig.state.tracks[checkTrack(track)]);
  }

  /** Plays an animation from its start, in place of all that is on its track. The result is valid until it is replaced. */
  playAnimation(name: string, options?: SpinePlayOptions): TrackEntry {
    return this.#start(name, options);
  }

  /** Plays an animation after the last one on its track has ended, or has finished a lap. */
  queueAnimation(name: string, options?: SpinePlayOptions): TrackEntry {
    return this.#start(name, options, true);
  }

  /** Empties a track. What it moved fades back to the tracks below, or to the setup pose. */
  stopAnimation({ track = 0, mixSeconds = this.mixSeconds }: Omit<SpinePlayOptions, 'loop'> = {}): void {
    this._rig.editTracks().setEmptyAnimation(checkTrack(track), checkNonNegative('mixSeconds', mixSeconds));
  }

  /** Sets how long one animation takes to fade into another, for this component. */
  setMix(from: string, to: string, seconds: number): void {
    for (const name of [from, to]) indexOfName('animation', name, this.file.animationNames);
    this._rig.state.data.setMix(from, to, checkNonNegative('seconds', seconds));
  }

  /** Shows another of the skin's attachments in a slot, or with null none, until an animation keys that slot. */
  setAttachment(slot: string, name: string | null): void {
    const index = indexOfName('slot', slot, this.file.slotNames);
    const skeleton = this._rig.editSkeleton();
    const known = [skeleton.skin, skeleton.data.defaultSkin].flatMap((skin) =>
      Object.keys(skin?.attachments[index] ?? {}),
    );
    if (name !== null) indexOfName(`attachment of the slot "${slot}"`, name, [...new Set(known)]);
    skeleton.setAttachment(slot, name);
  }

  /** Adds `child` under a new {@link BoneFollower}, and returns that. Remove the follower to take it off. */
  attach(child: Component, options: Pick<BoneFollowerOptions, 'bone' | 'slot' | 'followsTransform'>): BoneFollower {
    const follower = new BoneFollower(options);
    follower._findIn(this.file);
    follower.add(child);
    return this.add(follower);
  }

  /** Where a bone starts now, in the component's own coordinates. */
  bonePosition(name: string): Vector2 {
    const index = indexOfName('bone', name, this.file.boneNames);
    const { worldX, worldY } = this._rig.pose().bones[index].appliedPose;
    return this._frame.toBox(new Vector2(worldX, worldY));
  }

  /** Puts a bone, such as the target of an IK constraint, at a point in the component's own coordinates. */
  moveBone(name: string, point: Point): void {
    const index = indexOfName('bone', name, this.file.boneNames);
    this._rig.moveBone(index, this._frame.toSkeleton(this.#point.setFrom(checkPoint('point', point))));
  }

  /** Brings its physics constraints to rest. Call it after moving the component in one jump. */
  resetPhysics(): void {
    this._rig.resetPhysics();
  }

  override render(canvas: Canvas): void {
    drawSkeleton(canvas, this, paintOf(this) ?? canvas.plainPaint);
  }

  /** @internal */
  get _frame(): SkeletonFrame {
    return this.#frame.fit(sizeOf(this));
  }

  /** @internal It may have been anywhere before. */
  override _mount(): void {
    this._rig.resetPhysics();
  }

  /** @internal */
  override _tick(dt: number): void {
    if (!this.playing) return;
    const { pending } = this._rig.events;
    this._rig.advance(dt * this.#timeScale);
    if (pending.length === 0) return;
    for (const news of pending.splice(0)) {
      try {
        const result = news.name === null ? this.onComplete(news.animationName, news.track) : this.onEvent(news);
        reportRejection(this, result, 'update');
      } catch (error) {
        reportError(this, error, 'update');
      }
    }
  }

  #start(name: string, { track = 0, loop = true, mixSeconds }: SpinePlayOptions = {}, isQueued = false): TrackEntry {
    const animation = this.file.data.animations[indexOfName('animation', name, this.file.animationNames)];
    checkTrack(track);
    checkNonNegative('mixSeconds', mixSeconds ?? 0);
    const state = this._rig.editTracks();
    // The runtime fades only from another animation, so an empty track is given an empty one.
    const fadesIn = !state.tracks[track] && (mixSeconds ?? (track > 0 ? this.mixSeconds : 0)) > 0;
    if (fadesIn) state.setEmptyAnimation(track, 0);
    const entry =
      isQueued && !fadesIn ? state.addAnimation(track, animation, loop) : state.setAnimation(track, animation, loop);
    if (mixSeconds !== undefined) entry.setMixDuration(mixSeconds, entry.previous ? 0 : undefined);
    return entry;
  }
}

function checkTrack(track: number): number {
  return checkInteger('track', track, 0, MAX_TRACK);
}
