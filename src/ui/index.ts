export * from './theme/index.js';
