import type { GameRoot } from '../../components/game-root.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkFinite } from '../../math/checks.js';
import { checkText } from '../../text/shaping/text-rules.js';
import { Twin } from '../access/twin.js';
import { Twins } from '../access/twins.js';
import { Box, type BoxOptions } from '../layout/box.js';
import type { Label } from '../layout/label.js';
import { Face } from '../theme/skin.js';
import { createCaption, setCaption } from './row-style.js';

/** The settings of a {@link ProgressBar}. */
export interface ProgressBarOptions extends BoxOptions {
  /** From 0 to 1. Default 0. */
  value?: number;
  /** Shown before the bar. Default none. */
  label?: string;
  /** What a screen reader calls it. Default: its label. */
  accessibleName?: string;
}

/** Shows how much of something is done, or is left. It takes no input. Without a label, the bar fills its box. */
export class ProgressBar<G extends GameRoot = GameRoot> extends Box<G> {
  readonly #caption: Label;
  readonly #bar = this.add(new Box({ priority: 1 }));
  readonly #face = new Face();
  #accessibleName: string;
  #value = 0;
  #twin: Twin | null = null;

  constructor(options: ProgressBarOptions = {}) {
    super(options);
    this.#caption = this.add(createCaption(options.label));
    this.#accessibleName = checkText(options.accessibleName ?? '');
    this.value = options.value ?? 0;
  }

  /** From 0 to 1; anything beyond counts as that end. Cheap enough to assign in every frame. */
  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    const before = Math.round(100 * this.#value);
    this.#value = Math.max(0, Math.min(1, checkFinite('A progress bar’s value', value)));
    if (this.#twin && Math.round(100 * this.#value) !== before) this.#twin.isStale = true;
  }

  get label(): string {
    return this.#caption.text;
  }
  set label(value: string) {
    const hadLabel = this.label !== '';
    setCaption(this.#caption, value);
    if (this.#twin && hadLabel !== (value !== '')) this._applyTheme();
  }

  /** See {@link ProgressBarOptions.accessibleName}. Empty unless one was given. */
  get accessibleName(): string {
    return this.#accessibleName;
  }
  set accessibleName(value: string) {
    this.#accessibleName = checkText(value);
    if (this.#twin) this.#twin.isStale = true;
  }

  override render(canvas: Canvas): void {
    super.render(canvas);
    const { track, fill } = this.theme._skins;
    const face = this.#face.cover(this.#bar, this);
    track.draw(canvas, face);
    face.width *= this.#value;
    fill.draw(canvas, face);
  }

  /** @internal */
  _applyTheme(): void {
    const { theme, label } = this;
    const height = theme._scaled(10);
    const labelled = { alignItems: 'center', gap: theme._scaled(12), paddingInline: theme._scaled(12) } as const;
    this._setDefaultStyle({ flexShrink: 0, maxWidth: '100%', ...(label ? labelled : { height }) });
    this.#bar.style = label ? { width: theme._scaled(220), height } : { width: theme._scaled(220), flexGrow: 1 };
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    this.#twin = new Twin(this, 'item', (twin) => {
      twin.set('role', 'progressbar');
      twin.set('aria-label', this.#accessibleName || this.label);
      twin.set('aria-valuenow', Math.round(100 * this.#value));
    });
    Twins.of(this).add(this.#twin, (twin) => twin.createElement());
    this._applyTheme();
  }

  /** @internal */
  override _unmount(): void {
    if (this.#twin) Twins.of(this).remove(this.#twin);
    this.#twin = null;
    super._unmount();
  }
}
