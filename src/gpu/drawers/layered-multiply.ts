import { QUADS, type QuadsCommand } from '../../draw/commands/quads-command.js';
import { USES_RETAINED, USES_TRIMS } from '../../draw/quads/quad-format.js';
import { type Chunk, measure } from '../../draw/retained/quad-chunks.js';
import { Clip } from '../../draw/state/draw-state.js';
import type { Device } from '../device.js';
import type { ArrayTexture } from '../textures/array-texture.js';

/**
 * Multiplies on a surface that may have clear pixels, where the source must show as it is. No one blend function does
 * that, so what is there is multiplied first, and the source is then laid under it. Triangles that may overlap are
 * multiplied with each other beforehand, over white in a spare texture.
 */
export class LayeredMultiply {
  private readonly clip = new Clip();
  private readonly box = {} as Chunk;
  private spare: ArrayTexture | null = null;

  constructor(private readonly device: Device) {}

  /** Before the uniforms are set, since it may change bindings. Aims at the surface for the first draw. */
  begin(command: QuadsCommand): void {
    const { gl, surfaces } = this.device;
    const clip = Object.assign(this.clip, command.clip);
    // Only then do the corners in the stream say where the quads reach.
    const isPlain = command.kind === QUADS && !(command.features & (USES_RETAINED | USES_TRIMS));
    if (isPlain) {
      // The margin covers the smooth edge of a shape.
      const { left, top, right, bottom } = measure(command.quads, command.first, command.count, this.box);
      clip.left = Math.max(clip.left, Math.floor(left) - 2) | 0;
      clip.top = Math.max(clip.top, Math.floor(top) - 2) | 0;
      clip.right = Math.max(clip.left, Math.min(clip.right, Math.ceil(right) + 2)) | 0;
      clip.bottom = Math.max(clip.top, Math.min(clip.bottom, Math.ceil(bottom) + 2)) | 0;
    }
    surfaces.aim(clip);
    this.spare = command.kind === QUADS && command.count === 1 ? null : surfaces.aimAtScratch();
    if (!this.spare) return;
    gl.clearColor(1, 1, 1, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** Draws with the current program, and returns how many draw calls that took. */
  draw<C>(drawer: { drawTriangles(command: C): void }, command: C): number {
    const { gl, surfaces, resampler } = this.device;
    const { spare } = this;
    if (spare) {
      gl.blendFuncSeparate(gl.DST_COLOR, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
      drawer.drawTriangles(command);
      surfaces.aim(this.clip);
    }
    gl.blendFuncSeparate(gl.DST_COLOR, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE);
    drawer.drawTriangles(command);
    gl.blendFunc(gl.ONE_MINUS_DST_ALPHA, gl.ONE);
    if (!spare) {
      drawer.drawTriangles(command);
      return 2;
    }
    resampler.add([0, 0, surfaces.width / spare.shape.width, surfaces.height / spare.shape.height], [0, 0, 1, 1]);
    resampler.draw(spare.handle, 0, true);
    return 3;
  }
}
