// Static layer and sprite batch
// The 40,000 tiles of the meadow are recorded once and cost nothing per frame.
// The butterflies over it are rows of a SpriteBatch: numbers in typed arrays, with no object each.
import {
  Anchor,
  FlameGame,
  SpriteBatch,
  SpriteBatchComponent,
  SpriteComponent,
  SpriteSheet,
  StaticLayer,
  Vector2,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

class Meadow extends FlameGame {
  count = 0;
  private readonly batch = new SpriteBatch();
  private wings!: SpriteSheet;
  private time = 0;

  override async onLoad(): Promise<void> {
    const [meadow, butterflies] = await this.images.loadAll(['meadow.png', 'butterflies.png']);
    const tiles = new SpriteSheet({ image: meadow, srcSize: Vector2.all(64) });
    const ground = this.world.add(new StaticLayer({ position: Vector2.all(-6400) }));
    for (let i = 0; i < 200 * 200; i++) {
      const position = new Vector2(i % 200, Math.floor(i / 200)).scale(64);
      ground.add(new SpriteComponent({ sprite: tiles.getSprite(0, Math.floor(Math.random() * 4)), position }));
    }
    this.wings = new SpriteSheet({ image: butterflies, srcSize: Vector2.all(48) });
    this.world.add(new SpriteBatchComponent({ batch: this.batch }));
  }

  override update(dt: number): void {
    const { batch } = this;
    this.time += dt;
    if (batch.length > this.count) batch.clear();
    while (batch.length < this.count)
      batch.add({ sprite: this.wings.getSprite(batch.length % 6, 0), anchor: Anchor.center, scale: 0.6 });
    for (let i = 0; i < this.count; i++) {
      // The seeds of a sunflower: each a golden angle on from the last.
      const radius = 24 * Math.sqrt(i + 1);
      const angle = i * 2.399963 + this.time * 0.1;
      batch.setTransform(i, radius * Math.cos(angle), radius * Math.sin(angle), angle + radius / 90 - this.time * 2);
    }
    this.camera.viewfinder.zoom = 2 ** (Math.cos(this.time / 3) - 1);
  }
}

export default function (page: Page): Meadow {
  const game = new Meadow();
  page.slider('Butterflies', { min: 0, max: 200_000, step: 1000, value: 10_000 }, (count) => {
    game.count = count;
  });
  return game;
}
