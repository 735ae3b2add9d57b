import { AssetCache } from '../assets/asset-cache.js';
import { checkNonNegative } from '../math/checks.js';
import { type AudioClip, loadAudioClip } from './audio-clip.js';
import { AudioOutput } from './audio-output.js';
import { type GameSignals, signalsOf } from './game-signals.js';
import { checkSoundOptions, Sound, type SoundOptions } from './sound.js';

/** The settings of a {@link GameAudio}. */
export interface GameAudioOptions {
  /** The game to pause with. When its widget is disposed, every sound stops. */
  game?: { readonly paused: boolean };
  /** Put before bare names. Default `assets/audio/`. */
  prefix?: string;
  /** The gain of everything. Default 1. */
  volume?: number;
}

/** Beyond this many effects at once, the oldest stops. */
const MAX_EFFECTS = 64;
/** An effect that has waited this many milliseconds for the output is dropped: its moment has passed. */
const MAX_DELAY = 500;

/** Loads, caches and plays sounds through Web Audio. In Node it is silent, so game code runs unchanged. */
export class GameAudio extends AssetCache<AudioClip> {
  readonly #game: GameSignals | undefined;
  readonly #lastPlayed = new Map<string, number>();
  /** Effects, oldest first, with the time of those asked for while the output was not running. */
  readonly #effects = new Map<Sound, number | undefined>();
  /** The current track, and earlier ones that are still fading out. */
  readonly #tracks = new Set<Sound>();
  readonly #levels = { master: 1, effects: 1, music: 1 };
  #stopFollowing: (() => void)[] = [];
  #output: AudioOutput | undefined;
  #music: Sound | undefined;
  #muted = false;
  #disposed = false;
  /** Raised by each stop, so that what was still loading then does not start. */
  #effectsTurn = 0;
  #musicTurn = 0;

  constructor({ game, prefix = 'assets/audio/', volume = 1 }: GameAudioOptions = {}) {
    super(prefix);
    this.volume = volume;
    const signals = signalsOf(game);
    if (!signals) return;
    this.#game = signals;
    this.#stopFollowing = [
      signals._onPausedChange.listen((paused) => this.#output?.setRunning(!paused)),
      signals._tree.onUnmounted.listen(({ owner }) => {
        if (owner === signals) this.#close();
      }),
    ];
  }

  /** The gain of everything. */
  get volume(): number {
    return this.#levels.master;
  }
  set volume(value: number) {
    this.#levels.master = checkNonNegative('volume', value);
    this.#applyLevels();
  }

  /** The gain of what `play` and `loop` start. Default 1. */
  get effectsVolume(): number {
    return this.#levels.effects;
  }
  set effectsVolume(value: number) {
    this.#levels.effects = checkNonNegative('effectsVolume', value);
    this.#applyLevels();
  }

  /** The gain of what `playMusic` starts. Default 1. */
  get musicVolume(): number {
    return this.#levels.music;
  }
  set musicVolume(value: number) {
    this.#levels.music = checkNonNegative('musicVolume', value);
    this.#applyLevels();
  }

  /** Silences everything and keeps the volumes. */
  get muted(): boolean {
    return this.#muted;
  }
  set muted(value: boolean) {
    this.#muted = !!value;
    this.#applyLevels();
  }

  /** The last node before the speakers, to connect an analyser to. Undefined in Node and after `dispose`. */
  get output(): GainNode | undefined {
    return this.#open()?.master;
  }

  /** What `playMusic` last started, until it is stopped. */
  get music(): Sound | undefined {
    return this.#music;
  }

