import type { TextureAtlas } from '../draw/atlas/texture-atlas.js';
import type { WordBuffer } from '../draw/buffers/word-buffer.js';
import type { Batch } from '../draw/commands/command.js';
import type { Batcher } from '../draw/commands/command-list.js';
import type { FragmentShader } from '../draw/paint/fragment-shader.js';
import { USES_MASK, USES_MIPMAPS } from '../draw/quads/quad-format.js';
import { createPrograms } from './programs/programs.js';
import type { FrameCounters } from './render-stats.js';
import type { Replay } from './retained-batch.js';
import { createSurfaces } from './surfaces.js';
import { createDataTextures } from './textures/data-textures.js';
import { createImageTextures } from './textures/image-textures.js';

/** Every GL object of one life of a context, and the code that draws batches with them. */
export interface Pipeline {
  /** A batch that fails, as with a broken user shader, does not stop the others: its error is thrown last. */
  submit(batcher: Batcher): void;
  endFrame(atlas: TextureAtlas): void;
}

/** A quad's two triangles. */
const CORNERS = [0, 1, 2, 2, 1, 3];

/** Sets up a new or restored context. */
export function createPipeline(gl: WebGL2RenderingContext, counters: FrameCounters, parts: Set<string>): Pipeline {
  const programs = createPrograms(gl, parts);
  const images = createImageTextures(gl, counters);
  const data = createDataTextures(gl, counters);
  const surfaces = createSurfaces(gl, images);
  let indexedQuads = 0;

  const index = (quads: number) => {
    indexedQuads = Math.ceil(quads * 1.5) + 4096;
    const indices = new Uint32Array(indexedQuads * 6).map((_, i) => Math.floor(i / 6) * 4 + CORNERS[i % 6]);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    counters.uploadedBytes += indices.length * 4;
  };

  const draw = (batch: Batch, buffer: WordBuffer) => {
    const { clip, texture, first, count, blend } = batch;
    const features = batch.features | (clip.mask ? USES_MASK : 0);
    const shader = batch.shader as FragmentShader | null;
    const program = shader?._use(programs, features, batch.uniforms) ?? programs.use(features);
    // Images come first, since building their mipmaps changes the framebuffer.
    gl.activeTexture(gl.TEXTURE2);
    if (texture) {
      images.bind(texture, (features & USES_MIPMAPS) !== 0);
      gl.uniform3f(program.locate('uTexture'), texture.width, texture.height, 1 / texture.unit);
    } else gl.bindTexture(gl.TEXTURE_2D_ARRAY, null);
    gl.activeTexture(gl.TEXTURE3);
    gl.uniformMatrix3fv(program.locate('uProjection'), false, surfaces(clip));
    data.bind(batch.retained ?? buffer, 0);
    if (batch.retained) (batch.replay as Replay).apply(gl, program, data, batch);
    if (first + count > indexedQuads) index(first + count);
    gl.blendFuncSeparate(
      blend === 'multiply' ? gl.DST_COLOR : gl.ONE,
      blend === 'screen' ? gl.ONE_MINUS_SRC_COLOR : gl.ONE_MINUS_SRC_ALPHA,
      gl.ONE,
      gl.ONE_MINUS_SRC_ALPHA,
    );
    gl.drawElements(gl.TRIANGLES, count * 6, gl.UNSIGNED_INT, first * 24);
    counters.batchEnds[counters.drawCalls++] = batch.endedBy;
    counters.quads += count;
  };

  gl.enable(gl.BLEND);
  gl.enable(gl.SCISSOR_TEST);
  // Bitmaps arrive premultiplied and colour-managed already.
  gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());

  return {
    submit({ batches, batchCount, buffer }) {
      let failure: unknown;
      for (let i = 0; i < batchCount; i++) {
        const batch = batches[i];
        const { clear } = batch;
        try {
          if (clear) {
            const scale = clear.a / 255;
            surfaces(batch.clip);
            gl.clearColor(clear.r * scale, clear.g * scale, clear.b * scale, clear.a);
            gl.clear(gl.COLOR_BUFFER_BIT);
          } else if (batch.count > 0) draw(batch, buffer);
        } catch (error) {
          failure ??= error;
        }
      }
      // A context that is lost in mid-frame answers every query with null, which is nobody's fault.
      if (failure && !gl.isContextLost()) throw failure;
    },
    endFrame(atlas) {
      data.endFrame?.();
      images.endFrame(atlas);
    },
  };
}
