// Split screen
// Three cameras watch one world: two follow a butterfly each, and a round one is the minimap.
import {
  Anchor,
  CameraComponent,
  CircleComponent,
  CircularViewport,
  FixedSizeViewport,
  FlameGame,
  Paint,
  Rect,
  SpriteAnimationComponent,
  SpriteComponent,
  SpriteSheet,
  StaticLayer,
  Vector2,
} from 'flamelet';

const WORLD = 20 * 64;

class Wanderer extends SpriteAnimationComponent {
  time = 0;

  override update(dt: number): void {
    this.time += dt;
    const at = (time: number) =>
      new Vector2(0.5 + 0.4 * Math.sin(time / 3), 0.5 + 0.4 * Math.sin(time / 2.2)).scale(WORLD);
    this.position = at(this.time);
    this.lookAt(at(this.time + 0.1));
  }
}

class SplitScreen extends FlameGame {
  private readonly halves = [0, 1].map(() => new FixedSizeViewport({ width: 0, height: 0 }));
  private readonly minimap = new CircularViewport({ radius: 80, anchor: Anchor.bottomCenter });

  override async onLoad(): Promise<void> {
    const [meadow, butterflies] = await this.images.loadAll(['meadow.png', 'butterflies.png']);
    const tiles = new SpriteSheet({ image: meadow, srcSize: Vector2.all(64) });
    const crate = await this.loadSprite('crate.png');
    const ground = this.world.add(new StaticLayer());
    for (let i = 0; i < 400; i++) {
      const position = new Vector2(i % 20, Math.floor(i / 20)).scale(64);
      ground.add(new SpriteComponent({ sprite: tiles.getSprite(0, Math.floor(Math.random() * 4)), position }));
      if (Math.random() < 0.08) ground.add(new SpriteComponent({ sprite: crate, position, priority: 1 }));
    }

    const sheet = new SpriteSheet({ image: butterflies, srcSize: Vector2.all(48) });
    this.camera.viewport = this.halves[0];
    const cameras = [this.camera, this.add(new CameraComponent({ world: this.world, viewport: this.halves[1] }))];
    for (const [i, camera] of cameras.entries()) {
      const animation = sheet.createAnimation({ row: i * 3, stepTime: 0.05 });
      const wanderer = this.world.add(
        new Wanderer({ animation, anchor: Anchor.center, nativeAngle: Math.PI / 2, scale: Vector2.all(1.6) }),
      );
      wanderer.time = i * 11;
      camera.follow(wanderer, { smoothing: 0.2 });
      camera.setBounds(Rect.fromLTWH(0, 0, WORLD, WORLD), { considerViewport: true });
    }

    const rim = new CircleComponent({ radius: 80, paint: new Paint({ style: 'stroke', strokeWidth: 6 }) });
    const overview = this.add(new CameraComponent({ world: this.world, viewport: this.minimap, hudComponents: [rim] }));
    overview.viewfinder.position = Vector2.all(WORLD / 2);
    overview.viewfinder.visibleGameSize = Vector2.all(WORLD);
  }

  override onGameResize({ x, y }: Vector2): void {
    for (const [i, half] of this.halves.entries()) {
      half.size = new Vector2(Math.max(0, x / 2 - 2), y);
      half.position.x = i * (x / 2 + 2);
    }
    this.minimap.position.setValues(x / 2, y - 16);
  }
}

export default () => new SplitScreen();
