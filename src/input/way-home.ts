import { mat2d } from 'gl-matrix';
import type { Component } from '../components/component.js';
import type { PositionComponent } from '../components/position-component.js';
import { nodeOf, treeOf } from '../components/tree/node-access.js';
import { identityMatrix, transformPoint } from '../math/matrix.js';
import { Vector2 } from '../math/vector2.js';
import { ScreenPlacement } from './placement/screen-placement.js';

/** Takes a dragged item back to the parent and the position that it was picked up from. */
export class WayHome {
  readonly #duration: number;
  readonly #home = new Vector2();
  #parent: Component | null = null;
  #stopTicking: (() => void) | undefined;

  constructor(duration: number) {
    this.#duration = duration;
  }

  /** An item that is caught on its way back keeps the home that it had. */
  noteHome(item: PositionComponent): void {
    if (this.#stopTicking) return;
    this.#home.setFrom(item.position);
    this.#parent = item.parent;
  }

  start(item: PositionComponent): void {
    const parent = this.#parent;
    if (!parent?.isMounted || !item.parent || item.isRemoving) return;
    if (parent !== item.parent) item.position = this.#seenFrom(parent, item.parent, item.position);
    item.parent = parent;
    if (this.#duration === 0) {
      item.position = this.#home;
      return;
    }
    const from = item.position.clone();
    const written = from.clone();
    let elapsed = 0;
    // Not the item's own time, which stands still in a world that is paused under a menu.
    this.#stopTicking = treeOf(item).afterUpdate.listen((dt) => {
      // Whatever else places the item meanwhile, such as its `onDragEnd`, wins.
      const isTakenOver = !item.position.equals(written) || (nodeOf(item).pending?.target ?? item.parent) !== parent;
      elapsed += dt;
      const rest = Math.max(0, 1 - elapsed / this.#duration) ** 3;
      if (!isTakenOver) item.position = written.setFrom(this.#home).lerp(from, rest);
      if (isTakenOver || rest === 0) this.stop();
    });
  }

  stop(): void {
    this.#stopTicking?.();
    this.#stopTicking = undefined;
  }

  /** The point of `target` that is at the same place on the canvas as a point of `source`. */
  #seenFrom(target: Component, source: Component, point: Vector2): Vector2 {
    const [from, to] = [new ScreenPlacement(), new ScreenPlacement()];
    const inverse = identityMatrix();
    from.measure(source);
    to.measure(target);
    const isSeen = from.isShown && to.isShown && mat2d.invert(inverse, to.matrix);
    return isSeen ? transformPoint(inverse, transformPoint(from.matrix, point)) : this.#home;
  }
}
