export type { ArtFit } from '../draw/images/art-frame.js';
export { FlareAnimation, type FlareAnimationOptions, type FlarePlayOptions } from './flare-animation.js';
export { FlareComponent, type FlareComponentOptions } from './flare-component.js';
export { FlareFile } from './flare-file.js';
