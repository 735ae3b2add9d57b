import { Component, type ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { nodeOf, reportError, reportRejection } from '../components/tree/node-access.js';
import { checkChoice, checkInteger, refuse } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { isBlocked, isGated } from './blocking.js';
import { hostOf } from './input-host.js';

/** In the order of the Gamepad specification's standard layout. */
const BUTTONS = [
  'a',
  'b',
  'x',
  'y',
  'leftBumper',
  'rightBumper',
  'leftTrigger',
  'rightTrigger',
  'select',
  'start',
  'leftStick',
  'rightStick',
  'up',
  'down',
  'left',
  'right',
  'home',
] as const;
/** Milliseconds between readings outside ticks. Browsers have no button events, so a shorter press can be missed. */
const POLL_INTERVAL = 8;
/** While no pad is connected, only one in this many of those readings is taken. */
const IDLE_POLLS = 32;

/** A button of the standard layout, named as on an Xbox pad: `a` is the bottom one of the four on the right. */
export type GamepadButtonName = (typeof BUTTONS)[number];

/** The settings of a {@link GamepadComponent}. */
export interface GamepadComponentOptions extends ComponentOptions {
  /** Which of the browser's pads to read, for a game of several players. Default: the first connected gamepad. */
  index?: number;
  /** A stick pushed less than this, from 0 to under 1, is at rest. Default 0.15. */
  deadZone?: number;
}

/** Reads one gamepad while it is in a game. With no pad, or no Gamepad API, everything is at rest. */
export class GamepadComponent<G extends GameRoot = GameRoot> extends Component<G> {
  /** From 0 to 1 long, y down. The vector is reused. */
  readonly leftStick: Vector2 = new Vector2();
  /** Like `leftStick`. */
  readonly rightStick: Vector2 = new Vector2();
  readonly #index: number | undefined;
  readonly #deadZone: number;
  #pad: Gamepad | undefined;
  // A bit for each button: those down now, the changes that wait for the next tick, and those of this tick.
  #held = 0;
  #nextDown = 0;
  #nextUp = 0;
  #wentDown = 0;
  #cameUp = 0;
  /** Buttons that were down while it was blocked, which count again once they have come up. */
  #ignored = 0;
  #wasBlocked = false;
  #stop: (() => void)[] = [];

  constructor(options: GamepadComponentOptions = {}) {
    super(options);
    const { index, deadZone = 0.15 } = options;
    this.#index = index === undefined ? index : checkInteger('index', index, 0);
    this.#deadZone = deadZone >= 0 && deadZone < 1 ? deadZone : refuse('deadZone', 'from 0 to under 1', deadZone);
  }

  /** Browsers show a pad only once one of its buttons has been pressed. */
  get isConnected(): boolean {
    return this.#pad !== undefined;
  }

  /** Whether the button is down. One that went down and up between two ticks counts as down for the next. */
  isPressed(button: GamepadButtonName): boolean {
    return ((this.#held | this.#wentDown) & (1 << indexOf(button))) !== 0;
  }

  /** Whether it went down between the last tick and this one. */
  justPressed(button: GamepadButtonName): boolean {
    return (this.#wentDown & (1 << indexOf(button))) !== 0;
  }

  /** Whether it came up between the last tick and this one. */
  justReleased(button: GamepadButtonName): boolean {
    return (this.#cameUp & (1 << indexOf(button))) !== 0;
  }

  /** How far a trigger or a button is pressed, from 0 to 1. */
  pressure(button: GamepadButtonName): number {
    const index = indexOf(button);
    return this.#ignored & (1 << index) ? 0 : (this.#pad?.buttons[index]?.value ?? 0);
  }

  /** Override or assign it, like the next two. They run while the game is paused too. */
  onButtonDown(_button: GamepadButtonName): void {}

  /** Also runs for each button that was held when the pad was disconnected or the component removed. */
  onButtonUp(_button: GamepadButtonName): void {}

  onConnectionChange(_isConnected: boolean): void {}

  /** @internal */
  override _mount(): void {
    const game = hostOf(nodeOf(this));
    // The button that opened a route is no press inside it.
    this.#wasBlocked = isGated(nodeOf(this));
    let polls = 0;
    const poll = () => (this.#pad || ++polls % IDLE_POLLS === 0) && this.#read(this.#findPad());
    const timer = globalThis.navigator && 'getGamepads' in navigator ? setInterval(poll, POLL_INTERVAL) : undefined;
    this.#stop = [
      () => clearInterval(timer),
      game._beforeUpdate.listen(() => {
        this.#read(this.#findPad());
        this.#wentDown = this.#nextDown;
        this.#cameUp = this.#nextUp;
        this.#nextDown = this.#nextUp = 0;
      }),
      game._onPausedChange.listen((paused) => {
        if (!paused) this.#nextDown = this.#nextUp = 0;
      }),
    ];
  }

  /** @internal */
  override _unmount(): void {
    for (const stop of this.#stop) stop();
    this.#read(undefined);
    this.#wentDown = this.#cameUp = this.#nextDown = this.#nextUp = 0;
  }

  #findPad(): Gamepad | undefined {
    try {
      const devices = globalThis.navigator?.getGamepads?.();
      const pad =
        this.#index === undefined ? (devices?.find(isGamepad) ?? devices?.find(hasButtons)) : devices?.[this.#index];
      return pad?.connected ? pad : undefined;
    } catch {
      // A frame's permissions policy can forbid gamepads, which is the same as having none.
      return undefined;
    }
  }

  #read(pad: Gamepad | undefined): void {
    const wasConnected = this.isConnected;
    const blocked = isBlocked(nodeOf(this));
    if (blocked || this.#wasBlocked) this.#ignored = -1;
    if (blocked) this.#nextDown = 0;
    this.#wasBlocked = blocked;
    this.#pad = pad;
    this.#readStick(this.leftStick, 0);
    this.#readStick(this.rightStick, 2);
    try {
      if (wasConnected !== this.isConnected) reportRejection(this, this.onConnectionChange(this.isConnected), 'input');
      for (let i = 0; i < BUTTONS.length; i++) {
        const bit = 1 << i;
        const isDown = pad?.buttons[i]?.pressed;
        if (!isDown && !blocked) this.#ignored &= ~bit;
        if (!(isDown && !(this.#ignored & bit)) === !(this.#held & bit)) continue;
        this.#held ^= bit;
        this.#nextDown |= this.#held & bit;
        this.#nextUp |= ~this.#held & bit;
        reportRejection(this, this.#held & bit ? this.onButtonDown(BUTTONS[i]) : this.onButtonUp(BUTTONS[i]), 'input');
      }
    } catch (error) {
      reportError(this, error, 'input');
    }
  }

  /** The dead zone is round, and the rest is stretched, so that a stick starts from 0 and keeps its direction. */
  #readStick(stick: Vector2, axis: number): void {
    stick.x = this.#pad?.axes[axis] ?? 0;
    stick.y = this.#pad?.axes[axis + 1] ?? 0;
    const { length } = stick;
    if (length > this.#deadZone && !this.#wasBlocked)
      stick.scale((Math.min(1, length) - this.#deadZone) / (1 - this.#deadZone) / length);
    else stick.setZero();
  }
}

/** Browsers also list headsets, pedals and some mice, which have no standard layout and lack buttons or a stick. */
function isGamepad(device: Gamepad | null): boolean {
  if (!device?.connected) return false;
  return device.mapping === 'standard' || (device.buttons.length > 0 && device.axes.length >= 2);
}

function hasButtons(device: Gamepad | null): boolean {
  return device?.connected === true && device.buttons.length > 0;
}

function indexOf(button: GamepadButtonName): number {
  return BUTTONS.indexOf(checkChoice('A gamepad button', button, BUTTONS));
}
