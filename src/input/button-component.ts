import type { GameRoot } from '../components/game-root.js';
import type { TapCancelEvent, TapDownEvent, TapUpEvent } from '../components/input/input-events.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { nodeOf, reportRejection } from '../components/tree/node-access.js';
import { Signal } from '../math/signal.js';
import type { Vector2 } from '../math/vector2.js';
import { checkMargin, keepMargin, type Margin } from './margin.js';

/** The settings of a {@link ButtonComponent}. */
export interface ButtonComponentOptions extends PositionComponentOptions {
  /** What it looks like. It is added as a child, and gives the button its size unless one is given. */
  button?: PositionComponent;
  /** What it looks like while held. Default: `button`. */
  buttonDown?: PositionComponent;
  /** Keeps it at a distance from the edges of its parent, as that resizes. */
  margin?: Margin;
  /** The first pointer went down on it. */
  onPressed?: () => void;
  /** The last pointer came up over it: a click. */
  onReleased?: () => void;
  /** The last pointer came up elsewhere, or was interrupted. */
  onCancelled?: () => void;
}

/** A button for a HUD or a touch screen. It stays down while a finger slides, and nothing behind it gets that finger. */
export class ButtonComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  readonly button: PositionComponent | null;
  readonly buttonDown: PositionComponent | null;
  /** See {@link ButtonComponentOptions.margin}. */
  readonly margin: Readonly<Margin> | null;
  /** @internal */
  override readonly _keepsPointer = true;
  /** @internal Fired when `isPressed` has changed. */
  readonly _onChange = new Signal();
  readonly #pointers = new Set<number>();

  constructor(options: ButtonComponentOptions = {}) {
    // The looks go under the children, such as a label.
    const looks = [options.button, options.buttonDown].filter((look) => look !== undefined);
    super({ ...options, children: [...looks, ...(options.children ?? [])] });
    this.button = options.button ?? null;
    this.buttonDown = options.buttonDown ?? null;
    this.margin = checkMargin(options.margin);
    if (options.onPressed) this.onPressed = options.onPressed;
    if (options.onReleased) this.onReleased = options.onReleased;
    if (options.onCancelled) this.onCancelled = options.onCancelled;
    this.#fit();
    this.#showState();
  }

  /** Whether any pointer is holding it. */
  get isPressed(): boolean {
    return this.#pointers.size > 0;
  }

  /** See {@link ButtonComponentOptions.onPressed}. Override or assign it, like the next two. */
  onPressed(): void {}

  /** See {@link ButtonComponentOptions.onReleased}. */
  onReleased(): void {}

  /** See {@link ButtonComponentOptions.onCancelled}. */
  onCancelled(): void {}

  /** Presses it. Unlike other handlers, an override of this or the next two must call `super`. */
  override onTapDown({ pointerId }: TapDownEvent): void {
    if (this.#pointers.add(pointerId).size > 1) return;
    this.#showState();
    reportRejection(this, this.onPressed(), 'input');
  }

  override onTapUp({ pointerId }: TapUpEvent): void {
    if (this.#lift(pointerId)) reportRejection(this, this.onReleased(), 'input');
  }

  override onTapCancel({ pointerId }: TapCancelEvent): void {
    if (this.#lift(pointerId)) reportRejection(this, this.onCancelled(), 'input');
  }

  override onParentResize(_size: Vector2): void {
    keepMargin(nodeOf(this), this.margin);
  }

  /** @internal */
  override _mount(): void {
    this.#fit();
    keepMargin(nodeOf(this), this.margin);
  }

  /** @internal */
  override _layOut(): void {
    keepMargin(nodeOf(this), this.margin);
  }

  /** Whether that was the last pointer. */
  #lift(pointerId: number): boolean {
    if (!this.#pointers.delete(pointerId) || this.isPressed) return false;
    this.#showState();
    return true;
  }

  #fit(): void {
    if (this.button && this.width === 0 && this.height === 0) this.size = this.button.scaledSize;
  }

  #showState(): void {
    this._onChange.emit();
    if (!this.buttonDown) return;
    this.buttonDown.isVisible = this.isPressed;
    if (this.button) this.button.isVisible = !this.isPressed;
  }
}
