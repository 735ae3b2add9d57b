import type { Keyboard, KeyEvent } from '../components/input/input-events.js';
import { refuse } from '../math/checks.js';
import { Signal } from '../math/signal.js';

/** What takes key events to a game's handlers. */
export interface KeyListener {
  /** Whether there are any such handlers. */
  readonly usesKeys: boolean;
  sendKey(event: KeyEvent, keysPressed: ReadonlySet<string>): void;
}

/** Which keys are down, and which changed since the last tick. */
export class KeyboardState implements Keyboard {
  readonly held = new Set<string>();
  /** The held keys, or none while it is muted. */
  keysPressed: ReadonlySet<string> = this.held;
  /** Set while a subtree that takes no input updates. */
  isMuted = false;
  /** Set during a tick, when a key that has come up again still counts as pressed. */
  inTick = false;
  /** Fired when a key has gone down or come up, after the handlers. */
  readonly onChange = new Signal();
  readonly #wentDown = new Set<string>();
  readonly #cameUp = new Set<string>();
  /** Each key that has been polled. */
  readonly #polled = new Set<string>();
  /** What each key typed when it went down, for a key-up that the browser never sends. */
  readonly typed = new Map<string, string>();

  constructor(private readonly listener: KeyListener) {}

  isPressed(code: string): boolean {
    return (this.justPressed(code) && this.inTick) || this.keysPressed.has(code);
  }

  justPressed(code: string): boolean {
    return this.#wentDown.has(this.#poll(code)) && !this.isMuted;
  }

  justReleased(code: string): boolean {
    return this.#cameUp.has(this.#poll(code)) && !this.isMuted;
  }

  /** Whether the game has any use for a key. */
  uses(code: string): boolean {
    return this.#polled.has(code) || this.listener.usesKeys;
  }

  down(code: string, key: string, raw?: KeyboardEvent): void {
    const repeat = this.held.has(code);
    if (!repeat) this.#wentDown.add(code);
    this.held.add(code);
    this.typed.set(code, key);
    this.listener.sendKey({ type: 'keydown', code, key, repeat, raw }, this.held);
    this.onChange.emit();
  }

  up(code: string, raw?: KeyboardEvent): void {
    if (!this.held.delete(code)) return;
    this.#cameUp.add(code);
    this.listener.sendKey({ type: 'keyup', code, key: this.typed.get(code) as string, repeat: false, raw }, this.held);
    this.onChange.emit();
  }

  releaseAll(): void {
    this.#wentDown.clear();
    for (const code of this.held) this.up(code);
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
}
