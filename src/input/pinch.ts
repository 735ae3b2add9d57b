import type { Vector2 } from '../math/vector2.js';
import type { Dispatcher } from './dispatcher.js';
import type { Sample, Target } from './pointer-event.js';
import type { Press } from './press.js';

/** Two fingers on one receiver, from the first move of either until one lifts. */
export class Pinch {
  private readonly startSpan: Vector2;
  private readonly targets: Target[];
  private middle: Sample;

  /** Begins on the first of `candidates`, and on those that it lets through. */
  constructor(
    private readonly dispatcher: Dispatcher,
    candidates: Target[],
    private readonly first: Press,
    private readonly second: Press,
  ) {
    const from = between(first.last, second.last);
    this.startSpan = second.last.canvas.minus(first.last.canvas);
    this.middle = from;
    this.targets = dispatcher.spread(candidates, 'onScaleStart', from, { from, scale: 1, rotation: 0 });
  }

  has(press: Press): boolean {
    return press === this.first || press === this.second;
  }

  /** Tells its receivers where the fingers are now. */
  report(name: 'onScaleUpdate' | 'onScaleEnd'): void {
    const { startSpan, first, second, middle: from } = this;
    const span = second.last.canvas.minus(first.last.canvas);
    const rotation = Math.atan2(startSpan.cross(span), startSpan.dot(span));
    const details = { from, scale: span.length / startSpan.length, rotation };
    this.middle = between(first.last, second.last);
    for (const target of this.targets) this.dispatcher.send(target, name, this.middle, details);
  }
}

function between(a: Sample, b: Sample): Sample {
  return { ...a, canvas: a.canvas.plus(b.canvas).scale(0.5), device: a.device.plus(b.device).scale(0.5) };
}
