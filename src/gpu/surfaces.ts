import { mat3 } from 'gl-matrix';
import type { Clip } from '../draw/draw-state.js';
import type { ImageTextures } from './image-textures.js';

interface Mask {
  handle: WebGLTexture;
  width: number;
  height: number;
}

/** Aims GL at the screen, a render texture or a clip mask. */
export class Surfaces {
  /** Device pixels to clip space, for the surface last bound. */
  readonly projection = new Float32Array(9);
  private readonly masks: Mask[] = [];
  private readonly framebuffer: WebGLFramebuffer;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly images: ImageTextures,
  ) {
    this.framebuffer = gl.createFramebuffer();
  }

  mask(level: number): WebGLTexture {
    return this.masks[level].handle;
  }

  /** Sets the framebuffer, viewport, scissor box and projection. Changes texture bindings. */
  bind({ target, writesMask, left, top, right, bottom }: Clip): void {
    const { gl, projection } = this;
    const width = target?.width ?? gl.drawingBufferWidth;
    const height = target?.height ?? gl.drawingBufferHeight;
    let attachment: WebGLTexture | null = null;
    if (writesMask) attachment = this.sizedMask(writesMask, width, height);
    else if (target) {
      attachment = this.images.sync(target, false);
      this.images.touch(target);
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, attachment && this.framebuffer);
    if (attachment) gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, attachment, 0, 0);
    gl.viewport(0, 0, width, height);
    gl.scissor(left, target ? top : height - bottom, right - left, bottom - top);
    mat3.projection(projection, width, height);
    if (target) {
      // A texture's first row is its top, as for uploaded images; the screen's is its bottom.
      projection[4] *= -1;
      projection[7] *= -1;
    }
  }

  private sizedMask(level: number, width: number, height: number): WebGLTexture {
    const { gl } = this;
    const old = this.masks[level];
    if (old && old.width >= width && old.height >= height) return old.handle;
    if (old) gl.deleteTexture(old.handle);
    const mask = {
      handle: gl.createTexture(),
      width: Math.max(width, old?.width ?? 0),
      height: Math.max(height, old?.height ?? 0),
    };
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, mask.handle);
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.R8, mask.width, mask.height, 1);
    this.masks[level] = mask;
    return mask.handle;
  }
}
