import type { GameRoot } from '../../components/game-root.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkChoice, checkInstance, checkInteger } from '../../math/checks.js';
import { TextRenderer } from '../../text/renderers/text-renderer.js';
import { checkText } from '../../text/shaping/text-rules.js';
import { readAloud } from '../access/read-aloud.js';
import { Box, type BoxOptions } from './box.js';
import type { Content } from './content/content.js';
import { TextFlow } from './content/text-flow.js';

/** Where each line of a {@link Label} goes. `'start'` is the side that it is read from. */
export type LabelAlignment = 'start' | 'left' | 'center' | 'right';

const ALIGNMENTS = { start: null, left: 0, center: 0.5, right: 1 };

/** The settings of a {@link Label}. */
export interface LabelOptions extends BoxOptions {
  /** Default empty. */
  text?: string;
  /** Default: the theme's `textPaint`. */
  textRenderer?: TextRenderer;
  /** Default `'start'`. */
  textAlign?: LabelAlignment;
  /** Text beyond this many lines gives way to an ellipsis. Default: no limit. */
  maxLines?: number;
}

/** Text in a layout: it takes the room that it needs, and wraps to the width that it gets. */
export class Label<G extends GameRoot = GameRoot> extends Box<G> {
  readonly #flow: TextFlow;
  #stopReading: (() => void) | undefined;
  #text = '';
  #renderer: TextRenderer | null = null;
  #textAlign: LabelAlignment = 'start';
  #maxLines = Infinity;

  constructor(options: LabelOptions = {}) {
    super(options);
    this.#flow = new TextFlow(this.theme.textPaint);
    this.textRenderer = options.textRenderer ?? null;
    this.text = options.text ?? '';
    this.textAlign = options.textAlign ?? 'start';
    this.maxLines = options.maxLines ?? Infinity;
  }

  get text(): string {
    return this.#text;
  }
  set text(value: string) {
    this.#text = checkText(value);
    this.#refresh();
  }

  /** Assign null to go back to the theme's. */
  get textRenderer(): TextRenderer {
    return this.#renderer ?? this.theme.textPaint;
  }
  set textRenderer(value: TextRenderer | null) {
    this.#renderer =
      value === null ? null : checkInstance('textRenderer', value, TextRenderer, 'a TextRenderer, such as a TextPaint');
    this.#refresh();
  }

  get textAlign(): LabelAlignment {
    return this.#textAlign;
  }
  set textAlign(value: LabelAlignment) {
    if (value === this.#textAlign) return;
    this.#textAlign = checkChoice('textAlign', value, Object.keys(ALIGNMENTS) as LabelAlignment[]);
    this.#flow.alignment = ALIGNMENTS[value];
    this.#flow.invalidate();
  }

  get maxLines(): number {
    return this.#maxLines;
  }
  set maxLines(value: number) {
    this.#maxLines = value === Infinity ? value : checkInteger('maxLines', value, 1);
    this.#refresh();
  }

  /** The lines of the last layout, without the spaces at their ends. */
  get lines(): string[] {
    return this.#flow.lines.map((line) => line.text);
  }

  override render(canvas: Canvas): void {
    super.render(canvas);
    this.#flow.draw(canvas);
  }

  /** @internal */
  override get _content(): Content {
    return this.#flow;
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    this.#refresh();
    this.#stopReading = readAloud(this);
  }

  /** @internal */
  override _unmount(): void {
    this.#stopReading?.();
    this.#stopReading = undefined;
    super._unmount();
  }

  /** @internal */
  _applyTheme(): void {
    this.#refresh();
  }

  #refresh(): void {
    this.#flow.set(this.#text, this.textRenderer, this.#maxLines);
  }
}
