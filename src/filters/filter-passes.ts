import type { Canvas } from '../draw/canvas.js';
import type { FragmentShader } from '../gpu/effects/fragment-shader.js';

/** A picture that a filter reads or has made. It lasts until `apply` returns. */
export interface FilterPicture {
  /** False once it can no longer be used. */
  readonly isUsable: boolean;
}

/** The settings of {@link FilterPasses.shade}. */
export interface ShadeOptions {
  /** A second picture, for `sampleOther`. The result covers both. */
  other?: FilterPicture;
  /** How far the result may lie beyond its pictures, in the component's units. Default 0. */
  reach?: number;
}

/** What a filter makes pictures with. Lengths are in the component's units. */
export interface FilterPasses {
  /** Device pixels per unit. */
  readonly pixelScale: number;

  /**
   * Runs a shader over a picture, with its uniforms and textures as they are now. In its `effect(color, uv)`, `color` is
   * the picture's, and `uv` runs from 0 to 1 over the component's box. It may call `sampleNear(offset)`,
   * `sampleOther(offset)` and `boxSize()`, in units, and `sampleImage(uv)` and `imageSize()`.
   */
  shade(shader: FragmentShader, input: FilterPicture, options?: ShadeOptions): FilterPicture;

  /** A Gaussian blur. It reaches 3 × `sigma`. */
  blur(input: FilterPicture, sigma: number): FilterPicture;

  /** A picture of what `draw` draws, in the component's coordinates. */
  draw(draw: (canvas: Canvas) => void): FilterPicture;
}
