import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import { Passes } from '../draw/targets/passes.js';
import type { RenderTarget } from '../draw/targets/render-target-pool.js';
import type { Point } from '../math/vector2.js';

/** The longest side, in pixels, of the picture of a box. */
const MAX_SIDE = 4096;
/** A kept picture is redrawn during a zoom once it is this many times too coarse or too fine. */
const MAX_STRETCH = 1.5;

/** What one camera sees of a `TextureLayer`, in a pooled texture. */
export class LayerPicture {
  /** Whether it may be shown again without being redrawn. */
  isKept = false;
  private target: RenderTarget | undefined;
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
    const { a, b, c, d, e, f, clip } = canvas.view;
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
    const { region } = this.capture(canvas);
    canvas.save();
    canvas.setTransform(1, 0, 0, 1, 0, 0);
    canvas.drawRegion(region, left, top, this.width, this.height, paint);
    canvas.restore();
    this.release();
  }

  /** Captures the box from (0, 0) to `size`, unless it is out of view or the last picture will do. */
  showBox(canvas: Canvas, size: Point, paint: Paint): void {
    const { a, b, c, d, e, f } = canvas.view;
    const { matrix } = this;
    const most = Math.min(MAX_SIDE, canvas.atlas.maxTextureSize) - 1;
    const scaleX = Math.min(Math.sqrt(a * a + b * b), most / size.x);
    const scaleY = Math.min(Math.sqrt(c * c + d * d), most / size.y);
    if (!(canvas.mayShow(0, 0, size.x, size.y) && scaleX > 0 && scaleY > 0)) return;
    const stretch = Math.max(scaleX / matrix[0], matrix[0] / scaleX, scaleY / matrix[3], matrix[3] / scaleY);
    const isZooming = Math.abs(scaleX / this.wantedX - 1) + Math.abs(scaleY / this.wantedY - 1) > 1e-6;
    this.wantedX = scaleX;
    this.wantedY = scaleY;
    let { target } = this;
    if (!target || !this.isKept || target.texture.needsRedraw || stretch > (isZooming ? MAX_STRETCH : 1.001)) {
      // An upright picture is lined up with the screen's pixels, so that showing it blurs nothing.
      const isUpright = b === 0 && c === 0;
      matrix[0] = scaleX;
      matrix[3] = scaleY;
      matrix[1] = matrix[2] = 0;
      matrix[4] = isUpright ? e * Math.sign(a) - Math.floor(e * Math.sign(a)) : 0;
      matrix[5] = isUpright ? f * Math.sign(d) - Math.floor(f * Math.sign(d)) : 0;
      this.width = Math.max(1, Math.ceil(matrix[4] + size.x * scaleX - 1e-6));
      this.height = Math.max(1, Math.ceil(matrix[5] + size.y * scaleY - 1e-6));
      target = this.capture(canvas);
    }
    canvas.drawRegion(
      target.region,
      -matrix[4] / matrix[0],
      -matrix[5] / matrix[3],
      this.width / matrix[0],
      this.height / matrix[3],
      paint,
    );
  }

  /** Gives its texture back to the pool. */
  release(): void {
    this.target?.release();
    this.target = undefined;
  }

  private capture(canvas: Canvas): RenderTarget {
    this.release();
    this.target = canvas.parts.of(Passes).capture(this.width, this.height, this.drawInTexture);
    this.isKept = !this.target.isProvisional;
    return this.target;
  }

  private readonly drawInTexture = (canvas: Canvas): void => {
    canvas.transform(this.matrix);
    canvas.budget.keptTextures++;
    try {
      this.drawScene(canvas);
    } finally {
      canvas.budget.keptTextures--;
    }
  };
}
