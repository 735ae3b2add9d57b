export * from './assets/index.js';
export * from './camera/index.js';
export * from './components/index.js';
export * from './draw/index.js';
export * from './game/index.js';
export * from './math/index.js';
export * from './sprites/index.js';
export * from './widgets/index.js';
