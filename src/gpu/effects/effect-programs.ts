import prelude from '../../../shaders/effect.glsl?raw';
import type { Effect } from '../../draw/paint/material.js';
import { USES_EFFECT } from '../../draw/quads/quad-format.js';
import type { Program } from '../programs/program.js';
import { ProgramVariants } from '../programs/program-variants.js';

/** Programs beyond this many sources are deleted, oldest first. */
const MAX_SOURCES = 64;

/** The programs of users' shaders, for one kind of draw. */
export class EffectPrograms {
  private readonly bySource = new Map<string, ProgramVariants>();
  private readonly samplers = new WeakMap<Program, string[]>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly corners: string,
  ) {}

  /** A linked variant. Throws if the source does not compile, or reads a texture that it was not given. */
  choose({ source, textures }: Effect, features: number): Program {
    const program = this.variantsOf(source).choose(features | USES_EFFECT);
    const samplers = this.samplers.get(program) ?? this.inspect(program, source);
    for (let i = 0; i < samplers.length; i++) {
      if (Object.hasOwn(textures, samplers[i])) continue;
      throw new Error(
        `A shader reads the sampler2D "${samplers[i]}", but has no texture of that name. Give it one in textures.`,
      );
    }
    return program;
  }

  private inspect(program: Program, source: string): string[] {
    try {
      const samplers = findSamplers(this.gl, program);
      this.samplers.set(program, samplers);
      return samplers;
    } catch (error) {
      throw withLine(error as Error, source);
    }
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

/** The names of a program's active `sampler2D` uniforms. */
function findSamplers(gl: WebGL2RenderingContext, { info: { program } }: Program): string[] {
  const uniforms = Array.from({ length: gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) }, (_, i) =>
    gl.getActiveUniform(program, i),
  );
  return uniforms.flatMap((uniform) => (uniform?.type === gl.SAMPLER_2D ? [uniform.name] : []));
}

/** The error of a failed compile, with the line of `source` that the driver names. */
function withLine({ message }: Error, source: string): Error {
  const line = Number(/ERROR: \d+:(\d+)/.exec(message)?.[1]);
  const text = source.split('\n')[line - 1];
  const place = text === undefined ? '' : ` at line ${line}:\n${text.trim()}`;
  return new Error(
    message
      .replace('\n', () => `${place}\n`)
      .replaceAll('\0', '')
      .trim(),
  );
}
