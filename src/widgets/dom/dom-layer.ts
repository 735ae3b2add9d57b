import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { Signal } from '../../math/signal.js';
import { type Stage, stages } from '../stage.js';
import { styledElement } from '../styled-element.js';

const layers = /* @__PURE__ */ new WeakMap<Stage, DomLayer>();

/**
 * @internal The box over a widget's canvas and under its overlays, for elements that lie over components. Its pixels
 * are the canvas's CSS pixels. It lets pointers through, and is on the page only while it holds something.
 */
export class DomLayer {
  /** `clip`, unlike `hidden`, cannot be scrolled by focusing something at its edge. */
  readonly element = styledElement(
    'div',
    'position:absolute;inset:0;z-index:0;overflow:hidden;overflow:clip;pointer-events:none;transform-origin:0 0',
  );
  readonly canvas: HTMLCanvasElement;
  /** Fired after each picture and before the browser shows it, so what is placed then does not lag. */
  readonly onDrawn: Signal;
  readonly #stage: Stage;
  readonly #observer = new ResizeObserver(() => this.#fitCanvas());

  private constructor(stage: Stage) {
    this.#stage = stage;
    this.canvas = stage.canvas;
    this.onDrawn = stage.onDrawn;
  }

  /** The layer of a component that is mounting or mounted. Null if its game is in no widget, as in Node. */
  static of(component: Component): DomLayer | null {
    const { tree } = nodeOf(component);
    const stage = tree && stages.get(tree);
    if (!stage) return null;
    const layer = layers.get(stage) ?? new DomLayer(stage);
    layers.set(stage, layer);
    return layer;
  }

  /** Has the game drawn again with no update, as a paused one needs. */
  redraw(): void {
    this.#stage.onChange();
  }

  /** Puts an element last in it. */
  add(element: HTMLElement): void {
    if (!this.element.parentNode) {
      this.canvas.after(this.element);
      this.#stage.underOverlays = this.element;
      this.#observer.observe(this.canvas);
    }
    this.element.append(element);
  }

  /** Takes an element off the page. If the focus was in it, the canvas gets that, so the game keeps its keys. */
  remove(element: HTMLElement): void {
    this.returnFocus(element);
    element.remove();
    if (this.element.firstChild) return;
    this.element.remove();
    this.#stage.underOverlays = this.canvas;
    this.#observer.disconnect();
  }

  /** Gives the canvas the focus, if that is in an element which is about to be hidden. */
  returnFocus(element: HTMLElement): void {
    const { activeElement } = element.getRootNode() as Document | ShadowRoot;
    if (element.contains(activeElement ?? null)) this.canvas.focus({ preventScroll: true });
  }

  /** The page's CSS may give the canvas a border, padding or another size. */
  #fitCanvas(): void {
    const { canvas, size } = this.#stage;
    const style = getComputedStyle(canvas);
    const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) =>
      Number.parseFloat(style.getPropertyValue(`padding-${side}`)),
    );
    const x = canvas.offsetLeft + canvas.clientLeft + left;
    const y = canvas.offsetTop + canvas.clientTop + top;
    const scaleOf = (inner: number, outer: number) => (Math.abs(inner - outer) > 1 ? inner / outer : 1);
    const scaleX = scaleOf(canvas.clientWidth - left - right, size.x);
    const scaleY = scaleOf(canvas.clientHeight - top - bottom, size.y);
    const fits = x === 0 && y === 0 && scaleX === 1 && scaleY === 1;
    this.element.style.transform = fits ? '' : `matrix(${scaleX},0,0,${scaleY},${x},${y})`;
  }
}
