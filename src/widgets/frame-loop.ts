/**
 * Calls back on every animation frame while `isWanted` and the page is visible, with the seconds since the last
 * frame: 0 for the first after any stop. Returns the function to call when either may have changed.
 */
export function frameLoop(isWanted: () => boolean, onFrame: (elapsed: number) => void): () => void {
  let request = 0;
  let previous = Infinity;
  const frame = (now: number) => {
    const elapsed = Math.max(0, now - previous) / 1000;
    previous = now;
    request = requestAnimationFrame(frame);
    onFrame(elapsed);
  };
  return () => {
    if (isWanted() && !document.hidden) request ||= requestAnimationFrame(frame);
    else {
      cancelAnimationFrame(request);
      request = 0;
      previous = Infinity;
    }
  };
}
