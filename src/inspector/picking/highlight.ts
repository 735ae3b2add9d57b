import type { CameraComponent } from '../../camera/camera-component.js';
import { componentOf } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { IS_WORLD, PLACED, type TreeNode } from '../../components/tree/tree-node.js';
import type { Game } from '../../game/game.js';
import { ScreenPlacement } from '../../input/placement/screen-placement.js';
import { DomLayer } from '../../widgets/dom/dom-layer.js';
import type { Lifetime } from '../../widgets/lifetime.js';
import { styledElement } from '../../widgets/styled-element.js';
import type { Census } from '../tree/census.js';
import { classNameOf } from '../tree/names.js';
import { Marker } from './marker.js';

const SELECTED = '#ffa64d';
const PREVIEWED = '#6cc4ff';

/**
 * Outlines the selected component and the one under the pointer, in each camera that shows them. The outlines lie
 * over the canvas, so they add nothing to the game's picture or its draw calls.
 */
export class Highlight {
  readonly #element = styledElement('div', 'position:absolute;inset:0;z-index:2147483646;pointer-events:none');
  readonly #placement = new ScreenPlacement();
  readonly #markers: Marker[] = [];
  readonly #game: Game;
  readonly #census: Census;
  #selected: TreeNode | null = null;
  #previewed: TreeNode | null = null;
  /** Set while it is on the page. */
  #detach: (() => void) | undefined;

  constructor(game: Game, census: Census, lifetime: Lifetime) {
    this.#game = game;
    this.#census = census;
    this.#element.setAttribute('aria-hidden', 'true');
    lifetime.cleanUps.push(() => {
      this.#previewed = null;
      this.show(null);
    });
  }

  show(node: TreeNode | null): void {
    this.#selected = node;
    this.refresh();
  }

  preview(node: TreeNode | null): void {
    this.#previewed = node;
    this.refresh();
  }

  /** It also runs after each picture, so the outlines do not lag. */
  refresh(): void {
    if (this.#selected || this.#previewed) this.#detach ??= this.#attach();
    else {
      this.#detach?.();
      this.#detach = undefined;
    }
    let used = this.#mark(this.#selected, SELECTED, 0);
    if (this.#previewed !== this.#selected) used = this.#mark(this.#previewed, PREVIEWED, used);
    while (this.#markers.length > used) this.#markers.pop()?.element.remove();
  }

  #attach(): (() => void) | undefined {
    const layer = DomLayer.of(this.#game);
    if (!layer) return undefined;
    const stop = layer.onDrawn.listen(() => this.refresh());
    layer.add(this.#element);
    return () => {
      stop();
      layer.remove(this.#element);
    };
  }

  /** Places markers from the one at `next` on, and returns the index of the first that is still free. */
  #mark(node: TreeNode | null, color: string, next: number): number {
    if (!node || !(node.flags & PLACED) || node.tree !== this.#game._tree) return next;
    const placement = this.#placement;
    for (const camera of this.#camerasOf(node)) {
      placement.camera = camera;
      placement.measure(componentOf(node));
      if (!placement.isShown || !Number.isFinite(placement.matrix[4] + placement.matrix[5])) continue;
      this.#markers[next] ??= new Marker(this.#element);
      this.#markers[next++].place(node, placement, color, classNameOf(node));
    }
    return next;
  }

  /** Outside a world, a component is shown once, with no camera to choose. */
  #camerasOf(node: TreeNode): (CameraComponent | undefined)[] {
    let world = node.parent;
    while (world && !(world.flags & IS_WORLD)) world = world.parent;
    return world ? [...this.#census.cameras].filter((camera) => nodeOf(camera.world) === world) : [undefined];
  }
}
