import type { Effect, Material } from '../paint/material.js';

/**
 * The material of a recorded draw. A uniform or texture that was set during the recording stays as it was for this
 * draw. The others follow their shader, so that recorded water still moves with its `time`.
 */
export class KeptMaterial {
  private readonly fixed: Pick<Effect, 'uniforms' | 'textures'>;
  private source: Material | undefined;
  private merged: Material;

  /** Made when the recording ends. `start` is what `shaderChanges` gave when it began. */
  constructor(
    private readonly recorded: Material,
    start: number,
  ) {
    const setAt = recorded.latest?.().effect?.setAt ?? {};
    const setMeanwhile = <T>(values: Readonly<Record<string, T>> = {}) =>
      Object.fromEntries(Object.entries(values).filter(([name]) => setAt[name] > start));
    this.fixed = {
      uniforms: setMeanwhile(recorded.effect?.uniforms),
      textures: setMeanwhile(recorded.effect?.textures),
    };
    this.merged = recorded;
  }

  get current(): Material {
    const latest = this.recorded.latest?.();
    if (!latest?.effect || latest === this.source) return this.merged;
    const uniforms = { ...latest.effect.uniforms, ...this.fixed.uniforms };
    const textures = { ...latest.effect.textures, ...this.fixed.textures };
    this.source = latest;
    this.merged = { blend: latest.blend, effect: { ...latest.effect, uniforms, textures } };
    return this.merged;
  }
}
