import type { GameRoot } from '../../components/game-root.js';
import { PRESSES, TAP } from '../../components/input/handler-kinds.js';
import type { TapDownEvent } from '../../components/input/input-events.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkText } from '../../text/shaping/text-rules.js';
import { Twin } from '../access/twin.js';
import { Twins } from '../access/twins.js';
import { Box, type BoxOptions } from '../layout/box.js';
import type { BoxStyle } from '../layout/style/box-style.js';
import { Face } from '../theme/skin.js';
import { holderTakes } from './takes-input.js';

/** The settings of a {@link Panel}. */
export interface PanelOptions extends BoxOptions {
  /** Makes it a named group for screen readers. Default none. */
  accessibleName?: string;
}

/** A box with the theme's background. By default it is a column, with padding and gaps. The game behind gets no taps. */
export class Panel<G extends GameRoot = GameRoot> extends Box<G> {
  /** @internal Set while it is mounted, if it has a name. */
  _twin: Twin | null = null;
  readonly #face = new Face();
  readonly #accessibleName: string;

  constructor(options: PanelOptions = {}) {
    super(options);
    this.#accessibleName = checkText(options.accessibleName ?? '');
  }

  override render(canvas: Canvas): void {
    this.theme._skins.panel.draw(canvas, this.#face.cover(this, this));
    super.render(canvas);
  }

  override onTapDown(event: TapDownEvent): void {
    event.continuePropagation = holderTakes(this, TAP);
  }

  /** @internal */
  override get _keepsPointer(): boolean {
    return !holderTakes(this, PRESSES);
  }

  /** @internal */
  get _panelStyle(): BoxStyle {
    return { flexDirection: 'column', padding: this.theme._scaled(20), gap: this.theme._scaled(10) };
  }

  /** @internal */
  _applyTheme(): void {
    this._setDefaultStyle(this._panelStyle);
  }

  /** @internal What writes its role and name to its twin; null if it needs none. */
  get _describer(): ((twin: Twin) => void) | null {
    if (!this.#accessibleName) return null;
    return (twin) => {
      twin.set('role', 'group');
      twin.set('aria-label', this.#accessibleName);
    };
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    this._applyTheme();
    const describe = this._describer;
    this._twin = describe && new Twin(this, 'group', describe);
    if (this._twin) Twins.of(this).add(this._twin, (twin) => twin.createElement());
  }

  /** @internal */
  override _unmount(): void {
    if (this._twin) Twins.of(this).remove(this._twin);
    this._twin = null;
    super._unmount();
  }
}
