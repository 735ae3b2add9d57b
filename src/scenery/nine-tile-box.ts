import type { Canvas } from '../draw/canvas.js';
import { ImageRegion } from '../draw/images/image-region.js';
import { Trim } from '../draw/images/trim.js';
import type { Paint } from '../draw/paint/paint.js';
import { checkPositive } from '../math/checks.js';
import { identityMatrix, transformPoint, untransformPoint } from '../math/matrix.js';
import { Rect } from '../math/rect.js';
import type { Point } from '../math/vector2.js';
import { checkSprite, type Sprite } from '../sprites/sprite.js';

/** The settings of a {@link NineTileBox}. */
export interface NineTileBoxOptions {
  sprite: Sprite;
  /** The part that stretches both ways, in the units of `sprite.size`. It may be just a line. Default: inset by `tileSize`. */
  center?: Rect;
  /** The side of a corner in the sprite. Default: a third of its width and of its height. */
  tileSize?: number;
  /** How wide the left corners are drawn; the other borders scale alike. Default: their size in the sprite. */
  destTileSize?: number;
}

/** A sprite cut in nine, to be drawn at any size with its corners unstretched. Components can share one. */
export class NineTileBox {
  readonly sprite: Sprite;
  /** See {@link NineTileBoxOptions.center}. */
  readonly center: Rect;
  readonly #scale: number;
  /** Row by row; null for a part with no pixels. */
  readonly #parts: (ImageRegion | null)[];
  /** The four x and the four y of the cuts, as drawn. */
  readonly #cuts = new Float64Array(8);

  constructor({ sprite, center, tileSize, destTileSize }: NineTileBoxOptions) {
    const { x: width, y: height } = checkSprite(sprite).size;
    const insetX = tileSize === undefined ? width / 3 : checkPositive('tileSize', tileSize);
    const insetY = tileSize ?? height / 3;
    this.sprite = sprite;
    this.center = center ?? Rect.fromLTRB(insetX, insetY, width - insetX, height - insetY);
    const { left, top, right, bottom } = this.center;
    if (!(left >= 0 && top >= 0 && left <= right && top <= bottom && right <= width && bottom <= height)) {
      throw new RangeError(
        `The centre ${this.center} is inside out or outside the sprite, which is ${width}×${height}.`,
      );
    }
    const corner = left || top || width - right || height - bottom || 1;
    this.#scale = destTileSize === undefined ? 1 : checkPositive('destTileSize', destTileSize) / corner;
    const columns = bandsOf(left / width, right / width, sprite.region.frameWidth);
    this.#parts = bandsOf(top / height, bottom / height, sprite.region.frameHeight).flatMap(([top, bottom]) =>
      columns.map(([left, right]) => partOf(sprite.region, Rect.fromLTRB(left, top, right, bottom))),
    );
  }

  /** Where `size` is too small for the corners, they shrink to fit. */
  draw(canvas: Canvas, position: Point, size: Point, paint?: Paint): void {
    const { center, sprite } = this;
    const cuts = this.#cuts;
    if (!(size.x > 0 && size.y > 0)) return;
    const scale = Math.min(
      this.#scale,
      size.x / (sprite.size.x - center.width),
      size.y / (sprite.size.y - center.height),
    );
    cuts[0] = position.x;
    cuts[1] = position.x + center.left * scale;
    cuts[3] = position.x + size.x;
    cuts[2] = cuts[3] - (sprite.size.x - center.right) * scale;
    cuts[4] = position.y;
    cuts[5] = position.y + center.top * scale;
    cuts[7] = position.y + size.y;
    cuts[6] = cuts[7] - (sprite.size.y - center.bottom) * scale;
    for (let i = 0; i < 9; i++) {
      const part = this.#parts[i];
      const x = i % 3;
      const y = 4 + (i - x) / 3;
      if (part === null) continue;
      canvas.drawRegion(
        part,
        cuts[x],
        cuts[y],
        cuts[x + 1] - cuts[x],
        cuts[y + 1] - cuts[y],
        paint ?? canvas.plainPaint,
      );
    }
  }
}

/** The three bands along one side, in fractions of it. Where the corners meet, the pixels along the cut stretch. */
function bandsOf(from: number, to: number, pixels: number): number[][] {
  const beside = [Math.ceil(from * pixels - 1 - 1e-6), Math.floor(to * pixels + 1 + 1e-6)];
  const middle = to - from > 1e-9 ? [from, to] : beside.map((edge) => Math.min(1, Math.max(0, edge / pixels)));
  return [[0, from], middle, [to, 1]];
}

/** The region that shows `part` of a sprite, given in fractions of it. The sprite may be trimmed or turned. */
function partOf(whole: ImageRegion, part: Rect): ImageRegion | null {
  const placement = whole.trim?.matrix ?? identityMatrix();
  const stored = Rect.enclosing(part.corners.map((corner) => untransformPoint(placement, corner)));
  const left = Math.max(0, stored.left);
  const top = Math.max(0, stored.top);
  const width = Math.min(1, stored.right) - left;
  const height = Math.min(1, stored.bottom) - top;
  if (!(width > 1e-9 && height > 1e-9)) return null;
  const x = whole.x + left * whole.width;
  const y = whole.y + top * whole.height;
  const region = new ImageRegion(whole.image, x, y, width * whole.width, height * whole.height);
  if (!whole.trim) return region;
  const origin = transformPoint(placement, { x: left, y: top });
  region.trim = new Trim([
    (placement[0] * width) / part.width,
    (placement[1] * width) / part.height,
    (placement[2] * height) / part.width,
    (placement[3] * height) / part.height,
    (origin.x - part.left) / part.width,
    (origin.y - part.top) / part.height,
  ]);
  return region;
}
