export { FragmentShader } from './fragment-shader.js';
