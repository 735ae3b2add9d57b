export * from './layout/index.js';
export * from './theme/index.js';
