import type { PositionComponent } from '../../components/position-component.js';
import { untransformPoint } from '../../math/matrix.js';
import { Rect } from '../../math/rect.js';
import { fontsOf, weightOf } from '../../text/renderers/text-paint-options.js';
import { styledElement } from '../../widgets/styled-element.js';
import type { Twin } from '../access/twin.js';
import type { Theme } from '../theme/theme.js';

const PLAIN =
  'all:unset;position:absolute;box-sizing:border-box;cursor:text;user-select:text;-webkit-user-select:text;color:transparent';

/**
 * @internal The page's input element of a text field. It shows its text, and takes pointers, only while it is being
 * edited or is under the mouse; otherwise the canvas does both, so that the field can be covered, faded and scrolled.
 */
export class FieldInput {
  readonly element = styledElement('input', PLAIN);
  isEditing = false;
  /** Between the mouse's coming onto it, which the canvas notices, and its leaving, which only it can. */
  #hasMouse = false;
  #color = '';

  constructor(
    private readonly twin: Twin,
    canvas: HTMLElement,
  ) {
    const { element } = this;
    twin.createElement().append(element);
    twin.target = element;
    element.addEventListener('focus', () => this.#setEditing(true));
    element.addEventListener('blur', () => this.#setEditing(false));
    element.addEventListener('pointerleave', () => this.takeMouse(false));
    element.addEventListener(
      'wheel',
      (event) => canvas.dispatchEvent(new WheelEvent('wheel', event)) || event.preventDefault(),
      { passive: false },
    );
  }

  /** Lets the mouse place the caret, and select, with its first press. */
  takeMouse(isOver: boolean): void {
    if (isOver === this.#hasMouse) return;
    this.#hasMouse = isOver;
    this.#showState();
  }

  /** Lays it over `box`, a child of the twin's component, and cuts off what a scroll view hides of that. */
  place({ x, y, width, height }: PositionComponent): void {
    const { matrix, clip, opacity } = this.twin.placement;
    const corners = Rect.fromLTRB(clip[0], clip[1], clip[2], clip[3]).corners;
    const seen = Rect.enclosing(corners.map((corner) => untransformPoint(matrix, corner)));
    const cuts = [seen.top - y, x + width - seen.right, y + height - seen.bottom, seen.left - x];
    Object.assign(this.element.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
      opacity,
      clipPath: `inset(${cuts.map((cut) => `${Math.max(0, cut) || 0}px`).join(' ')})`,
    });
  }

  applyTheme(theme: Theme, padding: number): void {
    const { style, fontSize } = theme.textPaint;
    const families = fontsOf(style).map(({ family }) => JSON.stringify(family));
    this.#color = String(theme.colors.text);
    Object.assign(this.element.style, {
      padding: `0 ${padding}px`,
      fontFamily: [...families, style.fontFamily ?? 'sans-serif'].join(),
      fontSize: `${fontSize}px`,
      fontWeight: weightOf(style),
      fontStyle: style.fontStyle ?? 'normal',
      letterSpacing: `${style.letterSpacing ?? 0}px`,
      lineHeight: 'normal',
      textAlign: 'start',
    });
    this.#showState();
  }

  #setEditing(isEditing: boolean): void {
    this.isEditing = isEditing;
    this.twin.isStale = true;
    this.#showState();
  }

  #showState(): void {
    const { style } = this.element;
    style.color = this.isEditing ? this.#color : 'transparent';
    style.pointerEvents = this.isEditing || this.#hasMouse ? 'auto' : 'none';
  }
}