  /**
   * Plays an effect, over any others. A cached one starts before this returns; any other is loaded first.
   * It is skipped if the same path started less than `minInterval` seconds ago.
   */
  play(path: string, options: SoundOptions & { minInterval?: number } = {}): Promise<Sound> {
    const settings = checkSoundOptions(options);
    if (options.minInterval !== undefined) {
      const now = performance.now() / 1000;
      const rested = now - (this.#lastPlayed.get(path) ?? -Infinity);
      if (rested < checkNonNegative('minInterval', options.minInterval)) return Promise.resolve(new Sound(settings));
      this.#lastPlayed.set(path, now);
    }
    const turn = this.#effectsTurn;
    return this.#withClip(path, ({ buffer }) => {
      const output = turn === this.#effectsTurn ? this.#open() : undefined;
      const sound = new Sound(settings, buffer, output?.effects);
      if (!output) return sound;
      if (this.#effects.size >= MAX_EFFECTS) this.#dropOldest();
      const isHeard = output.shouldRun && output.context.state === 'running';
      this.#effects.set(sound, isHeard || sound.loop ? undefined : performance.now());
      sound.ended.then(() => this.#effects.delete(sound));
      return sound;
    });
  }

  /** Plays an effect over and over, until it is stopped. */
  loop(path: string, options?: SoundOptions): Promise<Sound> {
    return this.play(path, { ...options, loop: true });
  }

  /** Loops a track in place of the last, which fades out over `fadeIn` seconds. */
  playMusic(path: string, options: SoundOptions = {}): Promise<Sound> {
    const settings = checkSoundOptions({ ...options, loop: options.loop ?? true });
    const turn = ++this.#musicTurn;
    return this.#withClip(path, ({ buffer }) => {
      if (turn !== this.#musicTurn) return new Sound(settings);
      this.#music?.stop({ fadeOut: settings.fadeIn });
      const track = new Sound(settings, buffer, this.#open()?.music);
      this.#music = track;
      this.#tracks.add(track);
      track.ended.then(() => this.#tracks.delete(track));
      return track;
    });
  }

  /** Stops the music, and any that is still fading out, at once or after fading for `fadeOut` seconds. */
  stopMusic(options?: { fadeOut?: number }): void {
    for (const track of this.#tracks) track.stop(options);
    this.#music = undefined;
    this.#musicTurn++;
  }

  /** Stops the music and every effect at once, also those that are fading out. */
  stopAll(): void {
    this.stopMusic();
    for (const sound of this.#effects.keys()) sound.stop();
    this.#effectsTurn++;
  }

  /** Stops everything, empties the cache and lets go of the audio device. It stays silent afterwards. */
  dispose(): void {
    this.#disposed = true;
    for (const stop of this.#stopFollowing.splice(0)) stop();
    this.#close();
    this.clearAll();
  }

  /** @internal */
  _read(url: string, signal: AbortSignal): Promise<AudioClip> {
    // Opened before anything plays, so that the player's first gesture has a context to unlock.
    this.#open();
    return loadAudioClip(url, signal);
  }

  #withClip(path: string, start: (clip: AudioClip) => Sound): Promise<Sound> {
    const clip = this._peek(path);
    return clip ? Promise.resolve(start(clip)) : this.load(path).then(start);
  }

  #open(): AudioOutput | undefined {
    if (this.#output || this.#disposed || typeof AudioContext === 'undefined') return this.#output;
    this.#output = new AudioOutput(() => this.#dropLate());
    this.#output.setRunning(!this.#game?.paused);
    this.#applyLevels();
    return this.#output;
  }

  #close(): void {
    this.stopAll();
    this.#output?.dispose();
    this.#output = undefined;
  }

  #applyLevels(): void {
    if (!this.#output) return;
    this.#output.master.gain.value = this.#muted ? 0 : this.#levels.master;
    this.#output.effects.gain.value = this.#levels.effects;
    this.#output.music.gain.value = this.#levels.music;
  }

  /** A loop goes only if there is nothing else. */
  #dropOldest(): void {
    const sounds = [...this.#effects.keys()];
    const oldest = sounds.find(({ loop }) => !loop) ?? sounds[0];
    this.#effects.delete(oldest);
    oldest.stop();
  }

  #dropLate(): void {
    for (const [sound, askedAt] of this.#effects) {
      if (askedAt !== undefined && performance.now() - askedAt > MAX_DELAY) sound.stop();
      else if (this.#output?.context.state === 'running') this.#effects.set(sound, undefined);
    }
  }
}
