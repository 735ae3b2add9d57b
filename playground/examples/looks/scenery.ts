// Parallax, panels and clips
// Four layers scroll behind a nine-tile panel of any size, and a round clip shows a second landscape at night.
import {
  Anchor,
  ClipComponent,
  FlameGame,
  NineTileBox,
  NineTileBoxComponent,
  Paint,
  ParallaxComponent,
  Vector2,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

class Dusk extends FlameGame {
  readonly panel = new NineTileBoxComponent({ anchor: Anchor.center, size: new Vector2(300, 190) });
  speed = 0;
  private landscapes: ParallaxComponent[] = [];

  override async onLoad(): Promise<void> {
    const layers = await this.images.loadAll(['dusk-sky.png', 'dusk-peaks.png', 'dusk-hills.png', 'dusk-woods.png']);
    const settings = { layers, velocityMultiplierDelta: new Vector2(2.4, 1) };
    const night = new ParallaxComponent({ ...settings, paint: new Paint({ tint: '#7fd4ff' }) });
    this.landscapes = [this.camera.backdrop.add(new ParallaxComponent(settings)), night];

    this.panel.nineTileBox = new NineTileBox({ sprite: await this.loadSprite('dusk-panel.png'), destTileSize: 28 });
    this.world.add(this.panel);
    this.world.add(ClipComponent.circle({ size: Vector2.all(150), anchor: Anchor.center, children: [night] }));
  }

  override update(): void {
    for (const landscape of this.landscapes) landscape.baseVelocity.x = this.speed;
  }
}

export default (page: Page) => {
  const game = new Dusk();
  page.slider('Speed', { min: -10, max: 10, value: 3 }, (speed) => {
    game.speed = speed;
  });
  page.slider('Panel width', { min: 190, max: 600, value: 300 }, (width) => {
    game.panel.width = width;
  });
  return game;
};
