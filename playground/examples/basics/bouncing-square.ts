// Bouncing square
// A bare Game: no components, only update and render.
import { type Canvas, Game, Paint, Rect, RRect, Vector2 } from 'flamelet';

const SIDE = 80;

class Bounce extends Game {
  private readonly position = new Vector2(40, 60);
  private readonly velocity = new Vector2(260, 190);
  private readonly paint = new Paint({ color: 'orange' });
  private readonly square = RRect.fromRectAndRadius(Rect.fromLTWH(0, 0, SIDE, SIDE), 12);

  override update(dt: number): void {
    this.position.addScaled(this.velocity, dt);
    for (const axis of ['x', 'y'] as const) {
      const inside = Math.max(0, Math.min(this.size[axis] - SIDE, this.position[axis]));
      if (inside === this.position[axis]) continue;
      this.position[axis] = inside;
      this.velocity[axis] *= -1;
      this.paint.color = `hsl(${Math.random() * 360} 90% 65%)`;
    }
  }

  override render(canvas: Canvas): void {
    canvas.translate(this.position.x, this.position.y);
    canvas.drawRRect(this.square, this.paint);
  }
}

export default () => new Bounce();
