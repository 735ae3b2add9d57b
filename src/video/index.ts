export { CanvasImage, type CanvasImageOptions } from './canvas-image.js';
export { LiveImage } from './live-image.js';
export type { VideoSource } from './open-video.js';
export { VideoImage, type VideoLoadOptions } from './video-image.js';
