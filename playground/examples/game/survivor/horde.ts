import { Component, type Point, TimerComponent, Vector2 } from 'flamelet';
import { Crowd } from './crowd.js';
import { DARTER, DUSTWING, EMPEROR, Moth, type MothKind } from './moth.js';
import type { SurvivorGame } from './survivor-game.js';
import { LAYERS } from './theme.js';

const MOST_MOTHS = 13_000;

/** The parent of every moth. It sends them in from beyond the view, ever more, tougher and faster. */
export class Horde extends Component<SurvivorGame> {
  readonly crowd = new Crowd();
  peak = 0;
  /** Multiplies every moth's speed. */
  haste = 1;
  /** The moths that are due, with the fraction of one carried from tick to tick. */
  private due = 12;

  constructor(readonly target: Point) {
    super({ priority: LAYERS.moths });
  }

  override onLoad(): void {
    this.world.add(new TimerComponent({ period: 40, repeat: true, onTick: () => this.ambush() }));
  }

  override update(dt: number): void {
    const { time, isUnderWay } = this.world;
    this.crowd.beginTick();
    if (!isUnderWay) return;
    this.peak = Math.max(this.peak, this.childCount);
    this.haste = 1 + time / 600;
    // Each moth that burns is replaced, so a strong player meets as large a horde as a weak one.
    const wanted = Math.min(MOST_MOTHS, 25 + 1.5 * time + 10_000 * (time / 215) ** 3);
    this.due += Math.max(0, wanted - this.childCount) * 0.4 * dt;
    for (; this.due >= 1; this.due--) this.trickle();
  }

  /** The moth nearest to the target, if any is within `range`. */
  nearest(range: number): Moth | undefined {
    let found: Moth | undefined;
    let least = range;
    for (const moth of this.children as Moth[]) {
      if (moth.distanceLeft >= least) continue;
      least = moth.distanceLeft;
      found = moth;
    }
    return found;
  }

  /** Most moths come in three streams that slowly turn, which leaves gaps to run for. */
  private trickle(): void {
    const { random, time } = this.world;
    const roll = random.nextDouble();
    const kind = time > 35 && roll < 0.012 ? EMPEROR : time > 15 && roll > 0.92 ? DARTER : DUSTWING;
    const stream = (random.nextInt(3) * 2 * Math.PI) / 3 + time / 14;
    this.hatch(kind, stream + random.between(-1, 1) * random.between(0, 1.4), random.between(0.78, 0.95));
  }

  /** A closed ring of fast moths, which is what the flare is for. */
  private ambush(): void {
    if (!this.world.isUnderWay) return;
    const count = 20 + Math.floor(this.world.time);
    for (let i = 0; i < count; i++) this.hatch(DARTER, (i / count) * 2 * Math.PI, 0.78);
  }

  /** `distance` is in spans of the view. */
  private hatch(kind: MothKind, bearing: number, distance: number): void {
    const { time, viewSpan } = this.world;
    const position = Vector2.fromAngle(bearing, viewSpan * distance).add(this.target);
    const toughness = 1 + (time / 100) ** 1.9 + (time / 200) ** 6;
    this.add(new Moth(this, kind, position, toughness));
  }
}
