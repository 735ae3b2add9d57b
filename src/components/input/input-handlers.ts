import type {
  DragCancelEvent,
  DragEndEvent,
  DragStartEvent,
  DragUpdateEvent,
  KeyEvent,
  PositionEvent,
  ScaleEvent,
  ScrollEvent,
  TapCancelEvent,
  TapDownEvent,
  TapUpEvent,
} from './input-events.js';

/** Define any of these on a component or a game, and it gets that input. None needs a `super` call. */
export interface InputHandlers {
  /** A finger or the main button went down on it. Exactly one `onTapUp` or `onTapCancel` follows. */
  onTapDown(event: TapDownEvent): void;
  /** The pointer came up, still over it. */
  onTapUp(event: TapUpEvent): void;
  /** The pointer came up elsewhere, began a drag, a pinch or a long press, or was interrupted. */
  onTapCancel(event: TapCancelEvent): void;
  /** The tap has been held over it for 0.3 s. */
  onLongTapDown(event: TapDownEvent): void;
  /** A second tap went down on it, within 0.3 s and 32 px of the first. Both are also plain taps. */
  onDoubleTapDown(event: TapDownEvent): void;
  onDoubleTapUp(event: TapUpEvent): void;
  onDoubleTapCancel(event: TapCancelEvent): void;
  /** The right mouse button went down on it. */
  onSecondaryTapDown(event: TapDownEvent): void;
  onSecondaryTapUp(event: TapUpEvent): void;
  onSecondaryTapCancel(event: TapCancelEvent): void;
  /** The middle mouse button went down on it. */
  onTertiaryTapDown(event: TapDownEvent): void;
  onTertiaryTapUp(event: TapUpEvent): void;
  onTertiaryTapCancel(event: TapCancelEvent): void;
  /** A pointer has rested on it for 0.3 s. Exactly one `onLongPressEnd` or `onLongPressCancel` follows. */
  onLongPressStart(event: PositionEvent): void;
  /** That pointer moved, also outside the component and the canvas. */
  onLongPressMoveUpdate(event: DragUpdateEvent): void;
  onLongPressEnd(event: DragEndEvent): void;
  onLongPressCancel(event: PositionEvent): void;
  /** A pointer that went down on it began to move. Exactly one `onDragEnd` or `onDragCancel` follows. */
  onDragStart(event: DragStartEvent): void;
  /** The pointer moved, also outside the component and the canvas. */
  onDragUpdate(event: DragUpdateEvent): void;
  onDragEnd(event: DragEndEvent): void;
  onDragCancel(event: DragCancelEvent): void;
  /** Two fingers on it began a pinch. */
  onScaleStart(event: ScaleEvent): void;
  onScaleUpdate(event: ScaleEvent): void;
  onScaleEnd(event: ScaleEvent): void;
  /** A mouse or pen came over it, or it came under one. */
  onHoverEnter(event: PositionEvent): void;
  onHoverExit(event: PositionEvent): void;
  /** A mouse or pen moved over it, pressed or not. */
  onMouseMove(event: PositionEvent): void;
  onScroll(event: ScrollEvent): void;
  /** A key went down. Repeats are left out. */
  onKeyDown(event: KeyEvent): void;
  onKeyUp(event: KeyEvent): void;
  /** Every key event, with repeats. Return false to keep it from the components behind this one. */
  onKeyEvent(event: KeyEvent, keysPressed: ReadonlySet<string>): unknown;
  /** @internal A press on it is its alone: nothing behind it can turn that into a drag or a pinch. */
  readonly _keepsPointer?: boolean;
  /** @internal Kinds of input that its class takes with no handler. It is read from the prototype. */
  readonly _inputKinds?: number;
}

/** The name of a handler. */
export type HandlerName = Exclude<keyof InputHandlers, `_${string}`>;

/** What a handler is until it is overridden. */
export function ignore(): void {}
