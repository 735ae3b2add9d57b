import {
  Anchor,
  CircleHitbox,
  type CollisionCallbacks,
  ColorEffect,
  Curves,
  Paint,
  type PositionComponent,
  ScaleEffect,
  SpriteAnimationComponent,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import type { Art } from './art.js';
import { CLEARING_RADIUS } from './ground.js';
import { Moth } from './moth.js';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, LAYERS } from './theme.js';
import { startingStats, type Upgrade } from './upgrades.js';
import { Flare } from './weapons.js';

const SIZE = Vector2.all(54);
/** Seconds after a bite in which no moth can bite. */
const MERCY = 0.5;
/** Life regained each second. */
const RECOVERY = 1;

/** The flame. */
export class Player extends SpriteAnimationComponent<SurvivorGame> implements CollisionCallbacks {
  readonly stats = startingStats();
  readonly taken: Upgrade[] = [];
  health = this.stats.maxHealth;
  embers = 0;
  /** From 0 to 1, when it can flare. */
  charge = 1;
  private mercy = 0;
  private readonly velocity = new Vector2();

  constructor(art: Art) {
    super({ animation: art.flame, size: SIZE, anchor: new Anchor(0.5, 0.62), priority: LAYERS.player });
    this.paint.isLit = false;
    const position = this.positionOfAnchor(Anchor.topLeft).scale(-1);
    const paint = new Paint({ blendMode: 'additive', tint: COLORS.fire, opacity: 0.3, isLit: false });
    this.addAll([
      new CircleHitbox({ radius: 7, position, anchor: Anchor.center }),
      new SpriteComponent({ sprite: art.glow, size: Vector2.all(260), position, anchor: Anchor.center, paint }),
    ]);
  }

  get level(): number {
    return this.taken.length + 1;
  }

  get embersNeeded(): number {
    return 6 * this.level - 1;
  }

  override update(dt: number): void {
    if (!this.world.isUnderWay) return;
    const { position, velocity, stats } = this;
    velocity.lerp(this.game.controls.direction, 1 - Math.exp(-14 * dt));
    position.addScaled(velocity, stats.speed * dt);
    if (position.length > CLEARING_RADIUS) position.normalize().scale(CLEARING_RADIUS);
    this.angle = -0.25 * velocity.x;
    if (velocity.x * this.scale.x < -0.1) this.flipHorizontally();

    this.mercy -= dt;
    this.heal(RECOVERY * dt);
    this.charge = Math.min(1, this.charge + dt / stats.flareDelay);
    if (this.embers >= this.embersNeeded) this.game.offerUpgrades();
  }

  onCollision(_points: Vector2[], other: PositionComponent): void {
    if (!(other instanceof Moth) || this.mercy > 0 || !this.world.isUnderWay) return;
    this.mercy = MERCY;
    this.health = Math.max(0, this.health - other.kind.bite);
    this.add(new ColorEffect({ color: '#ff2050', opacityFrom: 1, opacityTo: 0, controller: { duration: MERCY } }));
    this.game.shake(12);
    this.game.sounds.play('hurt');
    other.burn(this.stats.damage, this.position, 300);
    if (this.health === 0) this.goOut();
  }

  heal(amount: number): void {
    this.health = Math.min(this.stats.maxHealth, this.health + amount);
  }

  take(upgrade: Upgrade): void {
    this.embers -= this.embersNeeded;
    this.taken.push(upgrade);
    upgrade.apply(this.stats);
    this.heal(upgrade.heals ?? 0);
    this.mercy = MERCY;
    this.world.sparks.emit(60, this.position);
  }

  flare(): void {
    if (this.charge < 1 || !this.world.isUnderWay) return;
    this.charge = 0;
    this.world.add(new Flare({ position: this.position }));
    this.game.shake(7);
    this.game.sounds.play('flare');
  }

  private goOut(): void {
    this.add(ScaleEffect.to(0, { duration: 0.9, curve: Curves.easeIn }));
    this.world.sparks.emit(200, this.position);
    this.world.end();
  }
}
