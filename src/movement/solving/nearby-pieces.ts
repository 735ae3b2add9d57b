import type { Vector2 } from '../../math/vector2.js';
import type { PieceSink, Solid } from '../solids/solid.js';
import type { SolidVisitor } from '../solids/solid-index.js';
import type { SolidSpace } from '../solids/solid-space.js';

/** How many more motions like the present one a record should last for. */
const LOOK_AHEAD = 8;
/** Room on every side, as a share of the area that was asked for. */
const SPARE = 0.2;
/** The numbers of a piece before its corners: its left, top, right and bottom, 1 if one-way, and its corner count. */
const HEAD = 6;

/** What one body remembers of the still solids around it. */
export class NearbyPieces {
  /** The space's `version` when this was noted. */
  version = -1;
  /** The left, top, right and bottom of the area that it covers, and then the pieces. A box has no corners. */
  readonly numbers = [0.5, 0.5, 0.5, 0.5];
  readonly solids: Solid[] = [];
  count = 0;
}

/** Takes the pieces that a body remembers. */
export interface NearbySink extends PieceSink {
  accepts(solid: Solid): boolean;
}

/** Fills and reads {@link NearbyPieces}. Searching grids and layers was a third of a move; with this, few moves do. */
export class NearbyFinder implements PieceSink, SolidVisitor {
  readonly area = new Float64Array(4);
  readonly numbers = [0.5, 0.5, 0.5, 0.5];
  private filling: NearbyPieces = null as never;
  private end = 0;

  constructor(private readonly space: SolidSpace) {}

  /** Gives the sink the pieces of still solids that touch its area. `motion` says where the body is heading. */
  give(nearby: NearbyPieces, sink: NearbySink, motion: Vector2): void {
    const { numbers, solids } = nearby;
    const left = sink.area[0];
    const top = sink.area[1];
    const right = sink.area[2];
    const bottom = sink.area[3];
    const isCovered = left >= numbers[0] && top >= numbers[1] && right <= numbers[2] && bottom <= numbers[3];
    if (!isCovered || nearby.version !== this.space.version) this.fill(nearby, sink.area, motion);
    for (let i = 0, at = 4; i < nearby.count; i++, at += HEAD + 2 * (numbers[at + 5] | 0)) {
      if (numbers[at] > right || numbers[at + 1] > bottom || numbers[at + 2] < left || numbers[at + 3] < top) continue;
      if (!sink.accepts(solids[i])) continue;
      const corners = numbers[at + 5] | 0;
      if (corners === 0) {
        for (let k = 0; k < 4; k++) sink.numbers[k] = numbers[at + k];
        sink.addBox(solids[i], numbers[at + 4] === 1);
      } else {
        for (let k = 0; k < 2 * corners; k++) sink.numbers[k] = numbers[at + HEAD + k];
        sink.addPolygon(solids[i], numbers[at + 4] === 1, corners);
      }
    }
  }

  meet(solid: Solid): void {
    solid.givePieces(this);
  }

  addBox(solid: Solid, isOneWay: boolean): void {
    for (let i = 0; i < 4; i++) this.filling.numbers[this.end + i] = this.numbers[i];
    this.close(solid, isOneWay, 0);
  }

  addPolygon(solid: Solid, isOneWay: boolean, cornerCount: number): void {
    const { numbers } = this.filling;
    const at = this.end;
    for (let i = 0; i < 4; i++) numbers[at + i] = this.numbers[i & 1];
    this.close(solid, isOneWay, cornerCount);
    for (let i = 0; i < 2 * cornerCount; i++) {
      const value = this.numbers[i];
      numbers[this.end++] = value;
      numbers[at + (i & 1)] = Math.min(numbers[at + (i & 1)], value);
      numbers[at + 2 + (i & 1)] = Math.max(numbers[at + 2 + (i & 1)], value);
    }
  }

  private close(solid: Solid, isOneWay: boolean, cornerCount: number): void {
    const { filling } = this;
    filling.numbers[this.end + 4] = isOneWay ? 1 : 0;
    filling.numbers[this.end + 5] = cornerCount;
    filling.solids[filling.count++] = solid;
    this.end += HEAD;
  }

  private fill(nearby: NearbyPieces, wanted: Float64Array, motion: Vector2): void {
    const { area, space } = this;
    for (let axis = 0; axis < 2; axis++) {
      const speed = axis ? motion.y : motion.x;
      const size = wanted[axis + 2] - wanted[axis] - Math.abs(speed);
      const ahead = Math.min(LOOK_AHEAD * Math.abs(speed), 3 * size);
      nearby.numbers[axis] = area[axis] = wanted[axis] - SPARE * size - (speed < 0 ? ahead : 0);
      nearby.numbers[axis + 2] = area[axis + 2] = wanted[axis + 2] + SPARE * size + (speed > 0 ? ahead : 0);
    }
    this.filling = nearby;
    this.end = 4;
    nearby.count = 0;
    nearby.version = -1;
    space.resting.search(this);
    for (let i = 0; i < space.layers.length; i++) if (space.layers[i].isStill) space.layers[i].givePieces(this);
    nearby.version = space.version;
  }
}
