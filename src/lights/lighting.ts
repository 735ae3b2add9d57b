import type { Component } from '../components/component.js';
import type { Canvas } from '../draw/canvas.js';

/** Lights what a camera shows of its world. */
export class Lighting {
  /** @internal The canvas is in world coordinates and clipped to the viewport, and the backdrop is drawn. */
  _render(canvas: Canvas, _world: Component, drawWorld: (canvas: Canvas) => void): void {
    drawWorld(canvas);
  }
}
