import type { Batch } from '../draw/batch.js';
import type { Batcher } from '../draw/batcher.js';
import { USES_MASK, USES_MIPMAPS } from '../draw/quad-format.js';
import type { TextureAtlas } from '../draw/texture-atlas.js';
import type { WordBuffer } from '../draw/word-buffer.js';
import { DataTextures } from './data-textures.js';
import { ImageTextures } from './image-textures.js';
import { Programs } from './programs.js';
import type { FrameCounters } from './render-stats.js';
import { Surfaces } from './surfaces.js';

/** Every GL object of one life of a context, and the code that draws batches with them. */
export class Pipeline {
  private readonly programs: Programs;
  private readonly images: ImageTextures;
  private readonly data: DataTextures;
  private readonly surfaces: Surfaces;
  private readonly textureShape = new Float32Array(3);
  private indexedQuads = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly counters: FrameCounters,
  ) {
    this.programs = new Programs(gl);
    this.images = new ImageTextures(gl, counters);
    this.data = new DataTextures(gl, counters);
    this.surfaces = new Surfaces(gl, this.images);
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    // Bitmaps arrive premultiplied and colour-managed already.
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  }

  /** A batch that fails, as with a broken user shader, does not stop the others: its error is thrown last. */
  submit({ batches, batchCount, buffer }: Batcher): void {
    let failure: unknown;
    for (let i = 0; i < batchCount; i++) {
      const batch = batches[i];
      try {
        if (batch.clear) this.clear(batch);
        else if (batch.count > 0) this.draw(batch, batch.retained ?? buffer);
      } catch (error) {
        failure ??= error;
      }
    }
    // A context that is lost in mid-frame answers every query with null, which is nobody's fault.
    if (failure && !this.gl.isContextLost()) throw failure;
  }

  endFrame(atlas: TextureAtlas): void {
    this.data.endFrame();
    for (let texture = atlas.releasedTextures.pop(); texture; texture = atlas.releasedTextures.pop()) {
      this.images.delete(texture);
    }
    if (atlas.texture.slots.size === 0) this.images.shrink(atlas.texture);
  }

  private clear({ clip, clear }: Batch): void {
    if (!clear) return;
    const { gl } = this;
    const scale = clear.a / 255;
    this.surfaces.bind(clip);
    gl.clearColor(clear.r * scale, clear.g * scale, clear.b * scale, clear.a);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  private draw(batch: Batch, buffer: WordBuffer): void {
    const { gl, counters, surfaces, textureShape } = this;
    const { clip, texture, first, count } = batch;
    const program = this.programs.get(batch.features | (clip.mask ? USES_MASK : 0), batch.shader);
    if (!program) return;
    const quads = this.data.sync(buffer);
    const looks = batch.looks && this.data.sync(batch.looks);
    const images = texture && this.images.sync(texture, (batch.features & USES_MIPMAPS) !== 0);
    if (texture) {
      textureShape[0] = texture.width;
      textureShape[1] = texture.height;
      textureShape[2] = 1 / texture.unit;
    }
    surfaces.bind(clip);
    this.index(first + count);

    const { set } = program;
    gl.useProgram(program.handle);
    set.uProjection?.(surfaces.projection);
    set.uTexture?.(textureShape);
    set.uQuads?.(quads);
    set.uLooks?.(looks);
    set.uImages?.(images);
    set.uMask?.(surfaces.mask(clip.mask));
    set.uView?.(batch.view);
    set.uTint?.(batch.tint);
    set.uFlags?.(batch.flags);
    for (const name in batch.uniforms) set[name]?.(batch.uniforms[name]);
    gl.blendFuncSeparate(
      batch.blend === 'multiply' ? gl.DST_COLOR : gl.ONE,
      batch.blend === 'screen' ? gl.ONE_MINUS_SRC_COLOR : gl.ONE_MINUS_SRC_ALPHA,
      gl.ONE,
      gl.ONE_MINUS_SRC_ALPHA,
    );
    gl.drawElements(gl.TRIANGLES, count * 6, gl.UNSIGNED_INT, first * 24);
    counters.batchEnds[counters.drawCalls++] = batch.endedBy;
    counters.quads += count;
  }

  private index(quads: number): void {
    if (quads <= this.indexedQuads) return;
    this.indexedQuads = Math.max(4096, 2 ** Math.ceil(Math.log2(quads)));
    const corners = [0, 1, 2, 2, 1, 3];
    const indices = new Uint32Array(this.indexedQuads * 6);
    for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + corners[i % 6];
    this.gl.bufferData(this.gl.ELEMENT_ARRAY_BUFFER, indices, this.gl.STATIC_DRAW);
    this.counters.uploadedBytes += indices.byteLength;
  }
}
