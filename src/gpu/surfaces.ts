import { mat3 } from 'gl-matrix';
import { bindFramebufferInfo } from 'twgl.js';
import type { Clip } from '../draw/state/draw-state.js';
import { ArrayTexture } from './textures/array-texture.js';
import type { ImageTextures } from './textures/image-textures.js';
import type { TextureMemory } from './textures/texture-memory.js';

/** Aims GL at the screen, a render texture or a clip mask. All are stored bottom row first. */
export class Surfaces {
  /** From the device pixels of the current surface to clip space. */
  readonly projection = new Float32Array(9);
  /** The size of the current surface. */
  width = 0;
  height = 0;
  /** Whether the frame began with an opaque colour. No blend mode makes a pixel clearer. */
  isScreenOpaque = false;
  /** The masks by their number, and at 0 a spare in colour. Each grows to the surfaces that it has served. */
  private readonly scratch: (ArrayTexture | undefined)[] = [];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly memory: TextureMemory,
    private readonly images: ImageTextures,
  ) {}

  /** Binds the clip's surface, and sets the viewport and the scissor. It may change the bound texture. */
  aim({ target, writesMask, left, top, right, bottom, originX, originY }: Clip): void {
    const { gl } = this;
    this.width = target?.width ?? gl.drawingBufferWidth;
    this.height = target?.height ?? gl.drawingBufferHeight;
    if (writesMask) this.aimAtScratch(writesMask);
    else bindFramebufferInfo(gl, target && this.images.framebufferFor(target));
    gl.scissor(left - originX, this.height + originY - bottom, right - left, bottom - top);
    mat3.projection(this.projection, this.width, this.height);
    this.projection[6] -= (2 * originX) / this.width;
    this.projection[7] += (2 * originY) / this.height;
  }

  /** Binds a spare texture in place of the current surface, with the same viewport and scissor. */
  aimAtScratch(index = 0): ArrayTexture {
    const { gl, scratch } = this;
    const old = scratch[index];
    const width = Math.max(this.width, old?.shape.width ?? 0);
    const height = Math.max(this.height, old?.shape.height ?? 0);
    if (width !== old?.shape.width || height !== old.shape.height) {
      old?.dispose();
      scratch[index] = undefined;
    }
    scratch[index] ??= new ArrayTexture(gl, this.memory, { width, height, layers: 1, levels: 1, isMask: index > 0 });
    bindFramebufferInfo(gl, scratch[index].framebuffer());
    gl.viewport(0, 0, this.width, this.height);
    return scratch[index];
  }

  /** Whether a clip's surface is known to have no clear pixels. */
  isOpaque({ target }: Clip): boolean {
    return !target && this.isScreenOpaque;
  }

  /** The coverage that a clip multiplies draws by. */
  maskOf({ mask }: Clip): WebGLTexture | null {
    return (mask > 0 && this.scratch[mask]?.handle) || null;
  }
}
