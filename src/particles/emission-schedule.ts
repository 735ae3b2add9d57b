import type { ParticleBuffer } from './particle-buffer.js';

const EPSILON = 1e-9;
/** A tiny looping duration cannot hang a tick: bursts beyond these are dropped. */
const MAX_BURSTS = 10_000;

/** Decides when particles are born. Each is born at its own moment in the tick, so a stream has no clumps. */
export class EmissionSchedule {
  rate: number;
  /** How far the emitting point has moved in this tick. Births are spread back along the way. */
  movedX = 0.5;
  movedY = 0.5;
  /** Seconds since the start, at the end of the tick. */
  private time = 0;
  private dt = 0.5;
  /** The time up to which the stream has been made, the time to make it up to, and the fraction of a particle left. */
  private streamed = 0;
  private until = 0.5;
  private owed = 0;
  /** Bursts so far, over all loops. */
  private fired = 0;

  constructor(private readonly buffer: ParticleBuffer) {
    this.rate = buffer.emitter.rate;
  }

  get isOver(): boolean {
    const { loop, duration, bursts } = this.buffer.emitter;
    return !loop && this.time + EPSILON >= duration && this.fired >= bursts.length;
  }

  restart(): void {
    this.time = this.streamed = this.owed = this.fired = 0;
  }

  advance(dt: number): void {
    const { bursts, loop, duration, birth } = this.buffer.emitter;
    this.dt = dt;
    this.time += dt;
    if (loop) {
      // Whatever was born in loops before this one is dead already.
      const firstLoop = Math.floor((this.time - birth.lifespan.min - birth.lifespan.width) / duration) - 1;
      this.fired = Math.max(this.fired, firstLoop * bursts.length);
    }
    for (let i = 0; i < MAX_BURSTS && bursts.length > 0 && (loop || this.fired < bursts.length); i++) {
      const { time, count } = bursts[this.fired % bursts.length];
      this.until = time + (loop ? Math.floor(this.fired / bursts.length) * duration : 0);
      if (this.until > this.time + EPSILON) break;
      this.stream();
      this.buffer.birth.age = Math.max(0, this.time - this.until);
      this.spawn(count);
      this.fired++;
    }
    this.until = loop ? this.time : Math.min(this.time, duration);
    this.stream();
  }

  private stream(): void {
    const { rate, until, buffer } = this;
    this.owed += Math.max(0, until - this.streamed) * rate;
    this.streamed = until;
    if (rate === 0) return;
    const due = Math.floor(this.owed + 1e-7);
    this.owed -= due;
    for (let back = Math.min(due, buffer.emitter.maxParticles) - 1; back >= 0; back--) {
      if (buffer.count === buffer.emitter.maxParticles) return;
      buffer.birth.age = Math.max(0, this.time - until + (this.owed + back) / rate);
      this.spawn(1);
    }
  }

  private spawn(count: number): void {
    const { matrix, age } = this.buffer.birth;
    const x = matrix[4];
    const y = matrix[5];
    const earlier = age > 0 && this.dt > 0 ? Math.min(1, age / this.dt) : 0;
    matrix[4] -= this.movedX * earlier;
    matrix[5] -= this.movedY * earlier;
    this.buffer.spawn(count);
    matrix[4] = x;
    matrix[5] = y;
  }
}
