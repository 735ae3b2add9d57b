import { EXTRA, type Key, type Timeline, type Track } from '../model.js';
import type { Draft } from './draft.js';
import type { Fields, TypeNames } from './fields.js';

const PROPERTY_TYPES: TypeNames = {
  1: 'posX',
  2: 'posY',
  3: 'scaleX',
  4: 'scaleY',
  5: 'rotation',
  6: 'opacity',
  7: 'drawOrder',
  8: 'length',
  9: 'vertices',
  10: 'strength',
  11: 'trigger',
  18: 'activeChild',
  19: 'pathVertices',
  20: 'fillColor',
  21: 'fillGradient',
  22: 'fillRadial',
  23: 'strokeColor',
  24: 'strokeGradient',
  25: 'strokeRadial',
  26: 'strokeWidth',
  27: 'strokeOpacity',
  28: 'fillOpacity',
  29: 'width',
  30: 'height',
  31: 'cornerRadius',
  32: 'innerRadius',
  33: 'strokeStart',
  34: 'strokeEnd',
  35: 'strokeOffset',
};

const byTime = (a: { time: number }, b: { time: number }) => a.time - b.time;

/** Reads an animation. Keys for a property that its component does not have are dropped. */
export function readTimeline(draft: Draft, fields: Fields): Timeline {
  const name = fields.text('name');
  fields.integer('fps', 1);
  const duration = Math.max(0, fields.float('duration'));
  const timeline: Timeline = { name, duration, loops: fields.flag('isLooping'), tracks: [], events: [] };
  const { tracks, events } = timeline;
  fields.list('keyed', 2, (keyed) => {
    const entry = draft.entries[keyed.id('component')];
    for (const { type, fields: property } of keyed.properties(PROPERTY_TYPES)) {
      const span = entry?.keyable.get(type);
      if (type === 'drawOrder') for (const track of readDrawOrder(draft, property)) tracks.push(track);
      else if (type === 'trigger' && entry) {
        property.list('frames', 2, (key) => events.push({ time: key.double('time'), name: entry.name }));
      } else if (span) {
        const keys = property.list('frames', 2, (key) => readKey(key, type, span[1]));
        if (keys.length > 0) tracks.push({ at: span[0], keys: keys.sort(byTime) });
      }
    }
  });
  events.sort(byTime);
  return timeline;
}

function readKey(fields: Fields, type: string, length: number): Key {
  const time = fields.double('time');
  const easing = type === 'activeChild' ? 'hold' : readEasing(fields);
  if (/Gradient|Radial/.test(type)) {
    return { time, easing, values: fields.floats('value', fields.lengthOf('value', 2, 1)).slice(0, length) };
  }
  const isList = length !== 1;
  return { time, easing, values: isList ? fields.floats('value', length) : [fields.float('value')] };
}

function readEasing(fields: Fields): Key['easing'] {
  const kind = fields.integer('interpolatorType', 1, 1);
  if (kind === 2) return ['cubicX1', 'cubicY1', 'cubicX2', 'cubicY2'].map((label) => fields.float(label));
  return kind === 0 ? 'hold' : 'linear';
}

/** One key orders many drawables; each of them gets a track of its own. */
function readDrawOrder(draft: Draft, property: Fields): Track[] {
  const tracks = new Map<number, Key[]>();
  property.list('frames', 2, (key) => {
    const time = key.double('time');
    key.list('drawOrder', 2, (item) => {
      const node = draft.entries[item.id('component')]?.drawable?.node;
      const values = [item.integer('order', 2)];
      if (!node) return;
      const keys = tracks.get(node.at + EXTRA) ?? [];
      tracks.set(node.at + EXTRA, keys);
      keys.push({ time, easing: 'hold', values });
    });
  });
  return Array.from(tracks, ([at, keys]) => ({ at, keys: keys.sort(byTime) }));
}
