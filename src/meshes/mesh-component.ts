import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { paintOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance } from '../math/checks.js';
import type { Point } from '../math/vector2.js';
import { Mesh } from './mesh.js';

/** The settings of a {@link MeshComponent}. */
export interface MeshComponentOptions extends PaintedComponentOptions {
  /** Kept, not copied, so that many components can share one. May be set later, as in `onLoad`. */
  mesh?: Mesh | null;
}

/**
 * Draws a {@link Mesh} in its own coordinates, and is hit on its triangles. Unless it is given a size, that reaches
 * the far corner of each mesh as it is assigned. The size places the anchor; to stretch the mesh, use `scale`.
 */
export class MeshComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  #mesh: Mesh | null = null;
  readonly #takesMeshSize: boolean;

  constructor(options: MeshComponentOptions = {}) {
    super(options);
    this.#takesMeshSize = !options.size;
    this.mesh = options.mesh ?? null;
  }

  /** With none, it draws nothing. */
  get mesh(): Mesh | null {
    return this.#mesh;
  }
  set mesh(value: Mesh | null) {
    this.#mesh = value ? checkInstance('mesh', value, Mesh, 'a Mesh') : null;
    if (!value || !this.#takesMeshSize) return;
    const { right, bottom } = value.getBounds();
    this.size = { x: Math.max(0, right), y: Math.max(0, bottom) };
  }

  override render(canvas: Canvas): void {
    if (this.#mesh) canvas.drawMesh(this.#mesh, paintOf(this));
  }

  override containsLocalPoint(point: Point): boolean {
    return this.#mesh?.containsPoint(point) ?? false;
  }
}
