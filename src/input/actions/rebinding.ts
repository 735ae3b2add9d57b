import { checkChoice, checkPositive, refuse } from '../../math/checks.js';
import { findPad } from '../gamepad-reading.js';
import type { InputHost } from '../input-host.js';
import { rebindings } from '../key-filters.js';
import { passIn, tapes } from '../tape.js';
import { axisBinding, buttonBinding, checkBinding, deviceOf, type InputBinding, parseBinding } from './binding.js';
import type { ConflictRule } from './input-bindings.js';

/** An input counts once it has been under the first of these and then goes past the second. */
const AT_REST = 0.3;
const CHOSEN = 0.6;

/** The settings of {@link InputActions.rebind}. */
export interface RebindOptions {
  /** Wait only for this device. Default: either. */
  device?: 'keyboard' | 'pad';
  /** Which of the action's inputs on the device to replace. One past the last adds one. Default 0. */
  slot?: number;
  /** Default `'swap'`. */
  onConflict?: ConflictRule;
  /** The inputs that call it off, on either device. Default `['Escape', 'pad:start']`. */
  cancelWith?: readonly InputBinding[];
  /** Real seconds until it gives up. Default 10; may be Infinity. */
  timeout?: number;
}

/** What the player chose in {@link InputActions.rebind}. */
export interface RebindResult<A extends string = string> {
  readonly binding: InputBinding;
  /** The other actions that had it. */
  readonly conflicts: readonly A[];
  /** False if it was refused for a conflict. */
  readonly isBound: boolean;
}

/** One wait for a key, a pad's button or a push of a stick. Meanwhile the game gets none of those. */
export class Rebinding<R> {
  /** Settles as `onEnd` does. */
  readonly result: Promise<R>;
  readonly #host: InputHost;
  readonly #device: RebindOptions['device'];
  readonly #cancelWith: readonly InputBinding[];
  #settle!: (binding: InputBinding | null, key?: string) => void;
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  /** The pad's inputs that have been seen at rest. One that is held, or an axis that rests at an end, is not. */
  readonly #rested = new Set<InputBinding>();

  /** Calls off any other of the game's. `onEnd` runs once, with null if nothing was chosen. */
  constructor(host: InputHost, options: RebindOptions, onEnd: (binding: InputBinding | null, key?: string) => R) {
    const { device, cancelWith = ['Escape', 'pad:start'], timeout = 10 } = options;
    if (device !== undefined) checkChoice('device', device, ['keyboard', 'pad']);
    if (!Array.isArray(cancelWith)) refuse('cancelWith', 'a list', cancelWith);
    for (const binding of cancelWith) checkBinding('An input of cancelWith', binding);
    const milliseconds = checkPositive('timeout', timeout, true) * 1000;
    rebindings.get(host)?.cancel();
    rebindings.set(host, this);
    this.#host = host;
    this.#device = device;
    this.#cancelWith = cancelWith;
    this.result = new Promise((resolve, reject) => {
      this.#settle = (binding, key) => {
        try {
          resolve(onEnd(binding, key));
        } catch (error) {
          reject(error);
        }
      };
    });
    if (tapes.get(host)?.isPlaying) return;
    const giveUp = () => passIn(host, 'rebindTimeout', () => this.cancel());
    // A longer timer would run at once.
    if (milliseconds < 2 ** 31) this.#timer = setTimeout(giveUp, milliseconds);
    // Before the page's own controls, so that Space, Enter and Tab can be chosen while a button has the focus.
    globalThis.addEventListener?.('keydown', this.#onKeyDown, true);
  }

  get isWaiting(): boolean {
    return rebindings.get(this.#host) === this;
  }

  /** Takes every key. One that is held already, as the one that began the wait may be, is no choice. */
  readonly takeKey = (code: string, key: string): boolean => {
    if (!this.#host._keys.held.has(code) && parseBinding(code)) this.#offer(code, key);
    return true;
  };

  pollPad(index: number | undefined): void {
    const pad = findPad(this.#host, index);
    pad?.buttons.forEach(({ pressed, value }, i) => void this.#watch(buttonBinding(i), pressed ? value || 1 : value));
    pad?.axes.forEach((value, i) => {
      this.#watch(axisBinding(i, true), value);
      this.#watch(axisBinding(i, false), -value);
    });
  }

  cancel(): void {
    this.#end(null);
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    swallow(event);
    if (!event.repeat) passIn(this.#host, 'filterKey', this.takeKey, event.code, event.key);
    if (!this.isWaiting) swallowUntilUp(event.code);
  };

  #watch(binding: InputBinding, value: number): void {
    if (value < AT_REST) this.#rested.add(binding);
    else if (value > CHOSEN && this.#rested.has(binding)) this.#offer(binding);
  }

  #offer(binding: InputBinding, key?: string): void {
    if (this.#cancelWith.includes(binding)) this.cancel();
    else if (!this.#device || this.#device === deviceOf(binding)) this.#end(binding, key);
  }

  #end(binding: InputBinding | null, key?: string): void {
    if (!this.isWaiting) return;
    rebindings.delete(this.#host);
    clearTimeout(this.#timer);
    globalThis.removeEventListener?.('keydown', this.#onKeyDown, true);
    this.#settle(binding, key);
  }
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The repeats of the chosen key would press its new action, and Space coming up would click the focused button. */
function swallowUntilUp(code: string): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.code !== code) return;
    if (event.repeat) swallow(event);
    else listening.abort();
  };
  const onKeyUp = (event: KeyboardEvent) => {
    if (event.code !== code) return;
    event.preventDefault();
    listening.abort();
  };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', onKeyUp, options);
  addEventListener('blur', () => listening.abort(), { signal: listening.signal });
}
