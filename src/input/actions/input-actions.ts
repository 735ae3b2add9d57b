import { Component, type ComponentOptions } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import { nodeOf, reportError, reportRejection } from '../../components/tree/node-access.js';
import { checkFinite, checkInteger, refuse, show } from '../../math/checks.js';
import type { Vector2 } from '../../math/vector2.js';
import { isBlocked } from '../blocking.js';
import type { ButtonComponent } from '../button-component.js';
import { checkCallback } from '../check-callback.js';
import { checkDeadZone, pollPad } from '../gamepad-reading.js';
import { hostOf, type InputHost, onGateChange } from '../input-host.js';
import type { JoystickComponent } from '../joystick-component.js';
import { isRebinding } from '../key-filters.js';
import { ActionState } from './action-state.js';
import type { InputBinding, InputDevice } from './binding.js';
import { BindingLabels } from './binding-labels.js';
import { checkTouchControls, Devices } from './devices.js';
import { checkPlace, InputBindings } from './input-bindings.js';
import { Rebinding, type RebindOptions, type RebindResult } from './rebinding.js';

/** The settings of an {@link InputActions}. */
export interface InputActionsOptions<A extends string = string> extends ComponentOptions {
  /** The default inputs of each action, or bindings to share. */
  bindings: Readonly<Record<A, readonly InputBinding[]>> | InputBindings<A>;
  /** On-screen controls, by the names that `'touch:…'` bindings use. Add them to the HUD yourself. */
  touch?: Readonly<Record<string, ButtonComponent | JoystickComponent>>;
  /** Which of the browser's pads to read. Default: the first connected gamepad. */
  padIndex?: number;
  /** A pad's stick that is pushed less than this, from 0 to under 1, is at rest. Default 0.15. */
  deadZone?: number;
  /** An action was pressed. It runs at once, also in a paused game. */
  onActionDown?: (action: NoInfer<A>) => void;
  /** That action was released. */
  onActionUp?: (action: NoInfer<A>) => void;
}

/** Named actions, each pressed by any of its keys, pad inputs and on-screen controls. It reads while it is in a game. */
export class InputActions<A extends string = string, G extends GameRoot = GameRoot> extends Component<G> {
  /** Change, reset, save and load them here. */
  readonly bindings: InputBindings<A>;
  readonly #states: readonly ActionState<A>[];
  readonly #byName: ReadonlyMap<string, ActionState<A>>;
  readonly #devices: Devices;
  readonly #labels = new BindingLabels();
  #lastDevice: InputDevice = 'keyboard';
  #host: InputHost | undefined;
  #rebinding: Rebinding<RebindResult<A> | null> | undefined;
  #usesPad = false;
  /** It was at rest at the last reading, whatever was held. */
  #wasCutOff = true;
  #stop: (() => void)[] = [];

  constructor(options: InputActionsOptions<A>) {
    super(options);
    const { bindings, touch, padIndex, deadZone, onActionDown, onActionUp } = options ?? {};
    this.bindings = bindings instanceof InputBindings ? bindings : new InputBindings(bindings);
    this.#states = this.bindings.actions.map((action) => new ActionState(action));
    this.#byName = new Map(this.#states.map((state) => [state.action, state]));
    if (padIndex !== undefined) checkInteger('padIndex', padIndex, 0);
    this.#devices = new Devices(checkTouchControls(touch, this.bindings), padIndex, checkDeadZone(deadZone));
    if (onActionDown) this.onActionDown = checkCallback('onActionDown', onActionDown);
    if (onActionUp) this.onActionUp = checkCallback('onActionUp', onActionUp);
  }

  /** The device that last pressed an action, for showing the right prompts. At first `'keyboard'`. */
  get lastDevice(): InputDevice {
    return this.#lastDevice;
  }

  /** Whether `rebind` is waiting. */
  get isRebinding(): boolean {
    return this.#rebinding?.isWaiting ?? false;
  }

  /** Whether any of its inputs is down. A press and release between two ticks counts as down during the next. */
  isPressed(action: A): boolean {
    const state = this.#stateOf(action);
    return this.#isListening && (state.isHeld || this.#wasTapped(state));
  }

  /** Whether it was pressed between the last tick and this one. */
  justPressed(action: A): boolean {
    return this.#stateOf(action).wentDown && this.#isListening;
  }

  /** Whether its last input came up between the last tick and this one. */
  justReleased(action: A): boolean {
    return this.#stateOf(action).cameUp && this.#isListening;
  }

