import { nodeOf } from '../../components/tree/node-access.js';
import { renderChild } from '../../components/walks/render-walk.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { BoneFollower, FollowedSkeleton } from '../bone-follower.js';
import type { Reach } from './reach.js';
import { borrowPainter, returnPainter } from './skeleton-painter.js';

/** Draws a component's skeleton, with the components that are in its slots. One that is out of view is not posed. */
export function drawSkeleton(canvas: Canvas, owner: FollowedSkeleton & { readonly _reach: Reach }, paint: Paint): void {
  const { _rig: rig, _frame: frame, _inSlots: inSlots } = owner;
  frame.enter(canvas);
  if (inSlots.length > 0 || owner._reach.mayShow(canvas, rig)) {
    const slots = rig.pose().drawOrder.appliedPose;
    const painter = borrowPainter();
    for (let i = 0; i < slots.length; i++) {
      painter.drawSlot(canvas, slots[i], paint);
      for (let k = 0; k < inSlots.length; k++) {
        if (inSlots[k]._slotIndex !== slots[i].data.index) continue;
        canvas.restore();
        drawInTurn(canvas, inSlots[k]);
        frame.enter(canvas);
      }
    }
    returnPainter(painter);
  }
  canvas.restore();
}

function drawInTurn(canvas: Canvas, follower: BoneFollower): void {
  follower._isInTurn = true;
  try {
    renderChild(nodeOf(follower), canvas);
  } finally {
    follower._isInTurn = false;
  }
}
