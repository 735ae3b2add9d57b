import type { FramebufferInfo } from 'twgl.js';
import { Texture } from '../../draw/atlas/texture.js';
import { COARSE_STEP } from '../../draw/lights/light-records.js';
import type { Part } from '../../draw/parts.js';
import type { Clip } from '../../draw/state/draw-state.js';
import type { Device } from '../device.js';
import { framebufferOn } from '../textures/framebuffer.js';

/** A texture that lights are added up in. Ten bits a channel need no extension, and cost no more memory than eight. */
export class LightMap {
  readonly handle: WebGLTexture;
  readonly framebuffer: FramebufferInfo;

  constructor({ gl, memory }: Device, width: number, height: number) {
    this.handle = memory.allocate(gl.TEXTURE_2D, width * height * 4, () => {
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGB10_A2, width, height);
    });
    this.framebuffer = framebufferOn(gl, this.handle, width, height);
  }

  dispose(gl: WebGL2RenderingContext): void {
    gl.deleteFramebuffer(this.framebuffer.framebuffer);
    gl.deleteTexture(this.handle);
  }
}

/** The pictures that light a surface. They have its exact size, so that clip masks fit them; each is made at first use. */
export class SurfaceBuffers {
  readonly normals: Texture;
  readonly glow: Texture;
  readonly shadows: Texture;
  isUsed = true;
  private fineMap: LightMap | undefined;
  private coarseMap: LightMap | undefined;

  constructor(
    private readonly device: Device,
    readonly depth: number,
    readonly width: number,
    readonly height: number,
  ) {
    this.normals = new Texture(width, height, true);
    this.glow = new Texture(width, height, true);
    this.shadows = new Texture(width, height, true);
  }

  get fine(): LightMap {
    this.fineMap ??= new LightMap(this.device, this.width, this.height);
    return this.fineMap;
  }

  /** It reaches a texel beyond the surface on every side, so that filtering is right up to the edge. */
  get coarse(): LightMap {
    const { device, width, height } = this;
    this.coarseMap ??= new LightMap(device, Math.ceil(width / COARSE_STEP) + 2, Math.ceil(height / COARSE_STEP) + 2);
    return this.coarseMap;
  }

  dispose(): void {
    const { gl, atlas } = this.device;
    this.fineMap?.dispose(gl);
    this.coarseMap?.dispose(gl);
    atlas.releasedTextures.push(this.normals, this.glow, this.shadows);
  }
}

/** Keeps the buffers of each size of surface that was lit in the last frame. Cameras on one surface take turns. */
export class LightBuffers implements Part {
  private readonly all: SurfaceBuffers[] = [];

  constructor(private readonly device: Device) {}

  of({ target }: Clip, depth: number): SurfaceBuffers {
    const { all, device } = this;
    const width = target?.width ?? device.gl.drawingBufferWidth;
    const height = target?.height ?? device.gl.drawingBufferHeight;
    let i = 0;
    while (i < all.length && !(all[i].depth === depth && all[i].width === width && all[i].height === height)) i++;
    all[i] ??= new SurfaceBuffers(device, depth, width, height);
    all[i].isUsed = true;
    return all[i];
  }

  endFrame(): void {
    const { all } = this;
    for (let i = all.length - 1; i >= 0; i--) {
      if (all[i].isUsed) all[i].isUsed = false;
      else all.splice(i, 1)[0].dispose();
    }
  }
}
