export type { RenderStats } from '../gpu/render-stats.js';
export { DomComponent, type DomComponentOptions } from './dom/dom-component.js';
export { type FrameStats, GameWidget, type GameWidgetOptions } from './game-widget.js';
export { SpriteAnimationWidget, type SpriteAnimationWidgetOptions } from './sprite-animation-widget.js';
export type { SpriteViewOptions } from './sprite-view.js';
export { SpriteWidget, type SpriteWidgetOptions } from './sprite-widget.js';
