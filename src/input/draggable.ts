import { Component, type ComponentOptions } from '../components/component.js';
import { PositionComponent } from '../components/position-component.js';
import { nodeOf, reportError } from '../components/tree/node-access.js';
import { checkInstance, refuse } from '../math/checks.js';
import type { Point, Vector2 } from '../math/vector2.js';
import { addGripMaker, type Grip, type Pressed } from './grip.js';

/** The settings of a {@link Draggable}. */
export interface DraggableOptions extends ComponentOptions {
  /** Gets the position that the parent is about to take, and may change it: to keep to a line, an area or a grid. */
  constrain?: (position: Vector2) => void;
}

/** A pointer on the parent. */
interface Finger {
  /** Where it is now, in the coordinates of the parent's position. */
  locate(): Vector2;
  /** The point of the parent that it holds. */
  holds: Vector2;
}

/**
 * Lets a pointer carry its parent, a `PositionComponent`. The point that was pressed stays under the pointer, whatever
 * the camera and the ancestors do meanwhile. The parent's own drag handlers still run, after it has moved.
 */
export class Draggable extends Component {
  readonly #constrain: DraggableOptions['constrain'];
  readonly #fingers = new Set<Finger>();
  /** Of several fingers, the first to drag carries the parent. */
  #carrier: Finger | undefined;
  #stop: (() => void) | undefined;

  constructor(options: DraggableOptions = {}) {
    super(options);
    const { constrain } = options;
    if (constrain !== undefined && typeof constrain !== 'function') refuse('constrain', 'a function', constrain);
    this.#constrain = constrain;
  }

  /** @internal */
  override _mount(): void {
    const parent = this.parent as PositionComponent;
    checkInstance('The parent of a Draggable', parent, PositionComponent, 'a PositionComponent');
    this.#stop = addGripMaker(nodeOf(parent), (press, toParent) => this.#grip(parent, press, toParent));
  }

  /** @internal */
  override _unmount(): void {
    this.#stop?.();
  }

  #grip(carried: PositionComponent, press: Pressed, toParent: (point: Point) => Vector2): Grip {
    const start = press.start.canvas;
    const pressedAt = toParent(start);
    const finger = { locate: () => toParent(press.last.canvas), holds: carried.toLocal(pressedAt) };
    this.#fingers.add(finger);
    return {
      hasSlid: (slop) => {
        const now = toParent(start);
        return now.distanceTo(pressedAt) > now.distanceTo(toParent(start.plus({ x: slop, y: 0 })));
      },
      hold: () => this.#carry(carried, finger),
      release: () => {
        this.#fingers.delete(finger);
        if (this.#carrier !== finger) return;
        this.#carrier = undefined;
        // The next finger goes on from where things are, with no jump.
        for (const other of this.#fingers) other.holds = carried.toLocal(other.locate());
      },
    };
  }

  #carry(carried: PositionComponent, finger: Finger): void {
    this.#carrier ??= finger;
    if (this.#carrier !== finger || this.parent !== carried || !this.isMounted || this.isRemoving) return;
    const position = finger.locate().sub(carried.positionOf(finger.holds)).add(carried.position);
    try {
      this.#constrain?.(position);
      carried.position = position;
    } catch (error) {
      reportError(this, error, 'input');
    }
  }
}
