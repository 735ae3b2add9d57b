export type { AtlasStats } from './atlas/texture-atlas.js';
export { Canvas } from './canvas.js';
export type { BatchEnd } from './commands/command.js';
export { GameImage } from './images/game-image.js';
export type { Triangles } from './meshes/triangles.js';
export { BasicPalette, PaletteEntry } from './paint/basic-palette.js';
export { ColorFilter } from './paint/color-filter.js';
export { Gradient, type GradientStops } from './paint/gradient.js';
export {
  type BlendMode,
  type Filter,
  Paint,
  type PaintingStyle,
  type PaintOptions,
  type StrokeCap,
  type StrokeJoin,
} from './paint/paint.js';
export type { Shader, ShaderTexture, Uniforms } from './paint/shader.js';
export { type FillRule, Path } from './paths/path.js';
export { RenderTexture, type RenderTextureOptions } from './targets/render-texture.js';
