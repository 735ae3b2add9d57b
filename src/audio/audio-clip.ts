import { AssetError } from '../assets/asset-error.js';
import { fetchBytes } from '../assets/fetch-bytes.js';

/** Clips are decoded at this rate, and resampled as they play if the device has another. */
const SAMPLE_RATE = 48_000;

/** A decoded sound file; get one from `GameAudio`. */
export class AudioClip {
  /** In seconds. 0 where there is no Web Audio, as in Node. */
  readonly duration: number;
  /** @internal */
  buffer: AudioBuffer | undefined;
  #disposed = false;

  /** @internal */
  constructor(buffer?: AudioBuffer) {
    this.buffer = buffer;
    this.duration = buffer?.duration ?? 0;
  }

  get isDisposed(): boolean {
    return this.#disposed;
  }

  /** Frees its samples. Sounds that are playing it go on to their end. */
  dispose(): void {
    this.#disposed = true;
    this.buffer = undefined;
  }
}

/** Downloads and decodes a sound file. With no Web Audio, it gives a silent clip and reads nothing. */
export async function loadAudioClip(url: string, signal: AbortSignal): Promise<AudioClip> {
  if (typeof OfflineAudioContext === 'undefined') return new AudioClip();
  const bytes = await fetchBytes(url, { signal });
  try {
    // An offline context needs no gesture, and holds no output device.
    return new AudioClip(await new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(bytes.buffer));
  } catch (cause) {
    throw new AssetError(url, 'it could not be decoded: it is damaged, or this browser lacks its codec', { cause });
  }
}
