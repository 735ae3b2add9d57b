import { browserPads } from '../../input/gamepad-reading.js';
import { type Entry, exact } from '../format/entries.js';
import { PadState } from '../format/pad-state.js';

type PadEntry = Exclude<Entry, number>;

/** Follows the browser's pads, and tells what has changed. */
export class PadNotes {
  readonly state = new PadState();

  /** The entries that would bring `state` up to date. */
  changes(): PadEntry[] {
    const now = browserPads() ?? [];
    const { pads } = this.state;
    const changes: PadEntry[] = [];
    for (let slot = 0; slot < Math.max(now.length, pads.length); slot++) {
      const pad = now[slot];
      let known = pads[slot];
      if (!pad?.connected) {
        if (known) changes.push(['pad', slot]);
        continue;
      }
      const mapping = pad.mapping ?? '';
      if (known?.mapping !== mapping) {
        changes.push(['pad', slot, mapping]);
        known = null;
      }
      if (!known || !haveSameAxes(known, pad)) changes.push(['axes', slot, Array.from(pad.axes, exact)]);
      if (!known || !haveSameButtons(known, pad)) {
        const pressed = Array.from(pad.buttons, (button) => (button?.pressed ? 1 : 0)).join('');
        changes.push(['buttons', slot, pressed, Array.from(pad.buttons, (button) => exact(button?.value))]);
      }
    }
    return changes;
  }

  /** Whether a change could be over before the next tick sees it. One of a stick or a trigger's depth can wait. */
  isUrgent([name, slot, pressed]: PadEntry): boolean {
    const known = this.state.pads[slot as number];
    if (name !== 'buttons') return name === 'pad';
    return pressed !== known?.buttons.map((button) => (button.pressed ? 1 : 0)).join('');
  }
}

function haveSameAxes(known: Gamepad, pad: Gamepad): boolean {
  return known.axes.length === pad.axes.length && known.axes.every((value, i) => value === (pad.axes[i] || 0));
}

function haveSameButtons(known: Gamepad, { buttons }: Gamepad): boolean {
  if (known.buttons.length !== buttons.length) return false;
  return known.buttons.every(
    ({ pressed, value }, i) => pressed === !!buttons[i]?.pressed && value === (buttons[i]?.value || 0),
  );
}
