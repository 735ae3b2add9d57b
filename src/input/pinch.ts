import type { HandlerName } from '../components/input/input-handlers.js';
import type { Dispatcher } from './dispatcher.js';
import type { Sample, Target } from './pointer-event.js';

/** Reports a pinch to its receivers, given where the two fingers are now. */
export type Pinch = (name: HandlerName, first: Sample, second: Sample) => void;

/** Begins a pinch between two fingers, on the first of `candidates` and those that it lets through. */
export function beginPinch(dispatcher: Dispatcher, candidates: Target[], first: Sample, second: Sample): Pinch {
  const span = second.canvas.minus(first.canvas);
  let from = between(first, second);
  const targets = dispatcher.spread(candidates, 'onScaleStart', from, { from, scale: 1, rotation: 0 });
  return (name, a, b) => {
    const now = b.canvas.minus(a.canvas);
    const details = { from, scale: now.length / span.length, rotation: Math.atan2(span.cross(now), span.dot(now)) };
    from = between(a, b);
    for (const target of targets) dispatcher.send(target, name, from, details);
  };
}

function between(a: Sample, b: Sample): Sample {
  return { ...a, canvas: a.canvas.plus(b.canvas).scale(0.5), device: a.device.plus(b.device).scale(0.5) };
}
