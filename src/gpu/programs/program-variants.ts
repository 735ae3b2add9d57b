import { USES_IMAGES, USES_MIPMAPS, USES_PIXELATED, USES_SHAPES, USES_TRIMS } from '../../draw/quads/quad-format.js';
import { shaderParts } from '../../draw/quads/shader-parts.js';
import { Program } from './program.js';
import { shaderSource } from './shader-source.js';

/** Features that change only the cost of a batch that does not use them, never its pixels. */
export function optionalFeatures(): number {
  let features = USES_IMAGES | USES_SHAPES | USES_MIPMAPS | USES_PIXELATED | USES_TRIMS;
  for (const part of shaderParts.keys()) features |= part;
  return features;
}

/**
 * The quad shader, compiled for each set of features, so that a batch pays only for what it holds. While a new
 * variant links, one with all the optional features draws in its place, and no frame waits.
 */
export class ProgramVariants {
  private readonly variants = new Map<number, Program>();

  /** `corners` and `user` are as for `shaderSource`. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly corners: string,
    private readonly user?: string,
  ) {}

  /** Starts linking a variant, unless that has begun. */
  link(features: number): Program {
    let program = this.variants.get(features);
    if (!program) {
      program = new Program(this.gl, shaderSource(features, this.corners, this.user));
      this.variants.set(features, program);
    }
    return program;
  }

  /** The best program for these features that is ready; or, if none is, the one to wait for. */
  choose(features: number): Program {
    const exact = this.link(features);
    if (exact.isReady) return exact;
    // A user's shader gets no stand-in for its first variant, which is most often its only one.
    if (this.user !== undefined && this.variants.size === 1) return exact;
    const standIn = this.link(features | optionalFeatures());
    return standIn.isReady ? standIn : exact;
  }

  dispose(): void {
    for (const program of this.variants.values()) program.dispose();
  }
}
