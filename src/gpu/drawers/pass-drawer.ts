import fragment from '../../../shaders/filters/pass.frag.glsl?raw';
import common from '../../../shaders/filters/pass.glsl?raw';
import vertex from '../../../shaders/filters/pass.vert.glsl?raw';
import { PASS_LAYOUT, PassCommand } from '../../draw/commands/pass-command.js';
import type { Device } from '../device.js';
import { checkProgram } from '../effects/check-program.js';
import { EffectBinder } from '../effects/effect-binder.js';
import { Program } from '../programs/program.js';
import { defines } from '../programs/shader-source.js';
import type { Drawer, DrawKind } from './drawer.js';

/** Programs beyond this many sources are deleted, oldest first. */
const MAX_SOURCES = 64;

/** Draws the passes of filters, with a shader that knows nothing of the atlas or the quad stream. */
class PassDrawer implements Drawer<PassCommand> {
  /** For each source: into a texture, onto the surface, and onto it through a clip's mask. */
  private readonly programs = new Map<string, (Program | undefined)[]>();
  /** What twgl.js takes for a sampler. Its filter skips the search for a mipmap. */
  private readonly bound: { texture: WebGLTexture | null; sampler: WebGLSampler };

  constructor(private readonly device: Device) {
    const { gl } = device;
    const sampler = gl.createSampler();
    gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.samplerParameteri(sampler, name, gl.CLAMP_TO_EDGE);
    this.bound = { texture: null, sampler };
  }

  draw({ shader, input, other, clip, isLast, geometry, values }: PassCommand): void {
    if (!shader || !input || !other) return;
    const { device, bound } = this;
    const { gl, images, surfaces, counters } = device;
    const binder = device.parts.of(EffectBinder);
    const program = this.programFor(shader.source, isLast ? (clip.mask ? 2 : 1) : 0);
    try {
      checkProgram(gl, program, shader);
    } catch (error) {
      // Later passes would show whatever picture the texture held before.
      if (!isLast) this.wipe(clip);
      throw error;
    }
    const first = images.textureFor(input, false);
    const second = images.textureFor(other, false);
    binder.upload(shader);
    surfaces.aim(clip);

    const set = program.use();
    bound.texture = first;
    set.fl_uInput?.(bound);
    bound.texture = second;
    set.fl_uOther?.(bound);
    set.fl_uMask?.(surfaces.maskOf(clip));
    set.fl_uProjection?.(surfaces.projection);
    set.fl_uPass?.(geometry);
    set.fl_uValues?.(values);
    binder.setUniforms(shader, set);
    if (isLast) gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    else gl.disable(gl.BLEND);
    device.drawQuads(0, 1);
    if (!isLast) gl.enable(gl.BLEND);
    counters.batchEnds[counters.drawCalls++] = 'render target';
    counters.quads++;
  }

  private wipe(clip: PassCommand['clip']): void {
    const { gl, surfaces } = this.device;
    surfaces.aim(clip);
    gl.clearColor(0, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  private programFor(source: string, variant: number): Program {
    const { programs } = this;
    let variants = programs.get(source);
    if (!variants) {
      if (programs.size === MAX_SOURCES) {
        const [[oldest, stale]] = programs;
        for (const program of stale) program?.dispose();
        programs.delete(oldest);
      }
      variants = [];
      programs.set(source, variants);
    }
    variants[variant] ??= new Program(this.device.gl, sourcesOf(source, variant));
    return variants[variant];
  }
}

function sourcesOf(source: string, variant: number): [string, string] {
  const constants = defines({ ...PASS_LAYOUT, IS_LAST: variant > 0 ? 1 : 0, IS_MASKED: variant > 1 ? 1 : 0 });
  const stage = (direction: string, code: string) =>
    `#version 300 es\n${constants}#define FL_VARYING ${direction}\n${common}\n${code}`;
  // Numbered from 1, so that the driver's messages point into the user's own text.
  return [stage('out', vertex), stage('in', `${fragment}\n#line 1\n${source}`)];
}

export const PASS: DrawKind<PassCommand> = {
  createCommand: () => new PassCommand(),
  createDrawer: (device) => new PassDrawer(device),
};
