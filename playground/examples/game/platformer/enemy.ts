import { PositionComponent } from 'flamelet';
import { Fox } from './fox.js';
import type { FoxfireGame } from './foxfire-game.js';

/** A fox that comes down on it squashes it. Any other touch is the end of the fox. */
export class Enemy extends PositionComponent<FoxfireGame> {
  onCollisionStart(_points: unknown, fox: PositionComponent): void {
    if (!(fox instanceof Fox)) return;
    const { level, sounds } = this.game;
    const isFromAbove = fox.velocity.y > 0 && fox.center.y < this.center.y;
    if (!isFromAbove) {
      fox.lose();
      return;
    }
    fox.bounce(level.actions.isPressed('jump') ? 320 : 210);
    level.sparks.emit(18, this.center, { color: '#b494ff' });
    level.shake(2);
    sounds.play('stomp');
    this.removeFromParent();
  }
}
