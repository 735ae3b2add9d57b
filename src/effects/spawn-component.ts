import { Component, type ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { PositionComponent } from '../components/position-component.js';
import { setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import { checkFinite, checkInstance, checkInteger, checkPositive, refuse } from '../math/checks.js';
import type { Circle } from '../math/circle.js';
import { Random } from '../math/random.js';
import { Rect } from '../math/rect.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { Timer } from './timer.js';

/** The settings of a {@link SpawnComponent}. Give `period`, or `minPeriod` and `maxPeriod`. */
export interface SpawnComponentOptions extends ComponentOptions {
  /** Makes one component or several. `index` is how many were made before. */
  factory: (index: number) => Component | readonly Component[];
  /** Seconds between spawns. */
  period?: number;
  minPeriod?: number;
  maxPeriod?: number;
  /** Where they appear, in the target. Default: the target's box, or in a world, what the game's camera sees. */
  area?: Rect | Circle;
  /** If false, they appear on the edge of the area. Default true. */
  within?: boolean;
  /** Leaves them where the factory put them. Default false. */
  selfPositioning?: boolean;
  /** What they are added to. Default: its parent. */
  target?: Component;
  /** It removes itself once it has made this many. Default: never. */
  spawnCount?: number;
  /** Also spawns when it first mounts. Default false. */
  spawnWhenLoaded?: boolean;
  /** Default true. */
  autoStart?: boolean;
  random?: Random;
}

/** Adds new components to its parent, at intervals and at random places. */
export class SpawnComponent<G extends GameRoot = GameRoot> extends Component<G> {
  /** Stop, start or pause it through this. */
  readonly timer: Timer;
  /** See {@link SpawnComponentOptions.area}. */
  area: Rect | Circle | null;
  readonly #options: SpawnComponentOptions;
  readonly #random: Random;
  #minPeriod: number;
  #maxPeriod: number;
  #amount = 0;
  /** The period that the constructor drew, until it first mounts. */
  #firstPeriod: number | undefined;

  constructor(options: SpawnComponentOptions) {
    super(options);
    checkInstance('factory', options?.factory, Function, 'a function');
    const { period, minPeriod, maxPeriod, area, spawnCount, autoStart } = options;
    const isRange = minPeriod !== undefined || maxPeriod !== undefined;
    this.#minPeriod = checkPositive(isRange ? 'minPeriod' : 'period', (isRange ? minPeriod : period) as number);
    this.#maxPeriod = isRange ? checkPositive('maxPeriod', maxPeriod as number) : this.#minPeriod;
    if (this.#maxPeriod < this.#minPeriod) refuse('maxPeriod', `at least minPeriod (${minPeriod})`, maxPeriod);
    if (spawnCount !== undefined) checkInteger('spawnCount', spawnCount, 1);
    if (area) checkFinite('The size of the area', 'radius' in area ? area.radius : area.width + area.height);
    setRole(this, TICKS);
    this.#options = { ...options };
    this.#random = checkInstance('random', options.random ?? new Random(), Random, 'a Random');
    this.area = area ?? null;
    this.timer = new Timer({ limit: this.#nextPeriod(), repeat: true, autoStart, onTick: () => this.#spawn() });
    if (!this.#random._hasOwnSeed) this.#firstPeriod = this.timer.limit;
  }

  /** How many it has made. */
  get amount(): number {
    return this.#amount;
  }

  /** Seconds from the last spawn to the next. Assigning fixes it, also where it was a range. */
  get period(): number {
    return this.timer.limit;
  }
  set period(value: number) {
    this.timer.limit = this.#minPeriod = this.#maxPeriod = checkPositive('period', value);
  }

  /** @internal */
  get _runsOnStaticLayer(): boolean {
    return true;
  }

  /** @internal */
  override _mount(): void {
    // Drawn again, since it may have been made before a replay could set the game's seed.
    if (this.timer.limit === this.#firstPeriod) this.timer.limit = this.#nextPeriod();
    this.#firstPeriod = undefined;
    if (this.#options.spawnWhenLoaded && this.#amount === 0) this.#spawn();
  }

  /** @internal */
  override _tick(dt: number): void {
    this.timer.update(dt);
  }

  #nextPeriod(): number {
    return this.#random.between(this.#minPeriod, this.#maxPeriod);
  }

  #spawn(): void {
    const { factory, selfPositioning, target = this.parent, spawnCount = Infinity } = this.#options;
    if (!target || this.isRemoving) return;
    this.timer.limit = this.#nextPeriod();
    for (const component of [factory(this.#amount)].flat().slice(0, spawnCount - this.#amount)) {
      checkInstance('What the factory returns', component, Component, 'a Component');
      if (!selfPositioning && component instanceof PositionComponent) component.position = this.#place(target);
      target.add(component);
      this.#amount++;
    }
    if (this.#amount < spawnCount) return;
    this.timer.stop();
    this.removeFromParent();
  }

  #place(target: Component): Point {
    const random = this.#random;
    const { within = true } = this.#options;
    const area = this.area ?? defaultArea(target);
    if (!('left' in area)) {
      const distance = area.radius * (within ? Math.sqrt(random.nextDouble()) : 1);
      return Vector2.fromAngle(random.between(0, 2 * Math.PI), distance).add(area.center);
    }
    const { left, top, right, bottom, width, height } = area;
    const point = new Vector2(random.between(left, right), random.between(top, bottom));
    if (within) return point;
    if (random.between(0, width + height) < width) point.y = random.nextBool() ? top : bottom;
    else point.x = random.nextBool() ? left : right;
    return point;
  }
}

/** A component with no size, such as a world, gets what the game's camera sees, or else the game's box. */
function defaultArea(target: Component): Rect {
  for (const component of target.ancestors({ includeSelf: true })) {
    const game = component.findGame() as { camera?: { world: unknown; visibleWorldRect: Rect } } | null;
    if (game?.camera?.world === component) return game.camera.visibleWorldRect;
    const size = component._innerSize;
    if (size) return Rect.fromLTWH(0, 0, size.x, size.y);
  }
  return Rect.fromLTWH(0, 0, 0, 0);
}
