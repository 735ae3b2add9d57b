import type { TransitionFrame } from './route-transition.js';
import { SideTransition } from './side-transition.js';

/** Uncovers the new route behind a line that crosses from an edge. Neither route moves. */
export class WipeTransition extends SideTransition {
  apply({ upper, lower, size }: TransitionFrame, progress: number): void {
    const { from } = this;
    if (from === 'left') upper.right = lower.left = size.x * progress;
    else if (from === 'right') upper.left = lower.right = size.x * (1 - progress);
    else if (from === 'top') upper.bottom = lower.top = size.y * progress;
    else upper.top = lower.bottom = size.y * (1 - progress);
  }
}
