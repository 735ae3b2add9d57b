// Box2D physics
// Tap the air to drop a ball, or a body to flick it. The crates are sprites that follow their bodies.
import { Anchor, Paint, type Sprite, SpriteComponent, type TapDownEvent, Vector2 } from 'flamelet';
import { BodyComponent, type BodyContact, type ContactCallbacks, Forge2DGame } from 'flamelet/physics';
import { Box, Circle, RevoluteJoint } from 'planck';
import type { Page } from '../../shell/page.js';

const STONE = new Paint({ color: '#56638a' });

class Loose extends BodyComponent {
  override onTapDown(): void {
    this.body.setLinearVelocity({ x: Math.random() * 6 - 3, y: -10 });
  }

  override update(): void {
    if (this.y > 30) this.removeFromParent();
  }
}

class Ball extends Loose implements ContactCallbacks {
  constructor(position: Vector2) {
    const shape = new Circle(0.3 + Math.random() * 0.3);
    const paint = new Paint({ color: `hsl(${Math.random() * 360} 85% 65%)` });
    super({ position, paint, bodyDef: { type: 'dynamic' }, fixtureDefs: [{ shape, restitution: 0.6, density: 3 }] });
  }

  beginContact(_other: unknown, { approachSpeed }: BodyContact): void {
    if (approachSpeed > 4) this.paint.color = `hsl(${Math.random() * 360} 85% 65%)`;
  }
}

function crate(sprite: Sprite, position: Vector2): Loose {
  const children = [new SpriteComponent({ sprite, size: Vector2.all(1), anchor: Anchor.center })];
  const fixtureDefs = [{ shape: new Box(0.5, 0.5), friction: 0.5 }];
  return new Loose({ position, children, renderBody: false, bodyDef: { type: 'dynamic' }, fixtureDefs });
}

class Yard extends Forge2DGame {
  override backgroundColor = () => '#151a2e';

  override async onLoad(): Promise<void> {
    const { world } = this;
    this.camera.viewfinder.visibleGameSize = new Vector2(15, 14);
    const ground = world.add(
      new BodyComponent({ position: new Vector2(0, 6), paint: STONE, fixtureDefs: [{ shape: new Box(7, 0.3) }] }),
    );
    const position = new Vector2(-4, 2.5);
    const fixtureDefs = [{ shape: new Box(2, 0.15) }, { shape: new Box(0.15, 2) }];
    const mill = world.add(new BodyComponent({ position, paint: STONE, bodyDef: { type: 'dynamic' }, fixtureDefs }));
    world.createJoint(
      new RevoluteJoint({ enableMotor: true, motorSpeed: 1.5, maxMotorTorque: 900 }, ground.body, mill.body, position),
    );

    const sprite = await this.loadSprite('crate.png');
    for (let row = 0; row < 5; row++) {
      for (let i = 0; i < 5 - row; i++)
        world.add(crate(sprite, new Vector2(1 + (i + row / 2) * 1.1, 5.2 - row * 1.02)));
    }
    this.rain();
  }

  rain(): void {
    for (let i = 0; i < 8; i++) this.world.add(new Ball(new Vector2(Math.random() * 5 - 5, -4 - i * 1.5)));
  }

  override onTapDown({ worldPosition }: TapDownEvent): void {
    this.world.add(new Ball(worldPosition));
  }
}

export default (page: Page) => {
  const game = new Yard();
  page.button('Drop balls', () => game.rain());
  return game;
};
