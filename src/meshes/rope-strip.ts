import { QUAD_INDICES } from '../draw/quads/quad-format.js';
import type { Point } from '../math/vector2.js';
import type { Sprite } from '../sprites/sprite.js';
import { MAX_VERTICES } from './read-geometry.js';
import { SpriteTriangles } from './sprite-triangles.js';

/** A corner is mitred, which keeps the width even, until its tip would be this many half widths long. */
const MITER_LIMIT = 2;

/** What a strip is laid along. */
export interface RopeLine {
  readonly points: readonly Point[];
  readonly thickness: number;
  readonly endThickness: number;
  readonly repeats: boolean;
}

/** The triangles of a rope: a strip of cross-sections, in arrays that grow and are reused. */
export class RopeStrip extends SpriteTriangles {
  /** Packed colours, spread evenly from start to end; null for white. */
  ramp: Int32Array | null = null;
  private length = 0.5;
  /** The length that one copy of the sprite covers. */
  private tileLength = 0.5;
  /** The last cross-section: how far along it is, and which copy of the sprite it is in. */
  private along = 0.5;
  private tile = 0;
  /** The cross-section to add: its centre, and the way to its bottom edge. In fields, so that no number is boxed. */
  private x = 0.5;
  private y = 0.5;
  private acrossX = 0.5;
  private acrossY = 0.5;
  private distance = 0.5;

  constructor(sprite: Sprite | null | undefined) {
    const none = new Float64Array(0);
    super(
      { positions: none, uvs: none, colors: null, indices: new Uint32Array(0), vertexCount: 0, indexCount: 0 },
      sprite,
    );
  }

  /** Lays it along the points as they are now. Those that repeat the one before, or are not finite, are passed over. */
  follow(line: RopeLine): void {
    const { points, thickness } = line;
    const geometry = this._geometry;
    geometry.vertexCount = geometry.indexCount = this.tile = this.along = this.distance = this.length = 0;
    for (
      let i = nextPoint(points, -1), next = nextPoint(points, i);
      next < points.length;
      i = next, next = nextPoint(points, i)
    ) {
      this.length += Math.sqrt((points[next].x - points[i].x) ** 2 + (points[next].y - points[i].y) ** 2);
    }
    if (this.length === 0) return;
    const { sprite } = this;
    const copyLength = sprite && line.repeats ? (sprite.size.x * (thickness || line.endThickness)) / sprite.size.y : 0;
    this.tileLength = copyLength > 0 ? Math.max(copyLength, this.length / (MAX_VERTICES / 8)) : this.length;

    let beforeX = 0;
    let beforeY = 0;
    for (let i = nextPoint(points, -1); i < points.length; ) {
      const next = nextPoint(points, i);
      const isLast = next === points.length;
      this.x = points[i].x;
      this.y = points[i].y;
      const dx = isLast ? beforeX : points[next].x - this.x;
      const dy = isLast ? beforeY : points[next].y - this.y;
      const span = Math.sqrt(dx * dx + dy * dy);
      const afterX = dx / span;
      const afterY = dy / span;
      if (geometry.vertexCount === 0) {
        beforeX = afterX;
        beforeY = afterY;
      }
      const half = (thickness + ((line.endThickness - thickness) * this.distance) / this.length) / 2;
      // The mitre is the sum of the two normals over this, and √(2 / this) half widths long.
      const straightness = 1 + beforeX * afterX + beforeY * afterY;
      const isMitred = straightness * MITER_LIMIT ** 2 >= 2;
      this.acrossX = -half * (isMitred ? (beforeY + afterY) / straightness : beforeY);
      this.acrossY = half * (isMitred ? (beforeX + afterX) / straightness : beforeX);
      this.addSection();
      if (!isMitred) {
        this.acrossX = -half * afterY;
        this.acrossY = half * afterX;
        this.addSection();
      }
      this.distance += span;
      beforeX = afterX;
      beforeY = afterY;
      i = next;
    }
  }

