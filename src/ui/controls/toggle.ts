import type { GameRoot } from '../../components/game-root.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkCallback } from '../../input/check-callback.js';
import { refuse } from '../../math/checks.js';
import type { Twin } from '../access/twin.js';
import { Box } from '../layout/box.js';
import type { Label } from '../layout/label.js';
import { Control, type ControlOptions } from './control.js';
import { type Clock, Eased } from './eased.js';
import { createCaption, rowStyle, setCaption } from './row-style.js';

/** The settings of a {@link Toggle}. */
export interface ToggleOptions extends ControlOptions {
  /** Shown before the switch. Default none. */
  label?: string;
  /** Default false. */
  value?: boolean;
  /** The player has switched it. Assigning `value` does not call this. */
  onChange?: (value: boolean) => void;
}

/** A switch that is on or off. Its label is part of it, and can be tapped too. */
export class Toggle<G extends GameRoot = GameRoot> extends Control<G> {
  readonly #caption: Label;
  readonly #switch = this.add(new Box({ priority: 1 }));
  readonly #slide = new Eased();
  #value = false;
  #inset = 0;

  constructor(options: ToggleOptions = {}) {
    super(options);
    this.#caption = this.add(createCaption(options.label));
    this.value = options.value ?? false;
    if (options.onChange) this.onChange = checkCallback('onChange', options.onChange);
  }

  get label(): string {
    return this.#caption.text;
  }
  set label(value: string) {
    setCaption(this.#caption, value);
  }

  get value(): boolean {
    return this.#value;
  }
  set value(value: boolean) {
    if (value === this.#value) return;
    this.#value = typeof value === 'boolean' ? value : refuse('A toggle’s value', 'true or false', value);
    this.#slide.target = Number(value);
    if (!this.isMounted) this.#slide.jumpTo(Number(value));
    this._noteChange();
  }

  /** See {@link ToggleOptions.onChange}. */
  onChange(_value: boolean): void {}

  /** @internal */
  override _activate(): void {
    this.value = !this.#value;
    this._call(() => this.onChange(this.#value));
  }

  /** @internal */
  override _advance(clock: Clock): void {
    super._advance(clock);
    this.#slide.advance(clock, this._theme);
  }

  /** @internal */
  override _draw(canvas: Canvas): void {
    const { track, fill, thumb } = this._theme._skins;
    const face = this._face.cover(this.#switch, this);
    const { value } = this.#slide;
    if (value < 1) track.draw(canvas, face);
    if (value === 1) fill.draw(canvas, face);
    else if (value > 0) {
      canvas.save();
      canvas.multiplyOpacity(value);
      fill.draw(canvas, face);
      canvas.restore();
    }
    face.left += this.#inset + this.#slide.smooth * (face.width - face.height);
    face.top += this.#inset;
    face.width = face.height = face.height - 2 * this.#inset;
    thumb.draw(canvas, face);
  }

  /** @internal */
  override _describe(twin: Twin): void {
    super._describe(twin);
    twin.set('role', 'switch');
    twin.set('aria-checked', this.#value);
    twin.setText(this.accessibleName || this._set?.twins.textIn(twin) || this.tooltip);
  }

  /** @internal */
  override _applyTheme(): void {
    super._applyTheme();
    const theme = this._theme;
    this._setDefaultStyle(rowStyle(this, theme, 12));
    this.#switch.style = { width: theme._scaled(44), height: theme._scaled(24), flexShrink: 0 };
    this.#inset = theme._scaled(3);
  }
}
