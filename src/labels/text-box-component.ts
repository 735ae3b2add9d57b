import type { GameRoot } from '../components/game-root.js';
import { reportRejection, setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import { Anchor } from '../math/anchor.js';
import { checkInstance } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import type { GlyphStack } from '../text/glyphs/glyph-stack.js';
import type { LineElement } from '../text/layout/line-element.js';
import { wrapText } from '../text/layout/wrap-text.js';
import { TextPaint } from '../text/renderers/text-paint.js';
import { graphemeStarts } from '../text/shaping/graphemes.js';
import { TextBoxConfig, type TextBoxConfigOptions } from './text-box-config.js';
import { TextComponent, type TextComponentOptions } from './text-component.js';

/** The settings of a {@link TextBoxComponent}. */
export interface TextBoxComponentOptions extends TextComponentOptions {
  boxConfig?: TextBoxConfigOptions;
  /** Where the text sits in the box, and each line in the text. Default top left. */
  align?: Anchor;
  /** Called once when all is typed and any `dismissDelay` has passed. */
  onComplete?: () => void;
}

/**
 * Wrapped text, shown at once or typed a character at a time. A new text is typed from its start. Given a size,
 * now or later, it wraps to that; otherwise it is `maxWidth` plus its margins wide, and as tall as its lines.
 */
export class TextBoxComponent<G extends GameRoot = GameRoot> extends TextComponent<G> {
  #config: TextBoxConfig;
  #align: Anchor;
  #hasOwnSize: boolean;
  /** The size that the lines were placed in; any other was set from outside. */
  readonly #knownSize = new Vector2();
  #lines: LineElement[] = [];
  #laidOutText: string | null = null;
  #starts: number[] = [0];
  #time = 0;
  #shown = 0;
  #isComplete = false;
  #widthLimit = Infinity;

  constructor(options: TextBoxComponentOptions = {}) {
    super(options);
    this.#config = new TextBoxConfig(options.boxConfig);
    this.#align = checkInstance('align', options.align ?? Anchor.topLeft, Anchor, 'an Anchor');
    this.#hasOwnSize = !!options.size;
    if (options.onComplete) this.onComplete = options.onComplete;
    setRole(this, TICKS);
    this._layOutText();
  }

  get boxConfig(): TextBoxConfig {
    return this.#config;
  }
  set boxConfig(value: TextBoxConfigOptions) {
    this.#config = new TextBoxConfig(value);
    this._layOutText();
  }

  get align(): Anchor {
    return this.#align;
  }
  set align(value: Anchor) {
    this.#align = checkInstance('align', value, Anchor, 'an Anchor');
    this._layOutText();
  }

  /** The wrapped lines, without the spaces at their ends. */
  get lines(): string[] {
    return this.#lines.map((line) => line.text);
  }

  /** How many characters show. An emoji, or a letter with its marks, is one. */
  get currentChar(): number {
    const { timePerChar } = this.#config;
    const length = this.#starts.length - 1;
    // The nudge keeps a sum of time steps from falling just short.
    return timePerChar === 0 ? length : Math.min(length, Math.floor(this.#time / timePerChar + 1e-6));
  }

  /** The index of the line that is being typed. */
  get currentLine(): number {
    const limit = this.#starts[this.currentChar];
    const next = limit < this.text.length ? this.#lines.findIndex((line) => line.start >= limit) : -1;
    return Math.max(0, (next < 0 ? this.#lines.length : next) - 1);
  }

  /** Seconds to type all of the text. */
  get totalCharTime(): number {
    return (this.#starts.length - 1) * this.#config.timePerChar;
  }

  /** Whether all is typed and any `dismissDelay` has passed. */
  get finished(): boolean {
    return this.#time + 1e-9 >= this.totalCharTime + (this.#config.dismissDelay ?? 0);
  }

  /** Shows the rest of the text now. */
  skip(): void {
    this.#time = Math.max(this.#time, this.totalCharTime);
    this.#keepUp();
  }

  /** Types the text again from its start. */
  resetAnimation(): void {
    this.#time = 0;
    this.#isComplete = false;
    this.#keepUp();
  }

  /** See {@link TextBoxComponentOptions.onComplete}. */
  onComplete(): void {}

  /** Override it to draw behind the text, from (0, 0) to `size`. */
  drawBackground(_canvas: Canvas): void {}

  /** @internal */
  get _hasOwnSize(): boolean {
    return this.#hasOwnSize || this.#wasResized();
  }

  /** @internal The most width, margins included, that the box around it has to give. */
  get _widthLimit(): number {
    return this.#widthLimit;
  }
  /** @internal */
  set _widthLimit(value: number) {
    if (value === this.#widthLimit) return;
    this.#widthLimit = value;
    this._layOutText();
  }

  /** @internal */
  override _tick(dt: number): void {
    this.#time += dt;
    this.#keepUp();
    if (this.#isComplete || !this.finished) return;
    this.#isComplete = true;
    reportRejection(this, this.onComplete(), 'update');
    // The callback may have given it the next text.
    if (this.#isComplete && this.#config.dismissDelay !== null) this.removeFromParent();
  }

  /** @internal */
  override _layOutText(): void {
    const { text, textRenderer: renderer } = this;
    const { margins } = this.#config;
    const direction = (renderer instanceof TextPaint && renderer.style.textDirection) || 'ltr';
    this.#hasOwnSize ||= this.#wasResized();
    const room = Math.max(0, (this.#hasOwnSize ? this.width : this.#maxWidth()) - margins.horizontal);
    this.#lines = wrapText([{ text, renderer }], room, direction);
    if (text !== this.#laidOutText) {
      this.#laidOutText = text;
      this.#starts = graphemeStarts(text);
      this.#time = 0;
      this.#isComplete = false;
    }
    this.#placeLines();
  }

  /** @internal */
  override _drawText(canvas: Canvas): void {
    this.#keepUp();
    canvas.save();
    this.drawBackground(canvas);
    canvas.restore();
    const limit = this.#starts[this.#shown];
    const lines = this.#lines;
    let stack: GlyphStack | null = null;
    for (let i = 0; i < lines.length && lines[i].start < limit; i++) stack = lines[i].drawOnto(canvas, stack, limit);
    stack?.draw(canvas);
  }

  #maxWidth(): number {
    const { maxWidth, margins } = this.#config;
    return Math.max(0, Math.min(maxWidth, this.#widthLimit - margins.horizontal));
  }

  #wasResized(): boolean {
    return this.width !== this.#knownSize.x || this.height !== this.#knownSize.y;
  }

  #keepUp(): void {
    if (this.#wasResized()) this._layOutText();
    else if (this.#config.growingBox && this.#shown !== this.currentChar) this.#placeLines();
    this.#shown = this.currentChar;
  }

  #placeLines(): void {
    const { margins, growingBox } = this.#config;
    const maxWidth = this.#maxWidth();
    const align = this.#align;
    const lines = growingBox ? this.#lines.slice(0, this.currentLine + 1) : this.#lines;
    const height = lines.reduce((sum, line) => sum + line.metrics.height, 0);
    this.#shown = this.currentChar;
    if (!this.#hasOwnSize) {
      const width = growingBox ? lines.reduce((most, line) => Math.max(most, this.#typedWidth(line)), 0) : maxWidth;
      this._resize({ width: width + margins.horizontal, height: height + margins.vertical });
    }
    this.#knownSize.setFrom(this.size);
    const room = this.width - margins.horizontal;
    let y = margins.top + (this.height - margins.vertical - height) * align.y;
    for (const line of lines) {
      // In a box narrower than a line's final width, what is typed so far must be the part inside.
      const outgrows = line.metrics.width > room;
      line.place(margins.left, y, room, outgrows ? Number(line.source.isRightToLeft) : align.x);
      y += line.metrics.height;
    }
  }

  #typedWidth({ text, start, metrics }: LineElement): number {
    const typed = this.#starts[this.#shown] - start;
    return typed >= text.length ? metrics.width : this.textRenderer.getLineMetrics(text.slice(0, typed)).width;
  }
}
