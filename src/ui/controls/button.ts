import type { GameRoot } from '../../components/game-root.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkCallback } from '../../input/check-callback.js';
import type { Twin } from '../access/twin.js';
import { Label } from '../layout/label.js';
import type { Skin } from '../theme/skin.js';
import { Control, type ControlOptions } from './control.js';
import { rowStyle, setCaption } from './row-style.js';

/** The settings of a {@link Button}. Its `children`, such as an icon, go before the text. */
export interface ButtonOptions extends ControlOptions {
  /** Default empty. */
  text?: string;
  /** Draws it in the accent colour. Default false. */
  isPrimary?: boolean;
  /** A click or tap that ended on it, Enter, Space, the pad's A, or a screen reader's click. */
  onPressed?: () => void;
}

/** A button in the theme's look. */
export class Button<G extends GameRoot = GameRoot> extends Control<G> {
  readonly #caption = this.add(new Label({ priority: 1, textAlign: 'center' }));
  #isPrimary: boolean;

  constructor(options: ButtonOptions = {}) {
    super(options);
    setCaption(this.#caption, options.text ?? '');
    this.#isPrimary = options.isPrimary ?? false;
    if (options.onPressed) this.onPressed = checkCallback('onPressed', options.onPressed);
  }

  get text(): string {
    return this.#caption.text;
  }
  set text(value: string) {
    setCaption(this.#caption, value);
  }

  /** See {@link ButtonOptions.isPrimary}. */
  get isPrimary(): boolean {
    return this.#isPrimary;
  }
  set isPrimary(value: boolean) {
    this.#isPrimary = value;
    if (this._twin) this._applyTheme();
  }

  /** See {@link ButtonOptions.onPressed}. */
  onPressed(): void {}

  /** @internal */
  override _activate(): void {
    this._flash();
    this._call(() => this.onPressed());
  }

  /** @internal */
  override _draw(canvas: Canvas): void {
    this.#skin.draw(canvas, this._face.cover(this, this));
  }

  /** @internal */
  override get _showsDisabled(): boolean {
    return this._twin !== null && this.#skin.showsDisabled;
  }

  /** @internal */
  override _describe(twin: Twin): void {
    super._describe(twin);
    twin.set('role', 'button');
    twin.setText(this.accessibleName || this._set?.twins.textIn(twin) || this.tooltip);
  }

  /** @internal */
  override _applyTheme(): void {
    super._applyTheme();
    const theme = this._theme;
    const hasWidth = typeof this.style.width === 'number';
    this._setDefaultStyle({
      ...rowStyle(this, theme, hasWidth ? 4 : 18),
      gap: theme._scaled(8),
      paddingBlock: theme._scaled(2),
      justifyContent: 'center',
    });
    this.#caption.textRenderer = this.#isPrimary ? theme._primaryText : theme._buttonText;
  }

  get #skin(): Skin {
    return this.#isPrimary ? this._theme._skins.primaryButton : this._theme._skins.button;
  }
}
