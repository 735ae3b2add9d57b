import type { Effect } from '../../draw/paint/material.js';
import type { Program } from '../programs/program.js';

const samplersOf = /* @__PURE__ */ new WeakMap<Program, string[]>();

/** Throws if the program of a user's shader does not compile, or reads a texture that it was not given. */
export function checkProgram(
  gl: WebGL2RenderingContext,
  program: Program,
  { source, textures }: Pick<Effect, 'source' | 'textures'>,
): void {
  const samplers = samplersOf.get(program) ?? inspect(gl, program, source);
  for (let i = 0; i < samplers.length; i++) {
    if (Object.hasOwn(textures, samplers[i])) continue;
    throw new Error(
      `A shader reads the sampler2D "${samplers[i]}", but has no texture of that name. Give it one in textures.`,
    );
  }
}

function inspect(gl: WebGL2RenderingContext, program: Program, source: string): string[] {
  try {
    const samplers = findSamplers(gl, program);
    samplersOf.set(program, samplers);
    return samplers;
  } catch (error) {
    throw withLine(error as Error, source);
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
