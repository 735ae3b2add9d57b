export type { ArtFit } from '../draw/images/art-frame.js';
export { RiveComponent, type RiveComponentOptions } from './rive-component.js';
export { RiveFile, type RiveLoadOptions } from './rive-file.js';
export type { RiveEvent, RiveInput } from './signals.js';
