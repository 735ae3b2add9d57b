import type { Keyboard, KeyEvent } from '../components/input-events.js';
import { KEYS } from '../components/input-handlers.js';
import { refuse } from '../math/checks.js';
import type { Receivers } from './receivers.js';

/** Which keys are down, and which changed since the last tick. It also calls the key handlers. */
export class KeyboardState implements Keyboard {
  readonly keysPressed = new Set<string>();
  /** Set during a tick, when a key that has come up again still counts as pressed. */
  inTick = false;
  readonly #receivers: Receivers;
  readonly #wentDown = new Set<string>();
  readonly #cameUp = new Set<string>();
  /** Each key that has been polled. */
  readonly #polled = new Set<string>();
  /** What each key typed when it went down, for a key-up that the browser never sends. */
  readonly #typed = new Map<string, string>();

  constructor(receivers: Receivers) {
    this.#receivers = receivers;
  }

  isPressed(code: string): boolean {
    return (this.justPressed(code) && this.inTick) || this.keysPressed.has(code);
  }

  justPressed(code: string): boolean {
    return this.#wentDown.has(this.#poll(code));
  }

  justReleased(code: string): boolean {
    return this.#cameUp.has(this.#poll(code));
  }

  /** Whether the game has any use for a key. */
  uses(code: string): boolean {
    return this.#polled.has(code) || (this.#receivers.used & KEYS) !== 0;
  }

  down(code: string, key: string, raw?: KeyboardEvent): void {
    const repeat = this.keysPressed.has(code);
    if (!repeat) this.#wentDown.add(code);
    this.keysPressed.add(code);
    this.#typed.set(code, key);
    this.#send({ type: 'keydown', code, key, repeat, raw });
  }

  up(code: string, raw?: KeyboardEvent): void {
    if (!this.keysPressed.delete(code)) return;
    this.#cameUp.add(code);
    this.#send({ type: 'keyup', code, key: this.#typed.get(code) as string, repeat: false, raw });
  }

  releaseAll(): void {
    this.#wentDown.clear();
    for (const code of this.keysPressed) this.up(code);
  }

  forgetChanges(): void {
    // Clearing allocates, even when there is nothing to clear.
    if (this.#wentDown.size > 0) this.#wentDown.clear();
    if (this.#cameUp.size > 0) this.#cameUp.clear();
  }

  #poll(code: string): string {
    if (this.#polled.has(code)) return code;
    if (!/^[A-Z]\w+$/.test(code)) refuse('A key', 'a code such as "KeyW" or "Space"', code);
    this.#polled.add(code);
    return code;
  }

  #send(event: KeyEvent): void {
    for (const node of this.#receivers.all(KEYS)) {
      if (!event.repeat) this.#receivers.call(node, event.type === 'keyup' ? 'onKeyUp' : 'onKeyDown', event);
      if (this.#receivers.call(node, 'onKeyEvent', event, new Set(this.keysPressed)) === false) return;
    }
  }
}
