import prelude from '../../../shaders/effect.glsl?raw';
import type { Effect } from '../../draw/paint/material.js';
import { USES_EFFECT } from '../../draw/quads/quad-format.js';
import type { Program } from '../programs/program.js';
import { ProgramVariants } from '../programs/program-variants.js';
import { checkProgram } from './check-program.js';

/** Programs beyond this many sources are deleted, oldest first. */
const MAX_SOURCES = 64;

/** The programs of users' shaders, for one kind of draw. */
export class EffectPrograms {
  private readonly bySource = new Map<string, ProgramVariants>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly corners: string,
  ) {}

  /** A linked variant. Throws if the source does not compile, or reads a texture that it was not given. */
  choose(effect: Effect, features: number): Program {
    const program = this.variantsOf(effect.source).choose(features | USES_EFFECT);
    checkProgram(this.gl, program, effect);
    return program;
  }

  private variantsOf(source: string): ProgramVariants {
    const { bySource } = this;
    let variants = bySource.get(source);
    if (variants) return variants;
    if (bySource.size === MAX_SOURCES) {
      const [[oldest, programs]] = bySource;
      programs.dispose();
      bySource.delete(oldest);
    }
    // Numbered from 1, so that the driver's messages point into the user's own text.
    variants = new ProgramVariants(this.gl, this.corners, `${prelude}\n#line 1\n${source}`);
    bySource.set(source, variants);
    return variants;
  }
}
