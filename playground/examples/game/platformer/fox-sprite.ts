import { Anchor, Paint, SpriteAnimationGroupComponent } from 'flamelet';
import type { Art } from './art.js';
import type { Fox } from './fox.js';
import type { FoxfireGame } from './foxfire-game.js';

type Pose = keyof Art['fox'];

/** How the fox looks. It flips, stretches and leans by itself, so that none of that changes the fox's box. */
export class FoxSprite extends SpriteAnimationGroupComponent<Pose, FoxfireGame> {
  facing = 1;
  private stretched = 0;

  constructor(
    art: Art,
    private readonly fox: Fox,
  ) {
    super({
      animations: art.fox,
      current: 'idle',
      // It is a light itself, and keeps its colours however many others are near.
      paint: new Paint({ isLit: false }),
      position: { x: fox.width / 2, y: fox.height },
      anchor: Anchor.bottomCenter,
    });
  }

  override onLoad(): void {
    const steps = this.tickerFor('run');
    if (steps) steps.onFrame = (frame) => frame % 4 === 2 && this.game.level.dust.emit(1, this.fox.position);
  }

  /** Makes it taller and thinner for a moment, or below 0 squat. */
  stretch(amount: number): void {
    this.stretched = amount;
  }

  override update(dt: number): void {
    const { body, width, height } = this.fox;
    this.current = this.pose;
    this.stretched *= Math.max(0, 1 - 11 * dt);
    this.scale.setValues(this.facing * (1 - this.stretched), 1 + this.stretched);
    // On a slope the box stands on its corner, which would leave the feet in the air.
    const sink = body.isOnFloor ? (Math.abs(body.floorNormal.x / body.floorNormal.y) * width) / 2 : 0;
    this.y += (height + sink - this.y) * Math.min(1, 25 * dt);
  }

  private get pose(): Pose {
    const { body, velocity } = this.fox;
    if (!body.isOnFloor) return velocity.y < 0 ? 'rise' : 'fall';
    if (Math.abs(velocity.x) > 25) return 'run';
    return this.game.level.isWon ? 'cheer' : 'idle';
  }
}
