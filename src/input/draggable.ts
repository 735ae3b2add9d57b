import { Component, type ComponentOptions } from '../components/component.js';
import { PositionComponent } from '../components/position-component.js';
import { nodeOf, reportError, reportRejection } from '../components/tree/node-access.js';
import { checkChoice, checkInstance, checkNonNegative } from '../math/checks.js';
import type { Point, Vector2 } from '../math/vector2.js';
import { checkCallback } from './check-callback.js';
import { DropSearch } from './drop-search.js';
import type { DropZone } from './drop-zone.js';
import { addGripMaker, type Grip, type Pressed } from './grip.js';
import { WayHome } from './way-home.js';

/** The settings of a {@link Draggable}. */
export interface DraggableOptions extends ComponentOptions {
  /** Gets the position that the parent is about to take, and may change it: to keep to a line, an area or a grid. */
  constrain?: (position: Vector2) => void;
  /**
   * When the parent goes back to where the drag began: if a {@link DropZone} `'refused'` it, which is the default; if
   * it was `'notDropped'` on a zone for any reason, such as a miss or a cancelled drag; or `'never'`.
   */
  returnWhen?: 'refused' | 'notDropped' | 'never';
  /** Seconds that the way back takes. Default 0.15. */
  returnDuration?: number;
  /** The drag is over. `zone` is the one that took the parent, or null. It runs before the parent's `onDragEnd`. */
  onDrop?: (zone: DropZone | null) => void;
}

/** A pointer on the parent. */
interface Finger {
  /** Where it is now, in the coordinates of the parent's position. */
  locate(): Vector2;
  readonly press: Pressed;
  /** The point of the parent that it holds. */
  holds: Vector2;
}

/**
 * Lets a pointer carry its parent, a `PositionComponent`. The point that was pressed stays under the pointer, whatever
 * the camera and the ancestors do meanwhile. The parent's own drag handlers still run, after it has moved.
 */
export class Draggable extends Component {
  readonly #constrain: DraggableOptions['constrain'];
  readonly #returnWhen: NonNullable<DraggableOptions['returnWhen']>;
  readonly #onDrop: DraggableOptions['onDrop'];
  readonly #wayHome: WayHome;
  readonly #search = new DropSearch();
  readonly #fingers = new Set<Finger>();
  /** Of several fingers, the first to drag carries the parent. */
  #carrier: Finger | undefined;
  #hasCarried = false;
  #stop: (() => void) | undefined;

  constructor(options: DraggableOptions = {}) {
    super(options);
    const { returnWhen = 'refused', returnDuration = 0.15 } = options;
    this.#constrain = checkCallback('constrain', options.constrain);
    this.#onDrop = checkCallback('onDrop', options.onDrop);
    this.#returnWhen = checkChoice('returnWhen', returnWhen, ['refused', 'notDropped', 'never']);
    this.#wayHome = new WayHome(checkNonNegative('returnDuration', returnDuration));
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
    if (this.#fingers.size === 0) this.#wayHome.noteHome(carried);
    const finger = { press, locate: () => toParent(press.last.canvas), holds: carried.toLocal(pressedAt) };
    this.#fingers.add(finger);
    return {
      hasSlid: (slop) => {
        const now = toParent(start);
        return now.distanceTo(pressedAt) > now.distanceTo(toParent(start.plus({ x: slop, y: 0 })));
      },
      hold: () => this.#carry(carried, finger),
      release: (isLifted) => {
        this.#fingers.delete(finger);
        if (this.#carrier === finger) {
          this.#carrier = undefined;
          // The next finger goes on from where things are, with no jump.
          for (const other of this.#fingers) other.holds = carried.toLocal(other.locate());
        }
        if (this.#fingers.size === 0) this.#drop(carried, isLifted === true);
      },
    };
  }

  #carry(carried: PositionComponent, finger: Finger): void {
    this.#carrier ??= finger;
    if (this.#carrier !== finger) return;
    if (!this.#carries(carried)) {
      this.#search.leave(carried);
      return;
    }
    this.#wayHome.stop();
    this.#hasCarried = true;
    const position = finger.locate().sub(carried.positionOf(finger.holds)).add(carried.position);
    try {
      this.#constrain?.(position);
      carried.position = position;
    } catch (error) {
      reportError(this, error, 'input');
    }
    this.#search.moveTo(carried, finger.press.last);
  }

  #carries(carried: PositionComponent): boolean {
    return this.parent === carried && this.isMounted && !this.isRemoving;
  }

  #drop(carried: PositionComponent, isLifted: boolean): void {
    if (!this.#hasCarried) return;
    this.#hasCarried = false;
    const wasOverZone = isLifted && this.#search.isOverZone;
    const zone = isLifted && !carried.isRemoving ? this.#search.drop(carried) : null;
    this.#search.leave(carried);
    const returns = this.#returnWhen === 'notDropped' || (this.#returnWhen === 'refused' && wasOverZone);
    if (!zone && !this.#carries(carried)) return;
    if (!zone && returns) this.#wayHome.start(carried);
    try {
      reportRejection(this, this.#onDrop?.(zone), 'input');
    } catch (error) {
      reportError(this, error, 'input');
    }
  }
}
