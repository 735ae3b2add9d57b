import { createUniformSetters } from 'twgl.js';
import type { FragmentShader } from '../draw/fragment-shader.js';
import { shaderSource } from './shader-source.js';

/** A linked program, with a setter for each uniform that it really uses. */
export interface Program {
  handle: WebGLProgram;
  set: Partial<Record<string, (value: unknown) => void>>;
}

/** Programs for user shaders beyond this many sources are deleted, oldest first. */
const MAX_SOURCES = 64;

/** Compiles each variant of the quad shader when it is first needed. */
export class Programs {
  private readonly builtIn = new Map<number, Program>();
  private readonly custom = new Map<string, Map<number, Program>>();

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Undefined only if the context is lost. */
  get(features: number, shader: FragmentShader | null): Program | undefined {
    const variants = shader ? this.variantsOf(shader.source) : this.builtIn;
    let program = variants.get(features);
    if (!program) {
      program = this.compile(features, shader?.source);
      if (program) variants.set(features, program);
    }
    return program;
  }

  private variantsOf(source: string): Map<number, Program> {
    let variants = this.custom.get(source);
    if (!variants) {
      if (this.custom.size === MAX_SOURCES) {
        const [[oldest, programs]] = this.custom;
        for (const { handle } of programs.values()) this.gl.deleteProgram(handle);
        this.custom.delete(oldest);
      }
      variants = new Map();
      this.custom.set(source, variants);
    }
    return variants;
  }

  private compile(features: number, effect?: string): Program | undefined {
    const { gl } = this;
    const handle = gl.createProgram();
    const shaders = shaderSource(features, effect).map((source, stage) => {
      const shader = gl.createShader(stage === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
      if (!shader) return null;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      return shader;
    });
    if (gl.isContextLost()) return undefined;
    gl.linkProgram(handle);
    const linked = gl.getProgramParameter(handle, gl.LINK_STATUS);
    const log = linked ? '' : shaders.map((s) => s && gl.getShaderInfoLog(s)).join('') || gl.getProgramInfoLog(handle);
    for (const shader of shaders) gl.deleteShader(shader);
    if (linked) return { handle, set: createUniformSetters(gl, handle) };
    gl.deleteProgram(handle);
    const line = Number(/ERROR: \d+:(\d+)/.exec(log ?? '')?.[1]);
    const text = effect?.split('\n')[line - 1];
    const place = text === undefined ? '' : ` at line ${line}:\n${text.trim()}`;
    throw new Error(`A shader failed to compile${place}\n${log?.replaceAll('\0', '').trim()}`);
  }
}
