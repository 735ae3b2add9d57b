export { FragmentShader } from './effects/fragment-shader.js';
