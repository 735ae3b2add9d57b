import { PointLight } from 'flamelet';
import type { SurvivorGame } from './survivor-game.js';

/** The flame's light. It widens with the view, wavers, and sinks as the flame's life does. */
export class Firelight extends PointLight<SurvivorGame> {
  private age = 0;
  /** The heat near the flame. */
  private readonly core = this.add(new PointLight({ color: '#ff7010', falloff: 3 }));

  constructor() {
    super({ color: '#ffc070', falloff: 3 });
  }

  override update(dt: number): void {
    const { player, viewSpan } = this.world;
    const life = 0.7 + (0.3 * player.health) / player.stats.maxHealth;
    this.age += dt;
    this.position = player.position;
    this.radius = 0.8 * viewSpan * life * (1 + 0.015 * Math.sin(this.age * 9));
    this.core.radius = 0.45 * this.radius;
    // The flame shrinks to nothing as it goes out.
    this.intensity = this.core.intensity = 0.95 * Math.abs(player.scale.y);
  }
}
