import { assetUrl } from '../assets/asset-url.js';
import { blaming } from '../assets/blaming.js';
import { GameImage } from '../draw/images/game-image.js';
import { Anchor } from '../math/anchor.js';
import { checkInstance, checkInteger, refuse } from '../math/checks.js';
import { type AsepriteTag, framesOfTag } from './aseprite-data.js';
import { type AtlasFile, type FrameData, naming, type SliceKey } from './atlas/atlas-data.js';
import { isNumbered, joinLists, sortNaturally, unknownName } from './atlas/frame-names.js';
import { readJsonAtlas } from './atlas/json-atlas.js';
import { type AtlasLoadOptions, loadAtlasFiles } from './atlas/load-atlas.js';
import { parseAtlas } from './atlas/parse-atlas.js';
import { type AtlasSlice, keyAt, SpriteCutter } from './atlas/sprite-cutter.js';
import type { Sprite } from './sprite.js';
import { SpriteAnimation } from './sprite-animation.js';

/** The settings of `atlas.animation`. */
export interface AtlasAnimationOptions {
  /** Seconds for every frame. Default: each frame's own duration, or 0.1 where the format has none. */
  stepTime?: number;
  /** Default true, unless it is a tag with a repeat count. */
  loop?: boolean;
}

type Frame = FrameData & { sprite: Sprite };

/** Named sprites and animations, from an `.aseprite` file or an export of Aseprite, TexturePacker, libGDX or Starling. */
export class SpriteAtlas {
  /** The frames' names, in the file's order. */
  readonly names: readonly string[];
  /** Aseprite's tags, TexturePacker's `animations`, and the names of libGDX's indexed regions. */
  readonly animationNames: readonly string[];
  /** Aseprite's slices, and the frames that are nine-patches. */
  readonly sliceNames: readonly string[];
  /** Its pages. An `.aseprite` file has one for each different frame. */
  readonly images: readonly GameImage[];
  readonly #frames: Frame[] = [];
  readonly #byName = new Map<string, Frame>();
  readonly #tags = new Map<string, AsepriteTag>();
  readonly #lists = new Map<string, string[]>();
  readonly #sequences = new Map<string, Frame[]>();
  readonly #slices: ReadonlyMap<string, SliceKey[]>;
  readonly #cutter = new SpriteCutter();

