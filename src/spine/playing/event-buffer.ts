import { AnimationState, type AnimationStateListener, type Event, type TrackEntry } from '@esotericsoftware/spine-core';

/** An event that the animator keyed. */
export interface SpineEvent {
  readonly name: string;
  /** The animation that it is in. */
  readonly animationName: string;
  readonly track: number;
  /** Seconds from the start of that animation. */
  readonly time: number;
  readonly int: number;
  readonly float: number;
  /** Empty if it has none. */
  readonly string: string;
  /** The path of its sound, as in the editor. Nothing plays it for you. */
  readonly audio: string | null;
  /** For its sound: from 0 to 1. */
  readonly volume: number;
  /** For its sound: from −1, the left, to 1. */
  readonly balance: number;
}

/** An animation has reached its end. */
export interface Completion {
  readonly name: null;
  readonly animationName: string;
  readonly track: number;
}

/**
 * Keeps what the runtime announces until the component's tick. Game code that threw inside the runtime's own loop
 * would silence it for good.
 */
export class EventBuffer implements AnimationStateListener {
  readonly pending: (SpineEvent | Completion)[] = [];

  event({ animation, trackIndex }: TrackEntry, event: Event): void {
    const { data, time, volume, balance } = event;
    this.pending.push({
      name: data.name,
      animationName: animation?.name ?? '',
      track: trackIndex,
      time,
      int: event.intValue,
      float: event.floatValue,
      string: event.stringValue ?? '',
      audio: data.audioPath || null,
      volume,
      balance,
    });
  }

  complete(entry: TrackEntry): void {
    const animationName = nameOf(entry);
    if (animationName !== null) this.pending.push({ name: null, animationName, track: entry.trackIndex });
  }
}

/** The name of an entry's animation. Null for the empty one that a track fades out to. */
export function nameOf(entry: TrackEntry | null | undefined): string | null {
  const animation = entry?.animation;
  return animation && animation !== AnimationState.emptyAnimation ? animation.name : null;
}
