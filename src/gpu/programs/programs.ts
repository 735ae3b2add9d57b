import { shaderSource } from './shader-source.js';

/** A linked program. */
export interface Program {
  handle: WebGLProgram;
  /** Where a uniform is; null for one that it does not use. */
  locate(name: string): WebGLUniformLocation | null;
}

/** The variants of the quad shader, each compiled when it is first needed. */
export interface Programs {
  readonly gl: WebGL2RenderingContext;
  /** The GLSL of the optional features. */
  readonly parts: Set<string>;
  readonly variants: Map<number, Program>;
  /** Makes a variant the current program. Throws the driver's log if it does not compile, or the context is lost. */
  use(features: number): Program;
}

/** `ending` goes last in the fragment stage of every variant. */
export function createPrograms(gl: WebGL2RenderingContext, parts: Set<string>, ending?: string): Programs {
  const variants = new Map<number, Program>();

  const compile = (features: number) => {
    const handle = gl.createProgram();
    const shaders = shaderSource(features, parts, ending).map((source, stage) => {
      const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      // It lives on for as long as the program.
      gl.deleteShader(shader);
      return shader;
    });
    gl.linkProgram(handle);
    if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) {
      const log = shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(handle);
      gl.deleteProgram(handle);
      throw new Error(`A shader failed to compile\n${log}`);
    }
    const locations: Record<string, WebGLUniformLocation | null> = {};
    const program = { handle, locate: (name: string) => (locations[name] ??= gl.getUniformLocation(handle, name)) };
    gl.useProgram(handle);
    gl.uniform1i(program.locate('uImages'), 2);
    gl.uniform1i(program.locate('uMask'), 3);
    variants.set(features, program);
    return program;
  };

  const use = (features: number) => {
    const program = variants.get(features) ?? compile(features);
    gl.useProgram(program.handle);
    return program;
  };
  return { gl, parts, variants, use };
}
