import { Anchor, OpacityEffect, Paint, type Point, SpriteComponent, Vector2 } from 'flamelet';
import type { SurvivorGame } from './survivor-game.js';
import { LAYERS } from './theme.js';

const GLOWING = new Paint({ isLit: false });

/** What a moth leaves: an ember towards the next level, or a heart. It flies to a player who comes near. */
export class Pickup extends SpriteComponent<SurvivorGame> {
  private speed = 0;

  constructor(
    position: Point,
    readonly kind: 'ember' | 'heart',
  ) {
    super({ position, anchor: Anchor.center, priority: LAYERS.pickups, paint: GLOWING });
  }

  override onLoad(): void {
    this.sprite = this.game.art[this.kind];
    this.size = Vector2.all(this.world.viewSpan / (this.kind === 'heart' ? 18 : 28));
    this.add(OpacityEffect.fadeOut({ startDelay: 20, duration: 3 }, { removeTarget: true }));
  }

  override update(dt: number): void {
    const { player, isUnderWay } = this.world;
    if (!isUnderWay || (this.speed === 0 && this.distance(player) > player.stats.pull)) return;
    this.speed += 1100 * dt;
    this.position.moveToTarget(player.position, this.speed * dt);
    if (this.distance(player) > 12) return;
    if (this.kind === 'heart') player.heal(20);
    else player.embers++;
    // The note rises as the next level nears.
    this.game.sounds.play('ember', 0.8 + (0.7 * player.embers) / player.embersNeeded);
    this.removeFromParent();
  }
}
