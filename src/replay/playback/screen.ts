import { styledElement } from '../../widgets/styled-element.js';

/** A box of the recorded size, scaled to fit its parent, that takes no pointer and no focus. */
export class Screen {
  readonly element = styledElement('div', 'position:absolute;left:50%;top:50%');
  readonly #frame = styledElement('div', 'position:relative;width:100%;height:100%;overflow:hidden');
  readonly #observer = new ResizeObserver(() => this.#fit());
  #width = 0;
  #height = 0;

  constructor(parent: HTMLElement, width: number, height: number) {
    this.element.inert = true;
    this.#frame.append(this.element);
    parent.append(this.#frame);
    // As for a widget: a bare body gives the whole window, and another parent with no height gets one.
    const isBare = parent === document.body && this.#frame.clientHeight === 0;
    this.#frame.style.cssText += isBare ? 'position:fixed;inset:0' : `aspect-ratio:${width || 4}/${height || 3}`;
    this.resize(width, height);
    this.#observer.observe(this.#frame);
  }

  resize(width: number, height: number): void {
    if (width === this.#width && height === this.#height) return;
    this.#width = width;
    this.#height = height;
    Object.assign(this.element.style, { width: `${width}px`, height: `${height}px` });
    this.#fit();
  }

  remove(): void {
    this.#observer.disconnect();
    this.#frame.remove();
  }

  /** It is never enlarged, which would blur it. */
  #fit(): void {
    const { clientWidth, clientHeight } = this.#frame;
    const scale = Math.min(1, clientWidth / this.#width, clientHeight / this.#height) || 1;
    this.element.style.transform = `translate(-50%,-50%) scale(${scale})`;
  }
}
