export { ClipComponent, type ClipComponentOptions } from './clip-component.js';
export { NineTileBox, type NineTileBoxOptions } from './nine-tile-box.js';
export { NineTileBoxComponent, type NineTileBoxComponentOptions } from './nine-tile-box-component.js';
export { ParallaxComponent, type ParallaxComponentOptions } from './parallax-component.js';
export {
  type ImageRepeat,
  type LayerFill,
  ParallaxLayer,
  type ParallaxLayerOptions,
  type ParallaxLayout,
} from './parallax-layer.js';
export { StaticLayer } from './static-layer.js';
export { TextureLayer, type TextureLayerOptions } from './texture-layer.js';