  /** From 0 to 1: the greatest of its inputs. It is pressed from 0.5. */
  value(action: A): number {
    const state = this.#stateOf(action);
    if (!this.#isListening) return 0;
    return this.#wasTapped(state) ? state.peak : state.value;
  }

  /** From −1 to 1. */
  axis(negative: A, positive: A): number {
    return this.value(positive) - this.value(negative);
  }

  /** At most 1 long, y down. The vector is reused by the next call with the same `left`. */
  vector(left: A, right: A, up: A, down: A): Vector2 {
    const { vector } = this.#stateOf(left);
    vector.x = this.axis(left, right);
    vector.y = this.axis(up, down);
    return vector.length > 1 ? vector.normalize() : vector;
  }

  /** Feeds an action from a source of your own, such as the mouse. It holds `value`, from 0 to 1, until the next call. */
  setValue(action: A, value: number): void {
    if (checkFinite('value', value) < 0 || value > 1) refuse('value', 'from 0 to 1', value);
    this.#stateOf(action).ownValue = value;
    this.#refresh();
  }

  /** See {@link InputActionsOptions.onActionDown}. Override or assign it, like the next. */
  onActionDown(_action: A): void {}

  /** Runs once for each `onActionDown`, also if the pad is unplugged, the window left or the component removed. */
  onActionUp(_action: A): void {}

  /** What to call an action's first input on a device, such as "W" or "Left Stick Up"; empty if it has none there. */
  label(action: A, device: InputDevice = this.#lastDevice): string {
    const [binding] = this.bindings.get(action, device);
    return binding === undefined ? '' : this.labelOf(binding);
  }

  /** What to call an input, in English. A key has the letter of the player's own layout, once that is known. */
  labelOf(binding: InputBinding): string {
    this.#labels.learn(binding, this.#host?._keys.typed.get(binding));
    return this.#labels.of(binding);
  }

  /**
   * Waits for a key, a pad's button or a push of a stick, which the game does not get, and binds it to the action.
   * Resolves with null if the player cancels, time runs out, another wait begins or this is removed.
   */
  rebind(action: A, options: RebindOptions = {}): Promise<RebindResult<A> | null> {
    this.#stateOf(action);
    const place = checkPlace(options);
    if (!this.#host) throw new Error(`Cannot rebind ${show(action)}: add the InputActions to a running game first.`);
    const rebinding = new Rebinding(this.#host, options, (binding, key) => {
      this.#poll();
      if (!binding) return null;
      this.#labels.learn(binding, key);
      const conflicts = this.bindings.bind(action, binding, place);
      return { binding, conflicts, isBound: this.bindings.get(action).includes(binding) };
    });
    this.#rebinding = rebinding;
    this.#poll();
    return rebinding.result;
  }

  /** Calls off `rebind`, if it is waiting. */
  cancelRebind(): void {
    this.#rebinding?.cancel();
  }

  /** @internal */
  override _mount(): void {
    const host = hostOf(nodeOf(this));
    const devices = this.#devices;
    const states = this.#states;
    this.#host = host;
    devices.keys = host._keys.held;
    this.#labels.readLayout();
    this.#stop = [
      ...[...devices.touch.values()].map((control) => control._onChange.listen(this.#refresh)),
      host._keys.onChange.listen(this.#refresh),
      onGateChange(host).listen(this.#poll),
      this.bindings._onChange.listen(() => this.#bind()),
      pollPad(host, () => devices.pad !== undefined || this.isRebinding, this.#poll),
      host._beforeUpdate.listen(() => {
        this.#poll();
        for (let i = 0; i < states.length; i++) states[i].beginTick();
      }),
      host._onPausedChange.listen((paused) => {
        if (paused) return;
        // What was pressed during a pause, as the input that ended it was, is no news to the next tick.
        this.#poll();
        for (const state of states) state.forgetChanges();
      }),
    ];
    this.#bind();
  }

  /** @internal */
  override _unmount(): void {
    for (const stop of this.#stop) stop();
    this.#host = undefined;
    this.cancelRebind();
    this.#refresh();
    for (const state of this.#states) state.forgetChanges();
    for (const state of this.#states) state.beginTick();
  }

  /** False while it is cut off, and while a component that takes no input is asking. */
  get #isListening(): boolean {
    return !this.#wasCutOff && !this.#host?._keys.isMuted;
  }

  #wasTapped(state: ActionState<A>): boolean {
    return state.wentDown && !state.isHeld && !!this.#host?._keys.inTick;
  }

  #stateOf(action: A): ActionState<A> {
    return this.#byName.get(action) ?? refuse('An action', `one of ${this.bindings.actions.join(', ')}`, action);
  }

  #bind(): void {
    const { bindings } = this;
    for (const state of this.#states) state.bind(bindings.get(state.action));
    this.#usesPad = bindings.actions.some((action) => bindings.get(action, 'pad').length > 0);
    // Polling a key is what keeps it from scrolling the page.
    for (const action of bindings.actions)
      for (const code of bindings.get(action, 'keyboard')) this.#host?._keys.justPressed(code);
    // An input that is held while it is bound is no press.
    this.#wasCutOff = true;
    this.#poll();
  }

  readonly #poll = (): void => {
    if (this.#usesPad) this.#devices.pollPad(this.#host);
    if (this.isRebinding) this.#rebinding?.pollPad(this.#devices.padIndex);
    this.#refresh();
  };

  readonly #refresh = (): void => {
    const isQuiet = this.#wasCutOff;
    for (let i = 0; i < this.#states.length; i++) {
      const state = this.#states[i];
      // Asked for each action, since a handler may cover this or begin a wait.
      const isCutOff = !this.#host || isBlocked(nodeOf(this)) || isRebinding(this.#host);
      this.#wasCutOff = isCutOff;
      const change = state.refresh(isCutOff ? null : this.#devices, isQuiet);
      if (change !== 0) this.#tell(state, change > 0);
    }
  };

  #tell({ action, device }: ActionState<A>, isDown: boolean): void {
    if (isDown && device) this.#lastDevice = device;
    try {
      reportRejection(this, isDown ? this.onActionDown(action) : this.onActionUp(action), 'input');
    } catch (error) {
      reportError(this, error, 'input');
    }
  }
}
