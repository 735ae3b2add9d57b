import { bindFramebufferInfo } from 'twgl.js';
import light from '../../../shaders/lights/light.glsl?raw';
import shadow from '../../../shaders/lights/shadow.glsl?raw';
import type { WordBuffer } from '../../draw/buffers/word-buffer.js';
import type { LightsCommand } from '../../draw/lights/light-commands.js';
import { COARSE_STEP, FIRST_CHANNEL_WORD, FIRST_EDGE_WORD, LIGHT_WORDS } from '../../draw/lights/light-records.js';
import { widen } from '../../draw/lights/unlit-quads.js';
import { Clip } from '../../draw/state/draw-state.js';
import type { Device } from '../device.js';
import type { SurfaceBuffers } from './light-buffers.js';
import { CONES, LightPrograms, NORMALS, SHADOWS } from './light-programs.js';

/** Adds up a command's lights, less their shadows, in a surface's light maps. */
export class LightMaps {
  private readonly lightPrograms: LightPrograms;
  private readonly shadowPrograms: LightPrograms;
  private readonly toClip = new Float32Array(4);
  /** The device pixel at the surface's bottom-left corner. */
  private readonly corner = new Float32Array(2);
  private readonly box = new Clip();
  private readonly groupBox = new Clip();

  constructor(private readonly device: Device) {
    this.lightPrograms = new LightPrograms(device.gl, light);
    this.shadowPrograms = new LightPrograms(device.gl, shadow);
  }

  drawCoarse(command: LightsCommand, buffers: SurfaceBuffers): void {
    const { gl } = this.device;
    const { toClip } = this;
    const { framebuffer } = buffers.coarse;
    const { width, height } = framebuffer;
    const lights = this.device.data.textureFor(command.lights as WordBuffer);
    toClip[0] = 2 / (COARSE_STEP * width);
    toClip[1] = -2 / (COARSE_STEP * height);
    toClip[2] = (COARSE_STEP - command.clip.originX) * toClip[0] - 1;
    toClip[3] = -(COARSE_STEP + command.clip.originY + buffers.height) * toClip[1] - 1;
    bindFramebufferInfo(gl, framebuffer);
    gl.scissor(0, 0, width, height);
    this.clear();
    const set = this.lightPrograms.use(0);
    set.fl_uLights?.(lights);
    set.fl_uToClip?.(toClip);
    this.add(command.firstSmooth, command.firstSharp - command.firstSmooth);
  }

  drawFine(command: LightsCommand, buffers: SurfaceBuffers): void {
    const { toClip, corner, groupBox } = this;
    const { firstSharp, firstShadowed, end } = command;
    const { floats } = command.lights as WordBuffer;
    toClip[0] = 2 / buffers.width;
    toClip[1] = -2 / buffers.height;
    corner[0] = groupBox.originX = command.clip.originX;
    groupBox.originY = command.clip.originY;
    corner[1] = command.clip.originY + buffers.height;
    toClip[2] = -corner[0] * toClip[0] - 1;
    toClip[3] = -corner[1] * toClip[1] - 1;
    this.aimAtFine(command.clip, buffers);
    this.clear();
    if (firstShadowed > firstSharp) this.drawLights(command, buffers, firstSharp, firstShadowed);
    // The mask has four channels, so lights with shadows are drawn up to four at a time.
    for (let first = firstShadowed, next = first + 1; first < end; first = next++) {
      while (next < end && floats[next * LIGHT_WORDS + FIRST_CHANNEL_WORD] > 0) next++;
      this.drawShadows(command, buffers, first, next);
      this.drawLights(command, buffers, first, next);
    }
  }

  private drawLights(command: LightsCommand, buffers: SurfaceBuffers, first: number, end: number): void {
    const { data, images } = this.device;
    const lights = data.textureFor(command.lights as WordBuffer);
    const normals = command.hasNormals ? images.textureFor(buffers.normals, false) : null;
    const shadows = first >= command.firstShadowed ? images.textureFor(buffers.shadows, false) : null;
    this.aimAtFine(command.clip, buffers);
    const set = this.lightPrograms.use(
      (command.hasCones ? CONES : 0) | (normals ? NORMALS : 0) | (shadows ? SHADOWS : 0),
    );
    set.fl_uLights?.(lights);
    set.fl_uNormals?.(normals);
    set.fl_uShadows?.(shadows);
    set.fl_uToClip?.(this.toClip);
    this.add(first, end - first);
  }

  private drawShadows(command: LightsCommand, buffers: SurfaceBuffers, first: number, end: number): void {
    const { data, surfaces } = this.device;
    const records = command.lights as WordBuffer;
    const lights = data.textureFor(records);
    const edges = data.textureFor(command.edges as WordBuffer);
    const group = this.groupBox.setBox(0, 0, 0, 0);
    for (let i = first; i < end; i++) widen(group, this.boxOf(records, i));
    group.target = buffers.shadows;
    surfaces.aim(group);
    group.target = null;
    this.clear();
    const set = this.shadowPrograms.use(0);
    set.fl_uLights?.(lights);
    set.fl_uEdges?.(edges);
    set.fl_uCorner?.(this.corner);
    set.fl_uToClip?.(this.toClip);
    for (let i = first; i < end; i++) {
      const at = i * LIGHT_WORDS + FIRST_EDGE_WORD;
      set.fl_uLight?.(i);
      this.scissor(this.boxOf(records, i));
      this.add(records.words[at], records.words[at + 1]);
    }
  }

  private boxOf({ floats }: WordBuffer, light: number): Clip {
    const at = light * LIGHT_WORDS;
    return this.box.setBox(floats[at] | 0, floats[at + 1] | 0, floats[at + 2] | 0, floats[at + 3] | 0);
  }

  private aimAtFine(box: Clip, buffers: SurfaceBuffers): void {
    bindFramebufferInfo(this.device.gl, buffers.fine.framebuffer);
    this.scissor(box);
  }

  private scissor({ left, top, right, bottom }: Clip): void {
    this.device.gl.scissor(left - this.corner[0], this.corner[1] - bottom, right - left, bottom - top);
  }

  private clear(): void {
    const { gl } = this.device;
    gl.clearColor(0, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  private add(first: number, count: number): void {
    const { gl, counters } = this.device;
    gl.blendFunc(gl.ONE, gl.ONE);
    this.device.drawQuads(first, count);
    counters.batchEnds[counters.drawCalls++] = 'render target';
    counters.quads += count;
  }
}
