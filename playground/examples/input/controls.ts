// Keys, gamepad and joystick
// Fly with WASD, the arrows, a gamepad or the stick on screen. Space, A or the round button boosts.
import {
  Anchor,
  ButtonComponent,
  CircleComponent,
  FlameGame,
  GamepadComponent,
  JoystickComponent,
  Paint,
  PolygonComponent,
  Vector2,
} from 'flamelet';

const disc = (color: string) => new CircleComponent({ radius: 40, paint: new Paint({ color }) });

class Flight extends FlameGame {
  private readonly pad = new GamepadComponent();
  private readonly stick = new JoystickComponent({ margin: { left: 24, bottom: 24 } });
  private readonly boost = new ButtonComponent({
    button: disc('#ff9a3c88'),
    buttonDown: disc('#ff9a3c'),
    margin: { right: 32, bottom: 44 },
  });
  private readonly ship = new PolygonComponent({
    vertices: [new Vector2(18, 0), new Vector2(36, 46), new Vector2(18, 36), new Vector2(0, 46)],
    position: new Vector2(),
    anchor: Anchor.center,
    paint: new Paint({ color: '#6ff3ff' }),
  });
  private readonly push = new Vector2();
  private readonly velocity = new Vector2();

  override onLoad(): void {
    this.add(this.pad);
    this.world.add(this.ship);
    this.camera.viewport.addAll([this.stick, this.boost]);
  }

  override update(dt: number): void {
    const { push, velocity, ship } = this;
    push.x = this.key('KeyD', 'ArrowRight') - this.key('KeyA', 'ArrowLeft');
    push.y = this.key('KeyS', 'ArrowDown') - this.key('KeyW', 'ArrowUp');
    push.add(this.pad.leftStick).add(this.stick.relativeDelta);
    if (push.length > 1) push.normalize();
    const boosts = this.keyboard.isPressed('Space') || this.pad.isPressed('a') || this.boost.isPressed;
    ship.paint.color = boosts ? '#ff9a3c' : '#6ff3ff';

    velocity.lerp(push.scale(boosts ? 640 : 260), 1 - Math.exp(-6 * dt));
    ship.position.addScaled(velocity, dt);
    if (velocity.length > 10) ship.angle = Math.atan2(velocity.x, -velocity.y);
    ship.x -= this.size.x * Math.round(ship.x / this.size.x);
    ship.y -= this.size.y * Math.round(ship.y / this.size.y);
  }

  private key(code: string, other: string): number {
    return Number(this.keyboard.isPressed(code) || this.keyboard.isPressed(other));
  }

  override backgroundColor(): string {
    return '#141a33';
  }
}

export default () => new Flight();
