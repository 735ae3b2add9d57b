// Running robot
// The classic tutorial, on a bare Game: hold the button, or Space, and the robot runs.
import {
  Anchor,
  type Canvas,
  Game,
  Rect,
  type Sprite,
  SpriteAnimationData,
  type SpriteAnimationTicker,
  type TapDownEvent,
  Vector2,
} from 'flamelet';

class RobotGame extends Game {
  private robot!: SpriteAnimationTicker;
  private button!: Sprite;
  private pressedButton!: Sprite;
  private readonly robotPosition = new Vector2();
  private readonly buttonPosition = new Vector2();
  private isHeld = false;

  override async onLoad(): Promise<void> {
    const frames = SpriteAnimationData.sequenced({ amount: 8, stepTime: 0.07, textureSize: new Vector2(128, 144) });
    this.robot = (await this.loadSpriteAnimation('robot.png', frames)).createTicker();
    const srcSize = new Vector2(192, 80);
    this.button = await this.loadSprite('buttons.png', { srcSize });
    this.pressedButton = await this.loadSprite('buttons.png', { srcPosition: new Vector2(0, 80), srcSize });
  }

  override onGameResize(size: Vector2): void {
    this.robotPosition.setValues(size.x / 2, size.y / 2 + 10);
    this.buttonPosition.setValues(size.x / 2 - 96, size.y / 2 + 50);
  }

  override onTapDown(event: TapDownEvent): void {
    const { x, y } = this.buttonPosition;
    this.isHeld = Rect.fromLTWH(x, y, 192, 80).contains(event.canvasPosition);
  }

  override onTapUp(): void {
    this.isHeld = false;
  }

  override onTapCancel(): void {
    this.isHeld = false;
  }

  get isRunning(): boolean {
    return this.isHeld || this.keyboard.isPressed('Space');
  }

  override update(dt: number): void {
    if (this.isRunning) this.robot.update(dt);
  }

  override render(canvas: Canvas): void {
    this.robot.getSprite().render(canvas, { position: this.robotPosition, anchor: Anchor.bottomCenter });
    (this.isRunning ? this.pressedButton : this.button).render(canvas, { position: this.buttonPosition });
  }

  override backgroundColor(): string {
    return '#2b3556';
  }
}

export default () => new RobotGame();
