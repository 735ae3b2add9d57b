import { CameraComponent } from '../../camera/camera-component.js';
import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../../components/position-component.js';
import { checkInstance, refuse } from '../../math/checks.js';
import { DomLayer } from './dom-layer.js';
import { ElementFollower } from './element-follower.js';

/** The settings of a {@link DomComponent}. With no `size`, the element is as large as its content. */
export interface DomComponentOptions extends PositionComponentOptions {
  /** The element, or a function that makes it when it is first needed. With no page, as in Node, that is never called. */
  element: Element | (() => Element);
  /** Scale it with the camera and its ancestors, so that its CSS pixels are the component's units. Default false. */
  followsScale?: boolean;
  /** Turn it with the camera and its ancestors. It is never mirrored. Default false. */
  followsAngle?: boolean;
  /** Hide it while another route covers its own, since it would lie over that one. Default true. */
  hidesWhenCovered?: boolean;
  /** The camera to follow it through, where several show its world. Default: the game's, or else the first. */
  camera?: CameraComponent;
}

/**
 * Keeps a page element at its place in the game, through the camera: a name tag, a link, a form. The element's point
 * at `anchor` is at `position`. It lies over all that the canvas draws, and under the overlays.
 */
export class DomComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  /** See {@link DomComponentOptions.followsScale}. */
  followsScale: boolean;
  /** See {@link DomComponentOptions.followsAngle}. */
  followsAngle: boolean;
  /** See {@link DomComponentOptions.hidesWhenCovered}. */
  hidesWhenCovered: boolean;
  /** See {@link DomComponentOptions.camera}. */
  camera: CameraComponent | undefined;
  #source: DomComponentOptions['element'];
  #follower: ElementFollower | undefined;

  constructor(options: DomComponentOptions) {
    super(options);
    const { element, camera } = options ?? {};
    this.#source = typeof element === 'function' ? element : checkElement('element', element);
    this.followsScale = options.followsScale ?? false;
    this.followsAngle = options.followsAngle ?? false;
    this.hidesWhenCovered = options.hidesWhenCovered ?? true;
    this.camera = camera && checkInstance('camera', camera, CameraComponent, 'a CameraComponent');
  }

  /** Null while its function has not run: before the first `onMount`, and always where there is no page. */
  get element(): Element | null {
    return typeof this.#source === 'function' ? null : this.#source;
  }

  /** @internal */
  override _mount(): void {
    const layer = DomLayer.of(this);
    if (!layer) return;
    if (typeof this.#source === 'function') this.#source = checkElement('The result of element()', this.#source());
    this.#follower = new ElementFollower(this, this.#source, layer);
  }

  /** @internal */
  override _unmount(): void {
    this.#follower?.dispose();
    this.#follower = undefined;
  }
}

/** Not by `instanceof`, which fails in Node and for an element of another frame. */
function checkElement(name: string, element: Element): Element {
  return element?.nodeType === 1 ? element : refuse(name, 'an element', element);
}
