import type { GameRoot } from '../../components/game-root.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkCallback } from '../../input/check-callback.js';
import { checkChoice, checkInteger } from '../../math/checks.js';
import { checkText } from '../../text/shaping/text-rules.js';
import type { Twin } from '../access/twin.js';
import { Box } from '../layout/box.js';
import { Label } from '../layout/label.js';
import { Control, type ControlOptions } from './control.js';
import type { Clock } from './eased.js';
import { FieldInput } from './field-input.js';
import { createCaption, rowStyle, setCaption } from './row-style.js';

/** The kind of text that a field takes, which chooses a phone's keyboard. A password shows as dots. */
export type TextFieldType = 'text' | 'password' | 'email' | 'url' | 'tel' | 'search' | 'numeric' | 'decimal';

const TYPES: readonly TextFieldType[] = ['text', 'password', 'email', 'url', 'tel', 'search', 'numeric', 'decimal'];

/** The settings of a {@link TextField}. */
export interface TextFieldOptions extends ControlOptions {
  /** Shown before the field. Default none. */
  label?: string;
  /** Default empty. */
  value?: string;
  /** Shown while it is empty. Default none. */
  placeholder?: string;
  /** The most UTF-16 units that the player can enter. Default: no limit. */
  maxLength?: number;
  /** Default `'text'`. */
  type?: TextFieldType;
  /** HTML's `autocomplete`, such as `'username'`. Default `'off'`. */
  autocomplete?: string;
  /** The player has changed the text. Assigning `value` does not call this. */
  onChange?: (value: string) => void;
  /** The player has pressed Enter, other than to end an input method's word. */
  onSubmit?: (value: string) => void;
}

/** One line of text, edited in a real input element: input methods, paste, selection and phone keyboards all work. */
export class TextField<G extends GameRoot = GameRoot> extends Control<G> {
  readonly #caption: Label;
  readonly #box = this.add(new Box({ priority: 1 }));
  readonly #shown = this.#box.add(new Label({ maxLines: 1, style: { flex: 1 } }));
  readonly #type: TextFieldType;
  readonly #maxLength: number | null;
  readonly #autocomplete: string;
  #value: string;
  #placeholder: string;
  #input: FieldInput | null = null;
  #placedAt = -1;

  constructor(options: TextFieldOptions = {}) {
    super(options);
    this.#caption = this.add(createCaption(options.label));
    this.#type = checkChoice('type', options.type ?? 'text', TYPES);
    this.#maxLength = options.maxLength === undefined ? null : checkInteger('maxLength', options.maxLength, 0);
    this.#autocomplete = options.autocomplete ?? 'off';
    this.#value = oneLine(options.value ?? '');
    this.#placeholder = oneLine(options.placeholder ?? '');
    if (options.onChange) this.onChange = checkCallback('onChange', options.onChange);
    if (options.onSubmit) this.onSubmit = checkCallback('onSubmit', options.onSubmit);
  }

