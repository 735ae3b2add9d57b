import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { Sample } from '../../input/pointer-event.js';
import type { Point } from '../../math/vector2.js';
import { ENTRIES, type Entry, type EntryName, exact, type Kind } from '../format/entries.js';
import { pathOf } from '../format/identities.js';
import { bitsOf } from '../format/raw-events.js';
import type { EventLog } from './event-log.js';

/** Writes the events that come through a tape as entries. */
export class InputNotes {
  /** The sample that last described each pointer. */
  readonly #described = new Map<number, { at: Sample; bits: number }>();
  readonly #pressed = new Set<number>();

  constructor(private readonly log: EventLog) {}

  /** The entry for an event. It throws before anything is noted if the event cannot be. */
  entryOf(name: EntryName, values: unknown[]): Entry {
    if (name === 'down' || name === 'move' || name === 'up' || name === 'scroll')
      return this.#pointerEntry(name, values);
    if (name === 'resize') return [name, (values[0] as Point).x + 0, (values[0] as Point).y + 0];
    if (name === 'call') return [name, values[0], jsonArguments(values[0] as string, values[1] as unknown[])];
    const isSecret = name === 'uiEdit' && (values[0] as { _isSecret?: boolean })._isSecret;
    const kept = isSecret ? [values[0], '*'.repeat((values[1] as string).length)] : values;
    return [name, ...(ENTRIES[name] as readonly Kind[]).map((kind, i) => this.#encode(kind, kept[i]))];
  }

  /** Describes the pointer of the event that was just added, unless the last description still holds. */
  describe(name: EntryName, [sample]: unknown[]): void {
    if (name !== 'down' && name !== 'move' && name !== 'up' && name !== 'scroll') return;
    const at = sample as Sample;
    const { pointerId, pointerType, canvas, device } = at;
    const bits = bitsOf(at.raw);
    const last = this.#described.get(pointerId);
    const follows = (from: Sample, axis: 'x' | 'y') =>
      from.device[axis] + (canvas[axis] - from.canvas[axis]) === device[axis];
    if (last?.bits === bits && last.at.pointerType === pointerType && follows(last.at, 'x') && follows(last.at, 'y'))
      return;
    this.#described.set(pointerId, { at, bits });
    this.log.addDetail([
      'pointer',
      pointerId,
      pointerType,
      ...[canvas.x, canvas.y, device.x, device.y].map(exact),
      bits,
    ]);
  }

  #pointerEntry(name: 'down' | 'move' | 'up' | 'scroll', [sample, more, isCancelled]: unknown[]): Entry {
    const { pointerId, canvas, time } = sample as Sample;
    const entry: Entry = [name, pointerId, exact(canvas.x), exact(canvas.y)];
    if (name === 'scroll') entry.push(exact((more as Point).x), exact((more as Point).y));
    // Only a press goes by the time.
    else if (name !== 'move' || this.#pressed.has(pointerId)) entry.push(exact(time));
    if (name === 'down') {
      entry.push(more);
      this.#pressed.add(pointerId);
    } else if (name === 'up') {
      entry.push(more, !!isCancelled);
      if (more === -1) this.#pressed.delete(pointerId);
    }
    return entry;
  }

  #encode(kind: Kind, value: unknown): unknown {
    if (kind === 'raw') return bitsOf(value);
    if (kind === 'path') return pathOf(nodeOf(value as Component));
    if (kind === 'dt') return this.log.indexOfDt(value as number);
    // A browser's autofill sends key events with no key.
    return kind === 'text' ? String(value ?? '') : value;
  }
}

function jsonArguments(name: string, values: unknown[]): unknown[] {
  let count = values.length;
  // JSON would make these null, which a default value does not replace.
  while (count > 0 && values[count - 1] === undefined) count--;
  return copyJson(`The arguments of "${name}"`, values.slice(0, count)) as unknown[];
}

/** A copy that is plain JSON. */
export function copyJson(label: string, value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch (cause) {
    throw new TypeError(`${label} must be JSON, to be recorded.`, { cause });
  }
}
