import type { CameraComponent } from '../../camera/camera-component.js';
import type { PositionComponent } from '../../components/position-component.js';
import { ScreenPlacement } from '../../input/placement/screen-placement.js';
import type { Anchor } from '../../math/anchor.js';
import { styledElement } from '../styled-element.js';
import type { DomLayer } from './dom-layer.js';

/** A `DomComponent`, as its follower sees it. */
export interface Followed extends PositionComponent {
  readonly followsScale: boolean;
  readonly followsAngle: boolean;
  readonly hidesWhenCovered: boolean;
  readonly camera: CameraComponent | undefined;
}

/** Keeps an element at a component's place from picture to picture, and leaves the element's own style alone. */
export class ElementFollower {
  readonly #component: Followed;
  readonly #layer: DomLayer;
  readonly #placement = new ScreenPlacement();
  /** Covers the canvas, and clips to the viewport. Until the first picture it is clear, but can take the focus. */
  readonly #frame = styledElement('div', 'position:absolute;inset:0;opacity:0');
  /** Moves. The box inside it only turns pointers on, in a way that the element's own style can overrule. */
  readonly #holder = styledElement('div', 'position:absolute;left:0;top:0;display:grid;transform-origin:0 0');
  readonly #observer: ResizeObserver;
  readonly #stopListening: () => void;
  /** The size of the element, as the browser last told it. Asking would make it lay the page out. */
  #width = 0;
  #height = 0;
  /** The settings that the element was last placed with. */
  #settings = -1;
  #anchor: Anchor | undefined;
  #priority = 0;

  constructor(component: Followed, element: Element, layer: DomLayer) {
    this.#component = component;
    this.#layer = layer;
    this.#holder.appendChild(styledElement('div', 'display:contents;pointer-events:auto')).append(element);
    this.#frame.append(this.#holder);
    layer.add(this.#frame);
    this.#stopListening = layer.onDrawn.listen(() => this.#follow());
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      this.#width = contentRect.width;
      this.#height = contentRect.height;
      if (this.#anchor) this.#write();
    });
    this.#observer.observe(this.#holder);
  }

  dispose(): void {
    this.#stopListening();
    this.#observer.disconnect();
    this.#layer.remove(this.#frame);
    this.#holder.firstElementChild?.replaceChildren();
  }

  #follow(): void {
    const component = this.#component;
    const { anchor, priority } = component;
    const settings = +component.followsScale + 2 * +component.followsAngle + 4 * +component.hidesWhenCovered;
    this.#placement.camera = component.camera;
    const hasMoved = this.#placement.measure(component);
    if (!hasMoved && settings === this.#settings && anchor === this.#anchor && priority === this.#priority) return;
    this.#settings = settings;
    this.#anchor = anchor;
    this.#priority = priority;
    this.#write();
  }

  #write(): void {
    const { anchor, width, height, followsScale, followsAngle, hidesWhenCovered } = this.#component;
    const { matrix, clip, isShown, isBlocked, opacity } = this.#placement;
    const [a, b, c, d] = matrix;
    const x = a * anchor.x * width + c * anchor.y * height + matrix[4];
    const y = b * anchor.x * width + d * anchor.y * height + matrix[5];
    const scaleX = followsScale ? Math.hypot(a, b) : 1;
    const scaleY = followsScale ? Math.hypot(c, d) : 1;
    // From the way that is down, so that a character who turns to face left keeps an upright label.
    const angle = followsAngle ? Math.atan2(-c, d) : 0;
    const isHidden = !isShown || opacity === 0 || (isBlocked && hidesWhenCovered);
    const isSeen = !isHidden && this.#reaches(x, y, scaleX, scaleY, angle);
    const frame = this.#frame;
    if (frame.inert !== (isBlocked || !isSeen)) {
      this.#layer.returnFocus(frame);
      frame.inert = isBlocked || !isSeen;
    }
    // Not `display`, which would lose its size and its scroll positions. A child can undo `visibility` alone.
    frame.style.visibility = isSeen ? '' : 'hidden';
    frame.style.opacity = `${isSeen ? opacity : 0}`;
    const { style } = this.#holder;
    style.width = width > 0 ? `${width}px` : 'max-content';
    style.height = height > 0 ? `${height}px` : '';
    if (!isSeen) return;
    frame.style.zIndex = `${Math.round(Math.max(-2e9, Math.min(2e9, this.#priority)))}`;
    frame.style.clipPath = `inset(${clip[1]}px calc(100% - ${clip[2]}px) calc(100% - ${clip[3]}px) ${clip[0]}px)`;
    style.transform = `translate(${x}px,${y}px) rotate(${angle}rad) scale(${scaleX},${scaleY}) translate(${-100 * anchor.x}%,${-100 * anchor.y}%)`;
  }

  /** Whether the upright box around the element touches what its viewport shows. */
  #reaches(x: number, y: number, scaleX: number, scaleY: number, angle: number): boolean {
    const { anchor } = this.#component;
    const { clip } = this.#placement;
    const width = (this.#component.width || this.#width) * scaleX;
    const height = (this.#component.height || this.#height) * scaleY;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const middleX = x + (0.5 - anchor.x) * width * cos - (0.5 - anchor.y) * height * sin;
    const middleY = y + (0.5 - anchor.x) * width * sin + (0.5 - anchor.y) * height * cos;
    const reachX = (Math.abs(width * cos) + Math.abs(height * sin)) / 2;
    const reachY = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
    return (
      middleX + reachX >= clip[0] &&
      middleX - reachX <= clip[2] &&
      middleY + reachY >= clip[1] &&
      middleY - reachY <= clip[3]
    );
  }
}
