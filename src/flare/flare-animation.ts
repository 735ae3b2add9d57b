import type { LoadOptions } from '../assets/fetch-bytes.js';
import type { ResolveOptions } from '../assets/find-image.js';
import { RasterSurface } from '../assets/raster-surface.js';
import { type HasNode, reportRejection } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import type { ArtFit } from '../draw/images/art-frame.js';
import type { Paint } from '../draw/paint/paint.js';
import type { Anchor } from '../math/anchor.js';
import { checkChoice, checkFinite, checkInstance, checkNonNegative, refuse } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { FlareFile } from './flare-file.js';
import { FlarePicture } from './painting/flare-picture.js';

/** How an animation starts. */
export interface FlarePlayOptions {
  /** Default: as the file says. */
  loop?: boolean;
  /** Seconds over which it takes over from the one before. Default 0. */
  mixSeconds?: number;
  /** Leaves what it does not key as it is now. Default false: all that goes back to how it was drawn. */
  keepPose?: boolean;
}

/** The settings of a {@link FlareAnimation}. */
export interface FlareAnimationOptions {
  /** Shared, not copied. */
  file: FlareFile;
  /** Default: the file's first. */
  artboard?: string;
  /** The animation to start with. Default: none, which shows the art as it was drawn. */
  animationName?: string;
  /** Whether that animation loops. Default: as the file says. */
  loop?: boolean;
  /** Default `'contain'`. */
  fit?: ArtFit;
  /** The point that the artboard and the box share. Default: the centre. */
  alignment?: Anchor;
  /** Cuts off what lies outside the artboard or the box. Default: the artboard's own "clip contents". */
  clip?: boolean;
}

/** Plays one artboard of a Flare file in a box. */
export class FlareAnimation {
  readonly file: FlareFile;
  /** In the file's order. */
  readonly animationNames: readonly string[];
  /** The left of the box. Default 0. */
  x = 0;
  /** The top of the box. Default 0. */
  y = 0;
  /** Default: the artboard's. */
  width: number;
  /** Default: the artboard's. */
  height: number;
  /** While false, `update` does nothing. */
  playing = true;
  /** Called once when an animation that does not loop reaches its end. */
  onComplete: ((animationName: string) => void) | null = null;
  /** Called with the name of each event that the animation passes. */
  onEvent: ((eventName: string) => void) | null = null;
  /** @internal The component that advances it, of those that show it. */
  _driver: HasNode | null = null;
  readonly #picture: FlarePicture;
  readonly #surface: RasterSurface;
  readonly #fired: string[] = [];
  #speed = 1;

  constructor(options: FlareAnimationOptions) {
    const file = checkInstance('file', options?.file, FlareFile, 'a FlareFile');
    const { artboard: name = file.artboardNames[0], animationName, loop, fit, alignment, clip } = options;
    const artboard = file.artboards[file.artboardNames.indexOf(checkChoice('artboard', name, file.artboardNames))];
    this.file = file;
    this.animationNames = artboard.timelines.map((timeline) => timeline.name);
    this.width = artboard.width;
    this.height = artboard.height;
    this.#picture = new FlarePicture(artboard, file.atlases);
    this.#surface = new RasterSurface(file.url);
    if (fit !== undefined) this.fit = fit;
    if (alignment !== undefined) this.alignment = alignment;
    if (clip !== undefined) this.clip = clip;
    if (animationName !== undefined) this.updateAnimation(animationName, { loop });
  }

  /** Loads a file and makes a player for it. Rejects with an `AssetError`. To make more, pass on its `file`. */
  static load(url: string, options?: Omit<FlareAnimationOptions, 'file'> & LoadOptions): Promise<FlareAnimation>;
  /** With `resolve`, its images may be anywhere. */
  static load(url: string, options?: Omit<FlareAnimationOptions, 'file'> & ResolveOptions): Promise<FlareAnimation>;
  static async load(
    url: string,
    options: Omit<FlareAnimationOptions, 'file'> & ResolveOptions = {},
  ): Promise<FlareAnimation> {
    return new FlareAnimation({ ...options, file: await FlareFile.load(url, options) });
  }

