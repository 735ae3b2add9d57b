import type { Timeline } from '../model.js';
import { sampleTimeline } from './sample-timeline.js';

/** One run through an animation. */
export class Playback {
  time = 0;
  isFinished = false;
  /** The first of the timeline's events that has not fired in this lap. */
  private nextEvent = 0;

  /** `base` gives the numbers that the timeline does not key. With no timeline, it is a still pose. */
  constructor(
    readonly timeline: Timeline | null,
    private readonly base: Float64Array,
    private readonly loops = false,
  ) {}

  /** Moves on, and adds the names of the events passed to `fired`. Whole laps that one step skips fire none. */
  advance(dt: number, fired: string[] | null): void {
    if (!this.timeline || this.isFinished) return;
    const { duration } = this.timeline;
    const time = this.time + dt;
    this.fireUntil(Math.min(time, duration), fired);
    // Files store the duration in 32 bits, and steps add up inexactly: both are allowed for.
    if (!this.loops && time >= duration * (1 - 1e-6)) {
      this.fireUntil(duration * (1 + 1e-6), fired);
      this.time = duration;
      this.isFinished = true;
    } else if (time >= duration && duration > 0) {
      this.fireUntil(duration * (1 + 1e-6), fired);
      this.time = time % duration;
      this.nextEvent = 0;
      this.fireUntil(this.time, fired);
    } else this.time = Math.min(time, duration);
  }

  /** Jumps to a time without firing the events on the way. */
  seek(time: number): void {
    if (!this.timeline) return;
    const { duration, events } = this.timeline;
    this.time = this.loops && duration > 0 ? time % duration : Math.min(time, duration);
    this.isFinished &&= this.time === duration;
    const next = events.findIndex((event) => event.time >= this.time);
    this.nextEvent = next < 0 ? events.length : next;
  }

  sample(pose: Float64Array): void {
    pose.set(this.base);
    if (this.timeline) sampleTimeline(this.timeline, this.time, pose);
  }

  private fireUntil(time: number, fired: string[] | null): void {
    const { events } = this.timeline as Timeline;
    for (; this.nextEvent < events.length && events[this.nextEvent].time <= time; this.nextEvent++) {
      fired?.push(events[this.nextEvent].name);
    }
  }
}
