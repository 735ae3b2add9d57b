// Pixel art
// A fixed resolution at a whole scale, and a camera that snaps to pixels. Turn each off, and watch the slime's edges.
import {
  Anchor,
  CameraComponent,
  FixedResolutionViewport,
  FlameGame,
  MoveEffect,
  Paint,
  Rect,
  SineEffectController,
  SpriteComponent,
  SpriteSheet,
  StaticLayer,
  Vector2,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

const RESOLUTION = { width: 256, height: 160 };
const [COLUMNS, ROWS, TILE] = [10, 6, 64];

class Meadow extends FlameGame {
  override async onLoad(): Promise<void> {
    const [meadow, slimes] = await this.images.loadAll(['meadow.png', 'slime.png']);
    const paint = new Paint({ filter: 'pixelated' });
    const tiles = new SpriteSheet({ image: meadow, srcSize: Vector2.all(TILE) });
    const ground = this.world.add(new StaticLayer());
    for (let i = 0; i < COLUMNS * ROWS; i++) {
      const position = new Vector2(i % COLUMNS, Math.floor(i / COLUMNS)).scale(TILE);
      ground.add(new SpriteComponent({ sprite: tiles.getSprite(0, (i * 7) % 4), position, paint }));
    }

    const level = Rect.fromLTWH(0, 0, COLUMNS * TILE, ROWS * TILE);
    const sprite = new SpriteSheet({ image: slimes, srcSize: Vector2.all(32) }).getSprite(0, 0);
    const slime = this.world.add(new SpriteComponent({ sprite, paint, position: level.center, anchor: Anchor.center }));
    slime.add(MoveEffect.by({ x: 280, y: 0 }, new SineEffectController({ period: 40, infinite: true })));
    slime.add(MoveEffect.by({ x: 0, y: 160 }, new SineEffectController({ period: 27, infinite: true })));
    this.camera.follow(slime, { smoothing: 0.2, snap: true });
    this.camera.setBounds(level, { considerViewport: true });
  }
}

export default (page: Page) => {
  const camera = CameraComponent.withFixedResolution({ ...RESOLUTION, integerScale: true, snapToPixels: true });
  page.toggle('Whole scale', true, (integerScale) => {
    camera.viewport = new FixedResolutionViewport({ ...RESOLUTION, integerScale });
  });
  page.toggle('Snap to pixels', true, (on) => {
    camera.snapToPixels = on;
  });
  page.button('Shake the camera', () => {
    camera.shake({ intensity: 5, duration: 0.5 });
  });
  return new Meadow({ camera });
};