  /** The size that the artist gave the artboard. */
  get artboardSize(): Vector2 {
    return new Vector2(this.#picture.artboard.width, this.#picture.artboard.height);
  }

  /** See {@link FlareAnimationOptions.fit}. */
  get fit(): ArtFit {
    return this.#picture.frame.fit;
  }
  set fit(value: ArtFit) {
    this.#picture.frame.fit = value;
  }

  /** See {@link FlareAnimationOptions.alignment}. */
  get alignment(): Anchor {
    return this.#picture.frame.alignment;
  }
  set alignment(value: Anchor) {
    this.#picture.frame.alignment = value;
  }

  /** See {@link FlareAnimationOptions.clip}. */
  get clip(): boolean {
    return this.#picture.clips;
  }
  set clip(value: boolean) {
    this.#picture.clips = value;
    this.#picture.version++;
  }

  /** Multiplies `dt`. Zero or more; default 1. */
  get speed(): number {
    return this.#speed;
  }
  set speed(value: number) {
    this.#speed = checkNonNegative('speed', value);
  }

  /** The current animation, or null. */
  get animationName(): string | null {
    return this.#picture.mixer.current.timeline?.name ?? null;
  }

  /** Of the current animation, in seconds. */
  get duration(): number {
    return this.#picture.mixer.current.timeline?.duration ?? 0;
  }

  /** Seconds into the current animation. Setting it fires no events. */
  get time(): number {
    return this.#picture.mixer.current.time;
  }
  set time(value: number) {
    this.#picture.mixer.current.seek(checkNonNegative('time', value));
    this.#picture.version++;
  }

  /** Whether an animation that does not loop has reached its end. It holds its last pose. */
  get isFinished(): boolean {
    return this.#picture.mixer.current.isFinished;
  }

  /** Plays an animation from its start, also if it is the current one. Null goes back to the art as it was drawn. */
  updateAnimation(name: string | null, { loop, mixSeconds = 0, keepPose = false }: FlarePlayOptions = {}): void {
    const { mixer, artboard } = this.#picture;
    const names = this.animationNames;
    const timeline =
      name === null ? null : artboard.timelines[names.indexOf(checkChoice('The animation', name, names))];
    mixer.play(timeline, loop ?? timeline?.loops ?? false, checkNonNegative('mixSeconds', mixSeconds), keepPose);
    this.#picture.version++;
  }

  /** Moves on by `dt` seconds. */
  update(dt: number): void {
    if (!(dt >= 0 && dt < Infinity)) checkNonNegative('dt', dt);
    if (!this.playing) return;
    const { mixer } = this.#picture;
    const { current } = mixer;
    const wasFinished = current.isFinished;
    if (mixer.advance(dt * this.#speed, this.#fired)) this.#picture.version++;
    // Callbacks come last, so that they may start another animation.
    if (this.#fired.length > 0) for (const name of this.#fired.splice(0)) this.#watch(this.onEvent?.(name));
    if (current.isFinished && !wasFinished && current.timeline) this.#watch(this.onComplete?.(current.timeline.name));
  }

  #watch(result: unknown): void {
    if (this._driver) reportRejection(this._driver, result, 'update');
  }

  /** Draws it in its box. `paint` tints, fades or blends the picture as a whole. */
  render(canvas: Canvas, paint?: Paint): void {
    canvas.save();
    canvas.translate(this.x, this.y);
    this._draw(canvas, paint);
    canvas.restore();
  }

  /** Where the first node, bone or shape called `name` is now, in the coordinates of `x` and `y`. */
  positionOf(name: string): Vector2 {
    const picture = this.#picture;
    const { artboard, frame } = picture;
    const node = artboard.nodes.find((candidate) => candidate.name === name);
    if (!node) refuse('The node', 'the name of a node in the artboard', name);
    picture.resize(checkFinite('width', this.width), checkFinite('height', this.height));
    const world = picture.posed().transforms.world[node.index];
    return new Vector2(
      this.x + frame.offsetX + (world[4] - artboard.left) * frame.scaleX,
      this.y + frame.offsetY + (world[5] - artboard.top) * frame.scaleY,
    );
  }

  /** Frees its pixels and its atlas space. If it is drawn again, it takes them again. */
  dispose(): void {
    this.#surface.release();
  }

  /** @internal Draws it at the canvas's origin. */
  _draw(canvas: Canvas, paint = canvas.plainPaint): void {
    if (!(this.width > 0 && this.height > 0)) return;
    this.#picture.resize(this.width, this.height);
    this.#picture.measure();
    this.#surface.draw(canvas, this.#picture, paint);
  }
}
