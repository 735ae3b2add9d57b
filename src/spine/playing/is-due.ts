import { type Animation, type AnimationState, EventTimeline, type TrackEntry } from '@esotericsoftware/spine-core';

const eventTimes = /* @__PURE__ */ new WeakMap<Animation, number[]>();

/**
 * Whether applying the animations now would do more than move the skeleton: fire an event, end a loop or a mix, or
 * start what is queued. If not, it can wait until the pose is needed, and everything still happens in the same tick.
 */
export function isDue({ tracks }: AnimationState): boolean {
  for (let i = 0; i < tracks.length; i++) {
    const entry = tracks[i];
    if (entry?.animation && hasNews(entry, entry.animation)) return true;
  }
  return false;
}

function hasNews(entry: TrackEntry, animation: Animation): boolean {
  const { trackTime, trackLast, animationLast, next } = entry;
  if (!entry.wasApplied() || entry.mixingFrom || trackTime < trackLast) return true;
  if (trackTime >= (next ? next.delay : entry.trackEnd)) return true;
  const length = entry.animationEnd - entry.animationStart;
  const time = entry.getAnimationTime();
  const hasEnded = entry.loop
    ? length === 0 || Math.floor(trackTime / length) !== Math.floor(trackLast / length)
    : time >= entry.animationEnd && animationLast < entry.animationEnd;
  if (hasEnded) return true;
  const times = eventTimes.get(animation) ?? findEventTimes(animation);
  for (let i = 0; i < times.length; i++) {
    if (entry.reverse || (times[i] > animationLast && times[i] <= time)) return true;
  }
  return false;
}

function findEventTimes(animation: Animation): number[] {
  const times = animation.timelines.flatMap((timeline) =>
    timeline instanceof EventTimeline ? Array.from(timeline.frames) : [],
  );
  eventTimes.set(animation, times);
  return times;
}
