import type { ImageRegion } from '../draw/images/image-region.js';
import type { Filter } from '../draw/paint/paint.js';
import { Anchor } from '../math/anchor.js';
import { checkChoice, refuse } from '../math/checks.js';
import { checkPoint, type Point } from '../math/vector2.js';
import type { Sprite } from '../sprites/sprite.js';
import { bufferSize } from './device-pixels.js';

/** The settings that both sprite widgets have. */
export interface SpriteViewOptions {
  /** The element to append it to. With none, place `element` yourself. */
  parent?: HTMLElement;
  /** In CSS pixels. Default: the sprite's size. The sprite keeps its shape inside it. */
  size?: Point;
  /** Where the sprite sits in a box of another shape. Default centre. */
  anchor?: Anchor;
  /** Default `smooth`. */
  filter?: Filter;
  /** What a screen reader says. With none, it counts as decoration. */
  label?: string;
}

/** A 2D canvas that shows one sprite, at the resolution of the screen. It needs no WebGL context. */
export class SpriteView {
  readonly element = document.createElement('canvas');
  /** False while it is out of the document or not displayed. */
  isLaidOut = false;
  private readonly observer = new ResizeObserver(([entry]) => this.onResize(entry));
  private readonly anchor: Anchor;
  private readonly isSmooth: boolean;
  private readonly isSized: boolean;
  private sprite: Sprite | undefined;
  private isDisposed = false;
  /** Holds the sprite's own pixels: scaled straight from its sheet, it would pick up its neighbours. */
  private readonly cutOut = new OffscreenCanvas(1, 1);

  /** `onLayout` is called when its size changes, which includes entering and leaving the page. */
  constructor(
    { parent, size, anchor = Anchor.center, filter = 'smooth', label }: SpriteViewOptions,
    private readonly onLayout?: () => void,
  ) {
    const { element } = this;
    if (parent !== undefined && typeof parent?.append !== 'function') refuse('parent', 'an element', parent);
    this.anchor = anchor;
    this.isSmooth = checkChoice('filter', filter, ['smooth', 'pixelated']) === 'smooth';
    this.isSized = size !== undefined;
    if (size) this.setSize(checkPoint('size', size));
    if (label) element.setAttribute('role', 'img');
    element.setAttribute(label ? 'aria-label' : 'aria-hidden', label || 'true');
    element.addEventListener('contextrestored', () => this.draw());
    try {
      // This box also changes with the browser's zoom. Safari lacks it, and throws.
      this.observer.observe(element, { box: 'device-pixel-content-box' });
    } catch {
      this.observer.observe(element);
    }
    parent?.append(element);
  }

  show(sprite: Sprite): void {
    if (sprite === this.sprite || this.isDisposed) return;
    if (!this.isSized && !this.sprite?.size.equals(sprite.size)) this.setSize(sprite.size);
    this.sprite = sprite;
    this.draw();
  }

  dispose(): void {
    this.isDisposed = true;
    this.observer.disconnect();
    this.element.remove();
    // Frees the backing store now: iOS caps the memory of all canvases, collected or not.
    this.element.width = this.element.height = this.cutOut.width = this.cutOut.height = 0;
    this.sprite = undefined;
    this.isLaidOut = false;
  }

  private setSize({ x, y }: Point): void {
    Object.assign(this.element.style, { width: `${x}px`, height: `${y}px` });
    this.setResolution(x, y);
  }

  /** Whether it changed, which clears the canvas. */
  private setResolution(cssWidth: number, cssHeight: number, deviceBox?: ResizeObserverSize): boolean {
    const { element } = this;
    const [width, height] = bufferSize(cssWidth, cssHeight, devicePixelRatio, deviceBox).map((length) =>
      Math.max(1, length),
    );
    if (width === element.width && height === element.height) return false;
    Object.assign(element, { width, height });
    return true;
  }

  private onResize({ contentRect: { width, height }, devicePixelContentBoxSize }: ResizeObserverEntry): void {
    this.isLaidOut = width > 0 && height > 0;
    if (this.isLaidOut && this.setResolution(width, height, devicePixelContentBoxSize?.[0])) this.draw();
    this.onLayout?.();
  }

  private draw(): void {
    const { element, sprite, anchor } = this;
    const context = element.getContext('2d');
    if (!context || !sprite) return;
    context.resetTransform();
    context.clearRect(0, 0, element.width, element.height);
    if (!this.cut(sprite.region)) return;
    const scale = Math.min(element.width / sprite.size.x, element.height / sprite.size.y);
    const [width, height] = [sprite.size.x * scale, sprite.size.y * scale];
    const { region } = sprite;
    const [left, top] = [(element.width - width) * anchor.x, (element.height - height) * anchor.y];
    context.setTransform(width, 0, 0, height, Math.round(left), Math.round(top));
    if (region.trim) context.transform(...region.trim.matrix);
    context.imageSmoothingEnabled = this.isSmooth;
    context.drawImage(this.cutOut, region.x % 1, region.y % 1, region.width, region.height, 0, 0, 1, 1);
  }

  /** Copies a region into `cutOut`. False if its image has no pixels. */
  private cut({ image, x, y, width, height }: ImageRegion): boolean {
    const { cutOut } = this;
    const { pixels } = image;
    const context = cutOut.getContext('2d');
    if (!pixels || !context) return false;
    const [left, top] = [Math.floor(x), Math.floor(y)];
    // Assigning a size also clears it.
    cutOut.width = Math.ceil(x + width) - left;
    cutOut.height = Math.ceil(y + height) - top;
    if (!(pixels instanceof Uint8Array)) {
      context.drawImage(pixels, -left, -top);
      return true;
    }
    const straight = new ImageData(cutOut.width, cutOut.height);
    const rowBytes = 4 * cutOut.width;
    for (let i = 0; i < straight.data.length; i++) {
      const from = 4 * ((top + Math.floor(i / rowBytes)) * image.width + left) + (i % rowBytes);
      straight.data[i] = i % 4 === 3 ? pixels[from] : (pixels[from] * 255) / pixels[from | 3];
    }
    context.putImageData(straight, 0, 0);
    return true;
  }
}
