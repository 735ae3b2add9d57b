import { Color } from '../../math/color.js';
import type { Canvas } from '../canvas.js';
import type { Paint } from '../paint/paint.js';
import type { StateStack } from '../state/state-stack.js';
import { type RenderTarget, RenderTargetPool } from './render-target-pool.js';

/**
 * Drawing in several passes: each writes one pooled target, and may read others. Release a target once the last
 * draw that reads it has been made.
 */
export class Passes {
  private readonly pool: RenderTargetPool;
  private readonly stack: StateStack;

  /** Get it by `canvas.parts.of(Passes)`. */
  constructor(private readonly canvas: Canvas) {
    this.stack = canvas.stack;
    this.pool = new RenderTargetPool(canvas.atlas);
  }

  endFrame(): void {
    this.pool.endFrame();
  }

  /** Runs `draw` with the canvas aimed at a clear picture of this many pixels, with no transform or clip. */
  capture(width: number, height: number, draw: (canvas: Canvas) => void): RenderTarget {
    const { stack } = this;
    const { writer } = stack;
    const target = this.pool.acquire(width, height);
    const wasProvisional = writer.isProvisional;
    const outer = stack.enter();
    writer.isProvisional = false;
    try {
      target.texture._aim(stack, width, height, Color.transparent);
      draw(this.canvas);
      target.isProvisional = writer.isProvisional;
      return target;
    } catch (error) {
      target.release();
      throw error;
    } finally {
      writer.isProvisional ||= wasProvisional;
      stack.leave(outer);
    }
  }

  /** Draws the picture of `source` with `paint` over the whole of a new one, by default as large, and releases `source`. */
  transform(
    source: RenderTarget,
    paint: Paint,
    width = source.region.width,
    height = source.region.height,
  ): RenderTarget {
    this.source = source;
    this.paint = paint;
    try {
      const target = this.capture(width, height, this.drawSource);
      target.isProvisional = source.isProvisional;
      return target;
    } finally {
      source.release();
      this.source = this.paint = null;
    }
  }

  // In fields, so that a pass allocates no closure.
  private source: RenderTarget | null = null;
  private paint: Paint | null = null;

  private readonly drawSource = (): void => {
    const { writer } = this.stack;
    writer.setBox(0, 0, writer.state.clip.right, writer.state.clip.bottom);
    if (this.source && this.paint) writer.image(this.source.region, this.paint);
  };
}
