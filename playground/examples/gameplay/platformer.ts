// Platformer movement
// Arrows or A and D run, Space or Up jumps, and Down drops through a shelf. On a touch screen, hold a side or tap the middle.
import {
  Anchor,
  CameraComponent,
  FlameGame,
  KinematicBody,
  MoveEffect,
  Paint,
  PolygonComponent,
  RectangleComponent,
  SolidBody,
  type TapDownEvent,
  Vector2,
} from 'flamelet';

const ROCK = new Paint({ color: '#46568a' });
const WOOD = new Paint({ color: '#d9a066' });
const METAL = new Paint({ color: '#6fd3c7' });

class Runner extends RectangleComponent<Level> {
  protected readonly body = this.add(new KinematicBody({ gravity: 1500 }));
  protected readonly velocity = new Vector2();

  constructor(x: number, y: number, size: Vector2, color: string) {
    super({ position: { x, y }, size, anchor: Anchor.bottomCenter, cornerRadius: 3, paint: new Paint({ color }) });
    const eye = { position: new Vector2(size.x - 7, 4), size: new Vector2(3, 5) };
    this.add(new RectangleComponent({ ...eye, paint: new Paint({ color: '#151a2e' }) }));
  }
}

class Player extends Runner {
  /** A jump still counts this long after a ledge, and this long before a landing. */
  private groundTime = 0;
  jumpTime = 0;

  override update(dt: number): void {
    const { body, velocity } = this;
    const keys = this.game.keyboard;
    const isHeld = (arrow: string, letter: string) => Number(keys.isPressed(arrow) || keys.isPressed(letter));
    const direction = isHeld('ArrowRight', 'KeyD') - isHeld('ArrowLeft', 'KeyA') || this.game.touchedSide;
    if (direction !== 0) this.scale.x = direction;
    if (keys.justPressed('ArrowDown')) body.dropThrough();
    this.groundTime = body.isOnFloor ? 0.1 : this.groundTime - dt;
    this.jumpTime = keys.justPressed('Space') || keys.justPressed('ArrowUp') ? 0.1 : this.jumpTime - dt;
    if (this.groundTime > 0 && this.jumpTime > 0) {
      velocity.y = -500;
      this.groundTime = this.jumpTime = 0;
    }
    velocity.x = 220 * direction;
    body.moveAndSlide(velocity, dt);
  }
}

class Patroller extends Runner {
  override update(dt: number): void {
    if (this.body.isOnWall) this.flipHorizontally();
    this.velocity.x = 70 * this.scale.x;
    this.body.moveAndSlide(this.velocity, dt);
  }
}

class Level extends FlameGame {
  touchedSide = 0;
  private readonly player = this.world.add(new Player(-330, 180, new Vector2(18, 28), '#ffd166'));

  constructor() {
    super({ camera: CameraComponent.withFixedResolution({ width: 800, height: 480 }) });
  }

  override backgroundColor = () => '#151a2e';

  override onLoad(): void {
    const ground = [-400, -240, -380, -240, -380, 180, -260, 180, -160, 130, -90, 130, -20, 200, 150, 200];
    const cliff = [190, 90, 290, 90, 290, 200, 380, 200, 380, -240, 400, -240, 400, 240, -400, 240];
    const vertices = [...ground, ...cliff].flatMap((x, i, all) => (i % 2 ? [] : [new Vector2(x, all[i + 1])]));
    this.world.add(new PolygonComponent({ vertices, paint: ROCK, children: [new SolidBody()] }));
    for (const y of [110, 40, -30, -100]) this.platform(-360, y, 80, WOOD);
    this.platform(40, 130, 70, WOOD);
    const shuttle = { duration: 3, alternate: true, infinite: true };
    this.platform(-240, -100, 90, METAL).add(MoveEffect.by(new Vector2(400, 0), shuttle));
    this.platform(295, 190, 80, METAL).add(MoveEffect.by(new Vector2(0, -300), shuttle));
    const seesaw = this.platform(0, 20, 180, METAL);
    seesaw.anchor = Anchor.center;
    let time = 0;
    seesaw.update = (dt) => {
      time += dt;
      seesaw.angle = 0.35 * Math.sin(time);
    };
    for (const x of [-200, -60, 30, 230]) this.world.add(new Patroller(x, -20, new Vector2(20, 16), '#ef6f8f'));
  }

  override onTapDown({ canvasPosition }: TapDownEvent): void {
    const side = Math.floor((3 * canvasPosition.x) / this.canvasSize.x) - 1;
    if (side === 0) this.player.jumpTime = 0.1;
    else this.touchedSide = side;
  }

  override onTapUp({ canvasPosition }: { canvasPosition: Vector2 }): void {
    if (Math.abs(canvasPosition.x / this.canvasSize.x - 0.5) > 1 / 6) this.touchedSide = 0;
  }

  override onTapCancel(): void {
    this.touchedSide = 0;
  }

  private platform(x: number, y: number, width: number, paint: Paint): RectangleComponent {
    const children = [new SolidBody({ oneWay: true })];
    return this.world.add(
      new RectangleComponent({ position: { x, y }, size: { x: width, y: 8 }, cornerRadius: 3, paint, children }),
    );
  }
}

export default () => new Level();
