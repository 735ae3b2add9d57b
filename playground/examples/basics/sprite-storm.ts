// Sprite storm
// Every butterfly is an ordinary animated component with its own update, and all share one draw call.
// Zoom in to see their wings. Drop a PNG strip of square frames on it to fly your own.
import { Anchor, FlameGame, type SpriteAnimation, SpriteAnimationComponent, SpriteSheet, Vector2 } from 'flamelet';
import type { Page } from '../../shell/page.js';

const RADIUS = 2460;

class Flyer extends SpriteAnimationComponent {
  private heading: number;
  private readonly radius = 60 + Math.random() ** 0.7 * (RADIUS - 60);
  private readonly turnRate = (50 + Math.random() * 25) / this.radius;

  constructor(animations: SpriteAnimation[], index: number) {
    super({
      animation: animations[index % animations.length],
      anchor: Anchor.center,
      scale: Vector2.all(0.4 + Math.random() * 0.45),
    });
    // Each colour gets a spiral arm of its own.
    this.heading = ((index % 6) / 6) * 2 * Math.PI - this.radius / 420 + (Math.random() - Math.random()) * 0.42;
    this.animationTicker?.update(Math.random());
  }

  override update(dt: number): void {
    this.heading += (0.1 + this.turnRate * 0.2) * dt;
    this.position.setValues(Math.cos(this.heading) * this.radius, Math.sin(this.heading) * this.radius);
    this.angle = this.heading + Math.PI / 2;
  }
}

class Storm extends FlameGame {
  count = 0;
  zoom = 1;
  private animations: SpriteAnimation[] = [];
  private readonly flyers: Flyer[] = [];

  override backgroundColor(): string {
    return '#0d1030';
  }

  override async onLoad(): Promise<void> {
    await this.useSheet('butterflies.png', 48);
  }

  /** Each row of the sheet is an animation. With no frame size, the sheet is one row of squares. */
  async useSheet(path: string, frameSize?: number): Promise<void> {
    const image = await this.images.load(path);
    const sheet = new SpriteSheet({ image, srcSize: Vector2.all(frameSize ?? Math.min(image.width, image.height)) });
    this.animations = Array.from({ length: sheet.rows }, (_, row) => sheet.createAnimation({ row, stepTime: 0.06 }));
    for (const [i, flyer] of this.flyers.entries()) {
      flyer.animation = this.animations[i % sheet.rows];
      flyer.size = Vector2.all(48);
    }
  }

  override update(): void {
    while (this.flyers.length < this.count) {
      const flyer = this.world.add(new Flyer(this.animations, this.flyers.length));
      flyer.size = Vector2.all(48);
      this.flyers.push(flyer);
    }
    while (this.flyers.length > this.count) this.flyers.pop()?.removeFromParent();

    // At a zoom of 1 the whole storm is in view.
    this.camera.viewfinder.zoom = (this.zoom * Math.min(this.size.x, this.size.y)) / (2.05 * RADIUS);
  }
}

export default function (page: Page): Storm {
  const game = new Storm();
  page.slider('Sprites', { min: 1000, max: 200_000, step: 1000, value: 50_000 }, (count) => {
    game.count = count;
  });
  page.slider('Zoom', { min: 1, max: 16, step: 0.1, value: 1 }, (zoom) => {
    game.zoom = zoom;
  });
  page.onFiles('Your sheet', async ([file]) => {
    const url = URL.createObjectURL(file);
    await game.useSheet(url).finally(() => URL.revokeObjectURL(url));
  });
  return game;
}
