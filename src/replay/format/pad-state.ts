import type { Entry } from './entries.js';

interface Pad {
  connected: true;
  mapping: string;
  axes: number[];
  buttons: { pressed: boolean; value: number }[];
}

/** The pads as a recording's entries have left them. The recorded game reads these too, so both runs see the same. */
export class PadState {
  readonly #pads: (Pad | null)[] = [];

  get pads(): readonly (Gamepad | null)[] {
    return this.#pads as unknown as (Gamepad | null)[];
  }

  /** Takes a `pad`, `axes` or `buttons` entry. */
  apply([name, index, first, second]: Exclude<Entry, number>): void {
    const slot = index as number;
    const pad = this.#pads[slot];
    if (name === 'pad') {
      while (this.#pads.length < slot) this.#pads.push(null);
      this.#pads[slot] = typeof first === 'string' ? { connected: true, mapping: first, axes: [], buttons: [] } : null;
    } else if (pad && name === 'axes') pad.axes = (first as unknown[]).map(Number);
    else if (pad) {
      pad.buttons = (second as unknown[]).map((value, i) => ({
        pressed: (first as string)[i] === '1',
        value: Number(value),
      }));
    }
  }
}
