export { ImageFilter } from '../draw/filters/image-filter.js';
