import { Vector2 } from '../math/vector2.js';

/**
 * The widget's elements: a box that fills the parent, with a canvas in it that follows its size and the pixel
 * ratio. Styles are set through the CSSOM, which a content security policy allows.
 */
export class Stage {
  readonly element = document.createElement('div');
  readonly canvas = document.createElement('canvas');
  /** In CSS pixels. */
  readonly size = new Vector2();
  private readonly observer = new ResizeObserver(() => this.measure());
  private ratioQuery: MediaQueryList | undefined;
  private ratio = 0;

  /** `onChange` is told whether the CSS size changed, or only the number of device pixels. */
  constructor(
    parent: HTMLElement,
    private readonly fixedRatio: number | undefined,
    private readonly onChange: (resized: boolean) => void,
  ) {
    const { element, canvas } = this;
    // The canvas is out of the flow, so its size can never feed back into the parent's.
    Object.assign(element.style, { position: 'relative', width: '100%', height: '100%', overflow: 'hidden' });
    Object.assign(canvas.style, { position: 'absolute', inset: '0', width: '100%', height: '100%', outline: 'none' });
    // A click anywhere in the box, on an overlay too, gives this game the keyboard.
    element.dataset.flamelet = '';
    element.tabIndex = -1;
    canvas.tabIndex = 0;
    element.style.outline = 'none';
    element.append(canvas);
    parent.append(element);
    // A parent with no height of its own gets a 4:3 game; a bare body gets the whole window.
    if (parent === document.body && element.clientHeight === 0)
      Object.assign(element.style, { position: 'fixed', inset: '0' });
    else element.style.aspectRatio = '4 / 3';
    this.read();
    this.observer.observe(element);
    // Zooming resizes the window, and does not always tell the media query.
    addEventListener('resize', this.measure);
  }

  /** Catches a change of pixel ratio that no event has announced yet. Cheap enough for every frame. */
  checkRatio(): void {
    if (this.ratio !== (this.fixedRatio ?? devicePixelRatio)) this.measure();
  }

  dispose(): void {
    this.observer.disconnect();
    removeEventListener('resize', this.measure);
    this.ratioQuery?.removeEventListener('change', this.measure);
    this.element.remove();
  }

  private readonly measure = (): void => {
    const { x, y } = this.size;
    const { width, height } = this.canvas;
    this.read();
    const resized = x !== this.size.x || y !== this.size.y;
    if (resized || width !== this.canvas.width || height !== this.canvas.height) this.onChange(resized);
  };

  private read(): void {
    const { canvas, size } = this;
    // The computed size keeps its fractions, and is not affected by CSS transforms.
    const style = getComputedStyle(this.element);
    const pixels = (length: string) => (length.endsWith('px') ? Number.parseFloat(length) : 0);
    size.setValues(pixels(style.width), pixels(style.height));
    const ratio = this.fixedRatio ?? devicePixelRatio;
    if (ratio !== this.ratio && !this.fixedRatio) {
      this.ratioQuery?.removeEventListener('change', this.measure);
      this.ratioQuery = matchMedia(`(resolution: ${ratio}dppx)`);
      this.ratioQuery.addEventListener('change', this.measure);
    }
    this.ratio = ratio;
    // Assigning a canvas's size clears it, even if nothing changed.
    if (canvas.width !== Math.round(size.x * ratio)) canvas.width = Math.round(size.x * ratio);
    if (canvas.height !== Math.round(size.y * ratio)) canvas.height = Math.round(size.y * ratio);
  }
}
