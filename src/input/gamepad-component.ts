import { Component, type ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { nodeOf, reportError, reportRejection } from '../components/tree/node-access.js';
import { checkChoice, checkInteger } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { isBlocked, isGated } from './blocking.js';
import { BUTTONS, checkDeadZone, findPad, type GamepadButtonName, pollPad, readStick } from './gamepad-reading.js';
import { hostOf } from './input-host.js';
import { isRebinding } from './key-filters.js';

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
  /** Buttons that were down while it was blocked, whose going down and coming up are no news. */
  #ignored = 0;
  #wasBlocked = false;
  #stop: (() => void)[] = [];

  constructor(options: GamepadComponentOptions = {}) {
    super(options);
    const { index } = options;
    this.#index = index === undefined ? index : checkInteger('index', index, 0);
    this.#deadZone = checkDeadZone(options.deadZone);
  }

  /** Browsers show a pad only once one of its buttons has been pressed. */
  get isConnected(): boolean {
    return this.#pad !== undefined;
  }

  /** Whether the button is down. One that went down and up between two ticks counts as down for the next. */
  isPressed(button: GamepadButtonName): boolean {
    return this.#has(this.#held | this.#wentDown | this.#ignored, button);
  }

  /** Whether it went down between the last tick and this one. */
  justPressed(button: GamepadButtonName): boolean {
    return this.#has(this.#wentDown, button);
  }

  /** Whether it came up between the last tick and this one. */
  justReleased(button: GamepadButtonName): boolean {
    return this.#has(this.#cameUp, button);
  }

  /** How far a trigger or a button is pressed, from 0 to 1. */
  pressure(button: GamepadButtonName): number {
    const index = indexOf(button);
    return this.#isMuted ? 0 : (this.#pad?.buttons[index]?.value ?? 0);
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
    this.#stop = [
      pollPad(
        game,
        () => this.isConnected,
        () => this.#read(findPad(game, this.#index)),
      ),
      game._beforeUpdate.listen(() => {
        this.#read(findPad(game, this.#index));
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
    this.#wentDown = this.#cameUp = this.#nextDown = this.#nextUp = this.#ignored = 0;
  }

  /** Whether it is blocked, or a component that is blocked is asking. */
  get #isMuted(): boolean {
    return this.#wasBlocked || (this.isMounted && hostOf(nodeOf(this))._keys.isMuted);
  }

  #has(buttons: number, button: GamepadButtonName): boolean {
    return (buttons & (1 << indexOf(button))) !== 0 && !this.#isMuted;
  }

  #read(pad: Gamepad | undefined): void {
    const wasConnected = this.isConnected;
    const blocked = isBlocked(nodeOf(this)) || isRebinding(hostOf(nodeOf(this)));
    let down = 0;
    for (let i = 0; i < BUTTONS.length; i++) if (pad?.buttons[i]?.pressed) down |= 1 << i;
    this.#ignored = blocked || this.#wasBlocked ? down : this.#ignored & down;
    if (blocked) this.#nextDown = 0;
    this.#wasBlocked = blocked;
    this.#pad = pad;
    readStick(blocked ? undefined : pad, 0, this.#deadZone, this.leftStick);
    readStick(blocked ? undefined : pad, 2, this.#deadZone, this.rightStick);
    try {
      if (wasConnected !== this.isConnected) reportRejection(this, this.onConnectionChange(this.isConnected), 'input');
      for (let i = 0; i < BUTTONS.length; i++) {
        const bit = 1 << i;
        if ((down & ~this.#ignored & bit) === (this.#held & bit)) continue;
        this.#held ^= bit;
        this.#nextDown |= this.#held & bit;
        this.#nextUp |= ~this.#held & bit;
        reportRejection(this, this.#held & bit ? this.onButtonDown(BUTTONS[i]) : this.onButtonUp(BUTTONS[i]), 'input');
      }
    } catch (error) {
      reportError(this, error, 'input');
    }
  }
}

function indexOf(button: GamepadButtonName): number {
  return BUTTONS.indexOf(checkChoice('A gamepad button', button, BUTTONS));
}
