import type { FramebufferInfo } from 'twgl.js';
import { framebufferOn } from './framebuffer.js';
import type { TextureMemory } from './texture-memory.js';

/** The storage of an {@link ArrayTexture}. */
export interface ArrayShape {
  width: number;
  height: number;
  layers: number;
  levels: number;
  /** One byte a pixel, for a clip's coverage. Otherwise RGBA. */
  isMask?: boolean;
}

/** A GL texture array, and the framebuffers that draw into its layers and levels. */
export class ArrayTexture {
  readonly handle: WebGLTexture;
  private readonly framebuffers = new Map<number, FramebufferInfo>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    memory: TextureMemory,
    readonly shape: Readonly<ArrayShape>,
  ) {
    const { width, height, layers, levels, isMask } = shape;
    const bytes = width * height * layers * (isMask ? 1 : 4) * (levels > 1 ? 4 / 3 : 1);
    this.handle = memory.allocate(gl.TEXTURE_2D_ARRAY, bytes, () => {
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_NEAREST);
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
      gl.texStorage3D(gl.TEXTURE_2D_ARRAY, levels, isMask ? gl.R8 : gl.RGBA8, width, height, layers);
    });
  }

  framebuffer(layer = 0, level = 0): FramebufferInfo {
    const { width, height, levels } = this.shape;
    const key = layer * levels + level;
    let info = this.framebuffers.get(key);
    if (!info) {
      info = framebufferOn(this.gl, this.handle, width >> level, height >> level, layer, level);
      this.framebuffers.set(key, info);
    }
    return info;
  }

  dispose(): void {
    for (const { framebuffer } of this.framebuffers.values()) this.gl.deleteFramebuffer(framebuffer);
    this.gl.deleteTexture(this.handle);
  }
}
