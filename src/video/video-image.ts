import { AssetError } from '../assets/asset-error.js';
import type { LoadOptions } from '../assets/fetch-bytes.js';
import { signalsOf } from '../audio/game-signals.js';
import { checkNonNegative, refuse } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { expectFrame } from './expect-frame.js';
import { LiveImage } from './live-image.js';
import { type OpenVideo, openVideo, type VideoSource } from './open-video.js';
import { Playback } from './playback.js';
import { reasonOf } from './video-failure.js';
import { watchFrames } from './watch-frames.js';

/** How a {@link VideoImage} is loaded. An element that you give keeps the settings that are left out. */
export interface VideoLoadOptions extends LoadOptions {
  /** The game to pause with, also while the page is hidden. When its widget is disposed, the video stops. */
  game?: { readonly paused: boolean };
  /** Calls `play` once it has loaded. Default false. */
  autoplay?: boolean;
  /** Default false. */
  loop?: boolean;
  /** Browsers let a muted video play before the player's first tap or key. Default false. */
  muted?: boolean;
  /** From 0 to 1. Default 1. */
  volume?: number;
  /** The image's size in pixels. Default: that of the first frame. */
  size?: Point;
}

/** A video as an image, for any sprite, mesh or shader. Call `dispose` when done. */
export class VideoImage extends LiveImage {
  /** The element that decodes it. One that `load` made is not on the page. */
  readonly element: HTMLVideoElement;
  readonly #video: OpenVideo;
  readonly #playback: Playback;
  readonly #lifetime = new AbortController();
  readonly #sourceSize = new Vector2();

  private constructor(video: OpenVideo, { game, size, loop, muted, volume }: VideoLoadOptions) {
    const { element, name } = video;
    super(name, checkPoint('size', size ?? { x: element.videoWidth, y: element.videoHeight }));
    const { signal } = this.#lifetime;
    this.element = element;
    this.#video = video;
    element.loop = loop ?? element.loop;
    element.muted = muted ?? element.muted;
    this.volume = volume ?? element.volume;
    this.#playback = new Playback(element, signalsOf(game), signal);
    const announced = this.sourceSize.clone();
    const onResize = () => {
      if (element.videoWidth === 0 || announced.equals(this.sourceSize)) return;
      this.onResize(announced.setFrom(this.sourceSize).clone());
    };
    const onError = () => this.onError(new AssetError(name, reasonOf(element.error), { cause: element.error }));
    watchFrames(element, () => this.invalidate(), signal);
    element.addEventListener('resize', onResize, { signal });
    element.addEventListener('error', onError, { signal });
    element.addEventListener('ended', () => this.onComplete(), { signal });
  }

  /** Resolves when the first frame can be drawn; the rest streams in. Rejects with an `AssetError`. */
  static async load(source: VideoSource, options: VideoLoadOptions = {}): Promise<VideoImage> {
    const video = await openVideo(source, options.signal);
    try {
      const image = new VideoImage(video, options);
      if (options.autoplay) image.play();
      return image;
    } catch (error) {
      video.close();
      throw error;
    }
  }

  /** Runs when a video that does not loop reaches its end. Its last frame stays. */
  onComplete(): void {}

  /** Runs when the frames change size, as a stream's may. They are stretched to the image, whose size stays. */
  onResize(_sourceSize: Vector2): void {}

  /** Runs when the download or the decoder fails after the load. The last frame stays. By default it is logged. */
  onError(error: AssetError): void {
    console.error(error);
  }

  /** The size that its frames have now, in pixels. */
  get sourceSize(): Readonly<Vector2> {
    return this.#sourceSize.setValues(this.element.videoWidth, this.element.videoHeight);
  }

  /** False while it is paused, by you or with its game, and after its end. */
  get isPlaying(): boolean {
    return !this.element.paused;
  }

  /** True while the browser refuses to play it. It starts at the player's next tap or key, or when it is muted. */
  get isBlocked(): boolean {
    return this.#playback.isBlocked;
  }

  /** Seconds from the start. To change it, `seek`. */
  get currentTime(): number {
    return this.element.currentTime;
  }

  /** In seconds. Infinity for a stream, and for a recording that does not give its length. */
  get duration(): number {
    return this.element.duration;
  }

  /** Whether it starts again at its end. */
  get loop(): boolean {
    return this.element.loop;
  }
  set loop(value: boolean) {
    this.element.loop = value;
  }

  /** Silences it and keeps the volume. */
  get muted(): boolean {
    return this.element.muted;
  }
  set muted(value: boolean) {
    this.element.muted = value;
    if (value) this.#playback.retry();
  }

  /** From 0 to 1. */
  get volume(): number {
    return this.element.volume;
  }
  set volume(value: number) {
    this.element.volume = value >= 0 && value <= 1 ? value : refuse('volume', 'a number from 0 to 1', value);
  }

  /** From 1/16 to 16. Default 1. The game's `timeScale` does not change it. */
  get playbackRate(): number {
    return this.element.playbackRate;
  }
  set playbackRate(value: number) {
    if (!(value >= 1 / 16 && value <= 16)) refuse('playbackRate', 'a number from 1/16 to 16', value);
    this.element.playbackRate = value;
  }

  /**
   * Plays from where it is, or after its end from the start. It never rejects, and resolves to whether it plays
   * now. If the game is paused or the browser refuses, it starts as soon as it may.
   */
  play(): Promise<boolean> {
    return this.#playback.play();
  }

  /** Holds the frame that it shows. */
  pause(): void {
    if (!this.isDisposed) this.#playback.pause();
  }

  /** Jumps to a time in seconds, playing or paused. Resolves when that frame can be drawn, or never will be. */
  seek(seconds: number): Promise<void> {
    const { element } = this;
    checkNonNegative('seconds', seconds);
    if (!this.isDisposed && !element.error) element.currentTime = seconds;
    return new Promise((resolve) => {
      if (this.isDisposed || element.error || !element.seeking) return resolve();
      const waiting = new AbortController();
      const { signal } = waiting;
      const presented = expectFrame(element);
      const finish = () => {
        waiting.abort();
        resolve(this.isDisposed ? undefined : presented());
      };
      // An earlier seek's event may still be on its way.
      element.addEventListener('seeked', () => element.seeking || finish(), { signal });
      for (const type of ['error', 'emptied']) element.addEventListener(type, finish, { signal });
      this.#lifetime.signal.addEventListener('abort', finish, { signal });
    });
  }

  /** Stops it, and frees its decoder and its textures. An element or a stream that you gave is left as it is. */
  override dispose(): void {
    if (this.isDisposed) return;
    super.dispose();
    this.#lifetime.abort();
    this.#video.close();
  }

  /** @internal While it seeks or waits for data, some browsers would give a black frame. */
  get _frame(): TexImageSource | null {
    const { element } = this;
    return element.readyState >= element.HAVE_CURRENT_DATA && element.videoWidth > 0 ? element : null;
  }
}
