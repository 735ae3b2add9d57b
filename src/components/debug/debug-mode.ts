import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import type { ColorLike } from '../../math/color.js';
import type { Vector2 } from '../../math/vector2.js';
import { DEBUG, DEBUG_SET, type TreeNode } from '../tree/tree-node.js';

/** What writes the coordinates of debug mode. A `TextPaint` is one. */
export interface DebugTextPaint {
  /** `position` is the text's top-left corner. The canvas is upright and in CSS pixels. */
  render(canvas: Canvas, text: string, position: Vector2): void;
}

/** How a component looks in debug mode. */
export interface DebugSettings {
  /** The colour of its outline and coordinates. Default magenta. */
  debugColor: ColorLike;
  /** Decimals in its coordinates, or null to leave them out. Default 0. */
  debugCoordinatesPrecision: number | null;
  /** Writes its coordinates. Default null, for small built-in digits. */
  debugTextPaint: DebugTextPaint | null;
  /** @internal Its paint, and the `debugColor` that the paint last took. */
  _debug?: { paint: Paint; color: ColorLike };
}

/** The component's own debug paint, made on first use and recoloured when its `debugColor` has changed. */
export function debugPaintOf(settings: DebugSettings): Paint {
  const color = settings.debugColor;
  settings._debug ??= { paint: new Paint({ color, style: 'stroke', strokeWidth: 0 }), color };
  const debug = settings._debug;
  if (debug.color !== color) debug.paint.color = debug.color = color;
  return debug.paint;
}

/** Turns debug mode on or off for a node, and for descendants that have not turned it on themselves. */
export function setDebugMode(node: TreeNode, on: boolean): void {
  node.setFlag(DEBUG_SET, on);
  spreadDebugMode(node, on);
}

/** The same, without counting as the node's own setting. */
export function spreadDebugMode(node: TreeNode, on: boolean): void {
  node.setFlag(DEBUG, on);
  for (const child of node.childNodes()) if (!(child.flags & DEBUG_SET)) spreadDebugMode(child, on);
}
