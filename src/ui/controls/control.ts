import type { GameRoot } from '../../components/game-root.js';
import { DRAG } from '../../components/input/handler-kinds.js';
import type { TapCancelEvent, TapDownEvent, TapUpEvent } from '../../components/input/input-events.js';
import { reportError, reportRejection } from '../../components/tree/node-access.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkCallback } from '../../input/check-callback.js';
import { checkText } from '../../text/shaping/text-rules.js';
import { Twin } from '../access/twin.js';
import { isReachable } from '../focus/focusable.js';
import { Box, type BoxOptions } from '../layout/box.js';
import { Tooltip } from '../popups/tooltip.js';
import { Face } from '../theme/skin.js';
import type { Theme } from '../theme/theme.js';
import { ControlSet } from './control-set.js';
import { type Clock, Eased } from './eased.js';
import { holderTakes } from './takes-input.js';

/** The settings that every control takes. */
export interface ControlOptions extends BoxOptions {
  /** A disabled control is faded, and takes no input and no focus. Default true. */
  isEnabled?: boolean;
  /** It takes the focus whenever it appears, which makes its screen a menu for keys and pad. Default false. */
  autofocus?: boolean;
  /** What a screen reader calls it. Default: the text that it shows. */
  accessibleName?: string;
  /** The text of a {@link Tooltip}. Default none. */
  tooltip?: string;
  onFocus?: () => void;
  onBlur?: () => void;
}

const DISABLED_OPACITY = 0.42;

/** What buttons, toggles, sliders and text fields share. An override of a tap or drag handler must call `super`. */
export abstract class Control<G extends GameRoot = GameRoot> extends Box<G> {
  /** See {@link ControlOptions.autofocus}. */
  readonly autofocus: boolean;
  /** @internal Set while it is mounted, like the next two. */
  _twin: Twin | null = null;
  /** @internal */
  _set: ControlSet | null = null;
  /** @internal */
  _theme: Theme = null as never;
  /** @internal Its state, for any of its parts to be drawn in. */
  readonly _face = new Face();
  readonly #hover = new Eased();
  readonly #press = new Eased();
  readonly #pointers = new Set<number>();
  #isEnabled: boolean;
  #accessibleName = '';
  #tooltip: Tooltip | null = null;
  #wantsFocus = false;
  #hasRing = false;

  constructor(options: ControlOptions = {}) {
    super(options);
    this.autofocus = options.autofocus ?? false;
    this.#isEnabled = options.isEnabled ?? true;
    this.#accessibleName = checkText(options.accessibleName ?? '');
    this.#setTooltip(options.tooltip ?? '');
    if (options.onFocus) this.onFocus = checkCallback('onFocus', options.onFocus);
    if (options.onBlur) this.onBlur = checkCallback('onBlur', options.onBlur);
  }

