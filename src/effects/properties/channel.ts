import type { Play } from './play.js';

/** What a channel's amount is: added to the value at the start, multiplied with it, or the value to end at. */
export type ChannelMode = 'by' | 'times' | 'to';

const NONE: Channel[] = [];
const byHolder = /* @__PURE__ */ new WeakMap<object, Channel[]>();

/** The channels that change properties of `holder`, in the order in which they began. */
export function channelsOf(holder: object): readonly Channel[] {
  return byHolder.get(holder) ?? NONE;
}

/** How far live effects have changed a property so far: those that will undo it, or with `false`, the others. */
export function offsetOf(holder: object, property: string, returning = true): number {
  const channels = channelsOf(holder);
  let sum = 0;
  for (let i = 0; i < channels.length; i++) {
    const channel = channels[i];
    if (channel.property === property && channel.returns === returning && channel.play.isLive) sum += channel.offset;
  }
  return sum;
}

/**
 * One number on its way from a start to an end. A change that anything else makes meanwhile moves both ends, which
 * is how effects add up; with no such change, it lands on its ends exactly, however many steps it took.
 *
 * Two `to` channels cannot both arrive. The later takes the property over, or, if it comes back, borrows it: the
 * earlier goes on underneath, and shows as far as the later is from its peak.
 */
export class Channel {
  /** Whether its change will be undone, by its own effect or by a group. */
  returns = false;
  // These start fractional so that V8 stores them as doubles.
  private from = 0.5;
  private to = 0.5;
  /** What the target held after the last step. */
  private last = 0.5;
  private progress = 0.5;
  private isTakenOver = false;
  /** Whether it has met another `to` channel on its property. Most never do, and take a shorter step. */
  private hasRival = false;
  /** The list of the holder that it last began on. */
  private peers = NONE;

  constructor(
    readonly play: Play,
    readonly property: string,
    readonly mode: ChannelMode,
    readonly amount: number,
  ) {}

  get span(): number {
    return this.to - this.from;
  }

  /** Its share of the value as it is now. */
  get offset(): number {
    return this.last - this.from;
  }

  /** What shakes and pulses have added to the value for the moment, and will take away again while this one runs. */
  get passing(): number {
    const { peers, play } = this;
    let sum = 0;
    let isEarlier = true;
    for (let i = 0; i < peers.length; i++) {
      const other = peers[i];
      if (other === this) isEarlier = false;
      else if (other.property !== this.property || !other.returns || (isEarlier && this.isRivalOf(other))) continue;
      else if (other.play.isLive && !play.isPartOf(other.play.undoneBy as Play)) sum += other.offset;
    }
    return sum;
  }

  /** Starts on a property of `holder` that is now `current`. */
  begin(holder: object, current: number): void {
    this.leave();
    if (!byHolder.has(holder)) byHolder.set(holder, []);
    const peers = byHolder.get(holder) as Channel[];
    let place = peers.length;
    for (peers.push(this); place > 0 && peers[place - 1].play.isLaterThan(this.play); place--) {
      peers[place] = peers[place - 1];
    }
    peers[place] = this;
    this.peers = peers;
    this.returns = this.play.undoneBy !== null;
    this.isTakenOver = this.hasRival = false;
    this.progress = 0;
    this.from = this.last = current;
    const { mode, amount } = this;
    if (mode === 'to') this.meetRivals(place);
    const passing = mode === 'by' ? 0 : this.passing;
    this.to = mode === 'by' ? current + amount : amount * (mode === 'to' ? 1 : current - passing) + passing;
  }

  /** The value to give a target that now holds `current`. */
  step(current: number, progress: number): number {
    if (this.hasRival) return this.stepBesideRivals(current, progress, -Infinity, Infinity);
    this.last = this.along(current, progress);
    return this.last;
  }

  /** Like `step`, within limits. What they cut off is not lost, so an overshoot still ends in the right place. */
  stepWithin(current: number, progress: number, min: number, max: number): number {
    if (this.hasRival) return this.stepBesideRivals(current, progress, min, max);
    this.last = Math.max(min, Math.min(max, this.along(current, progress)));
    return this.last;
  }

  /** Like `step`, for a way that is not straight. `distance` is from the start, or in mode `to`, from the amount. */
  stepBy(current: number, distance: number): number {
    if (this.isTakenOver) return current;
    this.follow(current);
    this.last = (this.mode === 'to' ? this.to : this.from) + distance;
    return this.hasRival ? this.showThrough(current) : this.last;
  }

  /** Gives up its share: what it has changed stays, as if the game had done it. */
  release(): void {
    this.last = this.from;
    this.progress = 0;
  }

  leave(): void {
    const { peers } = this;
    const place = peers.indexOf(this);
    if (place >= 0) peers.copyWithin(place, place + 1).pop();
  }

  /** Undoes `leave`. */
  rejoin(): void {
    if (this.peers !== NONE && !this.peers.includes(this)) this.peers.push(this);
  }

  /** Short and with no call, so that V8 inlines it and boxes no number. */
  private along(current: number, progress: number): number {
    const shift = current - this.last;
    const from = this.from + shift;
    const to = this.to + shift;
    this.from = from;
    this.to = to;
    return progress === 1 ? to : from + (to - from) * progress;
  }

  private stepBesideRivals(current: number, progress: number, min: number, max: number): number {
    if (this.isTakenOver) return current;
    this.progress = progress;
    this.last = Math.max(min, Math.min(max, this.along(current, progress)));
    return Math.max(min, Math.min(max, this.showThrough(current)));
  }

  private follow(current: number): void {
    const shift = current - this.last;
    this.from += shift;
    this.to += shift;
  }

  private isRivalOf(other: Channel): boolean {
    return other.property === this.property && other.mode === 'to' && this.mode === 'to' && !other.isTakenOver;
  }

  private meetRivals(place: number): void {
    const { peers } = this;
    for (let i = 0; i < peers.length; i++) {
      if (i === place || !this.isRivalOf(peers[i])) continue;
      this.hasRival = peers[i].hasRival = true;
      if (!peers[Math.max(i, place)].returns) peers[Math.min(i, place)].giveWay();
    }
  }

  private giveWay(): void {
    this.isTakenOver = true;
    this.release();
  }

  /** What is left of its step from `current` under the channels that have borrowed the property. */
  private showThrough(current: number): number {
    const { peers } = this;
    const whole = this.last - current;
    let change = whole;
    for (let i = peers.indexOf(this) + 1; i > 0 && i < peers.length; i++) {
      const later = peers[i];
      if (!later.returns || !this.isRivalOf(later)) continue;
      later.from += change;
      change *= 1 - later.progress;
      later.last += change;
    }
    return change === whole ? this.last : current + change;
  }
}
