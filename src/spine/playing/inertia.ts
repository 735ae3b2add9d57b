import type { Skeleton } from '@esotericsoftware/spine-core';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { absoluteToLocal, localToAbsolute } from '../../components/walks/hit-test.js';
import { Vector2 } from '../../math/vector2.js';
import type { SkeletonFrame } from '../drawing/skeleton-frame.js';

/** A movement below this is rounding. */
const NOISE = 1e-7;

/** Tells a skeleton's physics how its component has moved through the world, so that hair and cloth trail behind. */
export class Inertia {
  /** Where the skeleton's origin and the ends of its unit axes last were, in the world. */
  private readonly origin = new Vector2();
  private readonly across = new Vector2();
  private readonly up = new Vector2();

  /** With `isFelt` false, it only notes the place. */
  follow(node: TreeNode, frame: SkeletonFrame, skeleton: Skeleton, isFelt: boolean): void {
    const { origin, across, up } = this;
    if (isFelt) {
      frame.toSkeleton(absoluteToLocal(node, origin, origin));
      frame.toSkeleton(absoluteToLocal(node, across, across)).sub(origin);
      frame.toSkeleton(absoluteToLocal(node, up, up)).sub(origin);
      // A flip is no movement: nothing should swing for it.
      if (across.x * up.y - across.y * up.x > 0) {
        const turn = -Math.atan2(across.y, across.x);
        if (Math.abs(origin.x) + Math.abs(origin.y) > NOISE) skeleton.physicsTranslate(-origin.x, -origin.y);
        if (Math.abs(turn) > NOISE) skeleton.physicsRotate(0, 0, (turn * 180) / Math.PI);
      }
    }
    localToAbsolute(node, frame.toBox(origin.setValues(0, 0)), origin);
    localToAbsolute(node, frame.toBox(across.setValues(1, 0)), across);
    localToAbsolute(node, frame.toBox(up.setValues(0, 1)), up);
  }
}
