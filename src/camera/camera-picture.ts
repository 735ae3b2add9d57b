import type { Component } from '../components/component.js';
import { nodeOf } from '../components/tree/node-access.js';
import { renderChild, renderSubtree } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import type { ImageFilter } from '../draw/filters/image-filter.js';
import type { Lighting } from '../lights/lighting.js';
import type { Matrix } from '../math/matrix.js';
import type { Point } from '../math/vector2.js';
import { HiddenComponents } from './hidden-components.js';
import { MaxViewport } from './max-viewport.js';
import { alignViewport } from './pixels/align-viewport.js';
import { PixelSnap } from './pixels/pixel-snap.js';
import type { PostProcess } from './post-process.js';
import type { Viewfinder } from './viewfinder.js';
import type { Viewport } from './viewport.js';

/** A camera, as its picture sees it. */
export interface PicturedCamera {
  readonly world: Component;
  readonly backdrop: Component;
  readonly viewport: Viewport;
  readonly viewfinder: Viewfinder;
  readonly viewMatrix: Readonly<Matrix>;
  readonly projectionMatrix: Readonly<Matrix>;
  readonly hiddenComponents: readonly Component[];
  readonly imageFilters: readonly ImageFilter[];
  readonly postProcess: PostProcess | null;
  readonly lighting: Lighting | null;
  readonly snapToPixels: boolean;
  readonly maxCamerasDepth: number;
}

/**
 * The cameras being drawn: none outside a synchronous render, so games do not share it. The null stays, since V8
 * gives an array that was emptied new storage.
 */
export const drawingCameras: (PicturedCamera | null)[] = [null];

/** Draws what a camera shows: the backdrop, the lit world and the viewfinder's children, processed; then the HUD. */
export class CameraPicture {
  readonly snap = new PixelSnap();
  readonly #hidden = new HiddenComponents();
  readonly #camera: PicturedCamera;

  constructor(camera: PicturedCamera) {
    this.#camera = camera;
  }

  /** The box that the camera's filters work on. */
  get size(): Point {
    return this.#camera.viewport.virtualSize;
  }

  /** Returns false, having drawn nothing, if the world is in no game or cameras are nested too deep. */
  render(canvas: Canvas): boolean {
    const camera = this.#camera;
    const { viewport, postProcess } = camera;
    if (!camera.world.isMounted || drawingCameras.length > camera.maxCamerasDepth) return false;
    const outer = canvas.enter();
    drawingCameras.push(camera);
    try {
      const { a, b, c, d, clip } = canvas.view;
      const isOnScreen = drawingCameras.length === 2 && !clip.target && b === 0 && c === 0 && a > 0 && d > 0;
      if (isOnScreen) viewport._setPixelRatio(a, d);
      canvas.transform(camera.projectionMatrix);
      if (!(viewport instanceof MaxViewport)) alignViewport(canvas, this.size);
      viewport.clip(canvas);
      if (postProcess && this.#isOutermost) postProcess.render(canvas, this.size, this.#renderFiltered);
      else this.#renderFiltered(canvas);
      if (viewport.isMounted) renderChild(nodeOf(viewport), canvas);
    } finally {
      drawingCameras.pop();
      canvas.leave(outer);
    }
    return true;
  }

  /** A camera that sees itself processes and snaps its picture once, not at each depth. */
  get #isOutermost(): boolean {
    return drawingCameras.indexOf(this.#camera) === drawingCameras.length - 1;
  }

  /** Filters come before the post-process, whose picture ends at the view's edge: they need to see beyond it. */
  readonly #renderFiltered = (canvas: Canvas): void => {
    const { imageFilters } = this.#camera;
    if (imageFilters.length > 0 && this.#isOutermost)
      imageFilters[0]._render(imageFilters, canvas, this, CameraPicture.#renderSceneOf);
    else this.#renderScene(canvas);
  };

  static #renderSceneOf(picture: CameraPicture, canvas: Canvas): void {
    picture.#renderScene(canvas);
  }

  readonly #renderScene = (canvas: Canvas): void => {
    const { snap } = this;
    const camera = this.#camera;
    const { backdrop, viewfinder, lighting } = camera;
    const snaps = camera.snapToPixels && this.#isOutermost;
    if (snaps) snap.begin(canvas, camera.viewMatrix, viewfinder._limits);
    if (backdrop.isMounted) renderChild(nodeOf(backdrop), canvas);
    const outer = canvas.enter();
    canvas.transform(camera.viewMatrix);
    if (snaps) canvas.translate(snap.shift.x, snap.shift.y);
    const hidden = this.#hidden.hide(camera.hiddenComponents);
    try {
      if (lighting) lighting._render(canvas, camera.world, this.#renderWorld);
      else this.#renderWorld(canvas);
    } finally {
      this.#hidden.show(hidden);
    }
    if (viewfinder.isMounted) renderChild(nodeOf(viewfinder), canvas);
    if (snaps) snap.end();
    canvas.leave(outer);
  };

  readonly #renderWorld = (canvas: Canvas): void => renderSubtree(nodeOf(this.#camera.world), canvas);
}
