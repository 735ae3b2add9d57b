import type { PositionComponent } from '../components/position-component.js';
import type { Vector2 } from '../math/vector2.js';

/**
 * The methods that a hitbox's parent may define. They run after every component has updated, once for each pair
 * of hitboxes. A subclass of a hitbox may define them too, and gets the other hitbox as `other`.
 */
export interface CollisionCallbacks<Other = PositionComponent> {
  /** They have begun to touch. `points` are where the outlines cross, in world coordinates, and yours to keep. */
  onCollisionStart?(points: Vector2[], other: Other): void;
  /** Runs in every tick that they touch, the first included. `points` is reused: copy what you keep. */
  onCollision?(points: readonly Vector2[], other: Other): void;
  /** They have parted, or one has been removed or made inactive. It follows each start exactly once. */
  onCollisionEnd?(other: Other): void;
}
