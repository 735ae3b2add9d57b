// Who runs in the race, and what has been measured of each.
import { readFileSync } from 'node:fs';
import { ROOT } from '../../support/site.mjs';
import { median } from '../track.mjs';

export const scenes = JSON.parse(readFileSync(`${ROOT}/playground/race/scenes.json`, 'utf8'));

/** A peer's way whose best time is this many times the quickest peer's cannot decide a lead, and is not timed again. */
const OUT_OF_REACH = 2;

/** One engine doing one scene in one way. A measure is `engine`, or the name of a rasteriser for the frame on it. */
class Lane {
  pictures = {};
  work;
  /** Whether it has left the race: with a `failure`, or because its checkout lacks the scene. */
  isOut = false;
  failure;
  #times = {};

  constructor(way, query, track) {
    Object.assign(this, { way, query, track });
  }

  times(measure) {
    this.#times[measure] ??= [];
    return this.#times[measure];
  }

  time(measure) {
    return median(this.times(measure));
  }
}

/** The rows of the table, and their lanes. Rows share a lane that they have in common. */
export function lineUp({ only, solo }, track, otherTrack) {
  const names = scenes.map(({ name }) => name);
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no scene "${unknown}". There are: ${names.join(', ')}.`);
  const lanes = new Map();
  const rows = scenes
    .filter(({ name }) => only?.includes(name) ?? true)
    .map(({ name, title, ours = name, count, hasText = false, peers }) => {
      const lane = ({ way, engine = 'flamelet', scene = ours }, on = track) => {
        const key = `${way} ${scene}`;
        if (!lanes.has(key)) lanes.set(key, new Lane(way, { engine, scene, count, hasText }, on));
        return lanes.get(key);
      };
      return {
        name,
        title,
        hasText,
        before: otherTrack && lane({ way: 'Flamelet before' }, otherTrack),
        ours: lane({ way: 'Flamelet' }),
        peers: solo ? [] : peers.map((peer) => lane(peer)),
      };
    });
  return { rows, lanes: [...lanes.values()] };
}

export function quickest(lanes, measure) {
  return lanes.reduce((best, lane) => (lane.time(measure) < best.time(measure) ? lane : best));
}

/** Whether another time of this lane could change the table. */
export function isWorthTiming(lane, measure, rows) {
  if (lane.isOut) return false;
  const rivalries = rows
    .map(({ peers }) => peers.filter(({ isOut }) => !isOut))
    .filter((peers) => peers.includes(lane));
  if (rivalries.length === 0 || lane.times(measure).length === 0) return true;
  const best = Math.min(...lane.times(measure));
  return rivalries.some((peers) => best <= OUT_OF_REACH * quickest(peers, measure).time(measure));
}
