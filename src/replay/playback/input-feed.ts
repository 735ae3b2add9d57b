import { nodeOf } from '../../components/tree/node-access.js';
import type { Game } from '../../game/game.js';
import type { GameRunner } from '../../game/game-runner.js';
import { readPadsNow } from '../../input/gamepad-reading.js';
import { filterKey, rebindings } from '../../input/key-filters.js';
import type { Sample } from '../../input/pointer-event.js';
import { inlets } from '../../input/tape.js';
import { show } from '../../math/checks.js';
import { Vector2 } from '../../math/vector2.js';
import { ENTRIES, type Entry, type Kind } from '../format/entries.js';
import { nodeAt } from '../format/identities.js';
import { PadState } from '../format/pad-state.js';
import { rawEventOf } from '../format/raw-events.js';
import { damage } from '../format/read-recording.js';
import { recordables } from '../recordable.js';

type Event = Exclude<Entry, number>;

/** Hands a game the input of a recording's entries. */
export class InputFeed {
  readonly pads = new PadState();
  /** What ends the timer of each press so far. */
  readonly pressTimers: (() => void)[] = [];
  /** What the real clock said in the next tick. */
  seconds = 0;
  /** The `pointer` entry of each id. */
  readonly #pointers = new Map<unknown, Event>();
  #time = 0;

  constructor(
    private readonly game: Game,
    private readonly runner: GameRunner,
    private readonly dts: readonly number[],
  ) {}

  send(entry: Event): void {
    const { game } = this;
    const { _keys: keys, _pointers: pointers, overlays } = game;
    const [name, first, second, third, fourth, fifth, sixth] = entry as [Event[0], ...never[]];
    if (name === 'pointer') this.#pointers.set(first, entry);
    else if (name === 'down') pointers.down(this.#sampleOf(entry, fourth, { button: fifth }), fifth);
    else if (name === 'move') pointers.move(this.#sampleOf(entry, fourth));
    else if (name === 'up') pointers.up(this.#sampleOf(entry, fourth), fifth, sixth);
    else if (name === 'scroll') pointers.scroll(this.#sampleOf(entry), new Vector2(Number(fourth), Number(fifth)));
    else if (name === 'leave') pointers.leave();
    else if (name === 'cancelPointers') pointers.cancelAll();
    else if (name === 'longPress') this.pressTimers[first]?.();
    else if (name === 'keyDown') keys.down(first, second, rawEventOf(third, { code: first, key: second }));
    else if (name === 'keyUp') keys.up(first, rawEventOf(second, { code: first, key: keys.typed.get(first) }));
    else if (name === 'releaseKeys') keys.releaseAll();
    else if (name === 'filterKey') filterKey(game, first, second);
    else if (name === 'rebindTimeout') rebindings.get(game)?.cancel();
    else if (name === 'pad' || name === 'axes' || name === 'buttons') this.pads.apply(entry);
    else if (name === 'pollPads') readPadsNow(game);
    else if (name === 'clock') this.seconds = this.dts[first];
    else if (name === 'resize') this.runner.resize({ x: first, y: second });
    else if (name === 'paused') game.paused = first;
    else if (name === 'timeScale') game.timeScale = first;
    else if (name === 'queue') game._tree.processQueue();
    else if (name === 'call') this.#call(first, second);
    else if (name === 'overlays') {
      for (const overlay of overlays.registeredOverlays)
        overlays.setActive(overlay, { active: (first as string[]).includes(overlay) });
    } else this.#sendToInlet(entry);
  }

  #sampleOf([, pointerId, left, top]: Event, time?: unknown, fields?: object): Sample {
    const [, , pointerType, ...rest] = this.#pointers.get(pointerId) as Event;
    const [fromX, fromY, deviceX, deviceY, bits] = rest.map(Number);
    const canvas = new Vector2(Number(left), Number(top));
    const device = new Vector2(deviceX + (canvas.x - fromX), deviceY + (canvas.y - fromY));
    const raw = rawEventOf<MouseEvent>(bits, {
      pointerId,
      pointerType,
      clientX: device.x,
      clientY: device.y,
      ...fields,
    });
    this.#time = Number(time ?? this.#time);
    return {
      pointerId: pointerId as number,
      pointerType: pointerType as string,
      time: this.#time,
      canvas,
      device,
      raw,
    };
  }

  #call(name: string, values: never[]): void {
    const action = recordables.get(this.game)?.get(name);
    if (!action) throw damage(`it calls ${show(name)}, but this game has no recordable function of that name`);
    // A copy, so that the game cannot change the recording.
    action(...structuredClone(values));
  }

  /** An event for a control that is not there, in a game that has diverged, is dropped. */
  #sendToInlet([name, ...values]: Event): void {
    const decoded: unknown[] = [];
    for (const [i, kind] of (ENTRIES[name] as readonly Kind[]).entries()) {
      const value = values[i] as never;
      if (kind === 'path') {
        const control = nodeAt(nodeOf(this.game), value)?.owner as { _twin?: unknown } | undefined;
        if (!(control?._twin && '_activate' in control)) return;
        decoded.push(control);
      } else if (kind === 'raw')
        decoded.push(rawEventOf(value, { code: values[0], key: i > 1 ? values[1] : undefined }));
      else decoded.push(kind === 'dt' ? this.dts[value] : value);
    }
    inlets.get(this.game)?.get(name)?.(...(decoded as never[]));
  }
}
