import { type Skeleton, Vector2 } from '@esotericsoftware/spine-core';
import type { Canvas } from '../../draw/canvas.js';
import { Rect } from '../../math/rect.js';
import type { Rig } from '../playing/rig.js';

/** Out of view, a skeleton is posed and measured about this often, in seconds. */
const INTERVAL = 0.2;

let made = 0;
let scratch: { corner: Vector2; size: Vector2; vertices: number[] } | undefined;

/** Tells whether a skeleton may be in view without posing it, by a roomy box around all its poses so far. */
export class Reach {
  private left = 0;
  private bottom = 0;
  private right = 0;
  private top = 0;
  private measuredAt = -Infinity;
  private measuredEdits = -1;
  /** They differ, so that a crowd is not measured all in one frame. */
  private readonly interval = INTERVAL * (0.75 + (made++ % 16) / 32);

  /** The canvas is in the skeleton's coordinates. */
  mayShow(canvas: Canvas, rig: Rig): boolean {
    if (this.meetsView(canvas)) return true;
    if (rig.edits === this.measuredEdits && rig.skeleton.time - this.measuredAt < this.interval) return false;
    this.measuredAt = rig.skeleton.time;
    this.measuredEdits = rig.edits;
    const { corner, size } = measure(rig.pose());
    if (!(size.x >= 0 && size.x + size.y < Infinity)) return false;
    const margin = Math.max(size.x, size.y) / 2;
    this.left = Math.min(this.left, corner.x - margin);
    this.bottom = Math.min(this.bottom, corner.y - margin);
    this.right = Math.max(this.right, corner.x + size.x + margin);
    this.top = Math.max(this.top, corner.y + size.y + margin);
    return this.meetsView(canvas);
  }

  private meetsView(canvas: Canvas): boolean {
    return canvas.mayShow(this.left, this.bottom, this.right - this.left, this.top - this.bottom);
  }
}

/** The box around a posed skeleton, with y down. With nothing attached, it is the box that was exported. */
export function boundsOf(skeleton: Skeleton): Rect {
  const { corner, size } = measure(skeleton);
  const { x = 0, y = 0, width = 0, height = 0 } = skeleton.data;
  if (size.x > 0 && size.y > 0 && size.x + size.y < Infinity) {
    return Rect.fromLTWH(corner.x, -corner.y - size.y, size.x, size.y);
  }
  const isUsable = [x, y, width, height].every(Number.isFinite) && width > 0 && height > 0;
  return isUsable ? Rect.fromLTWH(x, -y - height, width, height) : Rect.fromLTWH(0, 0, 0, 0);
}

function measure(skeleton: Skeleton): { corner: Vector2; size: Vector2 } {
  scratch ??= { corner: new Vector2(), size: new Vector2(), vertices: [] };
  skeleton.getBounds(scratch.corner, scratch.size, scratch.vertices);
  return scratch;
}
