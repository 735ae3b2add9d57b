import { CameraComponent } from '../../camera/camera-component.js';
import { FixedSizeViewport } from '../../camera/fixed-size-viewport.js';
import type { Viewport } from '../../camera/viewport.js';
import type { World } from '../../camera/world.js';
import type { Matrix } from '../../math/matrix.js';
import type { CameraView } from './camera-view.js';

/** Shows a world during a transition as the game's camera last did, through that camera's viewport. */
export class StandInCamera extends CameraComponent {
  readonly #original: CameraComponent;

  constructor(original: CameraComponent, world: World, view: CameraView) {
    const { x: width, y: height } = original.viewport.virtualSize;
    const { snapToPixels } = original;
    super({ world, snapToPixels, viewport: new FixedSizeViewport({ width, height }), isVisible: false });
    this.#original = original;
    // Not through the options, which would take it from its camera.
    Object.assign(this, { backdrop: original.backdrop });
    view.showOn(this);
  }

  override get viewport(): Viewport {
    return this.#original.viewport;
  }

  override get projectionMatrix(): Readonly<Matrix> {
    return this.#original.projectionMatrix;
  }
}
