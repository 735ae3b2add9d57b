import { Component } from '../components/component.js';
import { hasRole, nodeOf } from '../components/tree/node-access.js';
import { pathOf } from '../components/tree/tree-edits.js';
import { IS_GAME } from '../components/tree/tree-node.js';
import { checkFinite, checkInteger, refuse } from '../math/checks.js';
import { Circle } from '../math/circle.js';
import { Rect } from '../math/rect.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { hasSolids, TileLayers } from '../tiles/tile-layers.js';
import { type BroadPhase, PROBE } from './broad-phase.js';
import { INACTIVE } from './collider.js';
import { CollisionSpace } from './collision-space.js';
import { NarrowPhase } from './narrow-phase.js';
import { GridOutlines } from './rays/grid-outlines.js';
import { LayerOutlines } from './rays/layer-outlines.js';
import type { OutlineSource } from './rays/outline.js';
import { RaySearch } from './rays/ray-search.js';
import { noteSide, sideOf } from './rays/ray-sides.js';
import { Ray2, type RayLike } from './rays/ray2.js';
import { solidsOfWorld } from './rays/solid-outlines.js';
import type { ShapeHitbox } from './shape-hitbox.js';

/** Which hitboxes a query may find. Inactive ones never are, except that rays meet every `SolidBody`. */
export interface HitboxQueryOptions {
  ignoreHitboxes?: readonly ShapeHitbox[];
  /** Return false to skip a hitbox. It must not make a query of its own. */
  hitboxFilter?: (hitbox: ShapeHitbox) => boolean;
}

/** The settings of a ray cast. */
export interface RaycastOptions extends HitboxQueryOptions {
  /** Default: no limit. */
  maxDistance?: number;
}

/** Where a ray met the outline of a hitbox, in world coordinates. */
export interface RaycastResult {
  /** It may be a `SolidBody`. One hitbox stands for all the tiles of a layer, which is its `hitboxParent`. */
  readonly hitbox: ShapeHitbox;
  readonly distance: number;
  readonly intersectionPoint: Vector2;
  /** Of length 1, on the side that the ray came from. */
  readonly normal: Vector2;
  /** The ray after a bounce. */
  readonly reflectionRay: Ray2;
  /** Whether the ray met the outline from within. */
  readonly isInsideHitbox: boolean;
  /** The cell, if it met a tile. */
  readonly cell?: Vector2;
}

/**
 * Ray casts and area queries among the hitboxes of one world. The first query after a tick notes where every
 * hitbox is, and later ones reuse that until the next tick ends; see {@link refresh}.
 */
export class CollisionDetection {
  readonly #space: CollisionSpace;

  private constructor(space: CollisionSpace) {
    this.#space = space;
  }

  /** For the world that `component` is in, or else for its game. A `FlameGame` stands for its world. */
  static of(component: Component): CollisionDetection {
    if (!(component instanceof Component)) refuse('The argument of CollisionDetection.of', 'a Component', component);
    const hasWorld = hasRole(component, IS_GAME) && 'camera' in component;
    const space = CollisionSpace.around(nodeOf(hasWorld ? component.world : component));
    if (space) return new CollisionDetection(space);
    throw new Error(`${pathOf(nodeOf(component))} is not in a game. Use CollisionDetection.of from onLoad onwards.`);
  }

