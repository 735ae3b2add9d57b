import {
  Anchor,
  CircleHitbox,
  type CollisionCallbacks,
  Component,
  Curves,
  OpacityEffect,
  Paint,
  PointLight,
  PositionComponent,
  RemoveEffect,
  SizeEffect,
  SpriteComponent,
  type SpriteComponentOptions,
  TimerComponent,
  Vector2,
} from 'flamelet';
import { Moth } from './moth.js';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, LAYERS } from './theme.js';

const BOLT_SPEED = 520;
const BOLT_RANGE = 300;

/** A glowing sprite with a hitbox, which follows its size. */
class Fire extends SpriteComponent<SurvivorGame> {
  readonly hitbox = this.add(new CircleHitbox());

  constructor(options: SpriteComponentOptions = {}) {
    const paint = new Paint({ blendMode: 'additive', isLit: false });
    super({ anchor: Anchor.center, priority: LAYERS.fire, size: Vector2.zero(), paint, ...options });
  }

  /** Makes it light what is around its middle. */
  protected shine(color: string, radius: number, intensity: number): PointLight {
    return this.add(new PointLight({ position: this.size.scaled(0.5), color, radius, intensity }));
  }
}

/** Throws a fan of bolts at the nearest moth. */
export class Sling extends Component<SurvivorGame> {
  private wait = 0;

  override update(dt: number): void {
    this.wait -= dt;
    if (this.wait > 0) return;
    const { player, horde, random } = this.world;
    const { bolts, boltDelay } = player.stats;
    this.wait = boltDelay;
    const target = horde.nearest(BOLT_RANGE);
    if (!target) return;
    const aim = Math.atan2(target.y - player.y, target.x - player.x);
    for (let i = 0; i < bolts; i++) {
      // The first flies true, and the rest to its left and right in turn.
      const angle = aim + 0.17 * Math.ceil(i / 2) * (-1) ** i;
      this.world.add(
        new Bolt({ sprite: this.game.art.bolt, position: player.position, size: { x: 44, y: 30 }, angle }),
      );
    }
    this.game.sounds.play('shoot', random.between(0.9, 1.1));
  }
}

class Bolt extends Fire implements CollisionCallbacks {
  private readonly velocity = Vector2.fromAngle(this.angle, BOLT_SPEED);
  private hits = 0;

  override onLoad(): void {
    this.add(new RemoveEffect({ delay: BOLT_RANGE / BOLT_SPEED }));
    this.shine(COLORS.fire, 80, 0.3);
  }

  override update(dt: number): void {
    this.position.addScaled(this.velocity, dt);
  }

  onCollisionStart(_points: Vector2[], other: PositionComponent): void {
    if (!(other instanceof Moth) || this.isRemoving) return;
    const { stats, position } = this.world.player;
    other.burn(stats.damage, position, 120);
    if (++this.hits >= stats.pierce) this.removeFromParent();
  }
}

/** Turns about the player, and carries the wisps with it. */
export class Wisps extends PositionComponent<SurvivorGame> {
  constructor() {
    super({ priority: LAYERS.fire });
  }

  override update(dt: number): void {
    const { position, stats } = this.world.player;
    this.position = position;
    this.angle += 3 * dt;
    if (this.children.length === stats.wisps) return;
    this.removeAll();
    for (let i = 0; i < stats.wisps; i++) {
      const place = Vector2.fromAngle((i / stats.wisps) * 2 * Math.PI, 80 + 7 * stats.wisps);
      this.add(new Wisp({ sprite: this.game.art.wisp, position: place, size: Vector2.all(40 + 2 * stats.wisps) }));
    }
  }
}

class Wisp extends Fire implements CollisionCallbacks {
  override onLoad(): void {
    this.shine(COLORS.fire, 100, 0.4);
  }

  onCollisionStart(_points: Vector2[], other: PositionComponent): void {
    const { stats, position } = this.world.player;
    if (other instanceof Moth) other.burn(stats.damage, position, 200);
  }
}

/** A ring about the player that scorches all inside it, twice a second. */
export class Halo extends Fire {
  private readonly pulse = new TimerComponent({ period: 0.5, repeat: true, onTick: () => this.scorch() });

  override onLoad(): void {
    this.sprite = this.game.art.ring;
    this.add(this.pulse);
  }

  override update(): void {
    const { position, stats } = this.world.player;
    this.position = position;
    this.width = this.height = 2 * stats.haloRadius;
    this.opacity = 0.55 - 0.3 * this.pulse.timer.progress;
    this.hitbox.collisionType = stats.haloRadius > 0 ? 'active' : 'inactive';
  }

  private scorch(): void {
    const damage = this.world.player.stats.damage / 3;
    for (const { hitboxParent } of this.hitbox.activeCollisions) {
      if (hitboxParent instanceof Moth) hitboxParent.burn(damage, this.position, 20);
    }
  }
}

/** A wave of fire that burns each moth once as it passes, and throws the survivors back. */
export class Flare extends Fire implements CollisionCallbacks {
  override onLoad(): void {
    this.sprite = this.game.art.ring;
    const size = Vector2.all(2 * this.world.player.stats.flareRadius);
    const flash = new PointLight({ position: this.position, color: COLORS.gold, radius: 1.4 * size.x, intensity: 1.5 });
    this.world.add(flash).add(OpacityEffect.fadeOut({ duration: 0.7 }, { removeTarget: true }));
    this.addAll([
      SizeEffect.to(size, { duration: 0.5, curve: Curves.easeOut }),
      OpacityEffect.fadeOut({ startDelay: 0.3, duration: 0.25 }, { removeTarget: true }),
    ]);
  }

  onCollisionStart(_points: Vector2[], other: PositionComponent): void {
    if (other instanceof Moth) other.burn(2 * this.world.player.stats.damage, this.position, 520);
  }
}
