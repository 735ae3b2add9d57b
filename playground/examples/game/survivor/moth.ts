import { Anchor, CircleHitbox, ColorEffect, type Point, SpriteAnimationComponent, Vector2 } from 'flamelet';
import type { Horde } from './horde.js';
import { Pickup } from './pickup.js';
import type { SurvivorGame } from './survivor-game.js';

/** `patience` is how many moths in its way bring it to a stop. */
export const DUSTWING = { look: 0, size: 27, speed: 62, health: 10, bite: 10, patience: 4.5, weight: 1 };
export const DARTER = { look: 1, size: 25, speed: 112, health: 6, bite: 8, patience: 5.5, weight: 1 };
export const EMPEROR = { look: 2, size: 62, speed: 48, health: 110, bite: 22, patience: 6, weight: 5 };
type Kind = typeof DUSTWING;

// Scratch vectors, so that ten thousand updates make no garbage.
const heading = new Vector2();
const away = new Vector2();

/** One enemy: an ordinary animated component with a hitbox, however many there are. */
export class Moth extends SpriteAnimationComponent<SurvivorGame> {
  /** To the flame. */
  distanceLeft = Infinity;
  private health = 0;
  /** How far to the side of the flame it aims, which makes the horde swirl. */
  private veer = 0;
  private readonly velocity = new Vector2();

  constructor(
    private readonly horde: Horde,
    readonly kind: Kind,
    position: Point,
    toughness: number,
  ) {
    super({ position, size: Vector2.all(kind.size), anchor: Anchor.center });
    this.health = kind.health * toughness;
    // Passive hitboxes are never tested against each other.
    this.add(CircleHitbox.relative(0.7, { parentSize: this.size, collisionType: 'passive' }));
  }

  override onLoad(): void {
    const { random } = this.world;
    this.animation = this.game.art.moths[this.kind.look];
    this.animationTicker?.update(random.nextDouble());
    this.veer = random.between(-0.2, 0.6);
  }

  override update(dt: number): void {
    const { position, velocity, kind, horde, veer } = this;
    heading.setFrom(horde.target).sub(position);
    this.distanceLeft = heading.length;
    heading.normalize();
    // It slows behind a crowd, and is pushed to where there is room.
    const inTheWay = horde.crowd.join(position, heading, away);
    const forward = kind.speed * Math.max(-0.3, 1 - (inTheWay / kind.patience) ** 2);
    const sideways = kind.speed * veer;
    const grip = Math.min(1, 4 * dt);
    velocity.x += (heading.x * forward + heading.y * sideways + away.x * 9 - velocity.x) * grip;
    velocity.y += (heading.y * forward - heading.x * sideways + away.y * 9 - velocity.y) * grip;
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
    this.velocity.addScaled(away.setFrom(this.position).sub(source).normalize(), push / this.kind.weight);
    this.add(new ColorEffect({ color: 'white', opacityFrom: 1, opacityTo: 0, controller: { duration: 0.15 } }));
  }

  private die(): void {
    const { world, position, kind } = this;
    world.kills++;
    world.sparks.emit(4 * kind.weight, position);
    this.game.sounds.play('pop', world.random.between(0.8, 1.3));
    // Embers grow rarer as kills grow common.
    const luck = kind.weight / (1 + (world.time / 42) ** 2.4);
    if (world.random.nextDouble() < luck) world.add(new Pickup(position, kind === EMPEROR ? 'heart' : 'ember'));
    this.removeFromParent();
  }
}
