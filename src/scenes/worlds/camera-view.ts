import type { CameraComponent } from '../../camera/camera-component.js';

/** Where a camera looked and what it followed, kept while it shows another world. */
export class CameraView {
  readonly #finder;
  readonly #visibleGameSize;
  readonly #picture;
  readonly #limits;

  constructor({ viewfinder, lighting, postProcess, hiddenComponents, imageFilters }: CameraComponent) {
    const { zoom, angle, anchor, visibleGameSize, _limits: limits } = viewfinder;
    this.#finder = { position: limits.restingPlace().clone(), zoom, angle, anchor };
    this.#visibleGameSize = visibleGameSize;
    this.#picture = { lighting, postProcess, hiddenComponents, imageFilters };
    this.#limits = { motion: limits.motion, bounds: limits.bounds, holdsView: limits.holdsView };
  }

  /** Makes a camera show the same picture, standing still. */
  showOn(camera: CameraComponent): void {
    Object.assign(camera.viewfinder, this.#finder);
    camera.viewfinder.visibleGameSize = this.#visibleGameSize;
    Object.assign(camera, this.#picture);
  }

  /** Also takes up the following and the bounds again. */
  resumeOn(camera: CameraComponent): void {
    camera.stop();
    this.showOn(camera);
    Object.assign(camera.viewfinder._limits, this.#limits);
  }
}
