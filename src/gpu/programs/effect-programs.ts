import { createUniformSetters } from 'twgl.js';
import effect from '../../../shaders/effect.glsl?raw';
import type { Uniforms } from '../../draw/paint/shader.js';
import { USES_EFFECT } from '../../draw/quads/quad-format.js';
import { createPrograms, type Program, type Programs } from './programs.js';

/** Programs beyond this many sources are deleted, oldest first. */
const MAX_SOURCES = 64;

/** The programs of users' shaders in one context. twgl.js sets their uniforms, which can be of any type. */
export class EffectPrograms {
  private readonly bySource = new Map<string, Programs>();
  private readonly setters = new WeakMap<Program, Partial<Record<string, (value: unknown) => void>>>();

  constructor(private readonly builtIn: Programs) {
    builtIn.parts.add(effect);
  }

  /** Makes a variant of `source` the current program, and gives it `uniforms`. */
  use(source: string, features: number, uniforms: Uniforms | undefined): Program {
    let program: Program;
    try {
      program = this.programsOf(source).use(features | USES_EFFECT);
    } catch (error) {
      throw withLine(error as Error, source);
    }
    let set = this.setters.get(program);
    if (!set) {
      set = createUniformSetters(this.builtIn.gl, program.handle);
      this.setters.set(program, set);
    }
    for (const name in uniforms) set[name]?.(uniforms[name]);
    return program;
  }

  private programsOf(source: string): Programs {
    const { bySource } = this;
    const { gl, parts } = this.builtIn;
    let programs = bySource.get(source);
    if (programs) return programs;
    if (bySource.size === MAX_SOURCES) {
      const [[oldest, { variants }]] = bySource;
      for (const { handle } of variants.values()) gl.deleteProgram(handle);
      bySource.delete(oldest);
    }
    // Numbered from 1, so that the driver's messages point into the user's own text.
    programs = createPrograms(gl, parts, `#line 1\n${source}`);
    bySource.set(source, programs);
    return programs;
  }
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
