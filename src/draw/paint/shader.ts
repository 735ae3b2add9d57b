import type { GameImage } from '../images/game-image.js';

/** Values for a shader's uniforms, by name: a number for `float`, an array for `vec2` to `mat4`. */
export type Uniforms = Readonly<Record<string, number | boolean | readonly number[]>>;

/** An image for a shader's `sampler2D`, and how it is read. */
export interface ShaderTexture {
  image: GameImage;
  /** Default `smooth`. */
  filter?: 'smooth' | 'pixelated';
  /** What lies beyond 0 and 1. Default `clamp`, which continues the edge. */
  wrap?: 'clamp' | 'repeat' | 'mirror';
}

/** What a paint draws with in place of the built-in shader: a `FragmentShader`. */
export interface Shader {
  readonly source: string;
  /** The current values. Change them with `setUniform`. */
  readonly uniforms: Uniforms;
  /** Applies to what is drawn from now on; earlier draws of this frame keep the old value. */
  setUniform(name: string, value: Uniforms[string]): void;
}
