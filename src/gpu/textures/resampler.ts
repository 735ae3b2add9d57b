import {
  type AttribInfo,
  createBufferInfoFromArrays,
  createVertexArrayInfo,
  drawBufferInfo,
  setAttribInfoBufferFromArray,
  type VertexArrayInfo,
} from 'twgl.js';
import fragment from '../../../shaders/resample.frag.glsl?raw';
import vertex from '../../../shaders/resample.vert.glsl?raw';
import { QUAD_INDICES } from '../../draw/quads/quad-format.js';
import { Program } from '../programs/program.js';

/** Two opposite corners, as fractions of a texture's size in GL's own directions. */
export type Span = readonly [x0: number, y0: number, x1: number, y1: number];

/** Copies and scales between textures by drawing: some Adreno drivers cannot blit into a layer of an array. */
export class Resampler {
  private readonly program: Program;
  private geometry: { vertexArray: VertexArrayInfo; places: AttribInfo } | undefined;
  private readonly queued: number[] = [];

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.program = new Program(gl, [`#version 300 es\n${vertex}`, `#version 300 es\n${fragment}`]);
  }

  /** Queues a box of the source, to go over a box of the viewport. */
  add(from: Span, to: Span): void {
    for (const corner of QUAD_INDICES) {
      const x = corner & 1 ? 2 : 0;
      const y = corner & 2 ? 3 : 1;
      this.queued.push(to[x], to[y], from[x], from[y]);
    }
  }

  /** Draws what is queued, from a layer's base level, with the framebuffer, blending and scissor as they are. */
  draw(source: WebGLTexture, layer: number, isOverWhite = false): void {
    const { gl, program } = this;
    const data = Float32Array.from(this.queued.splice(0));
    if (data.length === 0) return;
    const set = program.use();
    set.fl_uSource?.(source);
    set.fl_uLayer?.(layer);
    set.fl_uBacking?.(isOverWhite ? 1 : 0);
    if (this.geometry) setAttribInfoBufferFromArray(gl, this.geometry.places, data);
    else {
      const buffers = createBufferInfoFromArrays(gl, {
        fl_aPlace: { numComponents: 4, data, drawType: gl.STREAM_DRAW },
      });
      const places = buffers.attribs?.fl_aPlace as AttribInfo;
      this.geometry = { vertexArray: createVertexArrayInfo(gl, program.info, buffers), places };
    }
    gl.bindVertexArray(this.geometry.vertexArray.vertexArrayObject ?? null);
    drawBufferInfo(gl, this.geometry.vertexArray, gl.TRIANGLES, data.length / 4);
  }

  /** Runs `work` with blending and the scissor off, so that its draws replace what is there. */
  replacing(work: () => void): void {
    const { gl } = this;
    gl.disable(gl.BLEND);
    gl.disable(gl.SCISSOR_TEST);
    try {
      work();
    } finally {
      gl.enable(gl.BLEND);
      gl.enable(gl.SCISSOR_TEST);
    }
  }
}
