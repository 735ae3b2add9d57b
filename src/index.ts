// By layer, lowest first: a bundle keeps this order, and gzip does better with like code side by side.

// Files
export * from './assets/index.js';
export * from './audio/index.js';
// Features made of components
export * from './camera/index.js';
export * from './collisions/index.js';
// The tree
export * from './components/index.js';
export * from './debug/index.js';
// Drawing
export * from './draw/index.js';
export * from './effects/index.js';
// The game and its page
export * from './game/index.js';
export * from './gpu/index.js';
export * from './input/index.js';
export * from './labels/index.js';
export * from './math/index.js';
export * from './particles/index.js';
export * from './scenery/index.js';
export * from './sprites/index.js';
export * from './svg/index.js';
export * from './text/index.js';
export * from './widgets/index.js';
