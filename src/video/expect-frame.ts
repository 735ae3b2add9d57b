/** Not every browser presents every frame. The wait is counted in the page's frames, which a busy GPU delays too. */
const MAX_FRAMES = 30;
/** For a page that is hidden meanwhile. */
const MAX_MILLISECONDS = 5000;

/**
 * Chromium reports a load or a seek a moment before it has the new frame to draw. Call this as one begins, and await
 * what it returns once the element has reported it.
 */
export function expectFrame(element: HTMLVideoElement): () => Promise<void> {
  if (!element.requestVideoFrameCallback) return async () => {};
  const presented = new Promise((resolve) => element.requestVideoFrameCallback(resolve));
  return async () => {
    const hasFrame = !element.error && element.readyState >= element.HAVE_CURRENT_DATA && element.videoWidth > 0;
    if (!hasFrame || document.hidden) return;
    let request = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const overdue = new Promise<void>((resolve) => {
      const count = (frames: number) => {
        if (frames === MAX_FRAMES) resolve();
        else request = requestAnimationFrame(() => count(frames + 1));
      };
      count(0);
      timer = setTimeout(resolve, MAX_MILLISECONDS);
    });
    await Promise.race([presented, overdue]);
    cancelAnimationFrame(request);
    clearTimeout(timer);
  };
}
