import { GameImage } from '../../draw/images/game-image.js';
import { checkInstance, checkNonNegative, checkPositive } from '../../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import { Sprite } from '../../sprites/sprite.js';

/** An image cut into rows of equal tiles. */
export class TileSheet {
  readonly columns: number;
  readonly count: number;
  private readonly size: Vector2;
  private readonly margin: number;
  private readonly spacing: number;

  constructor(
    private readonly image: GameImage,
    { tileSize, margin = 0, spacing = 0 }: { tileSize?: Point; margin?: number; spacing?: number },
  ) {
    checkInstance('A tileset’s image', image, GameImage, 'a GameImage from images.load');
    const { x, y } = checkPoint('tileSize', tileSize as Point);
    this.size = new Vector2(checkPositive('tileSize.x', x), checkPositive('tileSize.y', y));
    this.margin = checkNonNegative('margin', margin);
    this.spacing = checkNonNegative('spacing', spacing);
    this.columns = Math.floor((image.width - margin + spacing) / (x + spacing));
    this.count = this.columns * Math.floor((image.height - margin + spacing) / (y + spacing));
    if (this.columns > 0 && this.count > 0) return;
    throw new RangeError(`No ${x}×${y} px tile fits in "${image.name}", which is ${image.width}×${image.height} px.`);
  }

  cut(id: number): Sprite | undefined {
    if (!(Number.isInteger(id) && id >= 0 && id < this.count)) return undefined;
    const { columns, size, margin, spacing } = this;
    const x = margin + (id % columns) * (size.x + spacing);
    const y = margin + Math.floor(id / columns) * (size.y + spacing);
    return new Sprite(this.image, { srcPosition: { x, y }, srcSize: size });
  }
}
