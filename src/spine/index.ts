export { BoneFollower, type BoneFollowerOptions } from './bone-follower.js';
export type { SpineEvent } from './playing/event-buffer.js';
export { SpineAtlas } from './spine-atlas.js';
export {
  SpineComponent,
  type SpineComponentOptions,
  type SpinePlayOptions,
  type SpineSkin,
} from './spine-component.js';
export { SpineFile, type SpineLoadOptions } from './spine-file.js';