  /** Adds the waiting cross-section. Wherever a copy of the sprite ends on the way, it adds one for each side of the joint. */
  private addSection(): void {
    const geometry = this._geometry;
    const { x, y, acrossX, acrossY, distance, tileLength } = this;
    while (distance > (this.tile + 1 + 1e-9) * tileLength) {
      const joint = (this.tile + 1) * tileLength;
      const part = (joint - this.along) / (distance - this.along);
      const at = this.extend();
      const p = geometry.positions;
      p[at] = p[at - 4] + (x - acrossX - p[at - 4]) * part;
      p[at + 1] = p[at - 3] + (y - acrossY - p[at - 3]) * part;
      p[at + 2] = p[at - 2] + (x + acrossX - p[at - 2]) * part;
      p[at + 3] = p[at - 1] + (y + acrossY - p[at - 1]) * part;
      this.along = joint;
      this.dress(at);
      this.tile++;
      const twin = this.extend();
      geometry.positions.copyWithin(twin, at, twin);
      this.dress(twin);
    }
    const at = this.extend();
    geometry.positions[at] = x - acrossX;
    geometry.positions[at + 1] = y - acrossY;
    geometry.positions[at + 2] = x + acrossX;
    geometry.positions[at + 3] = y + acrossY;
    this.along = distance;
    this.dress(at);
  }

  /** Gives the cross-section at `at` the texture coordinates and the colour for `along`. */
  private dress(at: number): void {
    const { uvs, colors } = this._geometry;
    const { ramp } = this;
    uvs[at] = uvs[at + 2] = this.along / this.tileLength - this.tile;
    uvs[at + 1] = 0;
    uvs[at + 3] = 1;
    if (!ramp || !colors) return;
    const place = Math.min(1, this.along / this.length) * (ramp.length - 1);
    const stop = Math.floor(place);
    colors[at / 2] = colors[at / 2 + 1] = mixColors(
      ramp[stop],
      ramp[Math.ceil(place)],
      Math.round((place - stop) * 256),
    );
  }

  /** Counts two more vertices, joined to the last two, and returns where their four numbers start. */
  private extend(): number {
    const geometry = this._geometry;
    const at = 2 * geometry.vertexCount;
    if (at === geometry.positions.length || !geometry.colors !== !this.ramp)
      this.reserve(Math.max(64, 2 * geometry.vertexCount));
    if (at > 0) geometry.indexCount += 6;
    geometry.vertexCount += 2;
    return at;
  }

  private reserve(vertices: number): void {
    const geometry = this._geometry;
    const { positions, uvs, colors, vertexCount } = geometry;
    if (vertexCount + 2 > MAX_VERTICES)
      throw new RangeError(`A rope can have at most ${MAX_VERTICES} vertices: two for each point.`);
    const room = Math.min(vertices, MAX_VERTICES - 1);
    geometry.positions = new Float64Array(2 * room);
    geometry.positions.set(positions.subarray(0, 2 * vertexCount));
    geometry.uvs = new Float64Array(2 * room);
    geometry.uvs.set(uvs.subarray(0, 2 * vertexCount));
    geometry.colors = this.ramp && new Int32Array(room);
    if (colors) geometry.colors?.set(colors.subarray(0, vertexCount));
    geometry.indices = new Uint32Array(3 * room).map((_, i) => 2 * Math.floor(i / 6) + QUAD_INDICES[i % 6]);
  }
}

/** The first point after `index` that is finite and somewhere else; the length if there is none. */
function nextPoint(points: readonly Point[], index: number): number {
  for (let i = index + 1; i < points.length; i++) {
    const { x, y } = points[i];
    if (Number.isFinite(x + y) && (index < 0 || Math.abs(x - points[index].x) + Math.abs(y - points[index].y) > 1e-9))
      return i;
  }
  return points.length;
}

/** `level` runs from 0, for `from`, to 256. Two channels are mixed in each multiplication. */
function mixColors(from: number, to: number, level: number): number {
  const even = (Math.imul(from & 0xff00ff, 256 - level) + Math.imul(to & 0xff00ff, level) + 0x800080) >>> 8;
  const odd = Math.imul((from >>> 8) & 0xff00ff, 256 - level) + Math.imul((to >>> 8) & 0xff00ff, level) + 0x800080;
  return (even & 0xff00ff) | (odd & 0xff00ff00);
}
