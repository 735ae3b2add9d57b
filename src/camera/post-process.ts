import type { Canvas } from '../draw/canvas.js';
import { Paint } from '../draw/paint/paint.js';
import { Passes } from '../draw/targets/passes.js';
import { FragmentShader } from '../gpu/effects/fragment-shader.js';
import { checkInstance, checkInteger } from '../math/checks.js';
import type { Point } from '../math/vector2.js';

/** Runs all that a camera shows, but for its HUD, through a shader or a chain of them. Cameras can share one. */
export class PostProcess {
  /** The first of `shaders`. */
  readonly shader: FragmentShader;
  readonly shaders: readonly FragmentShader[];
  readonly #paints: Paint[];

  constructor({ shader }: { shader: FragmentShader });
  /** Each shader is a pass over the picture that the one before it made. */
  constructor(options: { shaders: readonly FragmentShader[] });
  constructor(options: { shader: FragmentShader } | { shaders: readonly FragmentShader[] }) {
    const shaders = 'shaders' in options ? options.shaders : [options.shader];
    checkInteger('The number of a post-process’s shaders', shaders?.length, 1);
    this.shaders = shaders.map((shader) => checkInstance('shader', shader, FragmentShader, 'a FragmentShader'));
    this.shader = shaders[0];
    this.#paints = shaders.map((shader) => new Paint({ shader }));
  }

  /** @internal Draws `scene`, which covers `size`, at the resolution of the screen. */
  render(canvas: Canvas, size: Point, scene: (canvas: Canvas) => void): void {
    const { view, atlas } = canvas;
    const passes = canvas.parts.of(Passes);
    const paints = this.#paints;
    const width = Math.min(atlas.maxTextureSize, Math.round(size.x * Math.hypot(view.a, view.b)));
    const height = Math.min(atlas.maxTextureSize, Math.round(size.y * Math.hypot(view.c, view.d)));
    if (!(width > 0 && height > 0)) return;
    let picture = passes.capture(width, height, () => {
      canvas.scale(width / size.x, height / size.y);
      scene(canvas);
    });
    for (let i = 0; i < paints.length - 1; i++) picture = passes.transform(picture, paints[i]);
    canvas.drawRegion(picture.region, 0, 0, size.x, size.y, paints[paints.length - 1]);
    picture.release();
  }
}
