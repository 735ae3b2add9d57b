import { Anchor, KinematicBody, PositionComponent, SpotLight, Vector2 } from 'flamelet';
import { CELL, lamp, type Props } from './props.js';

const SPEED = 220;

/** Walks towards `goal`, with a lantern that shines ahead. */
export class Knight extends PositionComponent {
  readonly goal = new Vector2();
  private readonly body = this.add(new KinematicBody());
  private readonly figure: PositionComponent;
  private readonly velocity = new Vector2();

  constructor(props: Props) {
    super({ position: { x: 9.3 * CELL, y: 9.6 * CELL }, size: Vector2.all(40), anchor: Anchor.center });
    this.goal.setFrom(this.position);
    this.figure = this.add(props.decal('knight', Vector2.all(20), 76, -0.1));
    const position = { x: 61, y: 53 };
    this.figure.addAll([
      new SpotLight({
        position,
        radius: 520,
        color: '#fff0cc',
        intensity: 1.5,
        coneAngle: 0.9,
        castsShadows: true,
        softness: 9,
        elevation: 90,
      }),
      lamp({ position, radius: 150, color: '#ffe0b0', intensity: 0.8 }),
    ]);
  }

  override update(dt: number): void {
    const { velocity, figure } = this;
    velocity.setFrom(this.goal).sub(this.position);
    if (velocity.length < 10) return;
    const turn = Math.atan2(velocity.y, velocity.x) - figure.angle;
    figure.angle += Math.atan2(Math.sin(turn), Math.cos(turn)) * Math.min(1, 8 * dt);
    if (velocity.length > CELL) this.body.moveAndSlide(velocity.normalize().scale(SPEED), dt);
  }
}
