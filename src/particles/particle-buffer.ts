import type { Random } from '../math/random.js';
import type { ParticleEmitter } from './particle-emitter.js';

/** Where a particle's numbers are in its record. They are doubles, so a far-off world loses no precision. */
export const X = 0;
export const Y = 1;
export const VX = 2;
export const VY = 3;
/** From 0 at birth to 1 at death. */
export const PROGRESS = 4;
/** Progress a second. */
export const PACE = 5;
export const SIZE = 6;
export const ANGLE = 7;
export const SPIN = 8;
/** A packed colour. */
export const TINT = 9;
export const STRIDE = 10;

/** Just short of 1, so that ten steps of 0.1 s end a life of one second. */
const DEATH = 1 - 1e-9;

/** How the next particles are born. It waits in fields, since V8 boxes fractional arguments. */
export class Birth {
  /** From the emitter's shape and directions to the particles' space, in the order of Canvas 2D. */
  readonly matrix = new Float64Array(6);
  /** How long ago. */
  age = 0.5;
  direction = 0.5;
  vx = 0.5;
  vy = 0.5;
  /** A packed colour that replaces the emitter's, if `hasTint`. */
  tint = 0.5;
  hasTint = false;
}

/** The live particles of one component, oldest first, in one typed array. */
export class ParticleBuffer {
  readonly data: Float64Array;
  readonly birth = new Birth();
  /** The angle of the particle being drawn, in an object so that it reaches `SinCos` unboxed. */
  readonly turned = { angle: 0.5 };
  count = 0;
  /** The seconds to move by; then, from `solve`, what is left of a velocity and how far it and gravity carry. */
  private seconds = 0.5;
  private decay = 0.5;
  private coast = 0.5;
  private fall = 0.5;
  private readonly dice = new Float64Array(9);

  constructor(
    readonly emitter: ParticleEmitter,
    private readonly random: Random,
  ) {
    this.data = new Float64Array(emitter.maxParticles * STRIDE);
  }

  /** Moves every particle, and closes the gaps that the dead leave, so that the drawing order holds. */
  advance(dt: number): void {
    this.seconds = dt;
    this.solve();
    const { data, decay, coast, fall } = this;
    const { x: gravityX, y: gravityY } = this.emitter.life.gravity;
    const end = this.count * STRIDE;
    let to = 0;
    for (let at = 0; at < end; at += STRIDE) {
      const progress = data[at + PROGRESS] + data[at + PACE] * dt;
      if (progress >= DEATH) continue;
      const vx = data[at + VX];
      const vy = data[at + VY];
      data[to + X] = data[at + X] + vx * coast + gravityX * fall;
      data[to + Y] = data[at + Y] + vy * coast + gravityY * fall;
      data[to + VX] = vx * decay + gravityX * coast;
      data[to + VY] = vy * decay + gravityY * coast;
      data[to + PROGRESS] = progress;
      data[to + PACE] = data[at + PACE];
      data[to + SIZE] = data[at + SIZE];
      data[to + ANGLE] = data[at + ANGLE] + data[at + SPIN] * dt;
      data[to + SPIN] = data[at + SPIN];
      data[to + TINT] = data[at + TINT];
      to += STRIDE;
    }
    this.count = to / STRIDE;
  }

  /** Adds as many of `wanted` particles as fit, as `birth` describes them. */
  spawn(wanted: number): void {
    const { data, birth, dice, emitter } = this;
    const { lifespan, speed, size, rotation, spin, shape, spread, colors } = emitter.birth;
    const { x: gravityX, y: gravityY } = emitter.life.gravity;
    const { matrix: m, age } = birth;
    this.seconds = age;
    this.solve();
    const { decay, coast, fall } = this;
    const turn = Math.atan2(m[1], m[0]);
    for (let left = Math.min(wanted, emitter.maxParticles - this.count); left > 0; left--) {
      this.random._fill(dice);
      const pace = 1 / (lifespan.min + lifespan.width * dice[0]);
      if (age * pace >= DEATH) continue;
      let x = 0;
      let y = 0;
      if (shape && 'left' in shape) {
        x = shape.left + (shape.right - shape.left) * dice[1];
        y = shape.top + (shape.bottom - shape.top) * dice[2];
      } else if (shape) {
        const distance = shape.radius * Math.sqrt(dice[1]);
        x = shape.center.x + distance * Math.cos(2 * Math.PI * dice[2]);
        y = shape.center.y + distance * Math.sin(2 * Math.PI * dice[2]);
      }
      const heading = birth.direction + spread * (dice[3] - 0.5);
      const launch = speed.min + speed.width * dice[4];
      const alongX = launch * Math.cos(heading);
      const alongY = launch * Math.sin(heading);
      const vx = m[0] * alongX + m[2] * alongY + birth.vx;
      const vy = m[1] * alongX + m[3] * alongY + birth.vy;
      const at = this.count++ * STRIDE;
      data[at + X] = m[0] * x + m[2] * y + m[4] + vx * coast + gravityX * fall;
      data[at + Y] = m[1] * x + m[3] * y + m[5] + vy * coast + gravityY * fall;
      data[at + VX] = vx * decay + gravityX * coast;
      data[at + VY] = vy * decay + gravityY * coast;
      data[at + PROGRESS] = age * pace;
      data[at + PACE] = pace;
      data[at + SIZE] = size.min + size.width * dice[5];
      data[at + SPIN] = spin.min + spin.width * dice[6];
      data[at + ANGLE] = rotation.min + rotation.width * dice[7] + data[at + SPIN] * age;
      if (!emitter.life.rotateToVelocity) data[at + ANGLE] += turn;
      data[at + TINT] = birth.hasTint ? birth.tint : colors[(dice[8] * colors.length) | 0];
    }
  }

  /** The exact solution of v′ = gravity − drag · v, so that a flight does not depend on the frame rate. */
  private solve(): void {
    const { seconds } = this;
    const { drag } = this.emitter.life;
    const loss = drag * seconds;
    this.decay = Math.exp(-loss);
    // The closed forms cancel to noise near zero, where two terms of their series are exact enough.
    this.coast = loss < 1e-5 ? seconds * (1 - loss / 2) : (1 - this.decay) / drag;
    this.fall = loss < 1e-5 ? seconds * seconds * (0.5 - loss / 6) : (seconds - this.coast) / drag;
  }
}
