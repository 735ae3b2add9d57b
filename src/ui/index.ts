export * from './controls/index.js';
export * from './layout/index.js';
export * from './popups/index.js';
export * from './scrolling/index.js';
export * from './theme/index.js';
