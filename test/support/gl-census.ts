import { onTestFinished } from 'vitest';
import { countGlObjects } from './count-gl-objects.js';

/** Counts the GL objects made from now until the test ends. Returns a function that gives those still alive. */
export function glCensus() {
  const { count, stop } = countGlObjects();
  onTestFinished(stop);
  return count;
}
