import { type Canvas, Gradient, Paint, PositionComponent, Rect, Vector2 } from 'flamelet';
import type { SurvivorGame } from './survivor-game.js';

const EVERYWHERE = Rect.fromLTRB(-5, -5, 5, 5);

/** Firelight around the player, and shadow beyond. One unit here is the span of the view. */
export class Darkness extends PositionComponent<SurvivorGame> {
  private readonly paint = new Paint({
    gradient: Gradient.radial({
      center: Vector2.zero(),
      radius: 0.75,
      colors: ['#ff8a3000', '#ff8a3024', '#a0402018', '#07081480', '#070814b8'],
      stops: [0.02, 0.1, 0.33, 0.7, 1],
    }),
  });

  override update(): void {
    const { player, viewSpan, time } = this.game.world;
    const reach = viewSpan * (1 + 0.015 * Math.sin(time * 9));
    this.position = player.position;
    this.scale.setValues(reach, reach);
  }

  override render(canvas: Canvas): void {
    canvas.drawRect(EVERYWHERE, this.paint);
  }
}
