import { Paint } from '../../draw/paint/paint.js';

/**
 * Gives `target` a copy of its paint, so that others that share the paint do not fade or flash with it.
 * Returns the paint that it then has; pass that as `known` next time, and no second copy is made.
 */
export function unsharePaint(target: object, known: Paint | null): Paint | null {
  const { paint } = target as { paint?: unknown };
  if (!(paint instanceof Paint)) return null;
  if (paint === known) return known;
  const copy = paint.clone();
  return Reflect.set(target, 'paint', copy) ? copy : paint;
}
