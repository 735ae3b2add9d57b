import { mat3 } from 'gl-matrix';
import type { Clip } from '../draw/state/draw-state.js';
import { allocate } from './textures/allocate.js';
import type { ImageTextures } from './textures/image-textures.js';

/**
 * Returns the function that aims GL at the screen, a render texture or a clip mask. That leaves the clip's mask on
 * the active texture unit, and gives the matrix from device pixels to clip space.
 */
export function createSurfaces(gl: WebGL2RenderingContext, images: ImageTextures): (clip: Clip) => Float32Array {
  const projection = new Float32Array(9);
  const framebuffer = gl.createFramebuffer();
  const masks: (WebGLTexture | null)[] = [];
  /** The side of each mask, which is square so that it fits whatever it has fitted before. */
  const sides: number[] = [];

  const sizedMask = (level: number, side: number) => {
    if (!(sides[level] >= side)) {
      gl.deleteTexture(masks[level]);
      masks[level] = allocate(gl, gl.TEXTURE_2D_ARRAY, side * side, () =>
        gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.R8, side, side, 1),
      );
      sides[level] = side;
    }
    return masks[level];
  };

  return ({ target, mask, writesMask, left, top, right, bottom }) => {
    const width = target?.width ?? gl.drawingBufferWidth;
    const height = target?.height ?? gl.drawingBufferHeight;
    const attachment = writesMask
      ? sizedMask(writesMask, Math.max(width, height))
      : target && images.bind(target, false, true);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, masks[mask]);
    gl.bindFramebuffer(gl.FRAMEBUFFER, attachment && framebuffer);
    if (attachment) gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, attachment, 0, 0);
    gl.viewport(0, 0, width, height);
    gl.scissor(left, target ? top : height - bottom, right - left, bottom - top);
    mat3.projection(projection, width, height);
    if (target) {
      // A texture's first row is its top, as for uploaded images; the screen's is its bottom.
      projection[4] *= -1;
      projection[7] *= -1;
    }
    return projection;
  };
}
