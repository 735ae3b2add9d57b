import { Vector2 } from '../math/vector2.js';
import type { Lifetime } from './lifetime.js';
import { styledElement } from './styled-element.js';

/** The widget's elements: a box that fills the parent, with a canvas in it. */
export interface Stage {
  readonly element: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** In CSS pixels. */
  readonly size: Vector2;
  /** Catches a change of pixel ratio that no event has announced yet. Cheap enough for every frame. */
  checkRatio(): void;
}

/** Puts a stage in `parent`. It follows its size and the pixel ratio, and calls `onChange` when the canvas does. */
export function openStage(
  parent: HTMLElement,
  fixedRatio: number | undefined,
  lifetime: Lifetime,
  onChange: () => void,
): Stage {
  const element = styledElement('div', 'position:relative;width:100%;height:100%;outline:none;overflow:hidden');
  // The canvas is out of the flow, so its size can never feed back into the parent's.
  const canvas = styledElement('canvas', 'position:absolute;inset:0;width:100%;height:100%;outline:none');
  const size = new Vector2();
  let ratioQuery: Pick<MediaQueryList, 'onchange'> = { onchange: null };
  let ratio = 0;

  const checkRatio = () => ratio === (fixedRatio ?? devicePixelRatio) || measure();
  const measure = () => {
    // The computed size keeps its fractions, and is not affected by CSS transforms.
    const style = getComputedStyle(element);
    const [x, y] = [style.width, style.height].map((length) => (length.endsWith('px') ? Number.parseFloat(length) : 0));
    const oldRatio = ratio;
    ratio = fixedRatio ?? devicePixelRatio;
    if (ratio === oldRatio && size.equals({ x, y })) return;
    size.setValues(x, y);
    ratioQuery.onchange = null;
    ratioQuery = matchMedia(`(resolution:${ratio}dppx)`);
    ratioQuery.onchange = measure;
    canvas.width = Math.round(x * ratio);
    canvas.height = Math.round(y * ratio);
    if (oldRatio) onChange();
  };
  const observer = new ResizeObserver(measure);

  // A click anywhere in the box, on an overlay too, gives this game the keyboard.
  element.dataset.flamelet = '';
  element.tabIndex = -1;
  canvas.tabIndex = 0;
  element.append(canvas);
  parent.append(element);
  // A bare body gets the whole window; any other parent with no height of its own gets a 4:3 game.
  element.style.cssText +=
    parent === document.body && element.clientHeight === 0 ? 'position:fixed;inset:0' : 'aspect-ratio:4/3';
  measure();
  observer.observe(element);
  // Zooming resizes the window, and does not always tell the media query.
  lifetime.on(window, 'resize', measure);
  lifetime.cleanUps.push(() => {
    observer.disconnect();
    ratioQuery.onchange = null;
    element.remove();
  });
  return { element, canvas, size, checkRatio };
}
