import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import type { Canvas } from '../draw/canvas.js';
import { checkOptions } from '../math/check-options.js';
import { checkFinite, checkInteger, refuse } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { WorldLights } from './placing/world-lights.js';
import { CasterShape } from './shadows/caster-shape.js';

/** The settings of a {@link ShadowCaster}. */
export interface ShadowCasterOptions extends PositionComponentOptions {
  /** Makes it a polygon, which may be concave, or with two a line. With no `position`, they are points in its parent. */
  vertices?: readonly Point[];
  /** How far light goes into it before it has faded. At 0 it is a dark silhouette. Default Infinity: all of it is lit. */
  lightDepth?: number;
}

/**
 * Stops the light of lights that cast shadows, unless they are inside it. With no size or vertices it covers its parent:
 * the outline of a `PolygonComponent` or `CircleComponent`, the solid tiles of a tile layer, or else the box. While it
 * or an ancestor is hidden, it stops nothing.
 */
export class ShadowCaster<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  #vertices: readonly Point[] | null = null;
  #lightDepth = Infinity;
  readonly #shape: CasterShape = new CasterShape(this);
  #leave: (() => void) | undefined;

  constructor(options: ShadowCasterOptions = {}) {
    super(options);
    checkOptions('ShadowCaster', options, ['vertices', 'lightDepth']);
    this.vertices = options.vertices ?? null;
    this.lightDepth = options.lightDepth ?? Infinity;
  }

  /** In its own coordinates, or null if it has none. Assign new ones to change its shape. */
  get vertices(): readonly Point[] | null {
    return this.#vertices;
  }
  set vertices(value: readonly Point[] | null) {
    if (value !== null) checkInteger('The number of a shadow caster’s vertices', value?.length, 2);
    this.#vertices = value && Object.freeze(value.map(copyVertex));
  }

  /** See {@link ShadowCasterOptions.lightDepth}. */
  get lightDepth(): number {
    return this.#lightDepth;
  }
  set lightDepth(value: number) {
    this.#lightDepth =
      typeof value === 'number' && value >= 0 ? value : refuse('lightDepth', 'a number of 0 or more', value);
  }

  override renderDebugMode(canvas: Canvas): void {
    this.#shape.drawOutline(canvas, this.debugPaint);
  }

  /** @internal */
  override _mount(): void {
    if (this.#shape.coversParent && !(this.parent instanceof PositionComponent)) {
      refuse('The parent of a ShadowCaster with no size or vertices', 'a PositionComponent', this.parent);
    }
    const world = WorldLights.around(this);
    this.#leave = world.join(world.casters, this.#shape);
  }

  /** @internal */
  override _unmount(): void {
    this.#leave?.();
    this.#leave = undefined;
  }
}

function copyVertex(point: Point): Point {
  const { x, y } = checkPoint('A vertex', point);
  return new Vector2(checkFinite('A vertex’s x', x), checkFinite('A vertex’s y', y));
}
