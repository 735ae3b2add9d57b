import { Component } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { checkInstance } from '../../math/checks.js';
import type { Twin } from '../access/twin.js';
import { Button } from '../controls/button.js';
import { Panel, type PanelOptions } from '../controls/panel.js';
import { setCaption } from '../controls/row-style.js';
import { Box } from '../layout/box.js';
import { Label } from '../layout/label.js';
import type { BoxStyle } from '../layout/style/box-style.js';
import { DialogLayer } from './dialog-layer.js';

/** A button of a {@link Dialog}, which closes it. */
export interface DialogAction<T> {
  text: string;
  /** What `show` resolves to. Default undefined. */
  value?: T;
  /** Draws it in the accent colour. Default false. */
  isPrimary?: boolean;
  /** It has the focus when the dialog opens. Default: the dialog's first control has. */
  autofocus?: boolean;
}

/** The settings of a {@link Dialog}. Its `children` go between the text and the buttons. */
export interface DialogOptions<T> extends PanelOptions {
  /** Default none. */
  title?: string;
  /** Default none. */
  text?: string;
  /** Default: one that says "OK". */
  actions?: readonly DialogAction<T>[];
  /** Whether Escape and the pad's B close it. Default true. */
  isDismissible?: boolean;
}

/** A panel over the whole game that waits for an answer. While it is open, nothing behind it gets pointers or keys. */
export class Dialog<T = unknown, G extends GameRoot = GameRoot> extends Panel<G> {
  /** See {@link DialogOptions.isDismissible}. */
  isDismissible: boolean;
  readonly #title = this.add(new Label({ priority: -2, style: { flexShrink: 0 } }));
  readonly #text = this.add(new Label({ priority: -1, style: { flexShrink: 0 } }));
  readonly #buttons = this.add(new Box({ priority: 1 }));
  readonly #name: string | undefined;
  #layer: DialogLayer | null = null;

  constructor(options: DialogOptions<T> = {}) {
    super(options);
    const { actions = [{ text: 'OK', isPrimary: true }] } = options;
    this.isDismissible = options.isDismissible ?? true;
    this.#name = options.accessibleName;
    setCaption(this.#title, options.title ?? '');
    setCaption(this.#text, options.text ?? '');
    for (const { text, value, isPrimary, autofocus } of checkInstance('actions', actions, Array, 'an array')) {
      this.#buttons.add(new Button({ text, isPrimary, autofocus, onPressed: () => this.close(value) }));
    }
    if (actions.length === 0) this.#buttons.style.display = 'none';
  }

  get title(): string {
    return this.#title.text;
  }
  set title(value: string) {
    setCaption(this.#title, value);
    if (this._twin) this._twin.isStale = true;
  }

  get text(): string {
    return this.#text.text;
  }
  set text(value: string) {
    setCaption(this.#text, value);
    if (this._twin) this._twin.isStale = true;
  }

  get isOpen(): boolean {
    return this.#layer?.isOpen ?? false;
  }

  /**
   * Opens it for `source`, the game or any component in it, whose theme it takes. Resolves to the value that it is
   * closed with: undefined after Escape, or if `source` is removed first. It can be shown again.
   */
  show(source: Component): Promise<T | undefined> {
    const game = checkInstance('A dialog’s source', source, Component, 'the game or a component in it').findRootGame();
    if (!game || !nodeOf(source).findTree()?.canvasSize) {
      throw new Error(`${nodeOf(source).path} is not in a running game, so a dialog cannot be shown for it.`);
    }
    const layer = this.#layer?.isOpen ? this.#layer : new DialogLayer(this, source);
    this.#layer = layer;
    return layer.closed.promise.then(() => layer.result as T | undefined);
  }

  /** Closes it, and gives the focus back to what had it. Does nothing unless it is open. */
  close(value?: T): void {
    this.#layer?.close(value);
  }

  /** @internal */
  _dismiss(): void {
    if (this.isDismissible) this.close();
  }

  /** @internal */
  override get _panelStyle(): BoxStyle {
    const { theme } = this;
    const size = { width: theme._scaled(400), maxWidth: '100%', maxHeight: '100%' } as const;
    return { ...super._panelStyle, ...size, padding: theme._scaled(24), gap: theme._scaled(12) };
  }

  /** @internal */
  override _applyTheme(): void {
    super._applyTheme();
    const { theme } = this;
    const gap = theme._scaled(10);
    this.#title.textRenderer = theme.titlePaint;
    this.#buttons.setStyle({ justifyContent: 'flex-end', flexWrap: 'wrap', flexShrink: 0, gap, marginTop: gap });
  }

  /** @internal */
  override get _describer(): (twin: Twin) => void {
    return (twin) => {
      twin.set('role', 'dialog');
      twin.set('aria-modal', true);
      twin.set('tabindex', -1);
      twin.set('aria-label', this.#name || this.title || this.text);
      twin.set('aria-description', this.#name || this.title ? this.text : null);
    };
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    if (this.parent?.parent instanceof DialogLayer) return;
    throw new Error('A Dialog is opened with dialog.show(game), and not added to a parent.');
  }
}
