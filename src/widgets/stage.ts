import type { NodeTree } from '../components/tree/tree-node.js';
import { Signal } from '../math/signal.js';
import { Vector2 } from '../math/vector2.js';
import { bufferSize } from './device-pixels.js';
import type { Lifetime } from './lifetime.js';
import { styledElement } from './styled-element.js';

/** Where each running game is shown. */
export const stages = /* @__PURE__ */ new WeakMap<NodeTree, Stage>();

/** The widget's elements: a box that fills the parent, with a canvas in it. */
export class Stage {
  readonly element = styledElement('div', 'position:relative;width:100%;height:100%;outline:none;overflow:hidden');
  /** Out of the flow, so that its size can never feed back into the parent's. */
  readonly canvas = styledElement('canvas', 'position:absolute;inset:0;width:100%;height:100%;outline:none');
  /** In CSS pixels. */
  readonly size = new Vector2();
  /** Fired after each picture, before the browser shows it. */
  readonly onDrawn = new Signal();
  /** The element that overlays go above. */
  underOverlays: HTMLElement = this.canvas;
  private ratio = 0;
  /** The display's pixels that the box covers, once the browser has told. */
  #deviceBox: ResizeObserverSize | undefined;
  #ratioQuery: MediaQueryList | undefined;

  /** Goes into `parent`. It follows its size and the pixel ratio, and calls `onChange` when the canvas does. */
  constructor(
    parent: HTMLElement,
    private readonly fixedRatio: number | undefined,
    lifetime: Lifetime,
    readonly onChange: () => void,
  ) {
    const { element, canvas } = this;
    // A click anywhere in the box, on an overlay too, gives this game the keyboard.
    element.dataset.flamelet = '';
    element.tabIndex = -1;
    canvas.tabIndex = 0;
    element.append(canvas);
    parent.append(element);
    // A bare body gets the whole window; any other parent with no height of its own gets a 4:3 game.
    element.style.cssText +=
      parent === document.body && element.clientHeight === 0 ? 'position:fixed;inset:0' : 'aspect-ratio:4/3';
    this.measure();
    // Before the other observer, so that a resize finds the new box and sizes the canvas once.
    if (fixedRatio === undefined) this.#followDeviceBox(lifetime);
    const observer = new ResizeObserver(this.refresh);
    observer.observe(element);
    // Zooming resizes the window, and does not always tell the media query.
    lifetime.on(window, 'resize', this.refresh);
    lifetime.cleanUps.push(() => {
      observer.disconnect();
      if (this.#ratioQuery) this.#ratioQuery.onchange = null;
      element.remove();
    });
  }

  /** Catches a change of pixel ratio that no event has announced yet. Cheap enough for every frame. */
  checkRatio(): void {
    if (this.ratio !== (this.fixedRatio ?? devicePixelRatio)) this.refresh();
  }

  private readonly refresh = (): void => {
    if (this.measure()) this.onChange();
  };

  /** Sizes the canvas, and returns whether that changed it. */
  private measure(): boolean {
    // The computed size keeps its fractions, and is not affected by CSS transforms.
    const style = getComputedStyle(this.element);
    const [x, y] = [style.width, style.height].map((length) => (length.endsWith('px') ? Number.parseFloat(length) : 0));
    const ratio = this.fixedRatio ?? devicePixelRatio;
    const { canvas } = this;
    const [width, height] = bufferSize(x, y, ratio, this.#deviceBox);
    const fits = canvas.width === width && canvas.height === height;
    if (fits && ratio === this.ratio && this.size.equals({ x, y })) return false;
    if (ratio !== this.ratio) this.#followRatio(ratio);
    this.size.setValues(x, y);
    canvas.width = width;
    canvas.height = height;
    return true;
  }

  /** That box also changes when the element only moves. Safari lacks it. */
  #followDeviceBox(lifetime: Lifetime): void {
    if (!('devicePixelContentBoxSize' in ResizeObserverEntry.prototype)) return;
    const observer = new ResizeObserver(([entry]) => {
      this.#deviceBox = entry.devicePixelContentBoxSize[0];
      this.refresh();
    });
    observer.observe(this.element, { box: 'device-pixel-content-box' });
    lifetime.cleanUps.push(() => observer.disconnect());
  }

  #followRatio(ratio: number): void {
    this.ratio = ratio;
    if (this.#ratioQuery) this.#ratioQuery.onchange = null;
    this.#ratioQuery = matchMedia(`(resolution:${ratio}dppx)`);
    this.#ratioQuery.onchange = this.refresh;
  }
}
