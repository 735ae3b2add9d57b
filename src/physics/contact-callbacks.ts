import type { Body, Contact, Fixture } from 'planck';
import type { PositionComponent } from '../components/position-component.js';
import type { Vector2 } from '../math/vector2.js';

/** A contact as one of its two bodies sees it. It is a copy, so it stays valid. */
export interface BodyContact {
  /** The fixture of the body that is being told. */
  readonly fixture: Fixture;
  readonly otherFixture: Fixture;
  /** Of length 1, towards the other body. Zero for a sensor, and in `endContact`. */
  readonly normal: Vector2;
  /** One or two, in world coordinates. None for a sensor, or in `endContact`. */
  readonly points: readonly Vector2[];
  /** In `beginContact`, how fast they were closing along the normal, in metres a second. */
  readonly approachSpeed: number;
}

/**
 * The methods that a `BodyComponent` may define. They run once for each pair of fixtures. `other` is the other
 * body's component, or the body itself if it has none. All but `preSolve` run between steps, and may change anything.
 */
export interface ContactCallbacks {
  beginContact?(other: PositionComponent | Body, contact: BodyContact): void;
  /** They have parted, or one has been removed. */
  endContact?(other: PositionComponent | Body, contact: BodyContact): void;
  /** Runs inside each step, with planck's own contact: call its `setEnabled(false)` for a one-way platform. */
  preSolve?(other: PositionComponent | Body, contact: Contact): void;
  /** Runs after each step in which they pushed each other. `impulse` is along the normal, in newton seconds. */
  postSolve?(other: PositionComponent | Body, contact: BodyContact, impulse: number): void;
}
