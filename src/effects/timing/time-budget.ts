/** Absorbs rounding, so that ten steps of 0.1 s complete one second. */
export const EPSILON = 1e-9;

/** The most repeats that one tick plays out one by one. Time beyond them is dropped, so nothing can hang. */
export const MAX_LAPS = 10_000;

/** What is left of a tick, as it is handed from one effect to the next. */
export class TimeBudget {
  // Starts fractional so that V8 stores it as a double.
  seconds = 0.5;
  laps = MAX_LAPS;
}