  /** Makes the next query and the next move of a body see what has moved since its place was noted. */
  refresh(): void {
    this.#space.broad.isStale = true;
    solidsOfWorld.get(this.#space.root)?.markStale();
  }

  /** The first outline that a ray meets, or null. One that it starts on is met at 0, unless the ray leaves it. */
  raycast(ray: RayLike, options: RaycastOptions = {}): RaycastResult | null {
    const { maxDistance = Infinity } = options;
    if (!(maxDistance >= 0)) refuse('maxDistance', 'a number of 0 or more', maxDistance);
    const unit = new Ray2(ray);
    const side = sideOf(unit.origin);
    const search = new RaySearch(this.#outlines(), unit, (hitbox) => accepts(hitbox, options));
    const face = search.find(maxDistance, side);
    if (!face) return null;
    const { distance } = search;
    const { outline, normal, isFromWithin } = face;
    const intersectionPoint = unit.point(distance);
    if (face.hasSide) noteSide(intersectionPoint, distance > 0 ? unit.direction.scaled(-1) : (side ?? normal.clone()));
    const direction = unit.direction.clone().addScaled(normal, -2 * normal.dot(unit.direction));
    const result = {
      hitbox: outline.hitbox,
      distance,
      intersectionPoint,
      normal,
      reflectionRay: new Ray2({ origin: intersectionPoint, direction }),
      isInsideHitbox: isFromWithin,
    };
    return outline.cell ? { ...result, cell: outline.cell } : result;
  }

  /** The hits of a fan of rays. Angles are clockwise from the x axis; by default the fan is a full turn. */
  raycastAll(
    origin: Point,
    options: RaycastOptions & { numberOfRays: number; startAngle?: number; sweepAngle?: number },
  ): RaycastResult[] {
    const count = checkInteger('numberOfRays', options?.numberOfRays, 1);
    const start = checkFinite('startAngle', options.startAngle ?? 0);
    const sweep = checkFinite('sweepAngle', options.sweepAngle ?? 2 * Math.PI);
    const gaps = Math.abs(sweep) >= 2 * Math.PI ? count : Math.max(1, count - 1);
    const angles = Array.from({ length: count }, (_, i) => start + (sweep * i) / gaps);
    return angles.flatMap((angle) => this.raycast({ origin, direction: directionAt(angle) }, options) ?? []);
  }

  /** The hits of a ray that bounces, at most `maxDepth` times (default 10) and `maxDistance` in all. */
  raytrace(ray: RayLike, options: RaycastOptions & { maxDepth?: number } = {}): RaycastResult[] {
    const maxDepth = checkInteger('maxDepth', options.maxDepth ?? 10, 1);
    const hits: RaycastResult[] = [];
    for (let maxDistance = options.maxDistance ?? Infinity; hits.length < maxDepth; ) {
      const hit = this.raycast(hits.at(-1)?.reflectionRay ?? ray, { ...options, maxDistance });
      if (!hit) break;
      hits.push(hit);
      maxDistance -= hit.distance;
    }
    return hits;
  }

  /** The hitboxes that touch an area of the world, in no particular order. */
  hitboxesIn(area: Rect | Circle, options: HitboxQueryOptions = {}): ShapeHitbox[] {
    if (!(area instanceof Circle || area instanceof Rect)) refuse('area', 'a Rect or a Circle', area);
    const broad = this.#current();
    const probe = broad.colliders[PROBE];
    const box = area instanceof Circle ? Rect.fromCenter(area.center, 2 * area.radius, 2 * area.radius) : area;
    const { left, top, right, bottom } = box;
    checkFinite('The size of the area', box.width + box.height);
    broad.bounds.set([Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom)]);
    probe.isRound = box !== area;
    probe.corners = [left, top, right, top, right, bottom, left, bottom];
    const narrow = new NarrowPhase(broad);
    const found: ShapeHitbox[] = [];
    broad.findNearProbe({
      pair(_probe, index) {
        const collider = broad.colliders[index];
        const hitbox = collider.node.owner as ShapeHitbox;
        if (collider.type === INACTIVE || !narrow.touches(probe, collider)) return;
        if (accepts(hitbox, options)) found.push(hitbox);
      },
    });
    return found;
  }

  /** The hitboxes that cover a point of the world. */
  hitboxesAt(point: Point, options?: HitboxQueryOptions): ShapeHitbox[] {
    return this.hitboxesIn(new Circle(point, 0), options);
  }

  #outlines(): OutlineSource[] {
    const broad = this.#current();
    const sources: OutlineSource[] = [];
    for (const grid of broad.grids) if (grid.count > 0) sources.push(new GridOutlines(grid, broad));
    const { root } = this.#space;
    solidsOfWorld.get(root)?.giveOutlines(sources);
    for (const layer of TileLayers.of(root).all) if (hasSolids(layer)) sources.push(LayerOutlines.of(layer, root));
    return sources;
  }

  #current(): BroadPhase {
    const { broad, isReporting } = this.#space;
    if (broad.isStale && !isReporting) broad.refresh();
    return broad;
  }
}

function accepts(hitbox: ShapeHitbox, { ignoreHitboxes, hitboxFilter }: HitboxQueryOptions): boolean {
  return !ignoreHitboxes?.includes(hitbox) && (!hitboxFilter || hitboxFilter(hitbox));
}

/** Exact along the axes, where the cosine of a right angle is not quite 0. */
function directionAt(angle: number): Point {
  const { x, y } = Vector2.fromAngle(angle);
  return { x: Math.abs(x) < 1e-14 ? 0 : x, y: Math.abs(y) < 1e-14 ? 0 : y };
}
