import type { ShaderTexture, Uniforms } from './shader.js';

/** The blend modes that need their own GL state; additive is part of `normal`. */
export type BlendState = 'normal' | 'multiply' | 'screen';

/** A user's shader as it was at one moment. */
export interface Effect {
  readonly source: string;
  readonly uniforms: Uniforms;
  readonly textures: Readonly<Record<string, Required<ShaderTexture>>>;
  /** For each name that was set after the shader was made: the count of `shaderChanges` then. */
  readonly setAt: Readonly<Record<string, number>>;
}

/**
 * The GL state that a draw needs. It never changes, so a command keeps the one that it was recorded with, and two
 * draws can share a command if theirs is the same object.
 */
export interface Material {
  readonly blend: BlendState;
  /** Null for the built-in shader alone. */
  readonly effect: Effect | null;
  /** With an effect: what its shader gives for this blend now. */
  readonly latest?: () => Material;
}

/** The materials of paints that have no shader. */
export const PLAIN_MATERIALS: Readonly<Record<BlendState, Material>> = {
  normal: { blend: 'normal', effect: null },
  multiply: { blend: 'multiply', effect: null },
  screen: { blend: 'screen', effect: null },
};
