/** Values for a shader's uniforms, by name: a number for `float`, an array for `vec2` to `mat4`. */
export type Uniforms = Readonly<Record<string, number | boolean | readonly number[]>>;

/** What a paint draws with in place of the built-in shader: a `FragmentShader`. */
export interface Shader {
  readonly source: string;
  /** The current values. Change them with `setUniform`. */
  readonly uniforms: Uniforms;
  /** Applies to what is drawn from now on; earlier draws of this frame keep the old value. */
  setUniform(name: string, value: Uniforms[string]): void;
}
