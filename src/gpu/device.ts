import type { TextureAtlas } from '../draw/atlas/texture-atlas.js';
import { Parts } from '../draw/parts.js';
import { QUAD_INDICES } from '../draw/quads/quad-format.js';
import { IndexBuffer } from './index-buffer.js';
import type { FrameCounters } from './render-stats.js';
import { Surfaces } from './surfaces.js';
import { DataTextures } from './textures/data-textures.js';
import { ImageTextures } from './textures/image-textures.js';
import { Resampler } from './textures/resampler.js';
import type { TextureMemory } from './textures/texture-memory.js';

/** The part of WEBGL_provoking_vertex that is used. */
interface ProvokingVertex {
  readonly FIRST_VERTEX_CONVENTION_WEBGL: GLenum;
  provokingVertexWEBGL(mode: GLenum): void;
}

/** The GL objects that drawers share, for one life of a context. Between draws, blending and the scissor are on. */
export class Device {
  readonly resampler: Resampler;
  readonly images: ImageTextures;
  readonly data: DataTextures;
  readonly surfaces: Surfaces;
  private readonly quadIndices: IndexBuffer;
  /** GL objects that only some games need. */
  readonly parts: Parts<Device> = new Parts<Device>(this);
  private indexedQuads = 0;

  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly atlas: TextureAtlas,
    readonly memory: TextureMemory,
    readonly counters: FrameCounters,
    /** The USES_ bits that every draw of this game needs. */
    readonly features: number,
  ) {
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    // Bitmaps arrive premultiplied and colour-managed already.
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    // Metal and Direct3D take flat varyings from a triangle's first vertex, and imitate GL's last at great cost.
    // All three vertices give the same values here.
    const provoking: ProvokingVertex | null = gl.getExtension('WEBGL_provoking_vertex');
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
    this.resampler = new Resampler(gl);
    this.images = new ImageTextures(gl, memory, this.resampler, counters);
    this.data = new DataTextures(gl, memory, counters);
    this.surfaces = new Surfaces(gl, memory, this.images);
    this.quadIndices = new IndexBuffer(gl, counters);
  }

  /** Draws `count` quads with the current program. Instancing would cost four times as much on a software GPU. */
  drawQuads(first: number, count: number): void {
    if (first + count > this.indexedQuads) {
      this.indexedQuads = Math.ceil((first + count) * 1.5) + 4096;
      const indices = new Uint32Array(this.indexedQuads * 6).map((_, i) => Math.floor(i / 6) * 4 + QUAD_INDICES[i % 6]);
      this.quadIndices.fill(indices, indices.length, this.gl.STATIC_DRAW);
    }
    this.quadIndices.draw(6 * first, 6 * count);
  }

  /** Frees what is no longer drawn. */
  endFrame(): void {
    this.data.endFrame();
    this.parts.endFrame();
    this.images.endFrame(this.atlas);
  }
}
