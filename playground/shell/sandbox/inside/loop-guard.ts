const LIMIT_SECONDS = 3;
/** Reading the clock on every turn would slow a tight loop. */
const TURNS_PER_CHECK = 256;

/** Makes the function that each turn of a loop calls. It throws once the browser has had no turn for some seconds. */
export function loopGuard(): () => void {
  let turnsLeft = 0;
  let busySince: number | undefined;
  // A message, since a hidden tab's timers can be a minute late.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    busySince = undefined;
  };
  return () => {
    if (turnsLeft-- > 0) return;
    if (busySince === undefined) {
      busySince = performance.now();
      port2.postMessage(null);
    }
    // From here on every turn throws, so an outer loop that catches the error ends too.
    if (performance.now() - busySince > 1000 * LIMIT_SECONDS) {
      throw new RangeError(`A loop was stopped after ${LIMIT_SECONDS} seconds. Does it ever end?`);
    }
    turnsLeft = TURNS_PER_CHECK;
  };
}
