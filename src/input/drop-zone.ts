import { Component, type ComponentOptions } from '../components/component.js';
import { DROP } from '../components/input/handler-kinds.js';
import { PositionComponent } from '../components/position-component.js';
import { reportError, reportRejection } from '../components/tree/node-access.js';
import { checkInstance } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { checkCallback } from './check-callback.js';

/** The settings of a {@link DropZone}. Each `item` is the parent of a `Draggable`. */
export interface DropZoneOptions extends ComponentOptions {
  /** Whether it would take the item. It is asked throughout a drag over it. Default: it takes all. */
  accepts?: (item: PositionComponent) => boolean;
  /** An item that it accepts was carried over it. Exactly one `onLeave` follows. */
  onEnter?: (item: PositionComponent) => void;
  /** That item was carried away, is no longer accepted, had its drag cancelled, or is about to be dropped. */
  onLeave?: (item: PositionComponent) => void;
  /** An item that it accepts was let go. `at` is the pointer, in the own coordinates of the zone's parent. */
  onDrop?: (item: PositionComponent, at: Vector2) => void;
}

/**
 * Makes its parent a place to drop what a {@link Draggable} carries. It covers the parent's `containsLocalPoint`: a
 * component's box, or all of a world. Of several under the pointer, the front one alone takes or refuses the item.
 */
export class DropZone extends Component {
  readonly #options: DropZoneOptions;
  /** The items that are over it, and whether each is accepted. */
  readonly #over = new Map<PositionComponent, boolean>();
  #accepted = 0;

  /** The default priority is the lowest, so that zones on the parent's other children are in front of it. */
  constructor(options: DropZoneOptions = {}) {
    super({ priority: -0x7fffffff, ...options });
    for (const name of ['accepts', 'onEnter', 'onLeave', 'onDrop'] as const) checkCallback(name, options[name]);
    this.#options = { ...options };
  }

  /** What to draw: whether something is being carried over it, and whether it would be taken. */
  get state(): 'idle' | 'accepting' | 'refusing' {
    if (this.#over.size === 0) return 'idle';
    return this.#accepted > 0 ? 'accepting' : 'refusing';
  }

  /** Whether it would take the item. See {@link DropZoneOptions.accepts}. */
  accepts(item: PositionComponent): boolean {
    return this.#options.accepts ? !!this.#options.accepts(item) : true;
  }

  /**
   * Drops an item with no pointer, as for keys or a pad, and returns whether it was accepted. `at` is by default the
   * middle of the parent.
   */
  drop(item: PositionComponent, at?: Point): boolean {
    if (!this.accepts(checkInstance('item', item, PositionComponent, 'a PositionComponent'))) return false;
    const middle = Vector2.from(this.parent?._innerSize ?? { x: 0, y: 0 }).scale(0.5);
    reportRejection(this, this.#options.onDrop?.(item, at ? Vector2.from(at) : middle), 'input');
    return true;
  }

  override containsLocalPoint(point: Point): boolean {
    return this.parent?.containsLocalPoint(point) ?? false;
  }

  /** @internal */
  override get _inputKinds(): number {
    return DROP;
  }

  /** @internal Notes that an item is over it, or with false that it no longer is. */
  _hover(item: PositionComponent, isOver: boolean): void {
    try {
      const isAccepted = isOver && this.accepts(item);
      const wasAccepted = this.#over.get(item) ?? false;
      if (isOver) this.#over.set(item, isAccepted);
      else this.#over.delete(item);
      if (isAccepted === wasAccepted) return;
      this.#accepted += isAccepted ? 1 : -1;
      reportRejection(this, this.#options[isAccepted ? 'onEnter' : 'onLeave']?.(item), 'input');
    } catch (error) {
      reportError(item.isMounted ? item : this, error, 'input');
    }
  }
}
