import type { GameImage } from '../../draw/images/game-image.js';
import { checkChoice, checkInteger, checkNonNegative } from '../../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import { checkSprite, type Sprite } from '../../sprites/sprite.js';
import { TileFlags } from './tile-flags.js';
import { checkShape, type TileFrame, type TileOptions, type TileShape } from './tile-options.js';
import { TileSheet } from './tile-sheet.js';

/** The settings of a {@link Tileset}. Give an `image` and a `tileSize`, or `sprites`, or a sprite in each of `tiles`. */
export interface TilesetOptions {
  /** For messages. Default: the image's. */
  name?: string;
  /** A sheet, cut into rows of tiles that count from 0. */
  image?: GameImage;
  /** Of one tile of `image`, in pixels. */
  tileSize?: Point;
  /** Pixels before the first row and column of `image`. Default 0. */
  margin?: number;
  /** Pixels between the tiles of `image`. Default 0. */
  spacing?: number;
  /** In place of an image: a tile for each sprite, counted from 0. They may have any size. */
  sprites?: readonly Sprite[];
  /** Details of single tiles, by their id within this tileset. With no image, the ids may have gaps. */
  tiles?: Readonly<Record<number, TileOptions>>;
  /** Moves every tile from the bottom-left corner of its cell. Flips do not mirror it. Default (0, 0). */
  offset?: Point;
  /** Whether a tile keeps its own size, or is scaled to the cell. Default `tile`. */
  renderSize?: 'tile' | 'grid';
  /** When scaled to the cell: `fit` keeps the proportions, and centres. Default `stretch`. */
  fillMode?: 'stretch' | 'fit';
  properties?: Readonly<Record<string, unknown>>;
}

/** The tiles that layers are made of: a sheet, or a collection of sprites. Any number of layers can share it. */
export class Tileset {
  readonly name: string;
  /** Tiles in a row of the image; 0 for a collection. */
  readonly columns: number;
  /** One more than its highest id. */
  readonly idCount: number;
  readonly offset: Readonly<Vector2>;
  readonly renderSize: 'tile' | 'grid';
  readonly fillMode: 'stretch' | 'fit';
  readonly properties: Readonly<Record<string, unknown>>;
  readonly #tiles = new Map<number, Tile>();
  readonly #sheet: TileSheet | undefined;

  constructor(options: TilesetOptions) {
    const { image, sprites = [], tiles = {}, offset = { x: 0, y: 0 } } = options;
    this.#sheet = image === undefined ? undefined : new TileSheet(image, options);
    this.name = options.name ?? image?.name ?? 'unnamed';
    this.columns = this.#sheet?.columns ?? 0;
    this.offset = Vector2.from(checkPoint('offset', offset));
    this.renderSize = checkChoice('renderSize', options.renderSize ?? 'tile', ['tile', 'grid']);
    this.fillMode = checkChoice('fillMode', options.fillMode ?? 'stretch', ['stretch', 'fit']);
    this.properties = options.properties ?? {};
    for (const [id, sprite] of sprites.entries()) this.#tiles.set(id, new Tile(this, id, checkSprite(sprite)));
    let idCount = Math.max(this.#sheet?.count ?? 0, sprites.length);
    for (const [key, details] of Object.entries(tiles)) {
      const id = checkInteger('A key of tiles', Number(key), 0, TileFlags.idMask);
      const sprite = details.sprite ?? this.#existing(id, 'tiles describes').sprite;
      this.#tiles.set(id, new Tile(this, id, checkSprite(sprite), details));
      idCount = Math.max(idCount, id + 1);
    }
    this.idCount = idCount;
    for (const tile of [...this.#tiles.values()]) {
      for (const { id, duration } of tile.animation) {
        this.#existing(id, `The animation of tile ${tile.id} shows`);
        checkNonNegative('A frame’s duration', duration);
      }
    }
  }

  /** The tile of an id, counted from 0 within this tileset. Null if it has none. */
  getTile(id: number): Tile | null {
    const known = this.#tiles.get(id);
    if (known) return known;
    const sprite = this.#sheet?.cut(id);
    if (!sprite) return null;
    const tile = new Tile(this, id, sprite);
    this.#tiles.set(id, tile);
    return tile;
  }

  #existing(id: number, subject: string): Tile {
    const tile = this.getTile(id);
    if (tile) return tile;
    throw new RangeError(`${subject} tile ${id}, which the tileset "${this.name}" does not have.`);
  }
}

/** A tile of a {@link Tileset}. It never changes, and all cells that show it share it. */
export class Tile {
  readonly class: string;
  readonly properties: Readonly<Record<string, unknown>>;
  /** Empty for a still tile. */
  readonly animation: readonly TileFrame[];
  readonly shapes: readonly TileShape[];
  readonly #period: number;

  /** @internal */
  constructor(
    readonly tileset: Tileset,
    /** Counted from 0 within its tileset. */
    readonly id: number,
    readonly sprite: Sprite,
    options: TileOptions = {},
  ) {
    this.class = options.class ?? '';
    this.properties = options.properties ?? {};
    this.animation = [...(options.animation ?? [])];
    this.shapes = (options.shapes ?? []).map(checkShape);
    this.#period = this.animation.reduce((sum, { duration }) => sum + duration, 0);
  }

  /** The tile that shows in its place, `time` seconds into the animation. */
  frameAt(time: number): Tile {
    const { animation } = this;
    if (animation.length === 0) return this;
    // A sum of ticks falls a rounding error short of the moment that it stands for.
    let rest = (time + 1e-9) % this.#period;
    if (rest < 0) rest += this.#period;
    let index = 0;
    while (index < animation.length - 1 && rest >= animation[index].duration) rest -= animation[index++].duration;
    return this.tileset.getTile(animation[index].id) as Tile;
  }
}
