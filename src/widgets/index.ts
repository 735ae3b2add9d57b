export type { RenderStats } from '../gpu/render-stats.js';
export { type FrameStats, GameWidget, type GameWidgetOptions } from './game-widget.js';
