import type { Component } from '../components/component.js';
import { KEYS } from '../components/input/handler-kinds.js';
import type { KeyEvent } from '../components/input/input-events.js';
import { nodeOf } from '../components/tree/node-access.js';
import type { TreeNode } from '../components/tree/tree-node.js';
import { gates } from './blocking.js';
import { hostOf, onGateChange } from './input-host.js';
import type { KeyboardState } from './keyboard-state.js';

const NO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set();

/** @internal Keeps all input from a component and its descendants while it is closed. A component has at most one. */
export class InputGate {
  readonly #node: TreeNode;
  #isClosed = false;
  /** Keys that were down when it opened: nothing behind it heard them go down. */
  #unheard = new Set<string>();
  /** It has opened since the last update, which must not poll the key that opened it. */
  #hasJustOpened = false;
  #muted: KeyboardState | undefined;

  constructor(component: Component) {
    this.#node = nodeOf(component);
    gates.set(this.#node, (event) => {
      if (event?.type === 'keydown') this.#unheard.delete(event.code);
      return this.#isClosed || (event !== undefined && this.#unheard.has(event.code));
    });
  }

  /** Closing sends a key-up for each held key, and cancels presses, drags and hover, at once. */
  get isClosed(): boolean {
    return this.#isClosed;
  }
  set isClosed(value: boolean) {
    if (value === this.#isClosed) return;
    const node = this.#node;
    const host = node.tree && hostOf(node);
    const listeners = value && host ? host._pointers.dispatcher.all(KEYS, node) : [];
    this.#isClosed = value;
    this.#hasJustOpened = !value;
    if (!host) return;
    const held = new Set(host._keys.held);
    if (value) this.#releaseKeys(listeners, held);
    else this.#unheard = held;
    host._pointers.afterTick(0);
    onGateChange(host).emit();
  }

  /** Call it before the subtree updates: until `endUpdate`, `game.keyboard` is at rest if the gate is closed. */
  beginUpdate(): void {
    const isQuiet = this.#isClosed || this.#hasJustOpened;
    this.#hasJustOpened = false;
    const keys = isQuiet && this.#node.tree && hostOf(this.#node)._keys;
    if (!keys || keys.isMuted) return;
    this.#muted = keys;
    keys.keysPressed = NO_KEYS;
    keys.isMuted = true;
  }

  endUpdate(): void {
    const keys = this.#muted;
    if (!keys) return;
    this.#muted = undefined;
    keys.keysPressed = keys.held;
    keys.isMuted = false;
  }

  #releaseKeys(listeners: readonly TreeNode[], held: Set<string>): void {
    const { _keys: keys, _pointers: pointers } = hostOf(this.#node);
    for (const code of held) {
      held.delete(code);
      const event: KeyEvent = { type: 'keyup', code, key: keys.typed.get(code) ?? code, repeat: false, raw: undefined };
      for (const listener of listeners) {
        if (!this.#unheard.has(code)) pointers.dispatcher.call(listener, 'onKeyUp', event);
        pointers.dispatcher.call(listener, 'onKeyEvent', event, new Set(held));
      }
    }
  }
}
