import type { PositionComponent } from '../../../components/position-component.js';
import { TextBoxComponent } from '../../../labels/text-box-component.js';
import { TextComponent } from '../../../labels/text-component.js';
import { Vector2 } from '../../../math/vector2.js';
import type { Content, Extent } from './content.js';
import { heightOf, TextFlow, widthOf } from './text-flow.js';

/** @internal How a component that is not a box measures itself. */
export function contentOf(component: PositionComponent): Content {
  if (component instanceof TextBoxComponent) {
    return component._hasOwnSize ? new SizedContent(component) : new TextBoxContent(component);
  }
  const isPlainText =
    component instanceof TextComponent && component._layOutText === TextComponent.prototype._layOutText;
  return isPlainText ? new TextContent(component) : new SizedContent(component);
}

/** @internal A sprite, a shape or the like: it asks for the size that it was last given by anything but the layout. */
export class SizedContent implements Content {
  readonly natural = new Vector2();
  /** Without a style of its own it is never resized. */
  isResizable = false;
  readonly #fitted = new Vector2();

  constructor(private readonly component: PositionComponent) {
    this.natural.setValues(component.width, component.height);
    this.#fitted.setFrom(this.natural);
  }

  get minWidth(): number {
    return this.natural.x;
  }

  hasChanged(): boolean {
    const { size } = this.component;
    const fitted = this.#fitted;
    if (Object.is(size.x, fitted.x) && Object.is(size.y, fitted.y)) return false;
    if (size.x !== fitted.x) this.natural.x = size.x;
    if (size.y !== fitted.y) this.natural.y = size.y;
    fitted.setFrom(size);
    return true;
  }

  measure(): Extent {
    return { width: this.natural.x || 0, height: this.natural.y || 0 };
  }

  fit(_left: number, _top: number, width: number, height: number): void {
    const { component, natural } = this;
    const size = this.isResizable ? { x: width, y: height } : natural;
    if (!this.#fitted.equals(size)) component.size = size;
    this.#fitted.setFrom(component.size);
  }

  release(): void {
    this.isResizable = false;
    this.hasChanged();
    this.fit(0, 0, 0, 0);
  }
}

/** A `TextComponent` keeps the size of its text, which wraps if it must. */
class TextContent implements Content {
  readonly #flow: TextFlow;

  constructor(private readonly component: TextComponent) {
    this.#flow = new TextFlow(component.textRenderer);
  }

  get minWidth(): number {
    return this.#flow.minWidth;
  }

  get baseline(): number | undefined {
    return this.#flow.baseline;
  }

  hasChanged(): boolean {
    const { component } = this;
    this.#flow.set(component.text, component.textRenderer);
    // It drops the wrapped lines whenever it lays its text out, even if to the same text again.
    if (this.#flow.lines.length > 0 && !component._wrapped) this.#flow.invalidate();
    return this.#flow.hasChanged();
  }

  measure(width: number): Extent {
    return this.#flow.measure(width);
  }

  fit(_left: number, _top: number, room: number): void {
    const flow = this.#flow;
    flow.fit(0, 0, room);
    const width = widthOf(flow.lines);
    for (const line of flow.lines) line.place(0, line.metrics.top, width, Number(line.source.isRightToLeft));
    this.component._wrapped = flow;
    this.component._resize({ width, height: heightOf(flow.lines) });
  }

  release(): void {
    this.component._layOutText();
  }
}

/** A `TextBoxComponent` with no size is as wide as its `maxWidth` says, or as the room if that is less. */
class TextBoxContent implements Content {
  readonly minWidth = 0;
  readonly #fitted = new Vector2(-1, -1);
  #text = '';

  constructor(private readonly component: TextBoxComponent) {}

  hasChanged(): boolean {
    const { size, text } = this.component;
    const isSame = this.#fitted.equals(size) && text === this.#text;
    this.#fitted.setFrom(size);
    this.#text = text;
    return !isSame;
  }

  measure(width: number): Extent {
    const { component } = this;
    const limit = component._widthLimit;
    component._widthLimit = width;
    const extent = { width: component.width, height: component.height };
    component._widthLimit = limit;
    return extent;
  }

  fit(_left: number, _top: number, width: number): void {
    this.component._widthLimit = width;
    this.#fitted.setFrom(this.component.size);
  }

  release(): void {
    this.component._widthLimit = Infinity;
  }
}
