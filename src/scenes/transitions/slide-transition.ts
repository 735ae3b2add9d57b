import type { TransitionFrame } from './route-transition.js';
import { SideTransition } from './side-transition.js';

/** Slides the new route in from an edge. It pushes out what it hides. */
export class SlideTransition extends SideTransition {
  apply({ upper, lower, size }: TransitionFrame, progress: number): void {
    const { from } = this;
    const axis = from === 'left' || from === 'right' ? 'x' : 'y';
    const start = from === 'right' || from === 'bottom' ? size[axis] : -size[axis];
    upper[axis] = start * (1 - progress);
    lower[axis] = upper[axis] - start;
  }
}
