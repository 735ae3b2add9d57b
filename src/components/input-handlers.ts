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
  /** The pointer came up elsewhere, began a drag or a pinch, or was interrupted. */
  onTapCancel(event: TapCancelEvent): void;
  /** The tap has been held over it for 0.3 s. */
  onLongTapDown(event: TapDownEvent): void;
  /** A second tap went down within 0.3 s and 32 px of the first. Both are also plain taps. */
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
}

/** The name of a handler. */
export type HandlerName = Exclude<keyof InputHandlers, '_keepsPointer'>;

// The kinds of input, as bits. A component with any handler of a kind takes the whole gesture.
export const TAP = 1;
export const DOUBLE_TAP = 2;
export const SECONDARY_TAP = 4;
export const TERTIARY_TAP = 8;
export const DRAG = 16;
export const SCALE = 32;
export const HOVER = 64;
export const MOUSE_MOVE = 128;
export const SCROLL = 256;
export const KEYS = 512;
/** The kinds that begin with a pointer going down. */
export const PRESSES = 63;

/** The kind of each handler. */
export const HANDLER_KINDS: Readonly<Record<HandlerName, number>> = {
  onTapDown: TAP,
  onTapUp: TAP,
  onTapCancel: TAP,
  onLongTapDown: TAP,
  onDoubleTapDown: DOUBLE_TAP,
  onDoubleTapUp: DOUBLE_TAP,
  onDoubleTapCancel: DOUBLE_TAP,
  onSecondaryTapDown: SECONDARY_TAP,
  onSecondaryTapUp: SECONDARY_TAP,
  onSecondaryTapCancel: SECONDARY_TAP,
  onTertiaryTapDown: TERTIARY_TAP,
  onTertiaryTapUp: TERTIARY_TAP,
  onTertiaryTapCancel: TERTIARY_TAP,
  onDragStart: DRAG,
  onDragUpdate: DRAG,
  onDragEnd: DRAG,
  onDragCancel: DRAG,
  onScaleStart: SCALE,
  onScaleUpdate: SCALE,
  onScaleEnd: SCALE,
  onHoverEnter: HOVER,
  onHoverExit: HOVER,
  onMouseMove: MOUSE_MOVE,
  onScroll: SCROLL,
  onKeyDown: KEYS,
  onKeyUp: KEYS,
  onKeyEvent: KEYS,
};

function ignore(): void {}

/** Gives a prototype handlers that do nothing, and calls `onAssigned` when an instance is given one of its own. */
export function defineHandlers<T extends object>(prototype: T, onAssigned: (component: T) => void): void {
  for (const name in HANDLER_KINDS) {
    Object.defineProperty(prototype, name, {
      get: () => ignore,
      set(this: T, value) {
        Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
        onAssigned(this);
      },
    });
  }
}

/** The kinds of input that a component or a prototype has handlers for. */
export function kindsOf(handlers: InputHandlers): number {
  let kinds = 0;
  for (const name of Object.keys(HANDLER_KINDS) as HandlerName[]) {
    if (handlers[name] && handlers[name] !== ignore) kinds |= HANDLER_KINDS[name];
  }
  return kinds;
}