  get label(): string {
    return this.#caption.text;
  }
  set label(value: string) {
    setCaption(this.#caption, value);
    if (this._twin) this._applyTheme();
  }

  /** Line breaks are dropped from an assigned one. */
  get value(): string {
    return this.#value;
  }
  set value(value: string) {
    this.#value = oneLine(value);
    const element = this.#input?.element;
    // Assigning the same text would still end an input method's word.
    if (element && element.value !== this.#value) element.value = this.#value;
    this.#showText();
  }

  get placeholder(): string {
    return this.#placeholder;
  }
  set placeholder(value: string) {
    this.#placeholder = oneLine(value);
    this._noteChange();
    this.#showText();
  }

  /** See {@link TextFieldOptions.onChange}. */
  onChange(_value: string): void {}

  /** See {@link TextFieldOptions.onSubmit}. */
  onSubmit(_value: string): void {}

  /** @internal */
  override _activate(): void {
    this._set?.focus.moveTo(this);
  }

  /** @internal */
  override _takeKey(key: string): boolean {
    if (key !== 'Enter' || !this._isEditing) return false;
    this._call(() => this.onSubmit(this.#value));
    return true;
  }

  /** @internal */
  override get _isEditable(): boolean {
    return true;
  }

  /** @internal With no page, having the focus is all there is to it. */
  override get _isEditing(): boolean {
    return this.#input && !this._set?.isReplayed ? this.#input.isEditing : this.isFocused;
  }

  /** @internal A recording leaves out what is typed here. */
  get _isSecret(): boolean {
    return this.#type === 'password';
  }

  /** @internal */
  _edit(value: string): void {
    if (value === this.#value) return;
    this.value = value;
    this._call(() => this.onChange(this.#value));
  }

  /** @internal */
  override get _ringed(): Box {
    return this.#box;
  }

  /** @internal */
  override get _showsDisabled(): boolean {
    return this._twin !== null && this._theme._skins.field.showsDisabled;
  }

  /** @internal */
  override _draw(canvas: Canvas): void {
    this._theme._skins.field.draw(canvas, this._face.cover(this.#box, this));
  }

  /** @internal */
  override _advance(clock: Clock): void {
    super._advance(clock);
    const input = this.#input;
    const { _set: set, _twin: twin } = this;
    if (!input || !set || !twin) return;
    if (!this.isEnabled || !twin.isLive) input.takeMouse(false);
    else if (set.hovered) input.takeMouse(set.hovered === this && !set.hover.isPressing);
    if (this.#placedAt !== twin.moves && twin.isLive) input.place(this.#box);
    this.#placedAt = twin.moves;
  }

  /** @internal */
  override _didLayOut(): void {
    this.#placedAt = -1;
    super._didLayOut();
  }

  /** @internal */
  override _build(twin: Twin): void {
    const input = new FieldInput(twin, this._set?.layer?.canvas as HTMLElement);
    const { element } = input;
    const isPassword = this.#type === 'password';
    // Other input types would change the text, or what can be selected.
    twin.set('type', isPassword ? 'password' : 'text');
    twin.set('inputmode', isPassword ? null : this.#type);
    twin.set('maxlength', this.#maxLength);
    twin.set('autocomplete', this.#autocomplete);
    twin.set('dir', 'auto');
    if (this.#type !== 'text') twin.set('autocapitalize', 'off');
    element.spellcheck = false;
    element.value = this.#value;
    element.addEventListener('input', () => this._set?.actions.edit(this, element.value));
    this.#input = input;
    this.#placedAt = -1;
    this._applyTheme();
  }

  /** @internal */
  override _describe(twin: Twin): void {
    super._describe(twin);
    twin.set('aria-label', this.accessibleName || this.label || this.#placeholder || this.tooltip);
    twin.set('aria-placeholder', this.#placeholder);
    (twin.target as HTMLInputElement).disabled = !this.isEnabled;
    this.#showText();
  }

  /** @internal */
  override _applyTheme(): void {
    super._applyTheme();
    const theme = this._theme;
    const paddingInline = theme._scaled(12);
    const flexGrow = this.label ? 0 : 1;
    this._setDefaultStyle({ ...rowStyle(this, theme, 12), paddingInline: this.label ? paddingInline : 0 });
    this.#box.style = {
      width: theme._scaled(220),
      flexGrow,
      alignSelf: 'stretch',
      alignItems: 'center',
      paddingInline,
    };
    this.#input?.applyTheme(theme, paddingInline);
    this.#showText();
  }

  /** @internal */
  override _unmount(): void {
    super._unmount();
    this.#input = null;
  }

  /** While it is edited, the input element shows the text, and the canvas only the placeholder. */
  #showText(): void {
    if (!this._twin) return;
    const value = this.#value;
    const text = this.#type === 'password' ? '•'.repeat([...value].length) : value;
    this.#shown.text = value ? (this.#input?.isEditing ? '' : text) : this.#placeholder;
    this.#shown.textRenderer = value ? this._theme.textPaint : this._theme.mutedTextPaint;
  }
}

function oneLine(text: string): string {
  return checkText(text).replace(/[\r\n]/g, '');
}
