export { Lighting } from './lighting.js';
