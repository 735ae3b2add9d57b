import { checkNonNegative, checkPositive, refuse } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';
import { GainRamp } from './gain-ramp.js';
import { panNodes } from './pan-nodes.js';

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
  /** Apart, so that a change of volume and a fade never undo each other. */
  #gain: GainRamp | undefined;
  #fade: GainRamp | undefined;
  /** Seconds of the fade-in that are left for when the source next starts. */
  #fadeInLeft = 0;
  #isFadingOut = false;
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
    this.#gain = new GainRamp(context, volume);
    this.#fade = new GainRamp(context, fadeIn > 0 ? 0 : 1);
    this.#fadeInLeft = fadeIn;
    this.#nodes = [this.#gain.node, this.#fade.node, ...panNodes(context, pan, buffer)];
    for (const [i, node] of this.#nodes.entries()) node.connect(this.#nodes[i + 1] ?? output);
    this.resume();
  }

  /** False once it is paused, stopped or over. The game's pause does not change it. */
  get isPlaying(): boolean {
    return this.#source !== undefined;
  }

  /** A gain: 1 is as recorded. A fade multiplies it. */
  get volume(): number {
    return this.#volume;
  }
  set volume(value: number) {
    this.#volume = checkNonNegative('volume', value);
    // A short ramp, since a jump in gain clicks.
    this.#gain?.moveTo(value, 0.01);
  }

  /** Holds its place, and that of its fade-in, until `resume`. A sound that is fading out ends. */
  pause(): void {
    if (!this.#source || !this.#fade) return;
    if (this.#isFadingOut) {
      this.stop();
      return;
    }
    this.#offset += (this.#source.context.currentTime - this.#startedAt) * this.#rate;
    this.#fadeInLeft = this.#fade.secondsLeft;
    this.#fade.hold();
    this.#dropSource();
  }

  /** Goes on from where `pause` left it. */
  resume(): void {
    const buffer = this.#buffer;
    if (this.#source || !this.#fade || !buffer) return;
    const { context } = this.#fade.node;
    if (this.#fadeInLeft > 0) this.#fade.moveTo(1, this.#fadeInLeft);
    this.#source = new AudioBufferSourceNode(context, { buffer, loop: this.loop, playbackRate: this.#rate });
    this.#source.onended = () => this.stop();
    this.#source.connect(this.#nodes[0]);
    this.#startedAt = context.currentTime;
    this.#source.start(0, this.loop ? this.#offset % buffer.duration : this.#offset);
  }

  /** Ends it for good, at once or after fading for `fadeOut` seconds. Of two stops, the sooner end counts. */
  stop({ fadeOut = 0 }: { fadeOut?: number } = {}): void {
    const source = this.#source;
    if (checkNonNegative('fadeOut', fadeOut) > 0 && this.#fade && source?.context.state === 'running') {
      if (this.#isFadingOut && this.#fade.secondsLeft <= fadeOut) return;
      this.#isFadingOut = true;
      this.#fade.moveTo(0, fadeOut);
      source.stop(source.context.currentTime + fadeOut);
      return;
    }
    this.#dropSource();
    for (const node of this.#nodes.splice(0)) node.disconnect();
    this.#gain = this.#fade = this.#buffer = undefined;
    this.#end.resolve();
  }

  #dropSource(): void {
    const source = this.#source;
    if (!source) return;
    this.#source = undefined;
    source.onended = null;
    source.stop();
    source.disconnect();
  }
}
