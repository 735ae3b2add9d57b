import { Contours } from '../outline/contours.js';
import type { Pieces } from '../pieces.js';
import { outlineOf, type WindingRule } from '../tessellate.js';
import { Crossings } from './crossings.js';
import { Fringe } from './fringe.js';
import { addEars, addFan, addStrip, addTessellated, fanDirection } from './inside.js';
import { addWedges } from './wedges.js';

/** Past these, the search for crossings and holes may cost more than libtess does. */
const MAX_POINTS = 4096;
const MAX_LOOPS = 64;

/**
 * Covers an area with pieces: the area shrunk by half a device pixel, as triangles, and around it a fringe one pixel
 * wide that fades out. No two pieces overlap, so translucent paint is even.
 */
export class Filler {
  /** Whether the last fill needed libtess, which is some twenty times slower than the other ways. */
  wasSlow = false;
  private readonly boundary = new Contours();
  private readonly fringe = new Fringe();
  private readonly crossings = new Crossings();
  /** For each loop of the boundary: the loop that it came from, and the outer loop that it is a hole in, or itself. */
  private readonly sources: number[] = [];
  private readonly owners: number[] = [];
  private readonly areas: number[] = [];

  /** `loops` are in device pixels. */
  fill(loops: Contours, rule: WindingRule, pieces: Pieces): void {
    const { boundary, fringe } = this;
    boundary.clear();
    const direction = fanDirection(loops);
    if (direction !== 0) {
      boundary.copy(loops, 0, direction < 0);
      this.owners[0] = 0;
    } else if (loops.size > 2 * MAX_POINTS || loops.count > MAX_LOOPS || this.crossings.existIn(loops)) {
      this.fillAnything(loops, rule, pieces);
      return;
    } else this.nest(loops, rule);
    fringe.follow(boundary);
    this.wasSlow = false;
    // A sharp corner has two points, and the edge between them does not face the middle as the others do.
    if (direction !== 0 && fringe.outer.size === boundary.size && addWedges(fringe.outer, pieces)) return;
    fringe.addTo(pieces);
    const { inner } = fringe;
    this.wasSlow = !(addFan(inner, pieces) || addStrip(inner, pieces) || addEars(inner, this.owners, pieces));
    // Where the area is thinner than a pixel, its shrunk edges cross.
    if (this.wasSlow) addTessellated(inner, pieces);
  }

  /** The way that suits all loops. */
  fillAnything(loops: Contours, rule: WindingRule, pieces: Pieces): void {
    this.wasSlow = true;
    const { boundary, fringe } = this;
    boundary.clear();
    for (const loop of outlineOf(loops.toArrays(), rule)) {
      for (let i = 0; i < loop.length; i += 2) boundary.add(loop[i], loop[i + 1]);
      boundary.end();
    }
    fringe.follow(boundary);
    fringe.addTo(pieces);
    addTessellated(fringe.inner, pieces);
  }

  /** Of loops that do not cross, makes a boundary of those that have the area on just one side. */
  private nest(loops: Contours, rule: WindingRule): void {
    const { boundary, areas, sources, owners } = this;
    const mask = rule === 'evenodd' ? 1 : -1;
    for (let loop = 0; loop < loops.count; loop++) areas[loop] = loops.areaOf(loop);
    for (let loop = 0; loop < loops.count; loop++) {
      let winding = 0;
      for (let other = 0; other < loops.count; other++) {
        if (this.encloses(loops, other, loop)) winding += Math.sign(areas[other]);
      }
      const fillsInside = ((winding + Math.sign(areas[loop])) & mask) !== 0;
      if (fillsInside === ((winding & mask) !== 0)) continue;
      sources[boundary.count] = loop;
      boundary.copy(loops, loop, fillsInside !== areas[loop] > 0);
      owners[boundary.count - 1] = fillsInside ? boundary.count - 1 : -1;
    }
    for (let hole = 0; hole < boundary.count; hole++) {
      if (owners[hole] === hole) continue;
      let least = Infinity;
      for (let outer = 0; outer < boundary.count; outer++) {
        const area = Math.abs(areas[sources[outer]]);
        if (area >= least || !this.encloses(loops, sources[outer], sources[hole])) continue;
        least = area;
        owners[hole] = outer;
      }
    }
  }

  private encloses(loops: Contours, outer: number, inner: number): boolean {
    if (Math.abs(this.areas[outer]) <= Math.abs(this.areas[inner])) return false;
    const at = loops.starts[inner];
    return loops.windingOf(outer, loops.points[at], loops.points[at + 1]) !== 0;
  }
}
