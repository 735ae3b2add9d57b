import { AssetError } from '../assets/asset-error.js';
import { assetUrl, escapeUrl } from '../assets/asset-url.js';
import { refuse } from '../math/checks.js';
import { scratchContext } from '../math/scratch-context.js';
import { expectFrame } from './expect-frame.js';
import { diagnose, reasonOf } from './video-failure.js';

/** A URL, a file in memory, a stream such as a camera's, or a `<video>` that you keep. */
export type VideoSource = string | Blob | MediaStream | HTMLVideoElement;

/** A video element that has been given its source. */
export interface OpenVideo {
  readonly element: HTMLVideoElement;
  /** For messages. */
  readonly name: string;
  /** Stops its download and frees its decoder, unless the element is the caller's. */
  close(): void;
}

/** Milliseconds to wait for the first frame once the size is known. A phone that saves data sends none until `play`. */
const FIRST_FRAME_WAIT = 3000;

/** Resolves when the video's first frame can be drawn. Every failure of the video is an `AssetError`. */
export async function openVideo(source: VideoSource, signal?: AbortSignal): Promise<OpenVideo> {
  if (typeof document === 'undefined') throw new Error('Videos load only in a page: they need a DOM.');
  signal?.throwIfAborted();
  const video = attach(source);
  const { element, name } = video;
  try {
    const presented = element.readyState < element.HAVE_CURRENT_DATA ? expectFrame(element) : undefined;
    await firstFrame(element, signal);
    await presented?.();
    signal?.throwIfAborted();
    if (element.error) {
      const cause = element.error;
      const reason = (typeof source === 'string' && (await diagnose(source, signal))) || reasonOf(cause);
      throw new AssetError(name, reason, { cause });
    }
    if (element.videoWidth === 0) throw new AssetError(name, 'it has no picture that this browser can decode');
    if (isForeign(element)) {
      const fix = 'set crossOrigin = "anonymous" before its src, and have the server allow this origin';
      throw new AssetError(name, `it is from another origin, so WebGL may not read it: ${fix}`);
    }
    return video;
  } catch (error) {
    video.close();
    throw error;
  }
}

function attach(source: VideoSource): OpenVideo {
  if (source instanceof HTMLVideoElement) {
    if (!(source.src || source.srcObject || source.querySelector('source'))) {
      throw new AssetError('a video element', 'it has no source');
    }
    // With preload="none" it would wait for ever.
    source.preload = 'auto';
    return { element: source, name: source.currentSrc || source.src || 'a video element', close() {} };
  }
  const element = document.createElement('video');
  let name = 'a video stream';
  element.crossOrigin = 'anonymous';
  element.playsInline = true;
  element.preload = 'auto';
  if (typeof source === 'string') {
    name = assetUrl(source, '');
    element.src = escapeUrl(name);
  } else if (source instanceof Blob) {
    name = (source as File).name ?? 'a video file';
    element.src = URL.createObjectURL(source);
  } else if (typeof source?.getVideoTracks === 'function') {
    const isLive = source.getVideoTracks().some(({ readyState }) => readyState === 'live');
    if (!isLive) throw new AssetError(name, 'it has no live video track');
    element.srcObject = source;
  } else refuse('source', 'a URL, a Blob, a MediaStream or a video element', source);
  element.load();
  const close = () => {
    element.pause();
    if (source instanceof Blob) URL.revokeObjectURL(element.src);
    element.removeAttribute('src');
    element.srcObject = null;
    element.load();
  };
  return { element, name, close };
}

/** Resolves on an error or an abort too. */
function firstFrame(element: HTMLVideoElement, abort?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const listening = new AbortController();
    const { signal } = listening;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = () => {
      clearTimeout(timer);
      listening.abort();
      resolve();
    };
    const check = () => {
      if (element.error || element.readyState >= element.HAVE_CURRENT_DATA) finish();
      else if (element.readyState === element.HAVE_METADATA) timer ??= setTimeout(finish, FIRST_FRAME_WAIT);
    };
    // A <source> child fails on itself, and the element then tries the next.
    const lastSource = element.querySelector('source:last-of-type');
    lastSource?.addEventListener('error', finish, { signal });
    for (const type of ['loadedmetadata', 'loadeddata', 'error']) element.addEventListener(type, check, { signal });
    abort?.addEventListener('abort', finish, { signal });
    check();
    if (lastSource && element.networkState === element.NETWORK_NO_SOURCE) element.load();
  });
}

function isForeign(element: HTMLVideoElement): boolean {
  try {
    const context = scratchContext(1, 1);
    context.drawImage(element, 0, 0, 1, 1);
    context.getImageData(0, 0, 1, 1);
    return false;
  } catch (error) {
    return (error as Error).name === 'SecurityError';
  }
}
