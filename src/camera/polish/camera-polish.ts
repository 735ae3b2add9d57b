import type { Canvas } from '../../draw/canvas.js';
import type { Matrix } from '../../math/matrix.js';
import { MaxViewport } from '../max-viewport.js';
import { alignViewport } from '../pixels/align-viewport.js';
import type { Viewport } from '../viewport.js';
import { CameraShake } from './camera-shake.js';
import { CameraVeil } from './camera-veil.js';

/** What a camera lays over its finished position and picture, and which leaves neither changed. */
export class CameraPolish {
  readonly shake = new CameraShake();
  readonly flash = new CameraVeil();
  readonly fade = new CameraVeil();

  get isVeiled(): boolean {
    return this.flash.opacity + this.fade.opacity > 0;
  }

  update(dt: number): void {
    this.shake.update(dt);
    this.flash.update(dt);
    this.fade.update(dt);
  }

  stop(): void {
    this.shake.stop();
    this.flash.stop();
    this.fade.stop();
  }

  /** Covers the same pixels as the camera's picture. */
  renderVeils(canvas: Canvas, viewport: Viewport, projection: Readonly<Matrix>): void {
    const outer = canvas.enter();
    canvas.transform(projection);
    if (!(viewport instanceof MaxViewport)) alignViewport(canvas, viewport.virtualSize);
    viewport.clip(canvas);
    this.flash.render(canvas, viewport.virtualSize);
    this.fade.render(canvas, viewport.virtualSize);
    canvas.leave(outer);
  }
}
