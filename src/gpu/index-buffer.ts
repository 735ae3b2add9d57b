import { createBufferFromTypedArray, createVAOAndSetAttributes } from 'twgl.js';
import type { FrameCounters } from './render-stats.js';

/** A buffer of 32-bit indices, in a vertex array with no attributes: vertices pull their own data. */
export class IndexBuffer {
  private readonly buffer: WebGLBuffer;
  private readonly vertexArray: WebGLVertexArrayObject | null;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly counters: FrameCounters,
  ) {
    // Binding an index buffer changes whichever vertex array is bound.
    gl.bindVertexArray(null);
    this.buffer = createBufferFromTypedArray(gl, new Uint32Array(0), gl.ELEMENT_ARRAY_BUFFER);
    this.vertexArray = createVAOAndSetAttributes(gl, {}, {}, this.buffer);
  }

  /** Replaces its contents with the first `count` of `indices`. The driver keeps the old ones for draws under way. */
  fill(indices: Int32Array | Uint32Array, count: number, usage: GLenum): void {
    const { gl } = this;
    gl.bindVertexArray(this.vertexArray);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, usage, 0, count);
    this.counters.uploadedBytes += count * 4;
  }

  /** Draws triangles from `count` indices. */
  draw(first: number, count: number): void {
    const { gl } = this;
    gl.bindVertexArray(this.vertexArray);
    gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, first * 4);
  }

  dispose(): void {
    this.gl.deleteVertexArray(this.vertexArray);
    this.gl.deleteBuffer(this.buffer);
  }
}
