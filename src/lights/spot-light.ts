import type { GameRoot } from '../components/game-root.js';
import type { LightRecord } from '../draw/lights/light-records.js';
import { checkOptions } from '../math/check-options.js';
import { refuse } from '../math/checks.js';
import { PointLight, type PointLightOptions } from './point-light.js';

/** The settings of a {@link SpotLight}. */
export interface SpotLightOptions extends PointLightOptions {
  /** The whole width of the beam, in radians, from 0 to 2π. Default π/3. */
  coneAngle?: number;
  /** The part of the beam that fades towards its sides: 0 is a sharp edge, and 1 fades from the middle. Default 0.4. */
  coneFade?: number;
}

/** A light that shines in a cone. At angle 0 it points right, and `lookAt` aims it. */
export class SpotLight<G extends GameRoot = GameRoot> extends PointLight<G> {
  #coneAngle = 1;
  #coneFade = 0;

  constructor(options: SpotLightOptions = {}) {
    super({ nativeAngle: Math.PI / 2, ...options });
    checkOptions('SpotLight', options, ['coneAngle', 'coneFade']);
    this.coneAngle = options.coneAngle ?? Math.PI / 3;
    this.coneFade = options.coneFade ?? 0.4;
  }

  /** See {@link SpotLightOptions.coneAngle}. */
  get coneAngle(): number {
    return this.#coneAngle;
  }
  set coneAngle(value: number) {
    const isValid = Number.isFinite(value) && value >= 0 && value <= 2 * Math.PI;
    this.#coneAngle = isValid ? value : refuse('coneAngle', 'from 0 to 2π radians', value);
  }

  /** See {@link SpotLightOptions.coneFade}. */
  get coneFade(): number {
    return this.#coneFade;
  }
  set coneFade(value: number) {
    const isValid = Number.isFinite(value) && value >= 0 && value <= 1;
    this.#coneFade = isValid ? value : refuse('coneFade', 'from 0 to 1', value);
  }

  /** @internal */
  override _describe(record: LightRecord): void {
    super._describe(record);
    // A whole turn has no sides to fade towards.
    if (this.#coneAngle === 2 * Math.PI) return;
    record.halfCone = this.#coneAngle / 2;
    record.coneFade = record.halfCone * this.#coneFade;
  }
}
