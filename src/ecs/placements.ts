import { Anchor } from '../math/anchor.js';
import { type Point, Vector2 } from '../math/vector2.js';
import type { Component, ComponentType } from './component.js';
import {
  AnchorComponent,
  AngleComponent,
  FlipComponent,
  PositionComponent,
  SizeComponent,
} from './placement-components.js';
import type { World } from './world.js';

/** The components of one class in a world, by slot. */
export function columnOf<C extends Component>(world: World, type: ComponentType<C>): readonly (C | null)[] {
  return world._population.storage.storeOf(type).items as (C | null)[];
}

/** Reads where an entity is drawn. It must have a position and a size; the other three may be missing. */
export class Placements {
  readonly positions: readonly (PositionComponent | null)[];
  readonly sizes: readonly (SizeComponent | null)[];
  readonly angles: readonly (AngleComponent | null)[];
  readonly anchors: readonly (AnchorComponent | null)[];
  readonly flips: readonly (FlipComponent | null)[];
  /** The entity last loaded, in the form that the canvas places. */
  position: Point = new Vector2();
  size: Point = new Vector2();
  readonly scale = new Vector2();
  readonly anchor = new Vector2();
  angle = 0.5;

  constructor(world: World) {
    this.positions = columnOf(world, PositionComponent);
    this.sizes = columnOf(world, SizeComponent);
    this.angles = columnOf(world, AngleComponent);
    this.anchors = columnOf(world, AnchorComponent);
    this.flips = columnOf(world, FlipComponent);
  }

  /** A flip about the centre is a negative scale about the mirrored anchor. */
  load(slot: number): this {
    const { x, y } = this.anchorOf(slot);
    const flip = this.flips[slot];
    const angle = this.angles[slot];
    this.position = (this.positions[slot] as PositionComponent)._vector;
    this.size = (this.sizes[slot] as SizeComponent)._vector;
    this.angle = angle === null ? 0 : angle.angle;
    this.scale.x = flip?.flipH ? -1 : 1;
    this.scale.y = flip?.flipV ? -1 : 1;
    this.anchor.x = flip?.flipH ? 1 - x : x;
    this.anchor.y = flip?.flipV ? 1 - y : y;
    return this;
  }

  anchorOf(slot: number): Anchor {
    return this.anchors[slot]?.anchor ?? Anchor.topLeft;
  }
}
