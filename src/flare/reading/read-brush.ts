import type { Brush, Stroke } from '../model.js';
import type { Draft, Entry } from './draft.js';
import type { Fields } from './fields.js';

const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;
const TRIMS = ['off', 'sequential', 'synced'] as const;

/** Reads a fill or a stroke, plain or with a gradient. */
export function readBrush(draft: Draft, entry: Entry, type: string, fields: Fields): Brush {
  const at = draft.storeKeyable(entry, [fields.float('opacity', 1)], 'opacity', 'fillOpacity', 'strokeOpacity');
  const kind = type.startsWith('color') ? 'color' : type.startsWith('radial') ? 'radial' : 'linear';
  let stopCount = 0;
  if (kind === 'color') draft.storeKeyable(entry, fields.floats('color', 4), 'fillColor', 'strokeColor');
  else {
    stopCount = Math.min(255, fields.lengthOf('colorStops', 1, 5));
    const stops = fields.floats('colorStops', stopCount * 5);
    const line = [...fields.floats('start', 2), ...fields.floats('end', 2)];
    if (kind === 'radial') {
      const squash = fields.float('secondaryRadiusScale', 1);
      draft.storeKeyable(entry, [squash, ...line, ...stops], 'fillRadial', 'strokeRadial');
    } else {
      draft.store([1]);
      draft.storeKeyable(entry, [...line, ...stops], 'fillGradient', 'strokeGradient');
    }
  }
  const stroke = type.endsWith('Stroke') ? readStroke(draft, entry, fields) : null;
  const fillRule = stroke || fields.integer('fillRule', 1, 1) === 1 ? 'nonzero' : 'evenodd';
  return { at, kind, stopCount, fillRule, stroke };
}

function readStroke(draft: Draft, entry: Entry, fields: Fields): Stroke {
  const choose = <T>(label: string, since: number, choices: readonly T[]) =>
    choices[draft.version >= since ? fields.integer(label, 1) : 0] ?? choices[0];
  const at = draft.storeKeyable(entry, [fields.float('width', 1)], 'strokeWidth');
  const stroke = { at, cap: choose('cap', 19, CAPS), join: choose('join', 19, JOINS), trim: choose('trim', 20, TRIMS) };
  if (stroke.trim !== 'off') {
    draft.storeKeyable(entry, [fields.float('start')], 'strokeStart');
    draft.storeKeyable(entry, [fields.float('end', 1)], 'strokeEnd');
    draft.storeKeyable(entry, [fields.float('offset')], 'strokeOffset');
  }
  return stroke;
}
