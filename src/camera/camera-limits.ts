import { channelsOf, offsetOf } from '../effects/properties/channel.js';
import type { TargetLimits } from '../effects/properties/limited-target.js';
import type { Circle } from '../math/circle.js';
import type { Rect } from '../math/rect.js';
import { Vector2 } from '../math/vector2.js';
import { keepInside, type View } from './camera-bounds.js';
import type { CameraMotion } from './camera-motion.js';

/**
 * Holds a viewfinder to its target and its bounds, beside the effects that move it. It looks at
 * `bounded(followed + pan) + sway`, where the pan is what one-way effects have added, and the sway is what those that
 * come back have.
 */
export class CameraLimits implements TargetLimits {
  motion: CameraMotion | undefined;
  bounds: Rect | Circle | null = null;
  /** Whether the bounds hold all that is seen, or only the position. */
  holdsView = false;
  isEffectWriting = false;
  /** How far beyond the bounds running effects have aimed. They get it back, so that they end in the right place. */
  private readonly cut = new Vector2();
  /** Set by a move of the game's own, which the bounds cut short for good. */
  private isCutFinal = false;
  private readonly place = new Vector2();
  private readonly sway = new Vector2();
  private readonly pan = new Vector2();

  constructor(private readonly view: View) {}

  /** For when the position is assigned, or the limits change. */
  noteChange(): void {
    if (this.isEffectWriting) return;
    this.cut.setZero();
    this.isCutFinal = true;
  }

  startAfresh(): void {
    this.isCutFinal = true;
    this.settle();
  }

  /** The position without the sway. The vector is reused. */
  restingPlace(): Vector2 {
    const { view, sway } = this;
    sway.setValues(offsetOf(view, 'x'), offsetOf(view, 'y'));
    return this.place.setFrom(view._at).sub(sway);
  }

  /** Moves `point` to the nearest position that the bounds allow. */
  keep(point: Vector2): void {
    if (this.bounds) keepInside(point, this.view, this.bounds, this.holdsView);
  }

  /** Goes straight to the target. The bounds wait, since new ones may be about to be set. */
  jump(): void {
    const place = this.restingPlace();
    this.motion?.step(place, Infinity, this);
    this.view._at.setFrom(place).add(this.sway);
  }

  /** Follows or moves for one tick. */
  update(dt: number): void {
    const { motion, view, pan } = this;
    if (!motion || motion.hasEnded) {
      this.settle();
      return;
    }
    pan.setValues(offsetOf(view, 'x', false), offsetOf(view, 'y', false));
    const place = this.restingPlace().add(this.cut).sub(pan);
    motion.step(place, dt, this);
    this.keep(place);
    this.bound(place.add(pan));
    view._at.setFrom(place).add(this.sway);
  }

  /** Applies the bounds. */
  settle(): void {
    if (!this.bounds) return;
    const place = this.restingPlace();
    const { x, y } = place;
    this.bound(place.add(this.cut));
    if (place.x !== x) this.view._at.x = place.x + this.sway.x;
    if (place.y !== y) this.view._at.y = place.y + this.sway.y;
  }

  private bound(place: Vector2): void {
    this.cut.setFrom(place);
    this.keep(place);
    if (this.isCutFinal || !this.hasBoundedEffect) this.cut.setZero();
    else this.cut.sub(place);
    this.isCutFinal = false;
  }

  /** Whether an effect is running that can press against the bounds: a pan, a zoom, a turn. */
  private get hasBoundedEffect(): boolean {
    const channels = channelsOf(this.view);
    for (let i = 0; i < channels.length; i++) {
      const { property, returns, play } = channels[i];
      if (play.isLive && !(returns && (property === 'x' || property === 'y'))) return true;
    }
    return false;
  }
}
