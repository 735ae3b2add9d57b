import { checkBinding, deviceOf, type InputBinding } from './binding.js';

/** What a US keyboard has on the keys that are named for no letter or digit. */
const SYMBOLS: Readonly<Record<string, string>> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

/** Names bindings for players, with the letters of their own keyboard as far as those are known. */
export class BindingLabels {
  readonly #keycaps = new Map<string, string>();

  /** Asks the browser for the layout. Only Chromium tells it, and not to every frame. */
  readLayout(): void {
    type Layout = { getLayoutMap?(): Promise<Iterable<[string, string]>> };
    (globalThis.navigator as { keyboard?: Layout } | undefined)?.keyboard?.getLayoutMap?.().then(
      (layout) => {
        for (const [code, key] of layout) if (/^\S$/u.test(key)) this.#keycaps.set(code, key);
      },
      () => {},
    );
  }

  /** Learns from what a key typed. Only letters count, since Shift changes the rest. */
  learn(code: string, key: string | undefined): void {
    if (key && /^\p{L}$/u.test(key) && !this.#keycaps.has(code)) this.#keycaps.set(code, key);
  }

  of(binding: InputBinding): string {
    checkBinding('binding', binding);
    if (deviceOf(binding) === 'keyboard') return this.#ofKey(binding);
    const name = binding.slice(binding.indexOf(':') + 1);
    if (deviceOf(binding) === 'touch') return spaced(name);
    return /^(up|down|left|right)$/.test(name) ? `D-pad ${spaced(name)}` : spaced(name.replace(/Stick$/, 'StickPress'));
  }

  #ofKey(code: string): string {
    // The digit row is known by its digits, also where it types something else without Shift.
    const keycap = code.startsWith('Digit') ? undefined : this.#keycaps.get(code);
    if (keycap) return keycap.toUpperCase().length === keycap.length ? keycap.toUpperCase() : keycap;
    if (/^F\d+$/.test(code)) return code;
    const name = code
      .replace(/^(Key|Digit)(?=.$)/, '')
      .replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$2$1')
      .replace(/^Arrow(.+)/, '$1Arrow')
      .replace('Control', 'Ctrl');
    return SYMBOLS[code] ?? spaced(name);
  }
}

/** "leftStick.up" becomes "Left Stick Up". */
function spaced(name: string): string {
  return name.replace(/([a-z])(?=[A-Z\d])|[._]/g, '$1 ').replace(/(^| )[a-z]/g, (start) => start.toUpperCase());
}
