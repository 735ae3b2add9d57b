import { Anchor, CircleHitbox, ColorEffect, type Point, SpriteAnimationComponent, Vector2 } from 'flamelet';
import type { Horde } from './horde.js';
import { Pickup } from './pickup.js';
import type { SurvivorGame } from './survivor-game.js';

/** `patience` is how many moths in its way bring it to a stop. */
export const DUSTWING = { look: 0, size: 27, speed: 62, health: 8, bite: 10, patience: 5, weight: 1 };
export const DARTER = { look: 1, size: 25, speed: 112, health: 6, bite: 8, patience: 11, weight: 1 };
export const EMPEROR = { look: 2, size: 62, speed: 48, health: 110, bite: 22, patience: 6, weight: 5 };
export type MothKind = typeof DUSTWING;

// Scratch vectors, so that ten thousand updates make no garbage.
const heading = new Vector2();
const away = new Vector2();

/** One enemy: an ordinary animated component, however many there are. */
export class Moth extends SpriteAnimationComponent<SurvivorGame> {
  /** To the flame. */
  distanceLeft = Infinity;
  private health = 0;
  /** Tougher moths are harder to knock back. */
  private readonly mass: number = 1;
  /** How far to the side of the flame it aims, which makes the horde swirl. */
  private veer = 0;
  private patience = 1;
  private readonly velocity = new Vector2();

  constructor(
    private readonly horde: Horde,
    readonly kind: MothKind,
    position: Point,
    toughness: number,
  ) {
    super({ position, size: Vector2.all(kind.size), anchor: Anchor.center });
    // Passive hitboxes are never tested against each other.
    this.add(new CircleHitbox({ collisionType: 'passive' }));
    this.health = kind.health * toughness;
    this.mass = kind.weight * Math.sqrt(toughness);
  }

  override onLoad(): void {
    const { random } = this.world;
    this.animation = this.game.art.moths[this.kind.look];
    this.animationTicker?.update(random.nextDouble());
    // No two are alike, or those that share a cell of the crowd would move as one.
    this.veer = random.between(-0.35, 0.7);
    this.patience = this.kind.patience * random.between(0.6, 1.4);
  }

  override update(dt: number): void {
    const { position, velocity, kind, horde, veer } = this;
    heading.setFrom(horde.target).sub(position);
    this.distanceLeft = heading.length;
    heading.normalize();
    // It slows behind a crowd, and is pushed to where there is room.
    const inTheWay = horde.crowd.join(position, heading, away);
    const speed = kind.speed * horde.haste;
    const forward = speed * Math.max(-0.3, 1 - (inTheWay / this.patience) ** 2);
    const sideways = speed * veer;
    const grip = Math.min(1, 4 * dt);
    velocity.x += (heading.x * forward + heading.y * sideways + away.x * 12 - velocity.x) * grip;
    velocity.y += (heading.y * forward - heading.x * sideways + away.y * 12 - velocity.y) * grip;
    position.x += velocity.x * dt;
    position.y += velocity.y * dt;
    this.angle = Math.atan2(velocity.y + 30 * heading.y, velocity.x + 30 * heading.x);
  }

  /** Takes damage, and is knocked away from `source` at the speed `push`. */
  burn(damage: number, source: Point, push: number): void {
    if (this.health <= 0) return;
    this.health -= damage;
    this.game.damageNumbers.show(damage, this.position);
    if (this.health <= 0) {
      this.die();
      return;
    }
    this.velocity.addScaled(away.setFrom(this.position).sub(source).normalize(), push / this.mass);
    this.add(new ColorEffect({ color: 'white', opacityFrom: 1, opacityTo: 0, controller: { duration: 0.15 } }));
  }

  private die(): void {
    const { world, position, kind } = this;
    world.kills++;
    world.sparks.emit(4 * kind.weight, position);
    this.game.sounds.play('pop', world.random.between(0.8, 1.3));
    // Embers grow rarer as kills grow common.
    const luck = kind.weight / (1 + (world.time / 46) ** 2.3);
    const gift = kind === EMPEROR && world.random.nextBool() ? 'heart' : 'ember';
    if (world.random.nextDouble() < luck) world.add(new Pickup(position, gift));
    this.removeFromParent();
  }
}
