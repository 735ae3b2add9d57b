import { assetUrl, resolveSibling } from '../../assets/asset-url.js';
import { blaming } from '../../assets/blaming.js';
import { fetchText } from '../../assets/decode-text.js';
import type { LoadOptions } from '../../assets/fetch-bytes.js';
import { failedPart, type ResolveOptions } from '../../assets/find-image.js';
import { refuse } from '../../math/checks.js';
import type { Color } from '../../math/color.js';
import { naming } from '../../sprites/atlas/atlas-data.js';
import { type JsonObject, readName } from '../../sprites/atlas/json-values.js';
import type { LdtkLevel, LdtkLevelInfo, LdtkWorld } from './ldtk-level.js';
import { parseFile } from './reading/json-parts.js';
import { noteTilesets, ProjectArt, type TilesetNeeds } from './reading/project-art.js';
import { readBackground, readLevel } from './reading/read-level.js';
import { type Definitions, type ProjectData, readProject } from './reading/read-project.js';

/** A level on its way to being loaded. */
interface Slot {
  readonly info: LdtkLevelInfo;
  /** Its JSON in the project's file, without the layers. */
  readonly header: JsonObject;
  /** All but the background image. */
  contents?: LdtkLevel;
  level?: LdtkLevel;
}

/** An `.ldtk` file: its worlds and levels, with their tilesets. Show a level with an `LdtkLevelComponent`. */
export class LdtkProject {
  /** Those of all worlds, in the editor's order. */
  readonly levelNames: readonly string[];
  /** Their places, sizes and neighbours, known without loading them. */
  readonly levels: readonly LdtkLevelInfo[];
  readonly worlds: readonly LdtkWorld[];
  /** The colour around the levels. */
  readonly backgroundColor: Color;
  readonly #url: string;
  readonly #resolve: ResolveOptions['resolve'];
  readonly #definitions: Definitions;
  readonly #art: ProjectArt;
  readonly #slots: readonly Slot[];
  #isDisposed = false;

  private constructor(url: string, data: ProjectData, { resolve }: ResolveOptions) {
    this.#url = url;
    this.#resolve = resolve;
    this.#definitions = data.definitions;
    this.#art = new ProjectArt(url, data, resolve);
    this.#slots = data.entries.map(({ info, json }) => ({ info, header: { ...json, layerInstances: null } }));
    this.levels = this.#slots.map(({ info }) => info);
    this.levelNames = this.levels.map(({ name }) => name);
    this.worlds = data.worlds;
    this.backgroundColor = data.backgroundColor;
  }

  /**
   * Loads a project and the tilesets of its layers. `url` takes no prefix, and nothing is cached: keep the project,
   * and `dispose` it when done. Rejects with an `AssetError`.
   */
  static async load(url: string, options: ResolveOptions = {}): Promise<LdtkProject> {
    const text = await fetchText(assetUrl(url, ''), options);
    const data = blaming(url, () => readProject(parseFile(text)));
    const project = new LdtkProject(url, data, options);
    try {
      await project.#readEmbedded(data, options.signal);
      options.signal?.throwIfAborted();
      return project;
    } catch (error) {
      project.dispose();
      throw error;
    }
  }

  /**
   * A level, by its name or its iid. The first call loads its background image, and its file if it has its own.
   * A bad file rejects with an `AssetError`, and an unknown name with a `RangeError`.
   */
  async level(name: string, { signal }: LoadOptions = {}): Promise<LdtkLevel> {
    const slot =
      this.#slots.find(({ info }) => info.name === name) ?? this.#slots.find(({ info }) => info.iid === name);
    if (!slot) return refuse('The level', `an iid or one of [${this.levelNames.slice(0, 50).join(', ')}]`, name);
    this.#checkInUse(signal);
    slot.contents ??= await this.#readExternal(slot, signal);
    const level = slot.level ?? (await this.#withBackground(slot.contents, slot.header, signal));
    this.#checkInUse(signal);
    slot.level ??= level;
    return slot.level;
  }

  /** Frees its images. Its levels draw no tiles afterwards. */
  dispose(): void {
    this.#isDisposed = true;
    this.#art.dispose();
  }

  async #readEmbedded({ entries, definitions }: ProjectData, signal?: AbortSignal): Promise<void> {
    const isExternal = ({ layerInstances, externalRelPath }: JsonObject) => !layerInstances && externalRelPath;
    const needs: TilesetNeeds = new Map();
    if (entries.some(({ json }) => isExternal(json))) {
      for (const layer of definitions.layers.values()) needs.set(layer.tilesetDefUid, true);
    }
    const embedded = entries.flatMap(({ json }, i) => (isExternal(json) ? [] : [{ json, slot: this.#slots[i] }]));
    for (const { json, slot } of embedded) blameLevel(this.#url, slot.info, () => noteTilesets(json, needs));
    await this.#art.loadTilesets(needs, signal);
    for (const { json, slot } of embedded) {
      slot.contents = blaming(this.#url, () => readLevel(json, slot.info, definitions, this.#art));
    }
  }

  async #readExternal({ info, header }: Slot, signal?: AbortSignal): Promise<LdtkLevel> {
    const path = blameLevel(this.#url, info, () => readName('externalRelPath', header.externalRelPath));
    const url = this.#resolve?.(path) ?? resolveSibling(this.#url, path);
    const text = await fetchText(url, { signal }).catch(failedPart(this.#url, `the file of the level "${info.name}"`));
    const json = blaming(url, () => parseFile(text));
    const needs = blameLevel(url, info, () => noteTilesets(json, new Map()));
    this.#checkInUse(signal);
    await this.#art.loadTilesets(needs, signal);
    return blaming(url, () => readLevel(json, info, this.#definitions, this.#art));
  }

  async #withBackground(level: LdtkLevel, header: JsonObject, signal?: AbortSignal): Promise<LdtkLevel> {
    if (!header.bgRelPath) return level;
    const path = blameLevel(this.#url, level, () => readName('bgRelPath', header.bgRelPath));
    this.#checkInUse(signal);
    const image = await this.#art.image(path, `the background of the level "${level.name}"`, signal);
    return { ...level, backgroundImage: blameLevel(this.#url, level, () => readBackground(header, level.size, image)) };
  }

  #checkInUse(signal: AbortSignal | undefined): void {
    signal?.throwIfAborted();
    if (this.#isDisposed) throw new Error(`The project ${this.#url.slice(0, 200)} has been disposed.`);
  }
}

/** Runs `read`. What it throws becomes an `AssetError` about that level of the file at `url`. */
function blameLevel<T>(url: string, { name }: LdtkLevelInfo, read: () => T): T {
  return blaming(url, () => naming('the level', name, read));
}
