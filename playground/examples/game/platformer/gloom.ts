import { Anchor, KinematicBody, Paint, PointLight, SpriteAnimationComponent, Vector2 } from 'flamelet';
import type { TiledObject } from 'flamelet/maps';
import type { Art } from './art.js';
import { Enemy } from './enemy.js';

const SPEED = 42;
/** It will not go for a fox that is this near to its lantern. */
const SAFE_DISTANCE = 40;

/** Flies round the rocks to a fox that is near, and finds its way home when that has got away. */
export class Gloom extends Enemy {
  private readonly body = this.add(new KinematicBody({ motionMode: 'floating', collisionType: 'passive' }));
  private readonly velocity = new Vector2();
  private readonly heading = new Vector2();
  private readonly home = this.position.clone();
  /** What is left of the way home. Null during a chase. */
  private wayHome: Vector2[] | null = [];

  constructor(art: Art, { position }: TiledObject) {
    super({ position, size: Vector2.all(8), anchor: Anchor.center });
    const middle = { position: Vector2.all(4), anchor: Anchor.center };
    this.add(new SpriteAnimationComponent({ ...middle, animation: art.gloom, paint: new Paint({ isLit: false }) }));
    this.add(new PointLight({ ...middle, radius: 40, color: '#c050ff', intensity: 0.6 }));
    // Shelves and lifts are no obstacle to it.
    this.body.solidFilter = (solid) => solid === this.game.level.tiles.tileLayer('Ground');
  }

  override update(dt: number): void {
    const { fox, scent, grid, checkpoint, isWon } = this.game.level;
    const { heading, position } = this;
    const isPrey = fox.isAlive && !isWon && fox.position.distanceTo(checkpoint) > SAFE_DISTANCE;
    if (isPrey && scent.costAt(position) < Infinity) {
      this.wayHome = null;
      scent.directionAt(position, heading);
    } else {
      this.wayHome ??= grid.findPath(position, this.home) ?? [];
      if (this.wayHome[0]?.distanceTo(position) < 6) this.wayHome.shift();
      heading
        .setFrom(this.wayHome[0] ?? position)
        .sub(position)
        .normalize();
    }
    this.velocity.moveToTarget(heading.scale(SPEED), 140 * dt);
    this.body.moveAndSlide(this.velocity, dt);
  }

  goHome(): void {
    this.position = this.home;
    this.velocity.setZero();
    this.wayHome = [];
  }
}
