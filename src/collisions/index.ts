export { CircleHitbox, type CircleHitboxOptions } from './circle-hitbox.js';
export type { CollisionCallbacks } from './collision-callbacks.js';
export {
  CollisionDetection,
  type HitboxQueryOptions,
  type RaycastOptions,
  type RaycastResult,
} from './collision-detection.js';
export { PolygonHitbox, type PolygonHitboxOptions } from './polygon-hitbox.js';
export { Ray2, type RayLike } from './rays/ray2.js';
export { RectangleHitbox } from './rectangle-hitbox.js';
export type { RelativeHitboxOptions } from './relative-options.js';
export { ScreenHitbox, type ScreenHitboxOptions } from './screen-hitbox.js';
export { CollisionType, type HitboxOptions, ShapeHitbox } from './shape-hitbox.js';
