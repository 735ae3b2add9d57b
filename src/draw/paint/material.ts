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
  /** The class that gives it to the GPU, which is in a layer above. */
  readonly binder: unknown;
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

let changes = 0;

/** Counts the uniforms and textures set on any shader, so that a recording can tell which were set while it ran. */
export function shaderChanges(): number {
  return changes;
}

/** Returns the new count. */
export function countShaderChange(): number {
  return ++changes;
}
