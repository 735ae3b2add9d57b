import type { HandlerName } from './input-handlers.js';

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
/** Cameras count as a kind, since every search must go through them to reach a world. */
export const CAMERA = 1024;
export const LONG_PRESS = 2048;
/** Having a `cursor` counts too, though it takes no event. */
export const CURSOR = 4096;
/** A drop zone, which a carried component looks for. */
export const DROP = 8192;
/** The kinds that begin with a pointer going down. */
export const PRESSES = TAP | DOUBLE_TAP | SECONDARY_TAP | TERTIARY_TAP | LONG_PRESS | DRAG | SCALE;

/** Every handler, with its kind. */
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
  onLongPressStart: LONG_PRESS,
  onLongPressMoveUpdate: LONG_PRESS,
  onLongPressEnd: LONG_PRESS,
  onLongPressCancel: LONG_PRESS,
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
