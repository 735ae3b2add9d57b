import { createAtlas, type TextureAtlas } from '../draw/atlas/texture-atlas.js';
import { Canvas } from '../draw/canvas.js';
import { Color, type ColorLike } from '../math/color.js';
import type { Point } from '../math/vector2.js';
import { createPipeline, type Pipeline } from './device.js';
import type { FrameCounters, RenderStats } from './render-stats.js';

/** What users are told where there is no WebGL2. */
export const NO_WEBGL = 'This game needs WebGL2, which this browser or device does not offer.';

/** Owns a WebGL2 context. All that it holds there is a cache, which it rebuilds after the context is lost. */
export interface Renderer {
  readonly atlas: TextureAtlas;
  readStats(): RenderStats;
  /** Draws `scene` on a canvas that is `size` units large, unless there is nothing to draw on. */
  drawFrame(background: ColorLike, size: Point, scene: { render(canvas: Canvas): void }): void;
  /** For the canvas's `webglcontextlost` event. */
  onLost(event: Event): void;
  /** For its `webglcontextrestored` event. */
  onRestored(): void;
  /** Gives the context up at once: browsers allow about 16, and take the oldest from whoever holds it. */
  dispose(): void;
}

/** Takes the context of `element`. `onError` gets what a render texture's `onLost` throws. */
export function openRenderer(
  element: HTMLCanvasElement,
  maxAtlasPages: number,
  preserveDrawingBuffer: boolean,
  onError: (error: unknown) => void,
): Renderer {
  const gl = element.getContext('webgl2', { antialias: false, depth: false, preserveDrawingBuffer });
  if (!gl) throw new Error(NO_WEBGL);
  const counters: FrameCounters = { drawCalls: 0, quads: 0, uploadedBytes: 0, textureUploads: 0, batchEnds: [] };
  const atlas = createAtlas(maxAtlasPages);
  const canvas = new Canvas((batcher) => pipeline?.submit(batcher), atlas);
  /** Undefined while the context is lost. */
  let pipeline: Pipeline | undefined;
  /** The last background, so that a string is not parsed in every frame. */
  let [given, parsed]: [ColorLike, Color] = [Color.black, Color.black];

  const announceLoss = () => {
    for (const { image } of [...atlas.slots]) {
      try {
        image.contextRestored?.();
      } catch (error) {
        onError(error);
      }
    }
  };
  const onRestored = () => {
    // Source rectangles are 16-bit, and a lost context answers null: it is asked again when it returns.
    atlas.maxTextureSize = Math.min(32768, gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? 16384);
    pipeline = createPipeline(gl, counters, canvas.writer.shaderParts);
    announceLoss();
  };
  onRestored();

  return {
    atlas,
    onRestored,
    readStats: () => ({
      ...counters,
      batchEnds: counters.batchEnds.slice(0, counters.drawCalls),
      atlas: atlas.readStats(),
    }),
    drawFrame(background, size, scene) {
      // A canvas beyond the device's limits gets a smaller buffer, which the browser stretches.
      const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
      if (background !== given) [given, parsed] = [background, Color.from(background)];
      counters.drawCalls = counters.quads = counters.uploadedBytes = counters.textureUploads = 0;
      if (!pipeline || width * element.width * element.height === 0) return;
      canvas.beginFrame(width, height, parsed);
      canvas.scale(width / size.x, height / size.y);
      try {
        scene.render(canvas);
        canvas.endFrame();
      } finally {
        // With no pipeline it was disposed in mid-frame, and images drawn since then would keep it alive.
        if (pipeline) pipeline.endFrame(atlas);
        else atlas.slots.forEach(atlas.release);
      }
    },
    onLost(event) {
      // Without this the browser never restores the context.
      event.preventDefault();
      pipeline = undefined;
    },
    dispose() {
      announceLoss();
      atlas.slots.forEach(atlas.release);
      pipeline = undefined;
      // A context that is lost already gives no extension.
      gl.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
}
