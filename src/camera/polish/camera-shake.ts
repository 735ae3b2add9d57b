import { checkOptions } from '../../math/check-options.js';
import { checkNonNegative } from '../../math/checks.js';
import { Vector2 } from '../../math/vector2.js';
import { Ramp } from './ramp.js';

/** The settings of a camera's shake. */
export interface ShakeOptions {
  /** How far the picture moves at most, in the viewport's units, so that it is the same at any zoom. Default 8. */
  intensity?: number;
  /** Seconds in which it dies away. With `Infinity` it keeps its strength. Default 0.3. */
  duration?: number;
}

const JOLTS_PER_SECOND = 30;
/** The golden angle: each jolt is nearly opposite the last, and they never repeat. */
const TURN = 2.39996;

/** How far the picture is shaken. It depends on time alone, so it is the same at any frame rate and in every run. */
export class CameraShake {
  readonly offset = new Vector2();
  private readonly ramps: Ramp[] = [];
  private jolts = 0;

  start(options: ShakeOptions): Promise<void> {
    checkOptions('A shake', options, ['intensity', 'duration']);
    const ramp = new Ramp(checkNonNegative('intensity', options.intensity ?? 8), 0, options.duration ?? 0.3);
    this.ramps.push(ramp);
    return ramp.promise;
  }

  update(dt: number): void {
    const { ramps } = this;
    if (ramps.length === 0) return;
    // The strongest counts, so that a volley of hits does not throw the picture away.
    let strength = 0;
    for (let i = ramps.length - 1; i >= 0; i--) {
      ramps[i].advance(dt);
      strength = Math.max(strength, ramps[i].value);
      if (ramps[i].hasEnded) ramps.splice(i, 1);
    }
    this.jolts += dt * JOLTS_PER_SECOND;
    const angle = Math.floor(this.jolts) * TURN;
    const next = (this.jolts % 1) * strength;
    const last = strength - next;
    this.offset.setValues(
      last * Math.cos(angle) + next * Math.cos(angle + TURN),
      last * Math.sin(angle) + next * Math.sin(angle + TURN),
    );
  }

  stop(): void {
    for (const ramp of this.ramps.splice(0)) ramp.abandon();
    this.offset.setZero();
  }
}
