import { mat2d } from 'gl-matrix';
import type { CameraComponent } from '../../camera/camera-component.js';
import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { HIDDEN, IS_CAMERA, IS_WORLD, MOUNTED, PLACED, type TreeNode } from '../../components/tree/tree-node.js';
import { identityMatrix, type Matrix } from '../../math/matrix.js';
import type { Point } from '../../math/vector2.js';
import { isBlocked } from '../blocking.js';
import { showingCamera } from './showing-camera.js';

/** More worlds than this between a component and the canvas are cameras that only see each other. */
const MAX_WORLDS = 8;

/** @internal A component that moves, fades or clips its descendants as it draws them, and says so. */
export interface AdjustsPlacement {
  /** The placement is in the component's own coordinates. Use `translate`, `clipTo`, `opacity` and `isShown`. */
  _adjustPlacement(placement: ScreenPlacement): void;
}

/** @internal Where a component is on the canvas, in CSS pixels. Measuring allocates nothing. */
export class ScreenPlacement {
  /** From the component's own coordinates to the canvas. */
  readonly matrix: Matrix = identityMatrix();
  /** Left, top, right and bottom of the upright box that its viewports and clips leave of the canvas. */
  readonly clip = [0.5, 0.5, 0.5, 0.5];
  /** It is mounted, nothing above it is hidden, and a camera shows its world. If not, the rest means nothing. */
  isShown = false;
  /** It takes no input, as under a route that covers it. */
  isBlocked = false;
  /** The product of `treeOpacity` down to it. */
  opacity = 1;
  /** The camera to measure through, where several show its world. Default: the game's, or else the first. */
  camera: CameraComponent | undefined;
  readonly #step = identityMatrix();
  #isClipped = false;
  /** The matrix, the clip, the size, the opacity and the two flags, as they were last time. */
  readonly #before = new Float64Array(15).fill(Number.NaN);
  readonly #now = new Float64Array(15);

  /** Measures a component as it is now. Returns whether any of this, or its size, differs from the last time. */
  measure(component: Component): boolean {
    const node = nodeOf(component);
    mat2d.identity(this.matrix);
    this.opacity = 1;
    this.#isClipped = false;
    this.isBlocked = isBlocked(node);
    this.isShown = (node.flags & MOUNTED) !== 0;
    if (this.isShown) this.#climb(node);
    return this.#noteChange(node);
  }

  /** Moves what is being measured, for `_adjustPlacement`. */
  translate(x: number, y: number): void {
    const step = this.#step;
    mat2d.identity(step);
    step[4] = x;
    step[5] = y;
    this.#apply(step);
  }

  /** Clips what is being measured to a box of `size`, for `_adjustPlacement`. */
  clipTo(size: Point, left = 0, top = 0): void {
    const { clip } = this;
    if (!this.#isClipped) {
      clip[0] = clip[1] = -Infinity;
      clip[2] = clip[3] = Infinity;
    }
    this.#isClipped = true;
    clip[0] = Math.max(clip[0], left);
    clip[1] = Math.max(clip[1], top);
    clip[2] = Math.max(clip[0], Math.min(clip[2], left + size.x));
    clip[3] = Math.max(clip[1], Math.min(clip[3], top + size.y));
  }

  #climb(node: TreeNode): void {
    let worlds = 0;
    /** Where the climb entered the tree or world that it is in. */
    let entry = node;
    for (let at: TreeNode | null = node; at && this.isShown; ) {
      if (at !== node) (at.owner as Partial<AdjustsPlacement>)._adjustPlacement?.(this);
      if (at.flags & HIDDEN) this.isShown = false;
      this.opacity *= at.extras?.opacity ?? 1;
      if (at.flags & PLACED) this.#place(at);
      const parent: TreeNode | null = at.parent;
      if (at.flags & IS_WORLD) {
        const camera: CameraComponent | null = ++worlds > MAX_WORLDS ? null : showingCamera(entry, at, this.camera);
        if (!camera) this.isShown = false;
        else this.#leaveCamera(camera, true);
        at = camera && nodeOf(camera);
        entry = at ?? entry;
        continue;
      }
      if (parent && parent.flags & IS_CAMERA) {
        const camera = parent.owner as CameraComponent;
        const isInView = at === nodeOf(camera.viewfinder);
        if (isInView || at === nodeOf(camera.viewport) || at === nodeOf(camera.backdrop)) {
          this.#leaveCamera(camera, isInView);
        }
      }
      at = parent;
    }
    const canvasSize = node.tree?.canvasSize;
    if (canvasSize) this.clipTo(canvasSize);
  }

  #leaveCamera(camera: CameraComponent, isInView: boolean): void {
    if (!camera.world.isMounted) this.isShown = false;
    if (isBlocked(nodeOf(camera))) this.isBlocked = true;
    if (isInView) this.#apply(camera.viewMatrix);
    this.clipTo(camera.viewport.virtualSize);
    this.#apply(camera.projectionMatrix);
  }

  #place({ position, size, scale, anchor, angle }: TreeNode): void {
    const step = this.#step;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    step[0] = cos * scale.x;
    step[1] = sin * scale.x;
    step[2] = -sin * scale.y;
    step[3] = cos * scale.y;
    step[4] = position.x - step[0] * anchor.x * size.x - step[2] * anchor.y * size.y;
    step[5] = position.y - step[1] * anchor.x * size.x - step[3] * anchor.y * size.y;
    this.#apply(step);
  }

  /** Takes the matrix and the clip one space outwards. */
  #apply(step: Readonly<Matrix>): void {
    mat2d.multiply(this.matrix, step, this.matrix);
    if (!this.#isClipped) return;
    const { clip } = this;
    const halfWidth = (clip[2] - clip[0]) / 2;
    const halfHeight = (clip[3] - clip[1]) / 2;
    const middleX = clip[0] + halfWidth;
    const middleY = clip[1] + halfHeight;
    for (let axis = 0; axis < 2; axis++) {
      const middle = step[axis] * middleX + step[axis + 2] * middleY + step[axis + 4];
      const reach = Math.abs(step[axis]) * halfWidth + Math.abs(step[axis + 2]) * halfHeight;
      clip[axis] = middle - reach;
      clip[axis + 2] = middle + reach;
    }
  }

  #noteChange({ size }: TreeNode): boolean {
    const now = this.#now;
    for (let i = 0; i < 6; i++) now[i] = this.matrix[i];
    for (let i = 0; i < 4; i++) now[6 + i] = this.clip[i];
    now[10] = size ? size.x : 0;
    now[11] = size ? size.y : 0;
    now[12] = this.opacity;
    now[13] = this.isBlocked ? 1 : 0;
    now[14] = 1;
    if (!this.isShown) now.fill(0);
    let hasChanged = false;
    for (let i = 0; i < now.length; i++) {
      if (now[i] !== this.#before[i]) hasChanged = true;
      this.#before[i] = now[i];
    }
    return hasChanged;
  }
}
