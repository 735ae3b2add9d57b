/** Calls `onFrame` whenever the video has a new frame to show, until `signal` aborts. */
export function watchFrames(element: HTMLVideoElement, onFrame: () => void, signal: AbortSignal): void {
  // For a page that presents no frames, such as a hidden one, and for a browser with no callback.
  for (const type of ['loadeddata', 'seeked']) element.addEventListener(type, onFrame, { signal });
  let request = 0;
  if (typeof element.requestVideoFrameCallback === 'function') {
    const notice = () => {
      request = element.requestVideoFrameCallback(notice);
      onFrame();
    };
    request = element.requestVideoFrameCallback(notice);
    signal.addEventListener('abort', () => element.cancelVideoFrameCallback(request));
    return;
  }
  let shownTime = element.currentTime;
  const poll = () => {
    cancelAnimationFrame(request);
    if (!element.paused) request = requestAnimationFrame(poll);
    if (element.currentTime !== shownTime) onFrame();
    shownTime = element.currentTime;
  };
  element.addEventListener('play', poll, { signal });
  signal.addEventListener('abort', () => cancelAnimationFrame(request));
  poll();
}
