import { refuse } from '../math/checks.js';

/** Values for a shader's uniforms, by name: a number for `float`, an array for `vec2` to `mat4`. */
export type Uniforms = Readonly<Record<string, number | boolean | readonly number[]>>;

/**
 * Your own GLSL ES 3.00, for a `Paint` or a camera's `postProcess`. The source defines
 * `vec4 effect(vec4 color, vec2 uv)`: `color` is what would have been drawn, premultiplied, and `uv` runs
 * from 0 to 1 over the sprite or shape. It may call `vec4 sampleImage(vec2 uv)` and `vec2 imageSize()`.
 */
export class FragmentShader {
  readonly source: string;
  private values: Uniforms;

  constructor({ source, uniforms = {} }: { source: string; uniforms?: Uniforms }) {
    if (!/\beffect\s*\(/.test(source)) {
      refuse('A shader’s source', 'GLSL that defines vec4 effect(vec4 color, vec2 uv)', source);
    }
    this.source = source;
    this.values = structuredClone(uniforms);
  }

  /** The current values. Change them with {@link setUniform}. */
  get uniforms(): Uniforms {
    return this.values;
  }

  /** Applies to what is drawn from now on; earlier draws of this frame keep the old value. */
  setUniform(name: string, value: Uniforms[string]): void {
    this.values = { ...this.values, [name]: typeof value === 'object' ? [...value] : value };
  }
}
