import { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { PLACED, type TreeNode } from '../../components/tree/tree-node.js';
import { absoluteToLocal, localToAbsolute } from '../../components/walks/hit-test.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Matrix } from '../../math/matrix.js';
import { Vector2 } from '../../math/vector2.js';
import type { CameraLimits } from '../camera-limits.js';
import { nearestPixel } from './align-viewport.js';
import { AxisSnap } from './axis-snap.js';

/** Lines one camera's world, and the component that it follows, up with the device's pixels for one picture. */
export class PixelSnap {
  /** How far to move the world, in its own units. Zero outside a picture. */
  readonly shift = new Vector2();
  private readonly x = new AxisSnap();
  private readonly y = new AxisSnap();
  /** The part of the transform from the world to the device that turns and scales. */
  private a = 0.5;
  private b = 0.5;
  private c = 0.5;
  private d = 0.5;
  /** The followed component while it is moved on to a pixel, and its true position. */
  private nudged: TreeNode | null = null;
  private readonly position = new Vector2();
  private readonly target = new Vector2();
  private readonly min = new Vector2();
  private readonly max = new Vector2();
  private readonly point = new Vector2();

  /** Call it with the canvas in the viewport's coordinates, and call `end` after the picture. */
  begin(canvas: Canvas, viewMatrix: Readonly<Matrix>, limits: CameraLimits): void {
    canvas.save();
    canvas.transform(viewMatrix);
    const { a, b, c, d, e, f } = canvas.view;
    canvas.restore();
    if (!(Math.abs(a * d - b * c) > 0)) return;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    const { target, point, min, max } = this;
    const motion = limits.motion?.endsOnArrival ? undefined : limits.motion;
    const isFollowing = !!motion && Number.isFinite(motion.locate(target).x + target.y);
    this.toDevice(isFollowing ? point.setFrom(target) : point.setZero());
    const { x, y } = point;
    this.measureRoom(limits);
    const originX = this.x.choose(e, x, e + min.x, e + max.x);
    const originY = this.y.choose(f, y, f + min.y, f + max.y);
    this.toWorld(this.shift.setValues(originX - e, originY - f));
    if (isFollowing && motion.target instanceof Component) this.nudge(nodeOf(motion.target), x, y);
  }

  end(): void {
    this.shift.setZero();
    this.nudged?.position.setFrom(this.position);
    this.nudged = null;
  }

  /** How many pixels, up to two, the picture can move each way before what is beyond the bounds comes into view. */
  private measureRoom(limits: CameraLimits): void {
    const { a, b, c, d, min, max } = this;
    min.setValues(-2, -2);
    max.setValues(2, 2);
    if (!limits.holdsView || !limits.bounds || !('left' in limits.bounds) || b !== 0 || c !== 0) return;
    for (let side = 0; side < 2; side++) {
      const room = side === 0 ? min : max;
      const place = limits.restingPlace();
      const { x, y } = place;
      limits.keep(place.setValues(x - room.x / a, y - room.y / d));
      room.setValues((x - place.x) * a, (y - place.y) * d);
    }
  }

  /** Moves the node's anchor, which is (x, y) pixels from the origin, on to a pixel, so that its texels hold still. */
  private nudge(node: TreeNode, x: number, y: number): void {
    if (!(node.flags & PLACED)) return;
    const { point, target } = this;
    // An upright one goes on until its corner is on a pixel. Halves round down here and up for the anchor, so a
    // corner that was on a pixel, as on a floor, stays there.
    if (node.angle === 0) this.toDevice(localToAbsolute(node, point.setZero(), point).sub(target));
    else point.setZero();
    point.setValues(
      nearestPixel(x) - x - nearestPixel(-point.x) - point.x,
      nearestPixel(y) - y - nearestPixel(-point.y) - point.y,
    );
    this.nudged = node;
    this.position.setFrom(node.position);
    absoluteToLocal(node.parent, this.toWorld(point).add(target), node.position);
  }

  private toDevice(offset: Vector2): Vector2 {
    const { a, b, c, d } = this;
    return offset.setValues(a * offset.x + c * offset.y, b * offset.x + d * offset.y);
  }

  private toWorld(offset: Vector2): Vector2 {
    const { a, b, c, d } = this;
    return offset.setValues(d * offset.x - c * offset.y, a * offset.y - b * offset.x).scale(1 / (a * d - b * c));
  }
}
