import type { Effect } from '../../draw/paint/material.js';
import type { Part } from '../../draw/parts.js';
import type { Device } from '../device.js';
import type { Program, UniformSetters } from '../programs/program.js';
import { EffectPrograms } from './effect-programs.js';
import { ShaderTextures } from './shader-textures.js';

/** What a device needs in order to draw with users' shaders. An effect names this class, so only games with one ship it. */
export class EffectBinder implements Part {
  private readonly textures: ShaderTextures;
  private readonly byCorners = new Map<string, EffectPrograms>();

  constructor(private readonly device: Device) {
    this.textures = new ShaderTextures(device);
  }

  /** The program for an effect on the kind of draw whose GLSL is `corners`. */
  choose(effect: Effect, features: number, corners: string): Program {
    let programs = this.byCorners.get(corners);
    if (!programs) {
      programs = new EffectPrograms(this.device.gl, corners);
      this.byCorners.set(corners, programs);
    }
    return programs.choose(effect, features);
  }

  /** Brings its textures up to date. It may change any binding, and the current program. */
  upload({ textures }: Pick<Effect, 'textures'>): void {
    for (const name in textures) this.textures.prepare(textures[name].image);
  }

  /** Runs with the program current. */
  setUniforms({ uniforms, textures }: Pick<Effect, 'uniforms' | 'textures'>, set: UniformSetters): void {
    for (const name in uniforms) set[name]?.(uniforms[name]);
    for (const name in textures) set[name]?.(this.textures.valueFor(textures[name]));
  }

  endFrame(): void {
    this.textures.endFrame();
  }
}
