import type { GameRoot } from '../../components/game-root.js';
import type {
  DragCancelEvent,
  DragEndEvent,
  DragStartEvent,
  DragUpdateEvent,
  TapCancelEvent,
  TapDownEvent,
  TapUpEvent,
} from '../../components/input/input-events.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkCallback } from '../../input/check-callback.js';
import { checkFinite } from '../../math/checks.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { Twin } from '../access/twin.js';
import { Box } from '../layout/box.js';
import { Label } from '../layout/label.js';
import { Control, type ControlOptions } from './control.js';
import { createCaption, rowStyle, setCaption } from './row-style.js';
import { SliderRange } from './slider-range.js';

/** The settings of a {@link Slider}. */
export interface SliderOptions extends ControlOptions {
  /** Shown before the track. Default none. */
  label?: string;
  /** Default 0. */
  min?: number;
  /** Default 1. */
  max?: number;
  /** Values are `min` plus a multiple of this, or `max`. Default 0, which allows any. */
  step?: number;
  /** Default `min`. */
  value?: number;
  /** Turns the value into text, which is shown after the track and read by screen readers. Default none. */
  format?: (value: number) => string;
  /** The player has moved it. Assigning `value` does not call this. */
  onChange?: (value: number) => void;
  /** The player has let go of it at a new value, or has moved it by a key: the time to save. */
  onChangeEnd?: (value: number) => void;
}

/** Picks a number by dragging, by tapping the track, or by left, right, Page Up, Page Down, Home and End. */
export class Slider<G extends GameRoot = GameRoot> extends Control<G> {
  readonly #caption: Label;
  readonly #track = this.add(new Box({ priority: 1 }));
  readonly #readout: Label | null;
  readonly #format: SliderOptions['format'];
  readonly #range: SliderRange;
  /** Where the pointer was when its tap was last cancelled, which tells the direction of the drag that follows. */
  readonly #slippedTo = new Vector2();
  #value = Number.NaN;
  #hasUnendedChange = false;
  #dragger: number | null = null;
  #thickness = 0;

  constructor(options: SliderOptions = {}) {
    super(options);
    const { min = 0, max = 1, step = 0, format } = options;
    this.#range = new SliderRange(min, max, step);
    this.#caption = this.add(createCaption(options.label));
    this.#format = checkCallback('format', format);
    this.#readout = format ? this.add(new Label({ priority: 2, textAlign: 'right' })) : null;
    this.#assign(options.value ?? min);
    if (options.onChange) this.onChange = checkCallback('onChange', options.onChange);
    if (options.onChangeEnd) this.onChangeEnd = checkCallback('onChangeEnd', options.onChangeEnd);
  }

  get label(): string {
    return this.#caption.text;
  }
  set label(value: string) {
    setCaption(this.#caption, value);
    if (this._twin) this._applyTheme();
  }

  /** An assigned value is brought into range, and to the nearest step. */
  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.#assign(value);
  }

  get min(): number {
    return this.#range.min;
  }

  get max(): number {
    return this.#range.max;
  }

  /** See {@link SliderOptions.step}. */
  get step(): number {
    return this.#range.step;
  }

  /** See {@link SliderOptions.onChange}. */
  onChange(_value: number): void {}

  /** See {@link SliderOptions.onChangeEnd}. */
  onChangeEnd(_value: number): void {}

