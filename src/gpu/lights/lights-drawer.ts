import apply from '../../../shaders/lights/apply.glsl?raw';
import type { LightsCommand } from '../../draw/lights/light-commands.js';
import { COARSE_STEP } from '../../draw/lights/light-records.js';
import type { Device } from '../device.js';
import type { Drawer } from '../drawers/drawer.js';
import { LightBuffers, type SurfaceBuffers } from './light-buffers.js';
import { LightMaps } from './light-maps.js';
import { COARSE, FINE, GLOW, LightPrograms, MASK } from './light-programs.js';

/** Lights a finished picture where it is: takes out what glows, multiplies the rest by the light, and puts that back. */
export class LightsDrawer implements Drawer<LightsCommand> {
  private readonly maps: LightMaps;
  private readonly programs: LightPrograms;
  private readonly toCoarse = new Float32Array(4);

  constructor(private readonly device: Device) {
    this.maps = new LightMaps(device);
    this.programs = new LightPrograms(device.gl, apply);
  }

  draw(command: LightsCommand): void {
    const { gl } = this.device;
    const buffers = this.device.parts.of(LightBuffers).of(command.clip, command.depth);
    const { firstSmooth, firstSharp, end, hasGlow } = command;
    if (firstSharp > firstSmooth) this.maps.drawCoarse(command, buffers);
    if (end > firstSharp) this.maps.drawFine(command, buffers);
    if (hasGlow) this.drawGlow(command, buffers, gl.FUNC_REVERSE_SUBTRACT);
    this.multiply(command, buffers);
    if (hasGlow) this.drawGlow(command, buffers, gl.FUNC_ADD);
  }

  private multiply({ clip, ambient, firstSmooth, firstSharp, end }: LightsCommand, buffers: SurfaceBuffers): void {
    const { gl, surfaces } = this.device;
    const { toCoarse } = this;
    const coarse = firstSharp > firstSmooth ? buffers.coarse : null;
    const fine = end > firstSharp ? buffers.fine : null;
    surfaces.aim(clip);
    const set = this.programs.use((coarse ? COARSE : 0) | (fine ? FINE : 0) | (clip.mask ? MASK : 0));
    if (coarse) {
      toCoarse[2] = 1 / coarse.framebuffer.width;
      toCoarse[3] = 1 / coarse.framebuffer.height;
      toCoarse[0] = toCoarse[2] / COARSE_STEP;
      toCoarse[1] = toCoarse[3] / COARSE_STEP;
      set.fl_uToCoarse?.(toCoarse);
      set.fl_uCoarse?.(coarse.handle);
    }
    if (fine) set.fl_uFine?.(fine.handle);
    set.fl_uMask?.(surfaces.maskOf(clip));
    set.fl_uAmbient?.(ambient);
    // Twice the product, since the shader gives half of the light.
    gl.blendFuncSeparate(gl.DST_COLOR, gl.SRC_COLOR, gl.ZERO, gl.ONE);
    this.cover();
  }

  private drawGlow({ clip, glowBox }: LightsCommand, buffers: SurfaceBuffers, equation: GLenum): void {
    const { gl, images, surfaces } = this.device;
    const glow = images.textureFor(buffers.glow, false);
    surfaces.aim(clip);
    const { left, top, right, bottom } = glowBox;
    gl.scissor(left - clip.originX, surfaces.height + clip.originY - bottom, right - left, bottom - top);
    this.programs.use(GLOW).fl_uGlow?.(glow);
    gl.blendEquationSeparate(equation, gl.FUNC_ADD);
    gl.blendFuncSeparate(gl.ONE, gl.ONE, gl.ZERO, gl.ONE);
    this.cover();
    gl.blendEquation(gl.FUNC_ADD);
  }

  private cover(): void {
    const { counters } = this.device;
    this.device.drawQuads(0, 1);
    counters.batchEnds[counters.drawCalls++] = 'render target';
    counters.quads++;
  }
}
