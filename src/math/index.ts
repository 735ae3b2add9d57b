export { Anchor } from './anchor.js';
export type { ClassOf } from './checks.js';
export { Circle } from './circle.js';
export { Color, type ColorLike } from './color.js';
export { type Curve, Curves } from './curves.js';
export type { Matrix } from './matrix.js';
export { Random } from './random.js';
export { Rect, RRect } from './rect.js';
export { type Point, Vector2 } from './vector2.js';
