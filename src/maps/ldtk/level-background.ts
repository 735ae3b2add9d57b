import { Component } from '../../components/component.js';
import type { Canvas } from '../../draw/canvas.js';
import { GameImage } from '../../draw/images/game-image.js';
import { ImageRegion } from '../../draw/images/image-region.js';
import type { Paint } from '../../draw/paint/paint.js';
import { VisibleBox } from '../../draw/visible-box.js';
import { Rect } from '../../math/rect.js';
import type { LdtkBackground, LdtkLevel } from './ldtk-level.js';

/** Draws a level's colour, and its background image over that. */
export class LevelBackground extends Component {
  readonly #area: Rect;
  readonly #color: ImageRegion;
  readonly #picture: LdtkBackground | null;
  readonly #whole: ImageRegion | undefined;
  readonly #paint: Paint | undefined;
  readonly #visible = new VisibleBox();

  constructor({ size, backgroundColor, backgroundImage }: LdtkLevel, paint: Paint | undefined) {
    super();
    this.#area = Rect.fromLTWH(0, 0, size.x, size.y);
    // An image has hard edges, unlike a rectangle, so no line shows between two levels.
    const pixels = Uint8Array.of(backgroundColor.r, backgroundColor.g, backgroundColor.b, 255);
    this.#color = new ImageRegion(
      new GameImage({ name: 'a level’s colour', width: 1, height: 1, pixels, transient: true }),
    );
    this.#picture = backgroundImage;
    this.#whole = backgroundImage?.repeats ? new ImageRegion(backgroundImage.image) : undefined;
    this.#paint = paint;
  }

  override render(canvas: Canvas): void {
    const picture = this.#picture;
    const paint = this.#paint ?? canvas.plainPaint;
    canvas.drawRegion(this.#color, 0, 0, this.#area.width, this.#area.height, paint);
    if (!picture) return;
    if (this.#whole) this.#repeat(canvas, this.#whole, picture, paint);
    else canvas.drawImageRect(picture.image, picture.source, picture.destination, paint);
  }

  #repeat(canvas: Canvas, whole: ImageRegion, { source, destination }: LdtkBackground, paint: Paint): void {
    const visible = this.#visible;
    canvas.clipRect(this.#area);
    if (!visible.read(canvas)) return;
    const scaleX = destination.width / source.width;
    const scaleY = destination.height / source.height;
    const width = whole.width * scaleX;
    const height = whole.height * scaleY;
    const left = startOf(destination.left - source.left * scaleX, width, Math.max(0, visible.left));
    const top = startOf(destination.top - source.top * scaleY, height, Math.max(0, visible.top));
    for (let y = top; y < Math.min(this.#area.bottom, visible.bottom); y += height) {
      for (let x = left; x < Math.min(this.#area.right, visible.right); x += width) {
        canvas.drawRegion(whole, x, y, width, height, paint);
      }
    }
  }
}

/** Where the copy that covers `point` starts, if one starts at `origin`. */
function startOf(origin: number, length: number, point: number): number {
  return origin + Math.floor((point - origin) / length) * length;
}
