import { Anchor, type Canvas, Color, type InputActions, Paint, PositionComponent, TextPaint, Vector2 } from 'flamelet';
import { focusedControl } from 'flamelet/ui';

export type Actions = InputActions<'up' | 'down' | 'left' | 'right' | 'dash'>;

const ORIGIN = new Vector2();
const ABOVE = new Vector2(0, -30);
const NAME = new TextPaint({ fontSize: 16 });

/** What the settings are for. */
export class Firefly extends PositionComponent {
  nickname = 'Ember';
  speed = 240;
  glows = true;
  showsName = true;
  readonly #body = new Paint();
  readonly #glow = new Paint({ blendMode: 'additive', opacity: 0.07 });

  constructor(private readonly actions: Actions) {
    super();
    this.hue = 40;
  }

  set hue(degrees: number) {
    this.#body.color = Color.fromHsl(degrees, 1, 0.75);
    this.#glow.color = Color.fromHsl(degrees, 1, 0.55);
  }

  override update(dt: number): void {
    if (focusedControl(this)) return;
    const step = this.speed * dt * (this.actions.isPressed('dash') ? 3 : 1);
    const { x, y } = this.game.size;
    this.x = Math.max(-x / 2, Math.min(x / 2, this.x + step * this.actions.axis('left', 'right')));
    this.y = Math.max(-y / 2, Math.min(y / 2, this.y + step * this.actions.axis('up', 'down')));
  }

  override render(canvas: Canvas): void {
    for (let radius = 18; this.glows && radius < 80; radius += 7) canvas.drawCircle(ORIGIN, radius, this.#glow);
    canvas.drawCircle(ORIGIN, 12, this.#body);
    if (this.showsName) NAME.render(canvas, this.nickname, ABOVE, Anchor.bottomCenter);
  }
}
