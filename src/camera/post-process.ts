import type { Canvas } from '../draw/canvas.js';
import type { FragmentShader } from '../draw/paint/fragment-shader.js';
import { Paint } from '../draw/paint/paint.js';
import { RenderTexture } from '../draw/targets/render-texture.js';
import { identityMatrix } from '../math/matrix.js';
import { Rect } from '../math/rect.js';
import type { Point } from '../math/vector2.js';

/** Runs all that a camera shows, but for its HUD, through a shader. */
export class PostProcess {
  readonly shader: FragmentShader;
  readonly #paint: Paint;
  readonly #transform = identityMatrix();
  #texture: RenderTexture | undefined;

  constructor({ shader }: { shader: FragmentShader }) {
    this.shader = shader;
    this.#paint = new Paint({ shader });
  }

  /** @internal Draws `scene`, which covers `size`, at the resolution of the screen. */
  render(canvas: Canvas, size: Point, scene: (canvas: Canvas) => void): void {
    const [a, b, c, d] = canvas.getTransform(this.#transform);
    const limit = canvas.writer.atlas.maxTextureSize;
    const width = Math.min(limit, Math.round(size.x * Math.hypot(a, b)));
    const height = Math.min(limit, Math.round(size.y * Math.hypot(c, d)));
    if (!(width > 0 && height > 0)) return;
    if (this.#texture?.width !== width || this.#texture.height !== height) {
      this.release();
      this.#texture = new RenderTexture({ width, height });
    }
    canvas.renderTo(this.#texture, () => {
      canvas.scale(width / size.x, height / size.y);
      scene(canvas);
    });
    canvas.drawImageRect(
      this.#texture,
      Rect.fromLTWH(0, 0, width, height),
      Rect.fromLTWH(0, 0, size.x, size.y),
      this.#paint,
    );
  }

  /** @internal Frees its texture, until it is next used. */
  release(): void {
    this.#texture?.dispose();
    this.#texture = undefined;
  }
}
