import type { Canvas } from '../draw/canvas.js';
import { ImageRegion } from '../draw/images/image-region.js';
import type { Paint } from '../draw/paint/paint.js';
import { RenderTexture } from '../draw/targets/render-texture.js';
import type { Point } from '../math/vector2.js';

/** The longest side, in pixels, of the picture of a box. */
const MAX_SIDE = 4096;
/** Textures come in steps of this, so that a zoom does not need a new one in every frame. */
const STEP = 64;
/** A kept picture is redrawn during a zoom once it is this many times too coarse or too fine. */
const MAX_STRETCH = 1.5;

/** What one camera sees of a `TextureLayer`, in a texture. */
export class LayerPicture {
  /** Whether it may be shown again without being redrawn. */
  isKept = false;
  private texture: RenderTexture | undefined;
  private region: ImageRegion | undefined;
  /** From the layer's coordinates to the texture's pixels. */
  private readonly matrix = new Float64Array(6);
  /** The part of the texture in use. */
  private width = 0;
  private height = 0;
  /** The pixels per unit that the last frame asked for. */
  private wantedX = 0.5;
  private wantedY = 0.5;

  constructor(private readonly drawScene: (canvas: Canvas) => void) {}

  /** Captures all that the clip lets through, pixel for pixel. */
  showView(canvas: Canvas, paint: Paint): void {
    const { writer } = canvas;
    const { a, b, c, d, e, f, clip } = writer.state;
    const { left, top } = clip;
    const { matrix } = this;
    this.width = clip.right - left;
    this.height = clip.bottom - top;
    if (this.width === 0 || this.height === 0) return;
    matrix[0] = a;
    matrix[1] = b;
    matrix[2] = c;
    matrix[3] = d;
    matrix[4] = e - left;
    matrix[5] = f - top;
    this.capture(canvas);
    this.isKept = false;
    writer.x = left;
    writer.y = top;
    writer.ux = this.width;
    writer.vy = this.height;
    writer.uy = writer.vx = 0;
    writer.image(this.region as ImageRegion, paint);
  }

  /** Captures the box from (0, 0) to `size`, unless it is out of view or the last picture will do. */
  showBox(canvas: Canvas, size: Point, paint: Paint): void {
    const { writer } = canvas;
    const { a, b, c, d, e, f } = writer.state;
    const { matrix } = this;
    writer.setBox(0, 0, size.x, size.y);
    const most = Math.min(MAX_SIDE, writer.atlas.maxTextureSize) - 1;
    const scaleX = Math.min(Math.sqrt(a * a + b * b), most / size.x);
    const scaleY = Math.min(Math.sqrt(c * c + d * d), most / size.y);
    if (!(writer.isVisible() && scaleX > 0 && scaleY > 0)) return;
    const stretch = Math.max(scaleX / matrix[0], matrix[0] / scaleX, scaleY / matrix[3], matrix[3] / scaleY);
    const isZooming = Math.abs(scaleX / this.wantedX - 1) + Math.abs(scaleY / this.wantedY - 1) > 1e-6;
    this.wantedX = scaleX;
    this.wantedY = scaleY;
    if (!this.isKept || this.texture?.needsRedraw || stretch > (isZooming ? MAX_STRETCH : 1.001)) {
      // An upright picture is lined up with the screen's pixels, so that showing it blurs nothing.
      const isUpright = b === 0 && c === 0;
      matrix[0] = scaleX;
      matrix[3] = scaleY;
      matrix[1] = matrix[2] = 0;
      matrix[4] = isUpright ? e * Math.sign(a) - Math.floor(e * Math.sign(a)) : 0;
      matrix[5] = isUpright ? f * Math.sign(d) - Math.floor(f * Math.sign(d)) : 0;
      this.width = Math.max(1, Math.ceil(matrix[4] + size.x * scaleX - 1e-6));
      this.height = Math.max(1, Math.ceil(matrix[5] + size.y * scaleY - 1e-6));
      this.capture(canvas);
    }
    writer.setBox(-matrix[4] / matrix[0], -matrix[5] / matrix[3], this.width / matrix[0], this.height / matrix[3]);
    writer.image(this.region as ImageRegion, paint);
  }

  dispose(): void {
    this.texture?.dispose();
  }

  private capture(canvas: Canvas): void {
    const { writer } = canvas;
    const texture = this.roomyTexture();
    this.region ??= new ImageRegion(texture);
    this.region.image = texture;
    this.region.width = this.width;
    this.region.height = this.height;
    this.region.slot = null;
    const wasProvisional = writer.isProvisional;
    writer.isProvisional = false;
    canvas.renderTo(texture, this.drawInTexture);
    this.isKept = !writer.isProvisional;
    writer.isProvisional ||= wasProvisional;
  }

  private readonly drawInTexture = (canvas: Canvas): void => {
    canvas.transform(this.matrix);
    this.drawScene(canvas);
  };

  private roomyTexture(): RenderTexture {
    const width = Math.ceil(this.width / STEP) * STEP;
    const height = Math.ceil(this.height / STEP) * STEP;
    const old = this.texture;
    if (old && old.width >= width && old.height >= height && old.width * old.height <= 4 * width * height) return old;
    old?.dispose();
    this.texture = new RenderTexture({ width, height });
    return this.texture;
  }
}
