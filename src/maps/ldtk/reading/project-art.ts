import { AssetError } from '../../../assets/asset-error.js';
import { blaming } from '../../../assets/blaming.js';
import type { ResolveOptions } from '../../../assets/find-image.js';
import { Images } from '../../../assets/images.js';
import { loadNamedImage } from '../../../assets/load-named-image.js';
import type { GameImage } from '../../../draw/images/game-image.js';
import { Rect } from '../../../math/rect.js';
import { naming, readNumber } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readList, readName, readObject } from '../../../sprites/atlas/json-values.js';
import type { Sprite } from '../../../sprites/sprite.js';
import { readObjects } from './json-parts.js';
import type { ProjectData } from './read-project.js';
import { TilesetSheet } from './tileset-sheet.js';

/** By a tileset's uid: whether a layer draws from it. */
export type TilesetNeeds = Map<unknown, boolean>;

/** The images of one project. Each is loaded once, when a level first needs it. */
export class ProjectArt {
  readonly #images = new Images();
  readonly #definitions: ReadonlyMap<unknown, JsonObject>;
  readonly #paths: string[];
  readonly #sheets = new Map<unknown, TilesetSheet>();
  readonly #doneWithout = new Set<unknown>();

  constructor(
    private readonly url: string,
    { definitions, entries }: ProjectData,
    private readonly resolve: ResolveOptions['resolve'],
  ) {
    this.#definitions = definitions.tilesets;
    const paths = [...definitions.tilesets.values()].map((def) => def.relPath);
    this.#paths = [...paths, ...entries.map(({ json }) => json.bgRelPath)].filter((path) => typeof path === 'string');
  }

  /** `path` is from the project's folder, and `role` says what the image is to the project. */
  image(path: string, role: string, signal?: AbortSignal): Promise<GameImage> {
    const reference = { from: this.url, name: path, role, among: this.#paths };
    return this.#images._obtain(path, (signal) => loadNamedImage(reference, { resolve: this.resolve, signal }), signal);
  }

  /** Loads tilesets. One that no layer draws from may be the editor's alone, so its absence is only a warning. */
  async loadTilesets(needs: TilesetNeeds, signal?: AbortSignal): Promise<void> {
    const loads = [...needs].map(async ([uid, isDrawn]) => {
      const def = this.#definitions.get(uid);
      if (!def?.relPath || this.#sheets.has(uid) || (this.#doneWithout.has(uid) && !isDrawn)) return;
      const [name, path] = blaming(this.url, () => ['identifier', 'relPath'].map((key) => readName(key, def[key])));
      try {
        const image = await this.image(path, `the image of the tileset "${name}"`, signal);
        const make = () => naming('the tileset', name, () => new TilesetSheet(def, image));
        this.#sheets.set(uid, this.#sheets.get(uid) ?? blaming(this.url, make));
      } catch (error) {
        if (isDrawn || !(error instanceof AssetError)) throw error;
        this.#doneWithout.add(uid);
        console.warn(`No layer draws from the tileset "${name}", so it is left out. ${error.message}`);
      }
    });
    // All are awaited, so that none arrives after a failed project has been disposed.
    for (const result of await Promise.allSettled(loads)) if (result.status === 'rejected') throw result.reason;
  }

  /** A tileset that has been loaded. Undefined for one with no image, such as the editor's own icons. */
  sheet(uid: unknown, isDrawn: boolean): TilesetSheet | undefined {
    if (this.#definitions.has(uid) || !isDrawn) return this.#sheets.get(uid);
    throw new RangeError(`the project has no tileset with the uid ${JSON.stringify(uid)}`);
  }

  /** The picture of an entity or of a tile field. */
  sprite(value: unknown): Sprite | null {
    if (value == null) return null;
    const json = readObject('A tile', value);
    // Before LDtk 1.0 the rectangle was a list.
    const numbers = json.srcRect ? readList('srcRect', json.srcRect) : [json.x, json.y, json.w, json.h];
    const [x, y, width, height] = [0, 1, 2, 3].map((i) => readNumber('A tile’s rectangle', numbers[i]));
    return this.#sheets.get(json.tilesetUid)?.spriteOf(Rect.fromLTWH(x, y, width, height)) ?? null;
  }

  dispose(): void {
    this.#images.clearAll();
  }
}

/** Adds the tilesets that a level's JSON refers to. */
export function noteTilesets(level: JsonObject, needs: TilesetNeeds): TilesetNeeds {
  const note = (uid: unknown, isDrawn = false) => needs.set(uid, needs.get(uid) || isDrawn);
  const noteSprites = ({ __tile, fieldInstances }: JsonObject) => {
    const values = readObjects('fieldInstances', fieldInstances).flatMap((field) => field.__value);
    for (const value of [__tile, ...values]) note((value as JsonObject | null)?.tilesetUid);
  };
  noteSprites(level);
  for (const layer of readObjects('layerInstances', level.layerInstances)) {
    note(
      layer.__tilesetDefUid,
      ['gridTiles', 'autoLayerTiles'].some((key) => readList(key, layer[key]).length > 0),
    );
    readObjects('entityInstances', layer.entityInstances).forEach(noteSprites);
  }
  return needs;
}
