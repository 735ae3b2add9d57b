import { Canvas } from '../draw/canvas.js';
import { TextureAtlas } from '../draw/texture-atlas.js';
import type { Color } from '../math/color.js';
import type { Point } from '../math/vector2.js';
import { Pipeline } from './pipeline.js';
import { FrameCounters, type RenderStats } from './render-stats.js';

/** The settings of a {@link Renderer}. */
export interface RendererOptions {
  maxAtlasPages: number;
  preserveDrawingBuffer: boolean;
  /** A lost context is back, and the picture should be drawn again. */
  onRestored(): void;
  /** Gets what a render texture's `onLost` throws. */
  onError(error: unknown): void;
}

/** Owns a WebGL2 context. All that it holds there is a cache, which it rebuilds after the context is lost. */
export class Renderer {
  readonly canvas: Canvas;
  readonly atlas: TextureAtlas;
  private readonly gl: WebGL2RenderingContext;
  private readonly counters = new FrameCounters();
  /** Null while the context is lost. */
  private pipeline: Pipeline | null;

  constructor(
    private readonly element: HTMLCanvasElement,
    private readonly options: RendererOptions,
  ) {
    const { preserveDrawingBuffer, maxAtlasPages } = options;
    const gl = element.getContext('webgl2', { antialias: false, depth: false, preserveDrawingBuffer });
    if (!gl) throw new Error('This game needs WebGL2, which this browser or device does not offer.');
    this.gl = gl;
    this.atlas = new TextureAtlas({ maxTextureSize: this.maxTextureSize(), maxPages: maxAtlasPages });
    this.pipeline = new Pipeline(gl, this.counters);
    this.canvas = new Canvas((batcher) => this.pipeline?.submit(batcher), this.atlas);
    element.addEventListener('webglcontextlost', this.onLost);
    element.addEventListener('webglcontextrestored', this.onRestored);
  }

  get stats(): RenderStats {
    const { drawCalls, quads, uploadedBytes, textureUploads, batchEnds } = this.counters;
    return {
      drawCalls,
      quads,
      uploadedBytes,
      textureUploads,
      batchEnds: batchEnds.slice(0, drawCalls),
      atlas: this.atlas.stats,
    };
  }

  /** Starts a frame in which the canvas is `size` units large. False if there is nothing to draw on. */
  beginFrame(background: Color, size: Point): boolean {
    // A canvas beyond the device's limits gets a smaller buffer, which the browser stretches.
    const { drawingBufferWidth: width, drawingBufferHeight: height } = this.gl;
    this.counters.reset();
    if (!this.pipeline || width === 0 || this.element.width * this.element.height === 0) return false;
    this.canvas.beginFrame(width, height, background);
    this.canvas.scale(width / size.x, height / size.y);
    return true;
  }

  endFrame(): void {
    try {
      this.canvas.endFrame();
    } finally {
      // With no pipeline it was disposed in mid-frame, and images drawn since then would keep it alive.
      if (this.pipeline) this.pipeline.endFrame(this.atlas);
      else this.atlas.clear();
    }
  }

  /** Gives the context up at once: browsers allow about 16, and take the oldest from whoever holds it. */
  dispose(): void {
    this.element.removeEventListener('webglcontextlost', this.onLost);
    this.element.removeEventListener('webglcontextrestored', this.onRestored);
    this.announceLoss();
    this.atlas.clear();
    this.pipeline = null;
    // A context that is lost already gives no extension.
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private maxTextureSize(): number {
    // Source rectangles are 16-bit, and a lost context answers null: it is asked again when it returns.
    return Math.min(32768, this.gl.getParameter(this.gl.MAX_TEXTURE_SIZE) ?? 16384);
  }

  private announceLoss(): void {
    for (const { image } of [...this.atlas.slots]) {
      try {
        image.contextRestored();
      } catch (error) {
        this.options.onError(error);
      }
    }
  }

  private readonly onLost = (event: Event): void => {
    // Without this the browser never restores the context.
    event.preventDefault();
    this.pipeline = null;
  };

  private readonly onRestored = (): void => {
    this.atlas.limits.maxTextureSize = this.maxTextureSize();
    this.pipeline = new Pipeline(this.gl, this.counters);
    this.announceLoss();
    this.options.onRestored();
  };
}
