import type { PassShader } from '../../draw/commands/pass-command.js';
import type { Color } from '../../math/color.js';

/** The shader of a stock pass. Its numbers go in the picture's `values`, so that changing them allocates nothing. */
export function stockShader(source: string, textures: PassShader['textures'] = {}): PassShader {
  return { source, uniforms: {}, textures };
}

/** Writes a premultiplied colour as the first of a pass's values. */
export function writeColor(values: Float32Array, { r, g, b, a }: Color): void {
  values[0] = (r * a) / 255;
  values[1] = (g * a) / 255;
  values[2] = (b * a) / 255;
  values[3] = a;
}