  private constructor(files: readonly AtlasFile[]) {
    const [{ url, data }] = files;
    this.images = [...new Set(files.flatMap(({ images }) => images))];
    this.#slices = new Map([...(data.slices ?? [])].filter(([, keys]) => keys.length > 0));
    for (const tag of data.tags ?? []) if (!this.#tags.has(tag.name)) this.#tags.set(tag.name, tag);
    for (const file of files) blaming(file.url, () => this.#add(file));
    blaming(url, () => this.#check());
    this.names = [...this.#byName.keys()];
    this.animationNames = [...new Set([...this.#tags.keys(), ...this.#lists.keys(), ...this.#sequences.keys()])];
    const patches = this.names.filter((name) => this.#byName.get(name)?.center);
    this.sliceNames = [...new Set([...this.#slices.keys(), ...patches])];
  }

  /**
   * Loads an atlas and its images, which are looked for beside it. The content decides the format. `url` takes no
   * prefix, and nothing is cached: keep the atlas, and `dispose` it when done.
   */
  static async load(url: string, options: AtlasLoadOptions = {}): Promise<SpriteAtlas> {
    const files = await loadAtlasFiles(assetUrl(url, ''), options);
    try {
      return new SpriteAtlas(files);
    } catch (error) {
      for (const image of files.flatMap(({ images }) => images)) image.dispose();
      throw error;
    }
  }

  /** An atlas from its file's text or parsed JSON, and the image of each page, in order. */
  static fromData(image: GameImage | readonly GameImage[], data: string | object): SpriteAtlas {
    const images = [image].flat().map((page) => checkInstance('image', page, GameImage, 'a GameImage'));
    const url = `the atlas of ${images[0]?.name}`;
    const parsed = typeof data === 'string' ? parseAtlas(url, data) : blaming(url, () => readJsonAtlas(data));
    if (images.length !== parsed.pages.length) refuse('The number of images', `${parsed.pages.length}`, images.length);
    return new SpriteAtlas([{ url, data: parsed, images }]);
  }

  /** Whether `sprite(name)` would find one. */
  has(name: string): boolean {
    return this.#byName.has(name) || this.#sequences.has(name);
  }

  /** A frame. The name of a libGDX sequence gives its first. An unknown name throws, listing the nearest. */
  sprite(name: string): Sprite {
    const frame = this.#byName.get(name) ?? sortNaturally(this.#sequences.get(name) ?? [])[0];
    if (!frame) throw unknownName('frame', name, this.names);
    return frame.sprite;
  }

  /**
   * One of `animationNames`, or else the frames named by a prefix and a number, in natural order. If no name has
   * that form, it takes every name with the prefix. With no argument, it takes every frame.
   */
  animation(tagOrPrefix = '', { stepTime, loop }: AtlasAnimationOptions = {}): SpriteAnimation {
    if (typeof tagOrPrefix !== 'string') refuse('The animation’s name', 'a string', tagOrPrefix);
    const tag = this.#tags.get(tagOrPrefix);
    const frames = tag ? framesOfTag(tag, this.#frames) : this.#framesCalled(tagOrPrefix);
    if (frames.length === 0) throw unknownName('animation', tagOrPrefix, [...this.animationNames, ...this.names]);
    return new SpriteAnimation(
      frames.map(({ sprite, duration = 0.1 }) => ({ sprite, stepTime: stepTime ?? duration })),
      { loop: loop ?? !tag?.repeat },
    );
  }

  /** One of `sliceNames`. An Aseprite slice can move: `frame` counts from 0, and is by default the slice's first. */
  slice(name: string, { frame }: { frame?: number } = {}): AtlasSlice {
    const keys = this.#slices.get(name);
    if (!keys) {
      const whole = this.#byName.get(name);
      if (!whole?.center) throw unknownName('slice', name, this.sliceNames);
      return this.#cutter.ninePatch(whole.sprite, whole.center, whole.options.resolution);
    }
    const last = this.#frames.length - 1;
    const index = checkInteger('frame', frame ?? Math.min(last, Math.max(0, Math.ceil(keys[0].frame))), 0, last);
    const { sprite, options } = this.#frames[index];
    return this.#cutter.slice(sprite, options, keyAt(keys, index) ?? keys[0]);
  }

  /** Disposes its images, which frees their atlas space. Its sprites draw nothing afterwards. */
  dispose(): void {
    for (const image of [...this.images, this.#cutter.blank]) image.dispose();
  }

  #add({ data, images }: AtlasFile): void {
    const pivotKeys = [...(data.slices?.values() ?? [])].find((keys) => keys.some(({ pivot }) => pivot)) ?? [];
    data.pages.forEach((page, pageIndex) => {
      for (const source of page.frames) {
        const sprite = naming('the frame', source.name, () => {
          source.options.pivot ??= pivotOf(source, keyAt(pivotKeys, this.#frames.length));
          return this.#cutter.frame(images[pageIndex], source);
        });
        const frame = Object.assign(source, { sprite });
        this.#frames.push(frame);
        if (!this.#byName.has(frame.name)) this.#byName.set(frame.name, frame);
        if (frame.sequence === undefined) continue;
        if (!this.#sequences.has(frame.sequence)) this.#sequences.set(frame.sequence, []);
        this.#sequences.get(frame.sequence)?.push(frame);
      }
    });
    for (const [name, list] of data.animations ?? []) this.#lists.set(name, joinLists(this.#lists.get(name), list));
  }

  #check(): void {
    if (this.#frames.length === 0) throw new RangeError('it has no frames');
    for (const [name, list] of this.#lists) {
      const missing = list.find((frame) => !this.#byName.has(frame));
      if (missing !== undefined) throw new RangeError(`the animation "${name}" lists "${missing}", which is no frame`);
      if (list.length === 0) this.#lists.delete(name);
    }
  }

  #framesCalled(prefix: string): Frame[] {
    const list = this.#lists.get(prefix);
    if (list) return list.map((name) => this.#byName.get(name) as Frame);
    // Frames with durations come from a timeline, whose order is the file's.
    if (prefix === '' && this.#frames[0].duration) return this.#frames;
    const matching = this.#sequences.get(prefix) ?? this.#frames.filter(({ name }) => name.startsWith(prefix));
    const numbered = prefix === '' ? [] : matching.filter(({ name }) => isNumbered(name, prefix));
    return sortNaturally(numbered.length > 0 ? numbered : matching);
  }
}

/** Aseprite keeps a frame's pivot in a slice. */
function pivotOf({ options }: FrameData, key: SliceKey | undefined): Anchor | undefined {
  const size = options.trim?.size ?? options.srcSize;
  if (!key?.pivot || !size?.x || !size.y) return undefined;
  return new Anchor((key.bounds.left + key.pivot.x) / size.x, (key.bounds.top + key.pivot.y) / size.y);
}
