export { BasicPalette, PaletteEntry } from './basic-palette.js';
export type { BatchEnd } from './batch.js';
export { Canvas } from './canvas.js';
export { ColorFilter } from './color-filter.js';
export { GameImage } from './game-image.js';
export { Gradient, type GradientStops } from './gradient.js';
export {
  type BlendMode,
  type Filter,
  Paint,
  type PaintingStyle,
  type PaintOptions,
  type StrokeCap,
  type StrokeJoin,
} from './paint.js';
export { type FillRule, Path } from './path.js';
export { RenderTexture, type RenderTextureOptions } from './render-texture.js';
export type { Shader, Uniforms } from './shader.js';
export type { AtlasStats } from './texture-atlas.js';
