import { createProgramInfoFromProgram, type ProgramInfo } from 'twgl.js';

/** For each active uniform, twgl.js's function that sets it in the current program. */
export type UniformSetters = Partial<Record<string, (value: unknown) => void>>;

/**
 * A program that links in the background, since asking for the result makes the page wait for the driver. It is linked
 * here, and then handed to twgl.js, whose own background link rejects unhandled if the context is lost meanwhile.
 */
export class Program {
  private readonly handle: WebGLProgram;
  private readonly shaders: WebGLShader[];
  private readonly parallel: KHR_parallel_shader_compile | null;
  /** Without that extension, the link is taken as done once the driver has got past this. */
  private fence: WebGLSync | null;
  private linked: ProgramInfo | undefined;
  private failure: Error | undefined;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    sources: readonly [vertex: string, fragment: string],
  ) {
    this.handle = gl.createProgram();
    this.shaders = sources.map((source, stage) => {
      const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(this.handle, shader);
      // It lives on for as long as the program.
      gl.deleteShader(shader);
      return shader;
    });
    gl.linkProgram(this.handle);
    this.parallel = gl.getExtension('KHR_parallel_shader_compile');
    this.fence = this.parallel ? null : gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
  }

  /** Whether `info` would come without a wait for the compiler. */
  get isReady(): boolean {
    const { gl, parallel, fence } = this;
    if (this.linked) return true;
    if (parallel) return gl.getProgramParameter(this.handle, parallel.COMPLETION_STATUS_KHR);
    return fence !== null && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED;
  }

  /** Waits for the link if need be. Throws the driver's log if it failed. */
  get info(): ProgramInfo {
    if (this.linked) return this.linked;
    const { gl, handle } = this;
    this.dropFence();
    if (!this.failure && !gl.getProgramParameter(handle, gl.LINK_STATUS)) {
      const log = this.shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(handle);
      this.failure = new Error(`A shader failed to compile\n${log}`);
    }
    if (this.failure) throw this.failure;
    this.linked = createProgramInfoFromProgram(gl, handle);
    return this.linked;
  }

  /** Makes it the current program. */
  use(): UniformSetters {
    const { program, uniformSetters } = this.info;
    this.gl.useProgram(program);
    return uniformSetters;
  }

  dispose(): void {
    this.dropFence();
    this.gl.deleteProgram(this.handle);
  }

  private dropFence(): void {
    if (this.fence) this.gl.deleteSync(this.fence);
    this.fence = null;
  }
}
