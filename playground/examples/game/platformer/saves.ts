import { createBindings } from './controls.js';

const KEY = 'foxfire';
const VERSION = 1;

/** The part of `localStorage` that the game uses. */
export type SaveStorage = Pick<Storage, 'getItem' | 'setItem'>;

export interface Settings {
  music: number;
  sounds: number;
  hasScreenEffects: boolean;
}

interface SaveFile {
  version: number;
  bestTimes: Record<string, number>;
  settings: Settings;
  bindings: object;
}

/** Best times, settings and controls. Whatever goes wrong with the storage, they work until the page closes. */
export class Saves {
  /** Seconds, by the name of the land. */
  readonly bestTimes = new Map<string, number>();
  readonly settings: Settings = { music: 0.5, sounds: 0.8, hasScreenEffects: true };
  readonly bindings = createBindings();
  /** Why nothing is being saved, for the player to read. Empty when all is well. */
  problem = '';
  /** The storage holds something that this version cannot read. Only `overwrite` replaces it. */
  isUnreadable = false;

  constructor(private readonly storage?: SaveStorage) {
    const file = this.read();
    Object.assign(this.settings, file?.settings);
    this.bindings.load(file?.bindings);
    this.bindings.addListener(() => this.save());
  }

  /** Returns whether it is the best so far. */
  addTime(land: string, seconds: number): boolean {
    this.keepIfBest(land, seconds);
    this.save();
    return this.bestTimes.get(land) === seconds;
  }

  /** Reads first, since another tab may have saved a better time, or a later version. */
  save(): void {
    this.read();
    if (!this.problem) this.overwrite();
  }

  overwrite(): void {
    const { settings, bindings } = this;
    const file: SaveFile = { version: VERSION, bestTimes: Object.fromEntries(this.bestTimes), settings, bindings };
    try {
      this.storage?.setItem(KEY, JSON.stringify(file));
      this.read();
    } catch {
      this.problem = 'Saving failed. The storage may be full.';
    }
  }

  private read(): SaveFile | null {
    let text: string | null | undefined;
    try {
      text = this.storage?.getItem(KEY);
    } catch {
      // The same as having no storage.
    }
    const file = typeof text === 'string' ? parse(text) : null;
    this.isUnreadable = typeof file === 'string';
    if (typeof file === 'string') {
      this.problem = `${file} It is kept, and nothing new is saved.`;
      return null;
    }
    this.problem = text === undefined ? 'No storage here: times last until you leave.' : '';
    for (const [land, seconds] of Object.entries(file?.bestTimes ?? {})) this.keepIfBest(land, seconds);
    return file;
  }

  private keepIfBest(land: string, seconds: number): void {
    this.bestTimes.set(land, Math.min(seconds, this.bestTimes.get(land) ?? Infinity));
  }
}

/** The file, or what is wrong with it. */
function parse(text: string): SaveFile | string {
  const isVolume = (value: unknown) => typeof value === 'number' && value >= 0 && value <= 1;
  const isTime = (value: unknown) => Number.isFinite(value) && (value as number) > 0;
  try {
    const file: SaveFile = JSON.parse(text);
    if (file.version > VERSION) return 'The save is from a newer version.';
    const { music, sounds, hasScreenEffects } = file.settings;
    createBindings().load(file.bindings);
    const hasSettings = isVolume(music) && isVolume(sounds) && typeof hasScreenEffects === 'boolean';
    if (file.version === VERSION && hasSettings && Object.values(file.bestTimes).every(isTime)) return file;
  } catch {
    // It is no JSON, or lacks a part, or its bindings are refused.
  }
  return 'The save is damaged.';
}
