import { Vector2 } from '../../math/vector2.js';
import type { Jelly, Node } from '../model.js';
import { Curve } from './curve.js';
import type { Transforms } from './transforms.js';

/** The handle, as a share of the chord, that makes a Bézier curve a quarter circle. */
const HANDLE = (4 - 2 * Math.SQRT2) / 3;

/** Lays a bone's jelly bones along a curve from its base to its tip that runs smoothly into its neighbours. */
export class JellySolver {
  private readonly curve = new Curve();
  private readonly point = new Vector2();
  private readonly other = new Vector2();

  constructor(private readonly transforms: Transforms) {}

  apply(jelly: Jelly): void {
    const { transforms, curve } = this;
    const { bone, segments, scaleIn, scaleOut } = jelly;
    if (!transforms.into(bone)) return;
    curve.points[6] = transforms.lengthOf(bone);
    this.setHandle(jelly, true);
    this.setHandle(jelly, false);
    const step = curve.measure() / segments.length;
    let x = 0;
    let y = 0;
    for (let i = 0; i < segments.length; i++) {
      const t = curve.parameterAt(step * (i + 1));
      const angle = Math.atan2(curve.at(1, t) - y, curve.at(0, t) - x);
      const thickness = scaleIn + ((scaleOut - scaleIn) * i) / Math.max(1, segments.length - 1);
      const local = transforms.local[segments[i].index];
      local[0] = Math.cos(angle);
      local[1] = Math.sin(angle);
      local[2] = -local[1] * thickness;
      local[3] = local[0] * thickness;
      local[4] = x;
      local[5] = y;
      transforms.carry(segments[i]);
      x = curve.at(0, t);
      y = curve.at(1, t);
    }
  }

  /** Sets the control point at the base or at the tip: on its target, or else along the flow through the joint. */
  private setHandle(jelly: Jelly, isBase: boolean): void {
    const { point, transforms } = this;
    const { points } = this.curve;
    const target = isBase ? jelly.inTarget : jelly.outTarget;
    if (target) transforms.locate(target, 0, jelly.bone, point);
    else {
      this.findFlow(jelly.bone, isBase);
      const reach = (isBase ? jelly.easeIn : -jelly.easeOut) * points[6] * HANDLE;
      point.scale(reach / (Math.hypot(point.x, point.y) || 1));
      if (!isBase) point.x += points[6];
    }
    points[isBase ? 2 : 4] = point.x;
    points[isBase ? 3 : 5] = point.y;
  }

  /** Sets `point` to the direction, from base to tip, in which the curve should cross one end of `bone`. */
  private findFlow(bone: Node, isBase: boolean): void {
    const { point, other, transforms } = this;
    const neighbour = isBase ? bone.parent : firstBone(bone);
    point.x = 1;
    point.y = 0;
    if (!neighbour) return;
    const jelly = transforms.rig.jellies.get(neighbour);
    const handle = isBase ? firstBone(neighbour) === bone && jelly?.outTarget : jelly?.inTarget;
    if (handle) {
      // The neighbour's handle fixes the direction at the joint that they share.
      transforms.locate(isBase ? bone : handle, 0, bone, point);
      transforms.locate(isBase ? handle : neighbour, 0, bone, other);
      point.sub(other);
    } else {
      transforms.locate(neighbour, 1, bone, point);
      transforms.locate(neighbour, 0, bone, other);
      point.sub(other).x += 1;
    }
  }
}

function firstBone({ children }: Node): Node | null {
  for (let i = 0; i < children.length; i++) if (children[i].type === 'bone') return children[i];
  return null;
}
