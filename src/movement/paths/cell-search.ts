import FlatQueue from 'flatqueue';
import { Vector2 } from '../../math/vector2.js';
import { type CellGraph, OUTSIDE } from './cell-graph.js';

/** Of equally cheap ways, this prefers the one that is further along, which spares most of an open field. */
const EAGERNESS = 1 + 1e-9;

/** The cheapest ways from one cell: A* towards a goal, or Dijkstra's search of all cells. It is used again and again. */
export class CellSearch {
  /** For each cell that was reached: the cost of the way, and the cell before it on that way. */
  readonly totals: Float64Array;
  readonly previous: Int32Array;
  /** `round` for a cell that was reached, and one more once it is settled. So nothing is cleared between searches. */
  private readonly marks: Uint32Array;
  private round = 0;
  private readonly queue = new FlatQueue<number>();
  private readonly goal = new Vector2();

  constructor(readonly graph: CellGraph) {
    const { length } = graph.costs;
    this.totals = new Float64Array(length);
    this.previous = new Int32Array(length);
    this.marks = new Uint32Array(length);
  }

  hasReached(cell: number): boolean {
    return cell >= 0 && this.round > 0 && this.marks[cell] >= this.round;
  }

  /** Searches from `start` for the cell `goal`, which may be outside. Returns the nearest to it that it could reach. */
  seek(start: number, goal: Vector2, maxCost: number): number {
    const { graph, totals } = this;
    const wanted = graph.numberOf(goal);
    graph.layout.centerOf(goal.x, goal.y, this.goal);
    this.begin(start);
    let nearest = start;
    let least = Infinity;
    for (let cell = this.next(); cell >= 0; cell = this.next()) {
      if (cell === wanted) return cell;
      const steps = graph.stepsBetween(cell, this.goal);
      if (steps < least - 1e-9 || (steps < least + 1e-9 && totals[cell] < totals[nearest])) {
        least = steps;
        nearest = cell;
      }
      this.expand(cell, false, maxCost);
    }
    return nearest;
  }

  /** Finds the way from every cell to `target`, or to nothing if that is −1. A wall gets the way out of it. */
  spread(target: number, maxCost: number): void {
    this.begin(target);
    for (let cell = this.next(); cell >= 0; cell = this.next()) this.expand(cell, true, maxCost);
  }

  private begin(cell: number): void {
    this.round += 2;
    this.queue.clear();
    if (cell < 0) return;
    this.totals[cell] = 0;
    this.previous[cell] = -1;
    this.marks[cell] = this.round;
    this.queue.push(cell, 0);
  }

  /** Settles the most promising cell. −1 when there is none. */
  private next(): number {
    const { queue, marks, round } = this;
    while (queue.length > 0) {
      const cell = queue.pop() as number;
      if (marks[cell] > round) continue;
      marks[cell] = round + 1;
      return cell;
    }
    return -1;
  }

  /** A step costs its length times the cost of the cell that is entered, which going `backwards` is this one. */
  private expand(cell: number, backwards: boolean, maxCost: number): void {
    const { graph, totals, marks, round } = this;
    const { costs, steps, sides, stepCount } = graph;
    const first = graph.kindOf(cell) * stepCount;
    // Only a target can be a wall here.
    const own = costs[cell] < Infinity ? costs[cell] : 1;
    let openSides = 0;
    for (let i = 0; i < stepCount; i++) {
      const other = cell + steps[first + i];
      const cost = costs[other];
      if (cost === OUTSIDE || (cost === Infinity && !backwards)) continue;
      if (i < sides) openSides |= cost < Infinity ? 1 << i : 0;
      // A diagonal cuts no corner.
      else if (!((openSides >> (i - 4)) & (openSides >> ((i - 3) & 3)) & 1)) continue;
      const total = totals[cell] + (i < sides ? 1 : Math.SQRT2) * (backwards ? own : cost);
      if (total > maxCost || marks[other] > round || (marks[other] === round && total >= totals[other])) continue;
      marks[other] = round;
      totals[other] = total;
      this.previous[other] = cell;
      if (cost === Infinity) continue;
      this.queue.push(
        other,
        backwards ? total : total + graph.stepsBetween(other, this.goal) * graph.leastCost * EAGERNESS,
      );
    }
  }
}