  override onTapDown(event: TapDownEvent): void {
    super.onTapDown(event);
    // A finger may be about to scroll.
    if (event.pointerType !== 'touch' && this.#grabs(event.localPosition)) this.#slideTo(event.localPosition);
  }

  override onTapUp(event: TapUpEvent): void {
    super.onTapUp(event);
    if (this.#grabs(event.localPosition)) this.#slideTo(event.localPosition);
    this.#end();
  }

  override onTapCancel(event: TapCancelEvent): void {
    super.onTapCancel(event);
    this.#slippedTo.setFrom(event.localPosition);
    // A drag, if one follows, starts before this runs.
    if (this.#hasUnendedChange) queueMicrotask(() => this.#dragger === null && this.isMounted && this.#end());
  }

  override onDragStart(event: DragStartEvent): void {
    const { x, y } = this.#slippedTo.minus(event.localPosition);
    const isScrolling = event.pointerType === 'touch' && Math.abs(y) > Math.abs(x) && !this._keepsPointer;
    if (isScrolling || !this.#grabs(event.localPosition)) event.continuePropagation = true;
    else this.#dragger ??= event.pointerId;
  }

  override onDragUpdate({ pointerId, localPosition }: DragUpdateEvent): void {
    if (pointerId === this.#dragger && this._isUsable) this.#slideTo(localPosition);
  }

  override onDragEnd({ pointerId }: DragEndEvent): void {
    this.#drop(pointerId);
  }

  override onDragCancel({ pointerId }: DragCancelEvent): void {
    this.#drop(pointerId);
  }

  /** @internal */
  override _takeKey(key: string): boolean {
    const value = this.#range.afterKey(key, this.#value);
    if (value === null) return false;
    this.#change(value);
    this.#end();
    return true;
  }

  /** @internal */
  override get _isHeld(): boolean {
    return this.#dragger !== null || super._isHeld;
  }

  /** @internal */
  override _draw(canvas: Canvas): void {
    const { track, fill, thumb } = this._theme._skins;
    const { min, max } = this.#range;
    const face = this._face.cover(this.#track, this);
    const { top, width, height: side } = face;
    const travel = ((width - side) * (this.#value - min)) / (max - min);
    face.top += Math.round((side - this.#thickness) / 2);
    face.height = this.#thickness;
    track.draw(canvas, face);
    face.width = travel + side / 2;
    fill.draw(canvas, face);
    face.left += travel;
    face.top = top;
    face.width = face.height = side;
    thumb.draw(canvas, face);
  }

  /** @internal A native range, since screen readers on phones can adjust no other kind. */
  override _build(twin: Twin): void {
    const input = twin.createElement('input') as HTMLInputElement;
    input.type = 'range';
    input.style.filter = 'opacity(0)';
    input.oninput = () => this._set?.actions.edit(this, input.value);
  }

  /** @internal */
  _edit(value: string): void {
    if (this._isUsable) this.#change(Number(value));
    this.#end();
    this._noteChange();
  }

  /** @internal */
  override _describe(twin: Twin): void {
    super._describe(twin);
    const { min, max, step } = this.#range;
    twin.set('aria-label', this.accessibleName || this.label || this.tooltip);
    twin.set('aria-valuetext', this.#readout?.text ?? null);
    Object.assign(twin.target as HTMLElement, { min, max, step: step || 'any', disabled: !this.isEnabled });
    (twin.target as HTMLInputElement).value = String(this.#value);
  }

  /** @internal */
  override _applyTheme(): void {
    super._applyTheme();
    const theme = this._theme;
    const side = theme._scaled(20);
    this._setDefaultStyle(rowStyle(this, theme, 12));
    this.#track.style = { width: theme._scaled(160), minWidth: 3 * side, height: side, flexGrow: this.label ? 0 : 1 };
    this.#thickness = theme._scaled(6);
    if (!this.#readout) return;
    this.#readout.textRenderer = theme.mutedTextPaint;
    // Wide enough for either end, so that the track does not move under the pointer.
    const widths = [this.min, this.max].map((end) => theme.mutedTextPaint.getLineMetrics(this.#textOf(end)).width);
    this.#readout.style = { width: Math.max(theme._scaled(48), Math.ceil(Math.max(...widths))), flexShrink: 0 };
  }

  #textOf(value: number): string {
    return String(this.#format?.(value));
  }

  /** Returns whether that changed it. */
  #assign(wanted: number): boolean {
    const value = this.#range.nearest(checkFinite('A slider’s value', wanted));
    if (value === this.#value) return false;
    if (this.#readout) this.#readout.text = this.#textOf(value);
    this.#value = value;
    this._noteChange();
    return true;
  }

  #change(value: number): void {
    this._call(() => {
      if (!this.#assign(value)) return;
      this.#hasUnendedChange = true;
      return this.onChange(this.#value);
    });
  }

  #end(): void {
    if (!this.#hasUnendedChange) return;
    this.#hasUnendedChange = false;
    if (this.findGame()) this._call(() => this.onChangeEnd(this.#value));
  }

  #drop(pointerId: number): void {
    if (pointerId !== this.#dragger) return;
    this.#dragger = null;
    this.#end();
  }

  /** Whether a press there is on the track, and not on the label. */
  #grabs({ x }: Point): boolean {
    const { x: left, width, height } = this.#track;
    return x >= left - height / 2 && x <= left + width + height / 2 && this._isUsable;
  }

  #slideTo({ x }: Point): void {
    const { x: left, width, height } = this.#track;
    this.#change(this.min + ((this.max - this.min) * (x - left - height / 2)) / Math.max(1, width - height));
  }
}
