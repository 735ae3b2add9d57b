import { type Artboard, EXTRA, type Timeline } from '../model.js';
import { Playback } from './playback.js';

/** Keeps the pose of one player: the current animation, faded in over the one before. */
export class Mixer {
  readonly pose: Float64Array;
  current: Playback;
  private outgoing: Playback | null = null;
  private mixSeconds = 0;
  private mixed = 0;
  private readonly scratch: Float64Array;
  /** The numbers that have no in-between: draw orders, and the choices of solos. */
  private readonly steps: number[];

  constructor(private readonly artboard: Artboard) {
    this.pose = artboard.rest.slice();
    this.scratch = artboard.rest.slice();
    this.current = new Playback(null, artboard.rest);
    this.steps = artboard.nodes.filter(({ type }) => /^(solo|shape|image)$/.test(type)).map(({ at }) => at + EXTRA);
  }

  play(timeline: Timeline | null, loops: boolean, mixSeconds: number, keepPose: boolean): void {
    this.sample();
    const still = this.pose.slice();
    // A mix that is interrupted goes on from the pose that it had reached.
    const from = this.outgoing ? new Playback(null, still) : this.current;
    this.outgoing = mixSeconds > 0 ? from : null;
    this.current = new Playback(timeline, keepPose ? still : this.artboard.rest, loops);
    this.mixSeconds = mixSeconds;
    this.mixed = 0;
  }

  /** Returns whether the pose may have changed. */
  advance(dt: number, fired: string[]): boolean {
    const { current, outgoing } = this;
    const before = current.time;
    current.advance(dt, fired);
    outgoing?.advance(dt, null);
    this.mixed += dt;
    if (this.mixed >= this.mixSeconds) this.outgoing = null;
    return current.time !== before || (outgoing !== null && dt > 0);
  }

  /** Brings `pose` up to date. */
  sample(): void {
    const { pose, scratch, steps, outgoing } = this;
    this.current.sample(pose);
    if (!outgoing) return;
    outgoing.sample(scratch);
    for (let i = 0; i < steps.length; i++) scratch[steps[i]] = pose[steps[i]];
    const remaining = 1 - this.mixed / this.mixSeconds;
    for (let i = 0; i < pose.length; i++) pose[i] += (scratch[i] - pose[i]) * remaining;
  }
}
