import type { CameraComponent } from '../camera/camera-component.js';
import { type Point, Vector2 } from '../math/vector2.js';

/** How far a camera has scrolled the world across its viewport: each move counts at the zoom at which it was made. */
export class CameraScroll {
  private readonly scroll = new Vector2();
  /** Makes up for what changes of zoom would add to position × zoom. */
  private readonly correction = new Vector2();
  private readonly position = new Vector2();
  private zoom = 0.5;
  private camera: CameraComponent | undefined;

  /** In the viewport's units. With no camera it stays as it was. The point is reused. */
  read(camera: CameraComponent | undefined): Point {
    if (!camera) return this.scroll;
    const { _at: at, zoom } = camera.viewfinder;
    if (camera === this.camera) this.correction.addScaled(this.position, this.zoom - zoom);
    else this.correction.setZero();
    this.camera = camera;
    this.zoom = zoom;
    this.position.setFrom(at);
    return this.scroll.setFrom(at).sub(camera._pixelShift).scale(zoom).add(this.correction);
  }
}
