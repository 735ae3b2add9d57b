import type { GameImage } from '../../../draw/images/game-image.js';
import { Anchor } from '../../../math/anchor.js';
import { Rect } from '../../../math/rect.js';
import type { Point } from '../../../math/vector2.js';
import { readNumber } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readList, readName } from '../../../sprites/atlas/json-values.js';
import { PackedSprite } from '../../../sprites/packed-sprite.js';
import type { Sprite } from '../../../sprites/sprite.js';
import { Tileset } from '../../../tiles/tilesets/tileset.js';
import { readObjects, readSide } from './json-parts.js';

const MAX_TILES = 2 ** 18;

/** One of a project's tilesets, with its image. Its tiles have the editor's ids. */
export class TilesetSheet {
  readonly tileset: Tileset;
  /** The side of a tile, in pixels. */
  readonly side: number;
  readonly #padding: number;
  readonly #step: number;
  readonly #columns: number;
  readonly #sprites = new Map<string, Sprite>();

  constructor(
    def: JsonObject,
    private readonly image: GameImage,
  ) {
    const side = readSide('tileGridSize', def.tileGridSize);
    const [margin, spacing] = ['padding', 'spacing'].map((key) => readSide(key, def[key] ?? 0, 0));
    this.side = side;
    this.#padding = margin;
    this.#step = side + spacing;
    // The editor counts a last column or row that the image cuts short.
    const begun = (length: number) => Math.max(0, Math.ceil((length - 2 * margin) / this.#step));
    const whole = (length: number) => Math.floor((length - margin + spacing) / this.#step);
    this.#columns = begun(readSide('pxWid', def.pxWid ?? image.width));
    const count = this.#columns * begun(image.height);
    if (count > MAX_TILES) throw new RangeError(`it has over ${MAX_TILES} tiles, the limit`);
    const isPlain = count > 0 && this.#columns === whole(image.width) && begun(image.height) === whole(image.height);
    const tiles: Record<number, { sprite?: Sprite; properties?: Record<string, unknown> }> = {};
    for (let id = 0; id < count && !isPlain; id++) {
      const [x, y] = [id % this.#columns, Math.floor(id / this.#columns)].map((cell) => margin + cell * this.#step);
      if (x < image.width) tiles[id] = { sprite: this.#cut(Rect.fromLTWH(x, y, side, side)) };
    }
    for (const [id, key, value] of propertiesOf(def)) {
      // Tags outlive the tiles that a smaller image has lost.
      if (!(isPlain ? Number.isInteger(id) && id >= 0 && id < count : tiles[id])) continue;
      tiles[id] ??= {};
      tiles[id].properties ??= Object.create(null) as Record<string, unknown>;
      tiles[id].properties[key] = value;
    }
    const name = readName('identifier', def.identifier);
    this.tileset = new Tileset(
      isPlain ? { name, tiles, image, tileSize: { x: side, y: side }, margin, spacing } : { name, tiles },
    );
  }

  /** The id of the tile whose corner is at `source` in the image. `savedId` is what the file calls it. */
  idAt(source: Point, savedId: number | undefined): number {
    const column = (source.x - this.#padding) / this.#step;
    const row = (source.y - this.#padding) / this.#step;
    const id = row * this.#columns + column;
    const { tileset, image } = this;
    const isThere = Number.isInteger(column) && Number.isInteger(row) && column >= 0 && column < this.#columns;
    if (isThere && tileset.getTile(id) && tileset.getTile(savedId ?? id)) return id;
    throw new RangeError(
      `tile ${savedId ?? id}, from (${source.x}, ${source.y}), is not in the tileset "${tileset.name}", ` +
        `whose ${image.width}×${image.height} px image has tiles 0 to ${tileset.idCount - 1}`,
    );
  }

  /** A rectangle of the image. Asking twice gives the same sprite. */
  spriteOf(area: Rect): Sprite {
    const sprite = this.#sprites.get(`${area}`) ?? this.#cut(area);
    this.#sprites.set(`${area}`, sprite);
    return sprite;
  }

  /** What lies past the image's edge is clear. */
  #cut({ left: x, top: y, size }: Rect): Sprite {
    const { image } = this;
    const srcSize = { x: Math.min(size.x, image.width - x), y: Math.min(size.y, image.height - y) };
    return new PackedSprite(image, { srcPosition: { x, y }, srcSize, trim: { size, offset: Anchor.topLeft } });
  }
}

/** A tile's id, a key and a value, for each enum tag and each piece of custom data. */
function* propertiesOf(def: JsonObject): Generator<[number, string, unknown]> {
  for (const { enumValueId, tileIds } of readObjects('enumTags', def.enumTags)) {
    for (const id of readList('tileIds', tileIds))
      yield [readNumber('A tagged tile', id), readName('A tag', enumValueId), true];
  }
  for (const { tileId, data } of readObjects('customData', def.customData)) {
    yield [readNumber('tileId', tileId), 'customData', data];
  }
}
