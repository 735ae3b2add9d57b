import type { PictureBudget } from '../draw/atlas/picture-budget.js';
import { TextureAtlas } from '../draw/atlas/texture-atlas.js';
import { Canvas } from '../draw/canvas.js';
import { USES_PIXEL_ART, USES_PIXELATED } from '../draw/quads/quad-format.js';
import { Color, type ColorLike } from '../math/color.js';
import type { Point } from '../math/vector2.js';
import { Device } from './device.js';
import { Drawers } from './drawers/drawers.js';
import type { FrameCounters, RenderStats } from './render-stats.js';
import { TextureMemory } from './textures/texture-memory.js';

/** What users are told where there is no WebGL2. */
export const NO_WEBGL = 'This game needs WebGL2, which this browser or device does not offer.';

/** The settings of a {@link Renderer}. */
export interface RendererOptions {
  maxAtlasPages: number;
  preserveDrawingBuffer: boolean;
  /** Images are crisp unless their paint says otherwise. */
  isPixelArt: boolean;
  /** Gets what a render texture's `onLost` throws. */
  onError(error: unknown): void;
}

/** Owns a WebGL2 context. All that it holds there is a cache, which it rebuilds after the context is lost. */
export class Renderer {
  readonly atlas: TextureAtlas;
  private readonly gl: WebGL2RenderingContext;
  private readonly memory: TextureMemory;
  private readonly canvas: Canvas;
  private readonly counters: FrameCounters = {
    drawCalls: 0,
    quads: 0,
    uploadedBytes: 0,
    textureUploads: 0,
    batchEnds: [],
  };
  /** Undefined while the context is lost. */
  private drawers: Drawers | undefined;
  /** The last background, so that a string is not parsed in every frame. */
  private givenBackground: ColorLike = Color.black;
  private background = Color.black;

  /** Takes the context of `element`. */
  constructor(
    private readonly element: HTMLCanvasElement,
    private readonly options: RendererOptions,
  ) {
    const { maxAtlasPages, preserveDrawingBuffer } = options;
    const gl = element.getContext('webgl2', { antialias: false, depth: false, preserveDrawingBuffer });
    if (!gl) throw new Error(NO_WEBGL);
    this.gl = gl;
    this.memory = new TextureMemory(gl);
    this.atlas = new TextureAtlas(maxAtlasPages);
    this.canvas = new Canvas((list) => this.drawers?.submit(list), this.atlas);
    this.onRestored();
  }

  get budget(): PictureBudget {
    return this.canvas.budget;
  }

  readStats(): RenderStats {
    const { counters } = this;
    return { ...counters, batchEnds: counters.batchEnds.slice(0, counters.drawCalls), atlas: this.atlas.readStats() };
  }

  /** Draws `scene` on a canvas that is `size` units large, unless there is nothing to draw on. */
  drawFrame(background: ColorLike, size: Point, scene: { render(canvas: Canvas): void }): void {
    const { canvas, counters, element } = this;
    // A canvas beyond the device's limits gets a smaller buffer, which the browser stretches.
    const { drawingBufferWidth: width, drawingBufferHeight: height } = this.gl;
    if (background !== this.givenBackground) this.background = Color.from(background);
    this.givenBackground = background;
    counters.drawCalls = counters.quads = counters.uploadedBytes = counters.textureUploads = 0;
    if (!this.drawers || width * element.width * element.height === 0) return;
    canvas.beginFrame(width, height, this.background);
    canvas.scale(width / size.x, height / size.y);
    try {
      scene.render(canvas);
      canvas.endFrame();
    } finally {
      // With no drawers it was disposed in mid-frame, and images drawn since then would keep it alive.
      if (this.drawers) this.drawers.endFrame();
      else this.atlas.releaseAll();
    }
  }

  /** For the canvas's `webglcontextlost` event. */
  onLost(event: Event): void {
    // Without this the browser never restores the context.
    event.preventDefault();
    this.drawers = undefined;
  }

  /** For its `webglcontextrestored` event. */
  onRestored(): void {
    const { gl, atlas } = this;
    // Source rectangles are 16-bit, and a lost context answers null: it is asked again when it returns.
    atlas.maxTextureSize = Math.min(32768, gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? 16384);
    const features = this.options.isPixelArt ? USES_PIXEL_ART | USES_PIXELATED : 0;
    try {
      this.drawers = new Drawers(new Device(gl, atlas, this.memory, this.counters, features));
    } catch (error) {
      if (!gl.isContextLost()) throw error;
    }
    this.announceLoss();
  }

  /** Gives the context up at once: browsers allow about 16, and take the oldest from whoever holds it. */
  dispose(): void {
    this.announceLoss();
    this.atlas.releaseAll();
    this.drawers = undefined;
    // A context that is lost already gives no extension.
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private announceLoss(): void {
    for (const { image } of [...this.atlas.slots]) {
      try {
        image.contextRestored?.();
      } catch (error) {
        this.options.onError(error);
      }
    }
  }
}
