export { KinematicBody, type KinematicBodyOptions } from './kinematic-body.js';
export { FlowField, type FlowFieldOptions } from './paths/flow-field.js';
export {
  type FindPathOptions,
  type LayerNavigationOptions,
  NavigationGrid,
  type NavigationGridOptions,
} from './paths/navigation-grid.js';
export { SolidBody, type SolidBodyOptions } from './solid-body.js';
export type { MotionMode, PlatformOnLeave } from './solving/body-state.js';
