import type { Vector2 } from '../../math/vector2.js';

/** What every pointer handler is told. The vectors are the handler's to keep or change. */
export interface PositionEvent {
  /** Tells fingers apart. It stays the same from down to up. */
  readonly pointerId: number;
  /** `'mouse'`, `'touch'` or `'pen'`. */
  readonly pointerType: string;
  /** In the browser window, in CSS pixels. */
  readonly devicePosition: Vector2;
  /** From the canvas's top-left corner, in CSS pixels. */
  readonly canvasPosition: Vector2;
  /** Through the camera that shows the component; for the game and the HUD, through the game's camera. */
  readonly worldPosition: Vector2;
  /** From the component's own top-left corner, in its own units. */
  readonly localPosition: Vector2;
  /** The browser's event, for modifier keys and pressure. Undefined under `mountGame`. */
  readonly raw: MouseEvent | undefined;
  /** Set it to let the next component behind this one have the event too. */
  continuePropagation: boolean;
}

/** A button or finger went down, or has been held. */
export type TapDownEvent = PositionEvent;
/** It came up over the component that it went down on. */
export type TapUpEvent = PositionEvent;
/** The tap ended any other way. */
export type TapCancelEvent = PositionEvent;
/** A drag began. The positions are those where the pointer went down. */
export type DragStartEvent = PositionEvent;
/** The drag was interrupted, or its component was removed. */
export type DragCancelEvent = PositionEvent;

/** One movement, from a start to an end position. Both are seen through the camera as it is now. */
export interface DragUpdateEvent extends PositionEvent {
  readonly deviceStartPosition: Vector2;
  readonly deviceEndPosition: Vector2;
  readonly deviceDelta: Vector2;
  readonly canvasStartPosition: Vector2;
  readonly canvasEndPosition: Vector2;
  readonly canvasDelta: Vector2;
  readonly worldStartPosition: Vector2;
  readonly worldEndPosition: Vector2;
  /** The pointer's own movement, without the camera's: pan by it. To carry a component, use `Draggable`. */
  readonly worldDelta: Vector2;
  readonly localStartPosition: Vector2;
  readonly localEndPosition: Vector2;
  readonly localDelta: Vector2;
}

/** The pointer was lifted. */
export interface DragEndEvent extends PositionEvent {
  /** Canvas pixels a second, over the last 0.1 s. */
  readonly velocity: Vector2;
}

/** The wheel turned, or a trackpad scrolled. */
export interface ScrollEvent extends PositionEvent {
  /** In CSS pixels; positive is down and right. */
  readonly scrollDelta: Vector2;
}

/** A pinch. Positions and deltas are those of the point between the two fingers. */
export interface ScaleEvent extends DragUpdateEvent {
  /** The distance between the fingers, as a multiple of what it was at the start. */
  readonly scale: number;
  /** The clockwise turn since the start, from −π to π. */
  readonly rotation: number;
}

/** A key went down, repeated or came up. */
export interface KeyEvent {
  readonly type: 'keydown' | 'keyup';
  /** The key's place on the keyboard, whatever the layout: `'KeyW'`, `'ArrowUp'`, `'Space'`. */
  readonly code: string;
  /** What it types, or its name: `'w'`, `'ArrowUp'`, `' '`. */
  readonly key: string;
  readonly repeat: boolean;
  /** The browser's event. Undefined for a key-up that stands in for a lost one, and under `mountGame`. */
  readonly raw: KeyboardEvent | undefined;
}

/** The keys, for polling in `update`. They are named by `KeyboardEvent.code`. */
export interface Keyboard {
  /** The keys that are down now. */
  readonly keysPressed: ReadonlySet<string>;
  /** Whether the key is down. One that went down and up between two ticks counts as down for the next. */
  isPressed(code: string): boolean;
  /** Whether it went down since the last tick. */
  justPressed(code: string): boolean;
  /** Whether it came up since the last tick. */
  justReleased(code: string): boolean;
}