  /** See {@link ControlOptions.isEnabled}. */
  get isEnabled(): boolean {
    return this.#isEnabled;
  }
  set isEnabled(value: boolean) {
    if (!value === !this.#isEnabled) return;
    this.#isEnabled = !!value;
    this.#pointers.clear();
    this._noteChange();
  }

  /** See {@link ControlOptions.accessibleName}. Empty unless one was given. */
  get accessibleName(): string {
    return this.#accessibleName;
  }
  set accessibleName(value: string) {
    this.#accessibleName = checkText(value);
    this._noteChange();
  }

  /** See {@link ControlOptions.tooltip}. Empty for none. */
  get tooltip(): string {
    return this.#tooltip?.text ?? '';
  }
  set tooltip(value: string) {
    this.#setTooltip(value);
  }

  get isFocused(): boolean {
    return this._set?.focus.current === this;
  }

  /** Whether a pointer is holding it. */
  get isPressed(): boolean {
    return this.#pointers.size > 0;
  }

  /** Gives it the focus: now, or once it is mounted and showing. Does nothing if it is disabled. */
  focus(): void {
    if (!this.#isEnabled) return;
    if (this._set) this._set.focus.request(this);
    else this.#wantsFocus = true;
  }

  /** Gives the keys back to the game, if it has the focus. */
  blur(): void {
    this.#wantsFocus = false;
    this._set?.focus.release(this);
  }

  /** Override or assign it, like every callback of a control. */
  onFocus(): void {}

  onBlur(): void {}

  override onTapDown({ pointerId }: TapDownEvent): void {
    if (!this._isUsable) return;
    this.#pointers.add(pointerId);
    this._set?.focus.notePress(this);
  }

  override onTapUp({ pointerId }: TapUpEvent): void {
    if (this.#pointers.delete(pointerId) && !this.isPressed && this._isUsable) this._activate();
  }

  override onTapCancel({ pointerId }: TapCancelEvent): void {
    this.#pointers.delete(pointerId);
  }

  /** Draws the control and its focus ring, under its children. */
  override render(canvas: Canvas): void {
    super.render(canvas);
    if (!this._twin) return;
    const face = this._face;
    face.hover = this.#hover.value;
    face.press = this.#press.value;
    face.isDisabled = !this.#isEnabled;
    this._draw(canvas);
    if (!this.#hasRing) return;
    face.hover = face.press = 0;
    this._theme._skins.focusRing.draw(canvas, face.cover(this._ringed, this));
  }

  override renderTree(canvas: Canvas): void {
    if (!this.#isEnabled && !this._showsDisabled) canvas.multiplyOpacity(DISABLED_OPACITY);
    super.renderTree(canvas);
  }

  /** @internal Draws its parts with `_face`. */
  _draw(_canvas: Canvas): void {}

  /** @internal Makes its twin's elements. */
  _build(twin: Twin): void {
    twin.createElement();
  }

  /** @internal Writes its role, name and state to its twin. */
  _describe(twin: Twin): void {
    if (!this.#isEnabled) this._set?.layer?.returnFocus(twin.element as HTMLElement);
    twin.set('tabindex', this.#isEnabled ? 0 : null);
    twin.set('aria-disabled', this.#isEnabled ? null : true);
    twin.set('aria-description', this.firstChild(Tooltip)?.text ?? null);
  }

  /** @internal */
  _activate(): void {}

  /** @internal */
  _takeKey(_key: string): boolean {
    return false;
  }

  /** @internal */
  get _isEditable(): boolean {
    return false;
  }

  /** @internal */
  get _isEditing(): boolean {
    return false;
  }

  /** @internal Whether its skin has a picture for the disabled state. */
  get _showsDisabled(): boolean {
    return false;
  }

  /** @internal The part that the focus ring goes around. */
  get _ringed(): Box {
    return this;
  }

  /** @internal Whether it looks held. */
  get _isHeld(): boolean {
    return this.#pointers.size > 0;
  }

  /** @internal Enabled, and not behind a dialog that has yet to be drawn. */
  get _isUsable(): boolean {
    this._set?.twins.refresh();
    return this.#isEnabled && this._twin?.isCovered === false;
  }

  /** @internal A slip of the hand does not hand the press to the game behind it, but a scroll view may take it. */
  override get _keepsPointer(): boolean {
    return !holderTakes(this, DRAG);
  }

  /** @internal Shows a press by a key, which has no duration. */
  _flash(): void {
    if (this.#press.value === 0) this.#press.value = 1;
  }

  /** @internal Its name or state has changed. */
  _noteChange(): void {
    if (this._twin) this._twin.isStale = true;
  }

  /** @internal */
  _noteFocus(isFocused: boolean): void {
    this._call(() => (isFocused ? this.onFocus() : this.onBlur()));
  }

  /** @internal Runs a callback of the user's. An exception or a rejection goes to the game's `onError`. */
  _call(callback: () => unknown): void {
    try {
      reportRejection(this, callback(), 'input');
    } catch (error) {
      reportError(this, error, 'input');
    }
  }

  /** @internal */
  _advance(clock: Clock): void {
    const set = this._set;
    if (!set) return;
    const hasRing = set.focus.current === this && (set.focus.showsRing || this._isEditing);
    if (hasRing !== this.#hasRing) clock.hasChanged = true;
    this.#hasRing = hasRing;
    this.#hover.target = hasRing || (set.hovered === this && isReachable(this)) ? 1 : 0;
    this.#press.target = this._isHeld ? 1 : 0;
    this.#hover.advance(clock, this._theme);
    this.#press.advance(clock, this._theme);
  }

  /** @internal */
  _applyTheme(): void {
    this._theme = this.theme;
    this._noteChange();
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    const set = ControlSet.of(this);
    this._set = set;
    this._twin = new Twin(this, 'item', (twin) => this._describe(twin));
    this._applyTheme();
    set.join(this);
    set.twins.add(this._twin, (twin) => this._build(twin));
    set.focus.add(this);
    if (this.#wantsFocus) set.focus.request(this);
    this.#wantsFocus = false;
  }

  /** @internal */
  override _unmount(): void {
    const { _set: set, _twin: twin } = this;
    if (set && twin) {
      set.focus.remove(this);
      set.twins.remove(twin);
      set.leave(this);
    }
    this._set = this._twin = null;
    this.#pointers.clear();
    this.#hover.jumpTo(0);
    this.#press.jumpTo(0);
    this.#hasRing = false;
    super._unmount();
  }

  #setTooltip(text: string): void {
    if (this.#tooltip) this.#tooltip.text = text;
    else if (checkText(text)) this.#tooltip = this.add(new Tooltip({ text }));
  }
}
