import { inlet } from '../../input/tape.js';
import type { Focus } from './focus.js';
import type { FocusKeys, KeyOutcome } from './focus-keys.js';
import { type Focusable, isReachable } from './focusable.js';

/** @internal A control whose element has a value. */
export interface Editable {
  /** The player has given the element this value. */
  _edit(value: string): void;
}

/** @internal What the page's events do to the controls. They need no page, so a replay can do them again. */
export class PageActions {
  readonly keyDown: (code: string, key: string, raw: KeyboardEvent) => KeyOutcome | undefined;
  readonly keyUp: (code: string, raw: KeyboardEvent) => void;
  readonly releaseKeys: () => void;
  readonly hideRing: () => void;
  readonly focusIn: (control: Focusable) => void;
  readonly focusOut: () => void;
  readonly click: (control: Focusable) => void;
  readonly edit: (control: Editable, value: string) => void;

  constructor(game: object, focus: Focus, keys: FocusKeys) {
    this.keyDown = inlet(game, 'uiKeyDown', (code, key, raw) => keys.press(code, key, raw?.shiftKey, raw?.repeat, raw));
    this.keyUp = inlet(game, 'uiKeyUp', (code, raw) => keys.up(code, raw));
    this.releaseKeys = inlet(game, 'uiReleaseKeys', () => keys.releaseAll());
    this.hideRing = inlet(game, 'uiPointer', () => (focus.showsRing = false));
    this.focusIn = inlet(game, 'uiFocus', (control) => {
      if (!control._isEditable) focus.showsRing = true;
      focus.moveTo(control);
    });
    this.focusOut = inlet(game, 'uiBlur', () => focus.set(null));
    this.click = inlet(game, 'uiClick', (control) => {
      if (control._isEditable || !isReachable(control)) return;
      focus.moveTo(control);
      control._activate();
    });
    this.edit = inlet(game, 'uiEdit', (control, value) => control._edit?.(value));
  }
}
