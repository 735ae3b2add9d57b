import { Component, type Point, Vector2 } from 'flamelet';
import { Crowd } from './crowd.js';
import { DARTER, DUSTWING, EMPEROR, Moth } from './moth.js';
import type { SurvivorGame } from './survivor-game.js';
import { LAYERS } from './theme.js';

const MOST_MOTHS = 13_000;

/** The parent of every moth. It sends them in from beyond the view, ever more and ever tougher. */
export class Horde extends Component<SurvivorGame> {
  readonly crowd = new Crowd();
  count = 0;
  peak = 0;
  /** The moths that are due, with the fraction of one carried from tick to tick. */
  private due = 12;

  constructor(readonly target: Point) {
    super({ priority: LAYERS.moths });
  }

  override update(dt: number): void {
    const { time, isUnderWay } = this.world;
    this.crowd.beginTick();
    if (!isUnderWay) return;
    // Each moth that burns is replaced, so a strong player meets as large a horde as a weak one.
    const wanted = Math.min(MOST_MOTHS, 25 + 1.5 * time + 10_000 * (time / 215) ** 3);
    this.due += Math.max(0, wanted - this.count) * 0.4 * dt;
    for (; this.due >= 1; this.due--) this.hatch(time);
  }

  override onChildrenChanged(_moth: Component, change: 'added' | 'removed'): void {
    this.count += change === 'added' ? 1 : -1;
    this.peak = Math.max(this.peak, this.count);
  }

  /** The moth nearest to the target, if any is within `range`. */
  nearest(range: number): Moth | undefined {
    let found: Moth | undefined;
    for (const moth of this.children as Moth[]) if (moth.distanceLeft < (found?.distanceLeft ?? range)) found = moth;
    return found;
  }

  private hatch(time: number): void {
    const { random, viewSpan } = this.world;
    const roll = random.nextDouble();
    const kind = time > 35 && roll < 0.012 ? EMPEROR : time > 15 && roll > 0.9 ? DARTER : DUSTWING;
    // Most come in three streams that slowly turn, which leaves gaps to run for.
    const stream = (random.nextInt(3) * 2 * Math.PI) / 3 + time / 14;
    const bearing = stream + random.between(-1, 1) * random.between(0, 1.4);
    const position = Vector2.fromAngle(bearing, viewSpan * random.between(0.78, 0.95)).add(this.target);
    const toughness = 1 + time / 150 + (time / 230) ** 6;
    this.add(new Moth(this, kind, position, toughness));
  }
}
