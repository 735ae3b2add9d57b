import { checkNonNegative, checkPositive, refuse } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';

/** How a sound plays. */
export interface SoundOptions {
  /** A gain: 1, the default, is as recorded. */
  volume?: number;
  /** Speed and pitch together: 2 is an octave up. Default 1. */
  rate?: number;
  /** From −1, left, to 1, right. Default 0. */
  pan?: number;
  /** Repeats with no gap until stopped. Default false for effects, and true for music. */
  loop?: boolean;
  /** Seconds to rise from silence. Default 0. */
  fadeIn?: number;
}

/** Fills in the defaults, and refuses bad values. */
export function checkSoundOptions(options: SoundOptions): Required<SoundOptions> {
  const { volume = 1, rate = 1, pan = 0, loop = false, fadeIn = 0 } = options;
  if (!(Math.abs(pan) <= 1)) refuse('pan', 'from -1 to 1', pan);
  checkNonNegative('volume', volume);
  checkNonNegative('fadeIn', fadeIn);
  return { volume, rate: checkPositive('rate', rate), pan, loop, fadeIn };
}

/** One playing of a clip; get one from `audio.play`. */
export class Sound {
  /** Resolves when it reaches its end or is stopped. */
  readonly ended: Promise<void>;
  readonly loop: boolean;
  readonly #end = new Deferred();
  readonly #rate: number;
  #buffer: AudioBuffer | undefined;
  #nodes: AudioNode[] = [];
  #gain: GainNode | undefined;
  #source: AudioBufferSourceNode | undefined;
  #volume: number;
  /** Seconds into the clip when the source last started, and the context's time then. */
  #offset = 0;
  #startedAt = 0;

  /** @internal With no buffer or no output, it has ended already. */
  constructor(settings: Required<SoundOptions>, buffer?: AudioBuffer, output?: AudioNode) {
    const { volume, rate, pan, loop, fadeIn } = settings;
    this.ended = this.#end.promise;
    this.loop = loop;
    this.#rate = rate;
    this.#volume = volume;
    if (!buffer || !output) {
      this.#end.resolve();
      return;
    }
    const { context } = output;
    this.#buffer = buffer;
    this.#gain = new GainNode(context, { gain: fadeIn > 0 ? 0 : volume });
    // A panner takes 3 dB off a mono clip even in the middle, so there is one only where it is asked for.
    this.#nodes = pan ? [this.#gain, new StereoPannerNode(context, { pan })] : [this.#gain];
    for (const [i, node] of this.#nodes.entries()) node.connect(this.#nodes[i + 1] ?? output);
    if (fadeIn > 0) this.#ramp(volume, fadeIn);
    this.resume();
  }

  /** False once it is paused, stopped or over. The game's pause does not change it. */
  get isPlaying(): boolean {
    return this.#source !== undefined;
  }

  /** A gain: 1 is as recorded. */
  get volume(): number {
    return this.#volume;
  }
  set volume(value: number) {
    this.#volume = checkNonNegative('volume', value);
    // A short ramp, since a jump in gain clicks.
    this.#ramp(value, 0.01);
  }

  /** Holds its place until `resume`. */
  pause(): void {
    const source = this.#source;
    if (!source) return;
    this.#offset += (source.context.currentTime - this.#startedAt) * this.#rate;
    this.#source = undefined;
    source.onended = null;
    source.stop();
    source.disconnect();
  }

  /** Goes on from where `pause` left it. */
  resume(): void {
    const buffer = this.#buffer;
    if (this.#source || !this.#gain || !buffer) return;
    const { context } = this.#gain;
    this.#source = new AudioBufferSourceNode(context, { buffer, loop: this.loop, playbackRate: this.#rate });
    this.#source.onended = () => this.stop();
    this.#source.connect(this.#gain);
    this.#startedAt = context.currentTime;
    this.#source.start(0, this.loop ? this.#offset % buffer.duration : this.#offset);
  }

  /** Ends it for good, at once or after fading for `fadeOut` seconds. */
  stop({ fadeOut = 0 }: { fadeOut?: number } = {}): void {
    const source = this.#source;
    if (checkNonNegative('fadeOut', fadeOut) > 0 && source?.context.state === 'running') {
      this.#ramp(0, fadeOut);
      source.stop(source.context.currentTime + fadeOut);
      // With no buffer, a pause during the fade cannot be resumed.
      this.#buffer = undefined;
      return;
    }
    this.pause();
    for (const node of this.#nodes.splice(0)) node.disconnect();
    this.#gain = this.#buffer = undefined;
    this.#end.resolve();
  }

  #ramp(to: number, seconds: number): void {
    if (!this.#gain) return;
    const { gain, context } = this.#gain;
    const from = gain.value;
    gain.cancelScheduledValues(0).setValueAtTime(from, context.currentTime);
    gain.linearRampToValueAtTime(to, context.currentTime + seconds);
  }
}
